package codes

import (
	_ "embed"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/internal/text/table"
)

// Relator is a person's or body's role.
type Relator struct {
	MARC    string
	UNIMARC string // "" where UNIMARC has no code for the role
	Broader bool   // the UNIMARC code says less than the MARC code
	Term    string // in English
}

//go:embed relators.tsv
var relatorTable string

type relatorMaps struct{ byMARC, byUNIMARC, byTerm map[string]Relator }

var relators = sync.OnceValue(func() relatorMaps {
	m := relatorMaps{map[string]Relator{}, map[string]Relator{}, map[string]Relator{}}
	for row := range table.Rows(relatorTable) {
		numbers, terms := strings.Split(row[2], ","), strings.Split(row[3], "|")
		relator := Relator{MARC: row[0], UNIMARC: strings.Trim(numbers[0], "-"), Broader: row[1] == ">", Term: terms[0]}
		m.byMARC[relator.MARC] = relator
		if row[1] != "=" {
			numbers = numbers[1:]
		}
		for _, number := range numbers {
			m.byUNIMARC[number] = relator
		}
		for _, term := range terms {
			m.byTerm[strings.TrimRight(term, ".")] = relator
		}
	}
	return m
})

// RelatorByMARC looks up a MARC relator code, or the URI that ends in one.
func RelatorByMARC(code string) (Relator, bool) {
	if _, end, ok := strings.Cut(code, "/vocabulary/relators/"); ok {
		code = end
	}
	relator, ok := relators().byMARC[strings.ToLower(strings.Trim(code, " ."))]
	return relator, ok
}

// RelatorByUNIMARC looks up a three-digit UNIMARC relator code.
func RelatorByUNIMARC(code string) (Relator, bool) {
	relator, ok := relators().byUNIMARC[code]
	return relator, ok
}

// RelatorByTerm looks up a relator term, without regard to case or punctuation around it.
func RelatorByTerm(term string) (Relator, bool) {
	term = strings.Trim(term, " .,;:()[]")
	relator, ok := relators().byTerm[term]
	if !ok {
		relator, ok = relators().byTerm[strings.ToLower(norm.NFC.String(term))]
	}
	return relator, ok
}

//go:embed relator_terms.tsv
var furtherTermTable string

var furtherTerms = sync.OnceValue(func() map[string]Relator {
	byTerm := map[string]Relator{}
	for row := range table.Rows(furtherTermTable) {
		for term := range strings.SplitSeq(row[1], "|") {
			byTerm[plainWords(term)] = relators().byMARC[row[0]]
		}
	}
	return byTerm
})

// RelatorByAnyTerm is RelatorByTerm for more languages, and for a term such as "composer (expression)".
func RelatorByAnyTerm(term string) (Relator, bool) {
	if relator, ok := RelatorByTerm(term); ok {
		return relator, true
	}
	term = withoutEntity(term)
	if relator, ok := furtherTerms()[plainWords(term)]; ok && !strings.Contains(term, "?") {
		return relator, true
	}
	return RelatorByTerm(term)
}
