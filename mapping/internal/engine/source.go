package engine

import (
	"strings"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
	"github.com/marcconv/marcconv/record"
)

// A Source is a field of the record being converted, and how much of it has
// found a place.
type Source struct {
	*record.Field // an 880 bears the tag of the field that it transcribes
	Rule          *Rule
	Script        *ScriptSet
	Used          []bool // by subfield
	left          int    // how many are not
	Codes         lookup.CodeFilter
	Index         int
	next          int32 // the following field of the input with its tag, or NoSource
	Number        TagNumber

	blank      bool // a subfield may be empty
	linked     bool // its link to other scripts is written
	Converted  bool // it gave at least one field
	Incomplete bool // something other than a subfield found no place
	Settled    bool // its fate is decided, and nothing of it goes to 886
	Fate       Fate
}

// MadeUpSource returns a source for a field that the input does not have.
func MadeUpSource(f record.Field) *Source {
	sources := []Source{{Field: &f, Index: NoSource, Number: numberOf(f.Tag)}}
	readSubfields(sources, make([]bool, len(f.Subfields)))
	return &sources[0]
}

// Use marks a subfield as having found its place.
func (s *Source) Use(i int) {
	if !s.Used[i] {
		s.Used[i] = true
		s.left--
	}
}

// UseIf is Use where placed is true.
func (s *Source) UseIf(i int, placed bool) {
	if placed {
		s.Use(i)
	}
}

// Settle decides the source's fate, so that nothing of it is kept besides.
func (s *Source) Settle(fate Fate) { s.Fate, s.Settled = fate, true }

// Take returns a subfield without the spaces around it, and marks it used.
func (s *Source) Take(i int) string {
	s.Use(i)
	return fixed.TrimSpace(s.Subfields[i].Value)
}

// Find returns the index of the first subfield with the code that is not empty, or -1.
func (s *Source) Find(code byte) int {
	if !s.Codes.MayHave(code) {
		return -1
	}
	for i := range s.Subfields {
		if s.Subfields[i].Code == code && !IsEmpty(s.Subfields[i].Value) {
			return i
		}
	}
	return -1
}

// Has reports whether a subfield with the code is there, and not empty.
func (s *Source) Has(code byte) bool { return s.Find(code) >= 0 }

// First returns the first subfield with the code, or "", and leaves it unused.
func (s *Source) First(code byte) string {
	if i := s.Find(code); i >= 0 {
		return fixed.TrimSpace(s.Subfields[i].Value)
	}
	return ""
}

// TakeFirst is First, and marks the subfield used.
func (s *Source) TakeFirst(code byte) string {
	if i := s.Find(code); i >= 0 {
		return s.Take(i)
	}
	return ""
}

// UseAll marks every subfield with one of the codes as used.
func (s *Source) UseAll(codes string) {
	for i, code := range s.Unused {
		s.UseIf(i, fixed.OneOf(code, codes))
	}
}

// UseValue marks the subfields with the code and the value as used.
func (s *Source) UseValue(code byte, value string) {
	if !s.Codes.MayHave(code) {
		return
	}
	for i, subfield := range s.Subfields {
		s.UseIf(i, subfield.Code == code && (subfield.Value == value || strings.TrimSpace(subfield.Value) == value))
	}
}

// Unused yields the index and code of each subfield that is still to be placed.
func (s *Source) Unused(yield func(int, byte) bool) {
	for i := 0; s.left > 0 && i < len(s.Used); i++ {
		if !s.Used[i] && !yield(i, s.Subfields[i].Code) {
			return
		}
	}
}

// Placed reports whether the converted fields hold all that the source does.
func (s *Source) Placed() bool { return s.left == 0 && s.Converted && !s.Incomplete }

const longField = 256 // more subfields than are worth a search

// NextText returns the index of the first subfield after i that holds text
// rather than control data, or -1.
func (s *Source) NextText(i int) int {
	for end := min(i+longField, len(s.Subfields)-1); i < end; {
		i++
		if fixed.IsLetter(s.Subfields[i].Code) {
			return i
		}
	}
	return -1
}

// IsEmpty reports whether a value is nothing but space.
func IsEmpty(value string) bool {
	return (value == "" || value[0] <= ' ') && strings.TrimSpace(value) == ""
}

// Sample returns the start of a field, to recognize it by in a note.
func Sample(f *record.Field) string {
	if text := firstText(f.Subfields); text != nil {
		return text.Value
	}
	if len(f.Subfields) > 0 {
		return f.Subfields[0].Value
	}
	return f.Value
}
