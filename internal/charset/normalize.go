package charset

import (
	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/record"
)

// Normalize returns the text in a Unicode form. It allocates only to change it.
func Normalize(text string, form record.Normalization) string {
	switch form {
	case record.Unnormalized:
		return text
	case record.NFD:
		return norm.NFD.String(text)
	}
	// Nothing below U+0300, which starts with the byte CC, changes or combines.
	for i := range len(text) {
		if text[i] >= 0xCC {
			return norm.NFC.String(text)
		}
	}
	return text
}
