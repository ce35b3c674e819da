package charset

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/internal/text/scan"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Decoder turns the bytes of fields into UTF-8. It holds no state between fields.
type Decoder struct {
	name    record.Charset
	page    codePage
	multi   *multibyte
	sets    designations // for MARC-8 and UNIMARC's ISO sets
	checked bool         // the record is known to be valid UTF-8
}

// NewDecoder returns a decoder for the named set. The label supplies the
// further sets that a UNIMARC record may shift to.
func NewDecoder(name record.Charset, label Label) (Decoder, error) {
	name, err := Parse(string(name))
	if err != nil {
		return Decoder{}, err
	}
	return label.decoder(name), nil
}

// IsUTF8 reports whether the bytes can be used as they are. Only Detect has
// seen the bytes, so it is false for every decoder from NewDecoder.
func (d Decoder) IsUTF8() bool { return d.checked }

// Charset returns the name of the set that d reads.
func (d Decoder) Charset() record.Charset { return d.name }

// IsEightBit reports whether d reads bytes above 7F as something other than UTF-8.
func (d Decoder) IsEightBit() bool { return d.page != nil || d.multi != nil || d.sets[0] != 0 }

// PlainTest returns IsPlain, or a quicker test that does as well for the values of one record.
func (d *Decoder) PlainTest(whole string) func(string) bool {
	if d.name == hz || strings.Contains(whole, referenceStart) {
		return d.IsPlain
	}
	return scan.IsPrintable
}

// IsPlain reports whether the bytes are ASCII text that d leaves as it is.
func (d *Decoder) IsPlain(data string) bool {
	return scan.IsPrintable(data) && strings.IndexByte(data, '&') < 0 && d.name != hz
}

// AppendField appends one whole field as valid UTF-8. What cannot be read
// becomes U+FFFD, with one note for the field, whose Tag the caller sets.
func (d Decoder) AppendField(dst, field []byte) ([]byte, []note.Note) {
	start := len(dst)
	dst, bad := d.decode(dst, field)
	if bytes.IndexByte(field, escape) >= 0 {
		dst = append(dst[:start], sevenBitNonSort.Replace(string(dst[start:]))...)
	}
	if bad.count == 0 {
		return dst, nil
	}
	action := fmt.Sprintf(string(bad.cause), d.name)
	if bad.count > 1 {
		action += fmt.Sprintf(" (and %d more in the field)", bad.count-1)
	}
	return dst, []note.Note{{
		Kind:     note.BadByte,
		Subfield: subfieldAt(field, bad.start),
		Value:    fmt.Sprintf("% X", field[bad.start:bad.end]),
		Action:   action,
	}}
}

func (d Decoder) decode(dst, field []byte) ([]byte, faults) {
	switch {
	case d.page != nil:
		return decodePage(dst, field, d.page)
	case d.multi != nil:
		return d.multi.decode(dst, field)
	case d.sets[0] != 0:
		return decodeISO2022(dst, field, d)
	}
	return decodeUTF8(dst, field)
}

// faults counts the unreadable sequences of a field, and locates the first.
type faults struct {
	count, start, end int
	cause             cause
}

// cause words a fault, given the name of the character set.
type cause string

const (
	unreadable    cause = "means nothing in %s; replaced by U+FFFD"
	strayMark     cause = "is a diacritic of %s with no letter after it; replaced by U+FFFD"
	missingEscape cause = "is not in the %s set in force; read as ASCII, as if an escape were missing"
)

func (f *faults) add(start, length int, why cause) {
	if f.count == 0 {
		f.start, f.end, f.cause = start, start+length, why
	}
	f.count++
}

func subfieldAt(field []byte, position int) byte {
	for i := position - 2; i >= 0; i-- {
		if field[i] == subfieldStart && fixed.IsGraphic(field[i+1]) {
			return field[i+1]
		}
	}
	return 0
}

func decodeUTF8(dst, field []byte) ([]byte, faults) {
	var bad faults
	if utf8.Valid(field) {
		return append(dst, field...), bad
	}
	for i := 0; i < len(field); {
		r, size, ok := nextUTF8(field[i:])
		if !ok {
			bad.add(i, size, unreadable)
		}
		dst = utf8.AppendRune(dst, r)
		i += size
	}
	return dst, bad
}

// nextUTF8 is utf8.DecodeRune, but takes what is left of a cut character as one fault.
func nextUTF8(data []byte) (r rune, size int, ok bool) {
	r, size = utf8.DecodeRune(data)
	if r != utf8.RuneError || size > 1 {
		return r, size, true
	}
	for size < len(data) && !utf8.FullRune(data[:size+1]) {
		size++
	}
	return r, size, false
}
