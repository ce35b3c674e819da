// Package isbd removes and adds the punctuation that ISBD prescribes between
// elements, and handles the marks around words that do not file.
package isbd

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/standard/fixed"
)

// Trim removes white space, and the direction marks that surround
// right-to-left text and would hide its punctuation.
func Trim(text string) string {
	text = strings.TrimSuffix(text, " ") // as before a separator
	if fixed.HasGraphicEnds(text) {
		return text
	}
	return strings.TrimFunc(text, func(r rune) bool {
		return unicode.IsSpace(r) || isDirectionMark(r)
	})
}

const firstDirectionMark = '\u061c'

func isDirectionMark(r rune) bool {
	return r >= firstDirectionMark && unicode.Is(unicode.Bidi_Control, r)
}

// HasPlainStart is a quick test that clears most texts of a separator or space at their start.
func HasPlainStart(text string) bool { return text != "" && plainEnds[text[0]] }

// HasPlainEnds is HasPlainStart for both ends.
func HasPlainEnds(text string) bool { return HasPlainStart(text) && plainEnds[text[len(text)-1]] }

// plainEnds are the common ends of a text that are neither a separator nor a space.
var plainEnds = *fixed.NewSet("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz.-()[]?\"")

// Separators says which marks stand between elements.
type Separators bool

// A plus sign introduces only accompanying material. In a title or name it is text.
const (
	WithoutPlus Separators = false // , : ; / =
	WithPlus    Separators = true
)

// CutSeparator is WithPlus.CutEnd.
func CutSeparator(text string) (rest string, separator byte) { return WithPlus.CutEnd(text) }

// CutLeadingSeparator is WithPlus.CutStart.
func CutLeadingSeparator(text string) (rest string, separator byte) { return WithPlus.CutStart(text) }

// CutEnd removes the separators that end a text, and returns the last of them, or 0.
// A plus needs a space before it: C++ keeps its own.
func (s Separators) CutEnd(text string) (rest string, separator byte) {
	for {
		if text = Trim(text); text == "" || plainEnds[text[len(text)-1]] {
			return text, separator
		}
		r, size := rune(text[len(text)-1]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeLastRuneInString(text)
		}
		var mark byte
		switch {
		case r == ',' || r == ':' || r == ';' || r == '/' || r == '=':
			mark = byte(r)
		case r == '+' && s == WithPlus && (text == "+" || strings.HasSuffix(text, " +")):
			mark = '+'
		case r >= utf8.RuneSelf:
			mark = narrowForm(r)
		}
		if mark == 0 {
			return text, separator
		}
		if separator == 0 {
			separator = mark
		}
		text = text[:len(text)-size]
	}
}

// CutStart removes a separator that was entered at the start of a
// text instead of the end of the one before, and returns it, or 0.
func (s Separators) CutStart(text string) (rest string, separator byte) {
	text = Trim(text)
	if text == "" {
		return text, 0
	}
	switch text[0] {
	case ',', '=':
		return Trim(text[1:]), text[0]
	case ':', ';', '/', '+':
		if strings.HasPrefix(text[1:], " ") && (text[0] != '+' || s == WithPlus) {
			return Trim(text[1:]), text[0]
		}
	}
	return text, 0
}
