package translation

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/text/table"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
)

//go:embed phrases.tsv
var phraseTable string

// A vocabulary is the table of phrases. Within a statement a capital begins a name, such as a Centre for Translation.
type vocabulary struct {
	opening, within, unspaced, exceptions, roles, originals, retitled, accompanying lookup.Phrases
}

var known = sync.OnceValue(func() *vocabulary {
	v := new(vocabulary)
	lists := map[string]*lookup.Phrases{
		"statement": &v.opening, "anywhere": &v.unspaced, "unless": &v.exceptions,
		"role": &v.roles, "original": &v.originals, "retitled": &v.retitled, "accompanying": &v.accompanying,
	}
	for row := range table.Rows(phraseTable) {
		for _, phrase := range row[1:] {
			phrase = strings.ReplaceAll(phrase, "_", " ")
			first, size := utf8.DecodeRuneInString(phrase)
			lists[row[0]].Add(phrase)
			lists[row[0]].Add(string(unicode.ToUpper(first)) + phrase[size:])
			if row[0] == "statement" {
				v.within.Add(phrase)
			}
		}
	}
	return v
})
