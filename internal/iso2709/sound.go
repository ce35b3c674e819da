package iso2709

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/fixed"
	"github.com/marcconv/marcconv/internal/repair"
	"github.com/marcconv/marcconv/record"
)

// readByDirectory reads a sound record, whose entries name consecutive whole
// fields, and reports whether this is one.
func readByDirectory(b *repair.Builder, dir directory, body string) bool {
	fields, subfields := b.Parts()
	next := 0
	for i := range dir.size() {
		offset, length := dir.span(i)
		if next += length; offset != next-length || length < 1 || next > len(body) || body[next-1] != fieldEnd {
			return false
		}
		*fields = append(*fields, record.Field{})
		f := &(*fields)[len(*fields)-1]
		if f.Tag = record.Tag(dir.tag(i)); !readSoundField(f, subfields, body[offset:], length-1) {
			*fields = (*fields)[:len(*fields)-1]
			b.Field(dir.tag(i), body[offset:next-1])
			fields, subfields = b.Parts()
		}
	}
	return next == len(body)
}

// readSoundField fills a numbered field that needs no repair, which nearly all
// are, and reports false for any other. The content is the start of text: a
// search is measurably faster where it may look further.
func readSoundField(f *record.Field, subfields *[]record.Subfield, text string, length int) bool {
	if _, numbered := f.Tag.Number(); !numbered || length < len("##$ax") {
		return false
	}
	if text[2] != delimiter {
		f.Value = text[:length]
		return f.Tag.IsControl() && uint(strings.IndexByte(text, delimiter)) >= uint(length)
	}
	if f.Ind1, f.Ind2 = text[0], text[1]; !repair.IsIndicator(f.Ind1) || !repair.IsIndicator(f.Ind2) {
		return false
	}
	first, beyond := len(*subfields), len(text)-length
	for text = text[len("##"):]; len(text) > beyond; {
		if len(text) < beyond+len("$ax") || !fixed.IsGraphic(text[1]) {
			return false
		}
		code, rest := text[1], text[2:]
		size := min(uint(strings.IndexByte(rest, delimiter)), uint(len(rest)-beyond))
		if size == 0 {
			return false
		}
		*subfields, text = append(*subfields, record.Subfield{Code: code, Value: rest[:size]}), rest[size:]
	}
	f.Subfields = slices.Clip((*subfields)[first:])
	return true
}
