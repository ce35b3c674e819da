package charset

import (
	"unicode/utf8"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Detect decides a record's character set from its bytes, then its label.
func Detect(data []byte, label Label) (Decoder, []note.Note) {
	if utf8.Valid(data) {
		return Decoder{name: record.UTF8, checked: true}, nil
	}
	return label.decoder(label.charset()), nil
}
