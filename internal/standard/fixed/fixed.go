// Package fixed reads and builds values whose meaning lies in character positions.
package fixed

import "strings"

// Fill stands in a position that nobody has coded.
const Fill = '|'

// At returns the characters from one position up to another. Positions beyond
// the end are blanks, since exports often trim them.
func At(value string, from, to int) string {
	if to <= len(value) {
		return value[from:to]
	}
	return value[min(from, len(value)):] + strings.Repeat(" ", to-max(from, len(value)))
}

// Byte returns one position, or a blank beyond the end.
func Byte(value string, position int) byte {
	if position >= len(value) {
		return ' '
	}
	return value[position]
}

// OneOf reports whether a character is in a short list. A loop that can be
// inlined is measurably faster for those than strings.IndexByte.
func OneOf(c byte, list string) bool {
	for i := range len(list) {
		if list[i] == c {
			return true
		}
	}
	return false
}

// Only reports whether every character of the value is one of the allowed.
func Only(value, allowed string) bool {
	for i := range len(value) {
		if !OneOf(value[i], allowed) {
			return false
		}
	}
	return true
}

// Set is a list of characters for the tests that every record takes, where it is faster than OneOf and Only.
type Set [256]bool

// NewSet returns the set of the characters.
func NewSet(characters string) *Set {
	var s Set
	for i := range len(characters) {
		s[characters[i]] = true
	}
	return &s
}

// Spells reports whether every character of the value is in the set.
func (s *Set) Spells(value string) bool {
	for i := range len(value) {
		if !s[value[i]] {
			return false
		}
	}
	return true
}

// Index returns the first position from start on that has a character of the set, or else the length of the value.
func (s *Set) Index(value string, start int) int {
	for i, c := range []byte(value[start:]) {
		if s[c] {
			return start + i
		}
	}
	return len(value)
}

// Digits reports whether the value is a number.
func Digits(value string) bool {
	for i := range len(value) {
		if value[i]-'0' > 9 {
			return false
		}
	}
	return value != ""
}

// Letters reports whether the value is made of the letters a to z.
func Letters(value string) bool {
	for i := range len(value) {
		if value[i]-'a' > 'z'-'a' {
			return false
		}
	}
	return value != ""
}

// TrimSpace is strings.TrimSpace, and faster for the usual value that has none.
func TrimSpace(value string) string {
	if HasGraphicEnds(value) {
		return value
	}
	return strings.TrimSpace(value)
}

// HasGraphicEnds reports whether the value begins and ends with visible ASCII, and so has nothing to trim.
func HasGraphicEnds(value string) bool {
	return value != "" && IsGraphic(value[0]) && IsGraphic(value[len(value)-1])
}

// IsGraphic reports whether a character is visible ASCII.
func IsGraphic(c byte) bool { return c > ' ' && c <= '~' }

// IsAlphanumeric reports whether a character is an ASCII letter or digit.
func IsAlphanumeric(c byte) bool { return alphanumerics[c] }

var alphanumerics = *NewSet("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")

// IsBlank reports whether a character is a blank, as systems write one.
func IsBlank(c byte) bool { return blanks[c] }

var blanks = Set{' ': true, '#': true, '-': true, '^': true}

// Empty reports whether the value holds only blanks and fill characters.
func Empty(value string) bool {
	for i := range len(value) {
		if !IsBlank(value[i]) && value[i] != Fill {
			return false
		}
	}
	return true
}

// Fills is as many fill characters as the longest value has positions.
const Fills = "||||||||||||||||||||||||||||||||||||||||"

// IsLetter reports whether a code is a small letter.
func IsLetter(c byte) bool { return c >= 'a' && c <= 'z' }

// IsDigit reports whether a code is a digit.
func IsDigit(c byte) bool { return c >= '0' && c <= '9' }
