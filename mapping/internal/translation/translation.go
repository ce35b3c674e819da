// Package translation tells from a record's words and links whether it describes a translation.
package translation

import (
	"strings"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/legacy"
	"github.com/marcconv/marcconv/record"
)

// The values of indicator 1 of 101.
const (
	Original = '0'
	Whole    = '1'
	Partial  = '2'
)

// InMARC21 returns indicator 1 of 101 where a MARC 21 record shows a translation outside 041, or else 0.
// It is the fill character where the record only suggests one.
func InMARC21(r *engine.Run) byte {
	if r.AsBefore(legacy.TranslationUnnoticed) {
		return 0
	}
	for _, tag := range [...]record.Tag{"240", "130", "243"} {
		switch language := r.First(tag).Get('l'); {
		case strings.Contains(language, " & "), strings.HasPrefix(language, "Polyglot"):
			return Partial
		case language != "":
			return Whole
		}
	}
	if r.Has("765") || r.First("041").Get('h') != "" {
		return Whole
	}
	v := known()
	if extent := v.inStatements(r.First("245").Get('c')); extent != 0 {
		return extent
	}
	var extent byte
	for _, tag := range [...]record.Tag{"246", "500", "534", "546", "700", "710", "711", "730", "775", "787"} {
		for f := range r.Tagged(tag) {
			for i := range f.Subfields {
				if shown := v.inSubfield(f, &f.Subfields[i]); shown == Whole {
					return Whole
				} else if shown != 0 && extent != Partial {
					extent = shown
				}
			}
		}
	}
	return extent
}

// inSubfield recognizes a translator's role, the language of a contained work, and a note or a relationship that names an original.
func (v *vocabulary) inSubfield(f *record.Field, s *record.Subfield) (extent byte) {
	const analytical = '2'
	switch isEntry := f.Tag[0] == '7'; {
	case s.Code == '4' && strings.HasSuffix(s.Value, "trl"), s.Code == 'e' && isEntry && v.roles.Begin(s.Value):
		return Whole
	case s.Code == 'l' && isEntry && f.Ind2 == analytical:
		return Partial
	case s.Code == 'i', f.Tag[0] == '5' && (s.Code == 'a' || s.Code == 'p'):
		return v.inNote(s.Value)
	}
	return 0
}

func (v *vocabulary) inNote(text string) (extent byte) {
	switch {
	case v.originals.Begin(text) && !v.exceptions.Begin(text):
		return Whole
	case v.retitled.Begin(text) && !v.exceptions.Begin(text):
		return fixed.Fill
	}
	return 0
}

// firstUnspaced is the least first byte, in UTF-8, of a Chinese, Japanese or Korean letter.
const firstUnspaced = 0xe1

// inStatements looks for words of translating in the statements of responsibility.
// One such as "with translations by" speaks of a part only.
func (v *vocabulary) inStatements(text string) (extent byte) {
	statement, afterSpace := -1, true
	for i := range len(text) {
		found := false
		switch c := text[i]; {
		case c == ';':
			statement, afterSpace = -1, true
		case c == ' ' || c == '[' || c == '(':
			afterSpace = true
		case statement < 0:
			statement, afterSpace, found = i, false, v.opening.Begin(text[i:])
		case c >= firstUnspaced:
			afterSpace, found = false, v.unspaced.Begin(text[i:])
		case afterSpace:
			afterSpace, found = false, v.within.Begin(text[i:])
		}
		if found && !v.exceptions.Begin(text[i:]) {
			if !v.accompanying.Begin(text[statement:]) {
				return Whole
			}
			extent = Partial
		}
	}
	return extent
}

// InUNIMARC reports whether a UNIMARC record shows a translation outside indicator 1 of 101.
func InUNIMARC(r *engine.Run) bool {
	if r.AsBefore(legacy.TranslationUnnoticed) {
		return false
	}
	const translator = "730"
	for f := range r.Tagged("702") {
		if f.Get('4') == translator {
			return true
		}
	}
	return r.Has("454") || r.First("101").Get('c') != ""
}
