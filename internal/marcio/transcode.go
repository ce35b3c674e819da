package marcio

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/marcio/charset"
	"github.com/marcconv/marcconv/internal/marcio/isis"
	"github.com/marcconv/marcconv/internal/marcio/iso2709"
	"github.com/marcconv/marcconv/internal/marcio/repair"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// toUnicode turns a record that was parsed as bytes into text. Where parts of
// characters looked like syntax, that also clears the error of the first parse.
func (d *Decoder) toUnicode(out *Decoded, c *Chunk, unparsed error) error {
	text := c.Raw
	if c.serialization == record.ISO2709 {
		text = fieldsOf(text)
	}
	survey, label := charset.Survey(text), readLabel(out.Record, out.Format)
	if unparsed == nil && d.readCyrillicG0(out, survey, label) {
		return nil
	}
	decoder, notes, err := d.chooseCharset(c, survey, label)
	if err != nil || decoder == nil && unparsed != nil {
		return cmp.Or(unparsed, err)
	}
	if c.carets {
		isis.Settle(out.Record.Fields, cmp.Or(decoder, new(charset.Decoder)).Completes)
	}
	log := repair.Log{Notes: notes}
	switch {
	case decoder == nil:
	case c.serialization == record.ISO2709:
		changed := d.transcodeFields(out.Record.Fields, decoder, decoder.PlainTest(text), &log)
		mended := d.checkDoubleEncoding(changed, &log)
		out.Notes, out.Composed = append(out.Notes, log.Notes...), d.Compose && !mended
		return nil
	default:
		// Escapes yield Unicode, so here the bytes must be decoded before them.
		text = d.transcodeLines(text, *decoder, &log)
		if err := d.parse(out, c.serialization, text); err != nil {
			return err
		}
	}
	if c.transcoded != "" && strings.Contains(text, "\ufffd") {
		log.Note(note.BadByte, "", "the text holds U+FFFD, which stands for what is not valid "+string(c.transcoded))
	}
	// One look at the whole text clears most records, unless escapes hide characters.
	asItStands := decoder == nil && (c.serialization == record.ISO2709 || !hasEscapes(text, c.serialization))
	if (!asItStands || survey.IsDoubleEncoded()) && d.checkDoubleEncoding(out.Record.Fields, &log) {
		asItStands = false
	}
	out.Composed = asItStands && survey.IsComposed()
	if len(out.Notes) == 0 {
		out.Notes = log.Notes
	} else {
		out.Notes = append(out.Notes, log.Notes...)
	}
	return nil
}

// fieldsOf returns an ISO 2709 record without its leader and directory.
func fieldsOf(raw string) string { return raw[strings.IndexByte(raw, '\x1e')+1:] }

// hasEscapes reports whether the text may spell a character beyond ASCII by an escape.
func hasEscapes(text string, serialization record.Serialization) bool {
	if serialization != record.MARCXML && serialization != record.MarcXchange {
		return strings.ContainsAny(text, `&\{`)
	}
	for {
		var found bool
		if _, text, found = strings.Cut(text, "&"); !found {
			return false
		}
		if name, _, _ := strings.Cut(text[:min(len(text), len("quot;"))], ";"); !slices.Contains([]string{"amp", "lt", "gt", "quot", "apos"}, name) {
			return true
		}
	}
}

func (d *Decoder) transcodeLines(raw string, decoder charset.Decoder, log *repair.Log) string {
	d.in, d.out = append(d.in[:0], raw...), d.out[:0]
	for line := range bytes.Lines(d.in) {
		content := bytes.TrimRight(line, "\r\n")
		var notes []note.Note
		d.out, notes = decoder.AppendField(d.out, content)
		d.out = append(d.out, line[len(content):]...)
		log.Adopt(notes)
	}
	return string(d.out)
}

// transcodeFields decodes each field as a whole, since a shift to another script
// may last beyond a subfield. It returns the data fields that are not plain ASCII.
func (d *Decoder) transcodeFields(fields []record.Field, decoder *charset.Decoder, isPlain func(string) bool, log *repair.Log) []record.Field {
	d.transcoded = d.transcoded[:0]
	form := record.Unnormalized
	if d.Compose {
		form = record.NFC
	}
	for i := range fields {
		f := &fields[i]
		if (f.Value == "" || isPlain(f.Value)) && !slices.ContainsFunc(f.Subfields, func(s record.Subfield) bool { return !isPlain(s.Value) }) {
			continue
		}
		d.in = iso2709.AppendContent(d.in[:0], f)
		var notes []note.Note
		d.out, notes = decoder.AppendField(d.out[:0], d.in)
		log.Tag = f.Tag
		log.Adopt(notes)
		if f.IsControl() {
			f.Value = charset.Normalize(string(d.out), form)
			continue
		}
		_, rest, _ := strings.Cut(string(d.out), repair.Delimiter)
		for j := range f.Subfields {
			var subfield string
			subfield, rest, _ = strings.Cut(rest, repair.Delimiter)
			f.Subfields[j].Value = charset.Normalize(strings.TrimPrefix(subfield, string(rune(f.Subfields[j].Code))), form)
		}
		d.transcoded = append(d.transcoded, *f)
	}
	log.Tag = ""
	return d.transcoded
}
