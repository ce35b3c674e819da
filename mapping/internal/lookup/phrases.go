package lookup

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Phrases holds texts of three bytes or more under a hash of the first three, which spares most words any comparison.
type Phrases struct {
	used    [buckets / 64]uint64 // a bit for each bucket, so that a miss reads little memory
	phrases map[uint32][]string
}

const buckets, shortest = 1 << 12, 3

func bucket(text string) uint32 {
	const golden = 0x9E3779B1
	return (uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16) * golden / (1 << 32 / buckets)
}

// Add adds a phrase, composed and decomposed.
func (l *Phrases) Add(phrase string) {
	if l.phrases == nil {
		l.phrases = map[uint32][]string{}
	}
	for _, form := range []string{phrase, norm.NFD.String(phrase)} {
		if b := bucket(form); !slices.Contains(l.phrases[b], form) {
			l.phrases[b] = append(l.phrases[b], form)
			l.used[b/64] |= 1 << (b % 64)
		}
	}
}

// Begin reports whether one of the phrases begins a text.
func (l *Phrases) Begin(text string) bool {
	return len(text) >= shortest && l.mayBegin(text) &&
		slices.ContainsFunc(l.phrases[bucket(text)], func(phrase string) bool { return strings.HasPrefix(text, phrase) })
}

// In reports whether one of the phrases stands anywhere in a text.
func (l *Phrases) In(text string) bool {
	for i := range len(text) - shortest + 1 {
		if l.mayBegin(text[i:]) && l.Begin(text[i:]) {
			return true
		}
	}
	return false
}

func (l *Phrases) mayBegin(text string) bool {
	b := bucket(text)
	return l.used[b/64]&(1<<(b%64)) != 0
}
