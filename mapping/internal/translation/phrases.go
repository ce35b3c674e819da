package translation

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/internal/text/table"
)

//go:embed phrases.tsv
var phraseTable string

// A phraseList holds phrases under a hash of their first three bytes, which spares most words any comparison.
type phraseList struct {
	used    [buckets / 64]uint64 // a bit for each bucket, so that a miss reads little memory
	phrases map[uint32][]string
}

const buckets, shortest = 1 << 10, 3

func bucket(text string) uint32 {
	const golden = 0x9E3779B1
	return (uint32(text[0]) | uint32(text[1])<<8 | uint32(text[2])<<16) * golden / (1 << 32 / buckets)
}

func (l *phraseList) add(phrase string) {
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

// begins reports whether a text begins with one of the phrases.
func (l *phraseList) begins(text string) bool {
	if len(text) < shortest {
		return false
	}
	b := bucket(text)
	return l.used[b/64]&(1<<(b%64)) != 0 && slices.ContainsFunc(l.phrases[b], func(phrase string) bool { return strings.HasPrefix(text, phrase) })
}

// A vocabulary is the table of phrases. Within a statement a capital begins a name, such as a Centre for Translation.
type vocabulary struct {
	opening, within, unspaced, exceptions, roles, originals, retitled, accompanying phraseList
}

var known = sync.OnceValue(func() *vocabulary {
	v := new(vocabulary)
	lists := map[string]*phraseList{
		"statement": &v.opening, "anywhere": &v.unspaced, "unless": &v.exceptions,
		"role": &v.roles, "original": &v.originals, "retitled": &v.retitled, "accompanying": &v.accompanying,
	}
	for row := range table.Rows(phraseTable) {
		for _, phrase := range row[1:] {
			phrase = strings.ReplaceAll(phrase, "_", " ")
			first, size := utf8.DecodeRuneInString(phrase)
			lists[row[0]].add(phrase)
			lists[row[0]].add(string(unicode.ToUpper(first)) + phrase[size:])
			if row[0] == "statement" {
				v.within.add(phrase)
			}
		}
	}
	return v
})
