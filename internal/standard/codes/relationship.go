package codes

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/internal/text/table"
	"github.com/marcconv/marcconv/record"
)

// Relationship is what a phrase in MARC 21's $i says of a linked item. The zero value is an unknown one.
type Relationship struct {
	Tag      record.Tag // the UNIMARC linking field
	Exact    bool       // the tag says all that the phrase does
	Constant bool       // the phrase is just the link's English display constant
}

//go:embed relationships.tsv
var relationshipTable string

var relationships = sync.OnceValue(func() map[string]Relationship {
	byPhrase := map[string]Relationship{}
	for row := range table.Rows(relationshipTable) {
		for i, phrase := range strings.Split(row[2], "|") {
			words := plainWords(phrase)
			byPhrase[words] = Relationship{record.Tag(row[0]), row[1] == "=", row[1] == "=" && i == 0}
			_, size := utf8.DecodeRuneInString(words)
			byPhrase[strings.ToUpper(words[:size])+words[size:]] = byPhrase[words] // as a record has it
		}
	}
	return byPhrase
})

// RelationshipByPhrase looks up a phrase, or else the longest run of its first words.
// A single word is too weak a start to go by: "In" does not decide "In memory of".
func RelationshipByPhrase(phrase string) Relationship {
	if plain, ok := relationships()[strings.TrimSuffix(phrase, ":")]; ok { // as most are, and much faster
		return plain
	}
	words := plainWords(withoutEntity(phrase))
	if whole, ok := relationships()[words]; ok {
		whole.Constant = whole.Constant && withoutEntity(phrase) == phrase
		return whole
	}
	const longest = 80 // no phrase of the table has more bytes
	words = words[:min(len(words), longest)]
	for end := strings.LastIndexByte(words, ' '); end > 0 && strings.Contains(words[:end], " "); end = strings.LastIndexByte(words[:end], ' ') {
		if start, ok := relationships()[words[:end]]; ok {
			return Relationship{Tag: start.Tag}
		}
	}
	return Relationship{}
}

// withoutEntity removes the one word in parentheses that ends an RDA designator, such as "(work)".
func withoutEntity(phrase string) string {
	before, rest, _ := strings.Cut(phrase, "(")
	if word, closed := strings.CutSuffix(strings.TrimRight(rest, " :.,"), ")"); closed && !strings.ContainsFunc(word, isNoLetter) {
		return before
	}
	return phrase
}

func isNoLetter(r rune) bool {
	return !unicode.IsLetter(r) && (r < utf8.RuneSelf || !unicode.IsMark(r))
}

// plainWords returns the words of a text in lower case, with single spaces.
func plainWords(text string) string {
	words, parted := make([]byte, 0, 64), false
	for _, r := range norm.NFC.String(text) {
		if isNoLetter(r) && !unicode.IsDigit(r) {
			parted = len(words) > 0
			continue
		}
		if parted {
			words = append(words, ' ')
		}
		words, parted = utf8.AppendRune(words, unicode.ToLower(r)), false
	}
	return string(words)
}
