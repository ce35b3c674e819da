package marcio

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/charset"
	"github.com/marcconv/marcconv/internal/iso2709"
	"github.com/marcconv/marcconv/internal/repair"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// toUnicode turns a record that was parsed as bytes into text.
func (d *Decoder) toUnicode(c Chunk, text string, out Decoded) (Decoded, error) {
	decoder, notes, err := d.chooseCharset(c, out)
	if err != nil {
		return out, err
	}
	log := repair.Log{Notes: notes}
	switch {
	case decoder == nil:
	case c.serialization == record.ISO2709:
		d.transcodeFields(out.Record.Fields, *decoder, &log)
	default:
		// Escapes yield Unicode, so here the bytes must be decoded before them.
		text = d.transcodeLines(c.Raw, *decoder, &log)
		if out, err = d.parse(c.serialization, text); err != nil {
			return out, err
		}
	}
	if c.transcoded && strings.Contains(text, "\ufffd") {
		log.Note(note.BadByte, "", "the text holds U+FFFD, which stands for what is not valid UTF-16")
	}
	// One look at the whole text clears most records, unless escapes hide characters.
	if decoder != nil || c.serialization != record.ISO2709 && hasEscapes(text) || charset.DoubleEncoded(text) {
		checkDoubleEncoding(out.Record, &log)
	}
	out.Notes = append(out.Notes, log.Notes...)
	return out, nil
}

func hasEscapes(text string) bool {
	return strings.Contains(text, "&#") || strings.Contains(text, `\u`)
}

// chooseCharset returns nil if the chunk's bytes are UTF-8 as they stand.
func (d *Decoder) chooseCharset(c Chunk, parsed Decoded) (*charset.Decoder, []note.Note, error) {
	if c.transcoded {
		return nil, nil, nil
	}
	label := readLabel(parsed.Record, parsed.Format)
	if d.Charset != "" {
		decoder, err := charset.NewDecoder(d.Charset, label)
		if err == nil && decoder.Charset() == record.UTF8 && utf8.Valid(c.Raw) {
			return nil, nil, nil
		}
		return &decoder, nil, err
	}
	var data []byte
	var notes []note.Note
	switch c.serialization {
	case record.ISO2709:
		data = c.Raw[bytes.IndexByte(c.Raw, '\x1e')+1:]
	case record.MRK, record.Aleph, record.Text:
		if c.serialization == record.Text && utf8.Valid(c.Raw) && bytes.IndexByte(c.Raw, '\x1b') < 0 {
			return nil, nil, nil
		}
		d.in = appendSeparated(d.in[:0], c.Raw)
		data = d.in
	default:
		// XML and JSON are Unicode by definition, so a record's own label says nothing.
		declared, unknown := charset.Parse(c.encoding)
		legacy := unknown == nil && declared != record.UTF8
		if utf8.Valid(c.Raw) {
			if legacy && utf8.RuneCount(c.Raw) < len(c.Raw) {
				notes = []note.Note{{Kind: note.CharsetMislabelled, Value: c.encoding, Action: "is what the XML declares; read as utf-8"}}
			}
			return nil, notes, nil
		}
		if legacy {
			decoder, err := charset.NewDecoder(declared, label)
			return &decoder, nil, err
		}
		if c.encoding != "" && unknown != nil && !strings.Contains(strings.ToLower(c.encoding), "ascii") {
			return nil, nil, fmt.Errorf("%w: the XML declares the encoding %q, which cannot be read; convert the file to UTF-8, or name its true character set with --from-charset",
				record.ErrMalformed, c.encoding)
		}
		data = c.Raw
	}
	detected, notes := charset.Detect(data, label)
	if detected.Charset() == record.MARC8 && label.Declared == "" && utf8.Valid(data) && bytes.IndexByte(data, '\x1b') < 0 {
		return nil, nil, nil // in unlabelled UNIMARC, &#x...; alone is no sign of MARC-8
	}
	if detected.IsUTF8() {
		if c.serialization != record.ISO2709 {
			notes = nil // saving text as UTF-8 does not mend its label, and nobody expects it to
		}
		return nil, notes, nil
	}
	return new(detected), notes, nil
}

// appendSeparated gives lines of fields the separators that detection knows.
func appendSeparated(dst, lines []byte) []byte {
	for i, c := range lines {
		switch {
		case c == '\n' || c == '\r':
			c = '\x1e'
		case c == '$' && (i == 0 || lines[i-1] != '\x1b'):
			c = '\x1f'
		}
		dst = append(dst, c)
	}
	return dst
}

func (d *Decoder) transcodeLines(raw []byte, decoder charset.Decoder, log *repair.Log) string {
	d.out = d.out[:0]
	for line := range bytes.Lines(raw) {
		content := bytes.TrimRight(line, "\r\n")
		var notes []note.Note
		d.out, notes = decoder.AppendField(d.out, content)
		d.out = append(d.out, line[len(content):]...)
		log.Adopt(notes)
	}
	return string(d.out)
}

// transcodeFields decodes each field as a whole, since a shift to another script
// may last beyond a subfield.
func (d *Decoder) transcodeFields(fields []record.Field, decoder charset.Decoder, log *repair.Log) {
	for i := range fields {
		f := &fields[i]
		d.in = iso2709.AppendContent(d.in[:0], f)
		var notes []note.Note
		d.out, notes = decoder.AppendField(d.out[:0], d.in)
		log.Tag = f.Tag
		log.Adopt(notes)
		if bytes.Equal(d.in, d.out) {
			continue
		}
		if f.IsControl() {
			f.Value = string(d.out)
			continue
		}
		_, rest, _ := strings.Cut(string(d.out), repair.Delimiter)
		for j := range f.Subfields {
			var subfield string
			subfield, rest, _ = strings.Cut(rest, repair.Delimiter)
			f.Subfields[j].Value = strings.TrimPrefix(subfield, string(rune(f.Subfields[j].Code)))
		}
	}
	log.Tag = ""
}

func checkDoubleEncoding(rec record.Record, log *repair.Log) {
	for _, f := range rec.Fields {
		if at := slices.IndexFunc(f.Subfields, func(s record.Subfield) bool { return charset.DoubleEncoded(s.Value) }); at >= 0 {
			log.Tag = f.Tag
			log.Note(note.DoubleEncoded, f.Subfields[at].Value, "looks like UTF-8 that was encoded a second time; it was kept as it is")
			return
		}
	}
}
