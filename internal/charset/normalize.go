package charset

import (
	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/internal/scan"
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
	if IsComposed(text) {
		return text
	}
	return norm.NFC.String(text)
}

// IsComposed is a quick test for text that is certainly in NFC: nothing below
// U+0300, which starts with the byte CC, changes or combines.
func IsComposed(text string) bool { return !scan.Reaches(text, 0xCC) }
