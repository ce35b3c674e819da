// Package scan looks over text eight bytes at a time. Every byte of every
// record passes through it, on the way in and on the way out.
package scan

import "math/bits"

const (
	ones = 0x0101010101010101
	high = ones * 0x80
)

type text interface{ ~string | ~[]byte }

// word compiles to a single load.
func word[T text](t T) uint64 {
	_ = t[7]
	return uint64(t[0]) | uint64(t[1])<<8 | uint64(t[2])<<16 | uint64(t[3])<<24 |
		uint64(t[4])<<32 | uint64(t[5])<<40 | uint64(t[6])<<48 | uint64(t[7])<<56
}

// ASCIILength returns how many bytes below 80 the text starts with.
func ASCIILength[T text](t T) int {
	rest := t
	for len(rest) >= 32 && (word(rest)|word(rest[8:])|word(rest[16:])|word(rest[24:]))&high == 0 {
		rest = rest[32:]
	}
	for len(rest) >= 8 && word(rest)&high == 0 {
		rest = rest[8:]
	}
	for len(rest) > 0 && rest[0] < 0x80 {
		rest = rest[1:]
	}
	return len(t) - len(rest)
}

// IsASCII reports whether every byte is below 80.
func IsASCII[T text](t T) bool { return ASCIILength(t) == len(t) }

// Reaches reports whether any byte is at least the given one, which is above 7F.
func Reaches[T text](t T, least byte) bool {
	for t = t[ASCIILength(t):]; len(t) > 0; t = t[1+ASCIILength(t[1:]):] {
		if t[0] >= least {
			return true
		}
	}
	return false
}

// Controls counts the bytes below 20.
func Controls[T text](t T) (count int) {
	for ; len(t) >= 8; t = t[8:] {
		w := word(t)
		count += bits.OnesCount64(^(w&^high + ones*0x60 | w) & high)
	}
	for i := range len(t) {
		if t[i] < ' ' {
			count++
		}
	}
	return count
}
