package frame

import (
	"strings"
	"unicode/utf8"
)

const excerptLength = 60

// Excerpt returns the start of damaged input as valid text, for a message.
// It is a copy, so a note that is kept does not keep its whole record alive.
func Excerpt(text string) string {
	var b strings.Builder
	b.Grow(min(len(text), excerptLength+2*utf8.UTFMax))
	for at, r := range text {
		if at >= excerptLength {
			b.WriteRune('…')
			break
		}
		b.WriteRune(r)
	}
	return b.String()
}
