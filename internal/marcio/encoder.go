package marcio

import (
	"fmt"
	"slices"

	"github.com/marcconv/marcconv/internal/marcio/charset"
	"github.com/marcconv/marcconv/internal/marcio/iso2709"
	"github.com/marcconv/marcconv/internal/marcio/marcjson"
	"github.com/marcconv/marcconv/internal/marcio/marcxml"
	"github.com/marcconv/marcconv/internal/marcio/mrk"
	"github.com/marcconv/marcconv/internal/marcio/notation"
	"github.com/marcconv/marcconv/internal/marcio/repair"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Encoder writes records. Each goroutine needs its own.
type Encoder struct {
	Serialization record.Serialization
	Charset       record.Charset // a canonical name; "" is UTF-8
	Lines         bool           // JSON lines rather than an array
	// Verbatim keeps in XML and JSON the odd fields that other readers refuse, as a lossless conversion must.
	Verbatim bool

	fields []record.Field // the copy that is mended and labelled
	text   []byte         // one value in the character set
}

// layout is what a serialization puts around its records, and what it can carry.
type layout struct {
	header, separator, footer string
	can                       repair.Abilities
}

func (e *Encoder) layout() (l layout, known bool) {
	xml := repair.Abilities{Schema: !e.Verbatim, LongTags: e.Verbatim, AnyControlField: e.Verbatim}
	json := xml
	json.ControlCharacters = true
	switch e.Serialization {
	case record.ISO2709:
		return layout{}, true
	case record.MARCXML:
		return layout{header: marcxml.Header, footer: marcxml.Footer, can: xml}, true
	case record.MarcXchange:
		return layout{header: marcxml.MarcXchangeHeader, footer: marcxml.Footer, can: xml}, true
	case record.JSON:
		if e.Lines {
			return layout{can: json}, true
		}
		return layout{header: "[\n", separator: ",\n", footer: "\n]\n", can: json}, true
	case record.MRK:
		return layout{separator: "\n", can: repair.Abilities{LongTags: true}}, true
	case record.Text:
		return layout{separator: "\n", can: repair.Abilities{LongTags: true, ControlCharacters: true}}, true
	}
	return layout{}, false
}

// Validate reports whether the serialization can be written in the character set.
func (e *Encoder) Validate() error {
	const choices = "iso2709, marcxml, marcxchange, json, mrk or text"
	switch _, known := e.layout(); {
	case e.Serialization == record.Aleph:
		return fmt.Errorf("%s can be read but not written; choose %s", e.Serialization, choices)
	case !known:
		return fmt.Errorf("unknown serialization %q; choose %s", e.Serialization, choices)
	case e.isUTF8():
		return nil
	case !charset.Writable(e.Charset):
		return fmt.Errorf("the character set %q cannot be written; choose %s, %s or %s", e.Charset, record.UTF8, record.MARC8, record.ISO5426)
	case e.Serialization != record.ISO2709:
		return fmt.Errorf("%s is always written in %s; %s needs %s", e.Serialization, record.UTF8, e.Charset, record.ISO2709)
	}
	return nil
}

func (e *Encoder) isUTF8() bool { return e.Charset == "" || e.Charset == record.UTF8 }

// Header returns what precedes the first record.
func (e *Encoder) Header() []byte {
	l, _ := e.layout()
	return []byte(l.header)
}

// Separator returns what stands between two records.
func (e *Encoder) Separator() []byte {
	l, _ := e.layout()
	return []byte(l.separator)
}

// Footer returns what follows the last record.
func (e *Encoder) Footer() []byte {
	l, _ := e.layout()
	return []byte(l.footer)
}

// Append encodes a record, with its lengths and its character set label made
// true. It neither changes nor normalizes rec. On error dst is unchanged.
func (e *Encoder) Append(dst []byte, rec record.Record, format record.Format) ([]byte, []note.Note, error) {
	if encoded, sound := e.appendSound(dst, rec, format); sound {
		return encoded, nil, nil
	}
	if err := e.Validate(); err != nil {
		return dst, nil, err
	}
	var log repair.Log
	l, _ := e.layout()
	e.fields = append(e.fields[:0], rec.Fields...)
	rec.Fields = e.fields
	log.Clean(&rec, l.can)
	e.label(&rec, format)

	var err error
	switch e.Serialization {
	case record.MARCXML:
		dst = marcxml.Append(dst, rec, "")
	case record.MarcXchange:
		dst = marcxml.Append(dst, rec, format)
	case record.JSON:
		if dst = marcjson.Append(dst, rec); e.Lines {
			dst = append(dst, '\n')
		}
	case record.MRK:
		dst = mrk.Append(dst, rec)
	case record.Text:
		dst = notation.Append(dst, rec)
	default:
		dst, err = e.appendISO2709(dst, rec, format, &log)
	}
	return dst, log.Notes, err
}

// appendSound serves the records that need no mending, in the two serializations
// of large files. It checks their text in its encoded form, and reports
// false where Append has more to do.
func (e *Encoder) appendSound(dst []byte, rec record.Record, format record.Format) ([]byte, bool) {
	switch {
	case !e.isUTF8():
	case e.Serialization == record.ISO2709 && repair.IsLeader(rec.Leader):
		e.label(&rec, format)
		return iso2709.AppendSound(dst, rec)
	case e.Serialization == record.MARCXML && repair.HasSoundStructure(rec):
		e.label(&rec, format)
		return marcxml.AppendSound(dst, rec)
	}
	return nil, false
}

// label sets the character set label, and the lengths that no serializer sets. It changes no field in place.
func (e *Encoder) label(rec *record.Record, format record.Format) {
	var leader [record.LeaderLength]byte
	copy(leader[:], rec.Leader)
	switch {
	case format == record.UNIMARC:
		setUNIMARCLabel(rec, e.Charset)
	case e.isUTF8():
		leader[marc21Label] = 'a'
	default:
		leader[marc21Label] = record.Blank // "not Unicode" is all that it can say of ISO 5426
	}
	if e.Serialization != record.ISO2709 {
		iso2709.SetLengths(leader[:], *rec)
	}
	if string(leader[:]) != rec.Leader {
		rec.Leader = string(leader[:])
	}
}

func (e *Encoder) appendISO2709(dst []byte, rec record.Record, format record.Format, log *repair.Log) ([]byte, error) {
	before := len(log.Notes)
	out, err := iso2709.Append(dst, e.transcode(rec, log))
	if err == nil {
		return out, nil
	}
	log.Notes = log.Notes[:before]
	rec.Fields = splitNotes(rec.Fields, format, e.size, log)
	return iso2709.Append(dst, e.transcode(rec, log))
}

// size returns the length of a value in the character set.
func (e *Encoder) size(value string) int {
	if e.isUTF8() {
		return len(value)
	}
	e.text, _ = charset.AppendEncoded(e.text[:0], value, e.Charset)
	return len(e.text)
}

// transcode returns a record whose values are bytes in the character set.
func (e *Encoder) transcode(rec record.Record, log *repair.Log) record.Record {
	if e.isUTF8() {
		return rec
	}
	encode := func(value string) string {
		var notes []note.Note
		e.text, notes = charset.AppendEncoded(e.text[:0], value, e.Charset)
		if log.Adopt(notes); string(e.text) == value {
			return value
		}
		return string(e.text)
	}
	rec.Fields = slices.Clone(rec.Fields)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		log.Tag = f.Tag
		f.Value, f.Subfields = encode(f.Value), slices.Clone(f.Subfields)
		for j := range f.Subfields {
			f.Subfields[j].Value = encode(f.Subfields[j].Value)
		}
	}
	return rec
}
