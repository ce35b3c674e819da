// Package tagpattern reads tags as options and rule files give them, where X may stand for a digit.
package tagpattern

import (
	"strings"
	"unicode"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/record"
)

// IsTag reports whether a text has the shape of a tag.
func IsTag(text string) bool {
	return len(text) == 3 && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// IsRange reports whether a tag is one like 33X or 9XX.
func IsRange(tag string) bool {
	digits := strings.TrimRight(tag, "Xx")
	return len(tag) == 3 && digits != tag && fixed.Digits(digits)
}

// HasWildcard reports whether a tag is made of digits and X, in any place, as X00 is.
func HasWildcard(tag string) bool {
	return len(tag) == 3 && fixed.Only(tag, "0123456789Xx") && !fixed.Digits(tag)
}

// Matches reports whether a tag is the pattern, with a digit for each X.
func Matches(pattern string, tag record.Tag) bool {
	for i := range min(len(pattern), len(tag)) {
		if pattern[i] != tag[i] && (pattern[i]|0x20 != 'x' || !fixed.IsDigit(tag[i])) {
			return false
		}
	}
	return len(pattern) == len(tag)
}
