package mapping

import (
	"strings"

	"github.com/marcconv/marcconv/internal/fixed"
	"github.com/marcconv/marcconv/record"
)

// A source is a field of the record being converted, and how much of it has
// found a place.
type source struct {
	*record.Field // an 880 bears the tag of the field that it transcribes
	index         int
	rule          *rule
	used          []bool // by subfield
	script        *scriptSet

	linkable   bool // it has a $6 or $7
	converted  bool // it gave at least one field
	incomplete bool // something other than a subfield found no place
	settled    bool // its fate is decided, and nothing of it goes to 886
	derivative bool // a lossless conversion made it from an original that is now restored
	fate       Fate
}

func (s *source) settle(fate Fate) { s.fate, s.settled = fate, true }

// take returns a subfield without the spaces around it, and marks it used.
func (s *source) take(i int) string {
	s.used[i] = true
	value := s.Subfields[i].Value
	if n := len(value); n > 0 && fixed.IsGraphic(value[0]) && fixed.IsGraphic(value[n-1]) {
		return value
	}
	return strings.TrimSpace(value)
}

// find returns the index of the first subfield with the code that is not empty, or -1.
func (s *source) find(code byte) int {
	for i := range s.Subfields {
		if s.Subfields[i].Code == code && !isEmpty(s.Subfields[i].Value) {
			return i
		}
	}
	return -1
}

func (s *source) has(code byte) bool { return s.find(code) >= 0 }

// first returns the first subfield with the code, or "", and leaves it unused.
func (s *source) first(code byte) string {
	if i := s.find(code); i >= 0 {
		return strings.TrimSpace(s.Subfields[i].Value)
	}
	return ""
}

// takeFirst is first, and marks the subfield used.
func (s *source) takeFirst(code byte) string {
	if i := s.find(code); i >= 0 {
		return s.take(i)
	}
	return ""
}

// useAll marks every subfield with one of the codes as used.
func (s *source) useAll(codes string) {
	for i := range s.Subfields {
		s.used[i] = s.used[i] || oneOf(s.Subfields[i].Code, codes)
	}
}

// useValue marks the subfields with the code and the value as used.
func (s *source) useValue(code byte, value string) {
	for i := range s.Subfields {
		if s.Subfields[i].Code == code && strings.TrimSpace(s.Subfields[i].Value) == value {
			s.used[i] = true
		}
	}
}

// unused yields the index and code of each subfield that is still to be placed.
func (s *source) unused(yield func(int, byte) bool) {
	for i := range s.Subfields {
		if !s.used[i] && !yield(i, s.Subfields[i].Code) {
			return
		}
	}
}

// placed reports whether the converted fields hold all that the source does.
func (s *source) placed() bool {
	for range s.unused {
		return false
	}
	return s.converted && !s.incomplete
}

// nextText returns the index of the first subfield after i that holds text
// rather than control data, or -1.
func (s *source) nextText(i int) int {
	for i++; i < len(s.Subfields); i++ {
		if isLetter(s.Subfields[i].Code) {
			return i
		}
	}
	return -1
}

func isEmpty(value string) bool {
	return (value == "" || value[0] <= ' ') && strings.TrimSpace(value) == ""
}
