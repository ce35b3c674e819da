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
	at := 0
	for ; at < len(t)-32; at += 32 {
		if block := t[at : at+32]; (word(block)|word(block[8:])|word(block[16:])|word(block[24:]))&high != 0 {
			break
		}
	}
	for ; at+8 <= len(t); at += 8 {
		if found := word(t[at:at+8]) & high; found != 0 {
			return at + bits.TrailingZeros64(found)/8
		}
	}
	if len(t) >= 8 && word(t[len(t)-8:])&high == 0 {
		return len(t)
	}
	for at < len(t) && t[at] < 0x80 {
		at++
	}
	return at
}

// IsASCII reports whether every byte is below 80.
func IsASCII[T text](t T) bool { return ASCIILength(t) == len(t) }

// WesternLength returns how many bytes at the start of the text are like most
// West European UTF-8: ASCII with lone characters below U+0300 or from U+2002 to
// U+207F, which are mostly punctuation. Such text is valid, is in NFC, and was not encoded twice.
func WesternLength[T text](t T) int {
	for at := 0; ; {
		at += latinLength(t[at:])
		at += ASCIILength(t[at:])
		switch rest := t[at:]; {
		case len(rest) > 2 && rest[0]-0xC2 < 0xCC-0xC2 && rest[1]&0xC0 == 0x80 && rest[2] < 0x80:
			at += 3
		case len(rest) > 3 && rest[0] == 0xE2 && (rest[1] == 0x80 && rest[2] > 0x81 || rest[1] == 0x81) && rest[2]&0xC0 == 0x80 && rest[3] < 0x80:
			at += 4
		default:
			return at
		}
	}
}

// latinLength is a WesternLength that may stop short. It takes no branch on an
// accented letter, which is measurably faster than finding each.
func latinLength[T text](t T) int {
	if len(t) == 0 || t[0]&0xC0 == 0x80 {
		return 0
	}
	rest := t
	for ; len(rest) > 9; rest = rest[8:] {
		w, next := word(rest), word(rest[1:9])
		starts, nextStarts, low := w&(w+w), next&(next+next), w&(ones*0x3F)
		unpaired, adjacent := starts^next^nextStarts, w&nextStarts
		latin := (low + ones*(0x80-0x02)) ^ (low + ones*(0x80-0x0C)) // C2 to CB
		if (unpaired|adjacent|starts&^latin)&high != 0 {
			break
		}
	}
	at := len(t) - len(rest)
	if t[at]&0xC0 == 0x80 {
		at-- // back to the start of the character
	}
	return at
}

// Reaches reports whether any byte is at least the given one, which is above 7F.
func Reaches(text string, least byte) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i] >= least {
				return true
			}
		}
		return false
	}
	lift := ones * uint64(-least)
	reaching := func(w uint64) uint64 { return (w&^high + lift) & w }
	found := reaching(word(text[len(text)-8:]))
	for ; len(text) > 8; text = text[8:] {
		found |= reaching(word(text))
	}
	return found&high != 0
}

// HasMarkup reports whether the text has a character that XML must escape: & < > or a carriage return.
func HasMarkup(text string) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if isMarkup[text[i]] {
				return true
			}
		}
		return false
	}
	found := markup(word(text[len(text)-8:]))
	for at := 0; at+8 < len(text); at += 8 {
		found |= markup(word(text[at : at+8]))
	}
	return found&high != 0
}

var isMarkup = [256]bool{'&': true, '<': true, '>': true, '\r': true}

// markup sets a high bit if the word has such a character. < and > differ in one bit.
func markup(w uint64) uint64 {
	return zeros((w|ones*2)^ones*'>') | zeros(w^ones*'&') | zeros(w^ones*'\r')
}

// HasEither reports whether the text has one of two bytes. For a few words of
// text, it is faster than a strings.IndexByte for each.
func HasEither(text string, one, other byte) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i] == one || text[i] == other {
				return true
			}
		}
		return false
	}
	first, second := ones*uint64(one), ones*uint64(other)
	found := zeros(word(text[len(text)-8:])^first) | zeros(word(text[len(text)-8:])^second)
	for ; len(text) > 8; text = text[8:] {
		found |= zeros(word(text)^first) | zeros(word(text)^second)
	}
	return found&high != 0
}

// zeros sets a high bit if the word has a zero byte.
func zeros(w uint64) uint64 { return (w - ones) &^ w }

// IsPrintable reports whether every byte is a space or visible ASCII.
func IsPrintable(text string) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i]-' ' > '~'-' ' {
				return false
			}
		}
		return true
	}
	unprintable := func(w uint64) uint64 { return (w - ones*' ') | (w + ones) | w }
	found := unprintable(word(text[len(text)-8:]))
	for ; len(text) > 8; text = text[8:] {
		found |= unprintable(word(text))
	}
	return found&high == 0
}

// Controls counts the bytes below 20, and reports whether all are below 80.
func Controls(data []byte) (count int, ascii bool) {
	// A byte's high bit is set where it is no control character.
	others := func(w uint64) uint64 { return (w | (w + w) | w<<2) & high }
	var all uint64
	for ; len(data) > 64; data = data[64:] {
		a, b, c, d := word(data), word(data[8:16]), word(data[16:24]), word(data[24:32])
		all |= a | b | c | d
		found := others(a) | others(b)>>1 | others(c)>>2 | others(d)>>3
		a, b, c, d = word(data[32:40]), word(data[40:48]), word(data[48:56]), word(data[56:64])
		all |= a | b | c | d
		count += 64 - bits.OnesCount64(found|others(a)>>4|others(b)>>5|others(c)>>6|others(d)>>7)
	}
	var last [64]byte
	rest := copy(last[:], data)
	for at := 0; at < len(last); at += 8 {
		all |= word(last[at : at+8])
		rest -= bits.OnesCount64(others(word(last[at : at+8])))
	}
	return count + rest, all&high == 0
}
