package marcio

import (
	"slices"

	"github.com/marcconv/marcconv/internal/marcio/charset/twice"
	"github.com/marcconv/marcconv/internal/marcio/repair"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// checkDoubleEncoding warns of text that was encoded twice, once for a record.
// If asked, it first mends what it can, and reports whether it did.
func (d *Decoder) checkDoubleEncoding(fields []record.Field, log *repair.Log) (mended bool) {
	tag, value := findDoubleEncoded(fields)
	if value != "" && d.RepairEncoding {
		mended = mend(fields, log)
		tag, value = findDoubleEncoded(fields)
	}
	if value == "" {
		return mended
	}
	action := "looks like UTF-8 that was encoded a second time; it was kept as it is"
	if d.RepairEncoding {
		action += ", since no repair is certain"
	} else if twice.CanMend(value) {
		action += ", and --repair-encoding would mend it"
	}
	log.Tag = tag
	log.Note(note.DoubleEncoded, value, action)
	return mended
}

func findDoubleEncoded(fields []record.Field) (record.Tag, string) {
	for i := range fields {
		f := &fields[i]
		if at := slices.IndexFunc(f.Subfields, func(s record.Subfield) bool { return twice.Encoded(s.Value) }); at >= 0 {
			return f.Tag, f.Subfields[at].Value
		}
	}
	return "", ""
}

func mend(fields []record.Field, log *repair.Log) (mended bool) {
	var values []string
	for _, f := range fields {
		for _, s := range f.Subfields {
			values = append(values, s.Value)
		}
	}
	mender := twice.NewMender(values...)
	for _, f := range fields {
		log.Tag = f.Tag
		for i, s := range f.Subfields {
			if text := mender.Mend(s.Value); text != s.Value {
				log.Adopt([]note.Note{{Kind: note.EncodingRepaired, Subfield: s.Code, Value: s.Value, Action: "was encoded twice, and was mended"}})
				f.Subfields[i].Value, mended = text, true
			}
		}
	}
	return mended
}
