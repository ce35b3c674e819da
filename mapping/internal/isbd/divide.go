package isbd

import (
	"strings"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/standard/fixed"
)

// Cut splits a text at the first of the separators that stands between spaces
// and outside parentheses. It returns a separator of 0 where there is none.
func Cut(text, separators string) (before string, separator byte, after string) {
	if len(text) < shortText && !containsAny(text, separators) {
		return text, 0, ""
	}
	depth := 0
	for i := 0; i < len(text)-2; i++ {
		switch text[i] {
		case '(':
			depth++
		case ')':
			depth = max(depth-1, 0)
		case ' ':
			if text[i+2] == ' ' && depth == 0 && i > 0 && strings.IndexByte(separators, text[i+1]) >= 0 {
				return text[:i], text[i+1], text[i+3:]
			}
		}
	}
	return text, 0, ""
}

// shortText is the most that a quick test looks at. To search all of a long text at each cut would take quadratic time.
const shortText = 256

// containsAny is measurably faster than strings.ContainsAny for two or three characters.
func containsAny(text, characters string) bool {
	for i := range len(characters) {
		if strings.IndexByte(text, characters[i]) >= 0 {
			return true
		}
	}
	return false
}

// mayDivide holds the bytes that begin a separator or a parenthesis, in any script.
var mayDivide = fixed.Set{':': true, ';': true, '/': true, '=': true, '+': true, '(': true, ')': true, arabicLead: true, fullWidthLead: true}

// Divide is Cut in any script. A full-width separator needs no spaces, and an
// Arabic one only the space after it. The colon of a scale does not divide.
func Divide(text, separators string) (before string, separator byte, after string) {
	return divide(text, separators, false)
}

// DivideLoosely is Divide, but a colon or semicolon needs no space before it.
func DivideLoosely(text, separators string) (before string, separator byte, after string) {
	return divide(text, separators, true)
}

func divide(text, separators string, loosely bool) (before string, separator byte, after string) {
	depth := 0
	for i := mayDivide.Index(text, 0); i < len(text); i = mayDivide.Index(text, i+1) {
		r, size := utf8.DecodeRuneInString(text[i:])
		if separator = text[i]; size > 1 {
			separator = narrowForm(r)
		}
		switch {
		case r == '(' || r == '（':
			depth++
		case r == ')' || r == '）':
			depth = max(depth-1, 0)
		case depth == 0 && strings.IndexByte(separators, separator) >= 0:
			before, after = text[:i], text[i+size:]
			spacedBefore := size > 1 || loosely && (r == ':' || r == ';') || strings.HasSuffix(strings.TrimRightFunc(before, isDirectionMark), " ")
			spacedAfter := size > 2 || strings.HasPrefix(strings.TrimLeftFunc(after, isDirectionMark), " ")
			if !spacedBefore || !spacedAfter {
				continue
			}
			if before, after = Trim(before), Trim(after); before != "" && after != "" && (separator != ':' || !isRatio(before, after)) {
				return before, separator, after
			}
		}
	}
	return text, 0, ""
}

// isRatio recognizes a scale, such as 1 : 25 000.
func isRatio(before, after string) bool {
	return (before == "1" || strings.HasSuffix(before, " 1")) && after[0] >= '1' && after[0] <= '9'
}
