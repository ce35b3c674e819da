package mapping

import (
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/marc21"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
	"github.com/marcconv/marcconv/unimarc"
)

// ConvertFields maps fields as those of one record, and returns only what they
// give: no leader, and no mandatory field that they do not lead to. An unknown
// format gives no fields, and a note of severity Error.
func (m *Mapper) ConvertFields(fields []record.Field, from record.Format) Result {
	if err := checkFormat(from); err != nil {
		return Result{Notes: []note.Note{{Kind: note.RecordRejected, Action: err.Error()}}}
	}
	return convertLoose(m.settings(m.options.Kind), fields, from)
}

func convertLoose(options *engine.Options, fields []record.Field, from record.Format) (result Result) {
	if r := newRun(&result, options, record.Record{Fields: fields}, from, engine.LooseFields); r != nil {
		r.MapFields()
		finish(&result, r)
	}
	return result
}

// CarrierToUNIMARC converts one 338. Carriers of different media types give a
// 183 and a 283 each.
func (m *Mapper) CarrierToUNIMARC(carrier marc21.Carrier) ([]unimarc.CodedCarrier, []unimarc.CarrierText, []note.Note) {
	result := m.withoutKeeping([]record.Field{carrier.Field()}, record.MARC21)
	coded, text := unimarc.Record{Record: result.Record}.Carriers()
	return coded, text, result.Notes
}

// CarrierToMARC21 pairs a record's 183 and 283 fields, and converts them to 338.
func (m *Mapper) CarrierToMARC21(coded []unimarc.CodedCarrier, text []unimarc.CarrierText) ([]marc21.Carrier, []note.Note) {
	var fields []record.Field
	for _, c := range coded {
		fields = append(fields, c.Field())
	}
	for _, t := range text {
		fields = append(fields, t.Field())
	}
	result := m.withoutKeeping(fields, record.UNIMARC)
	return marc21.Record{Record: result.Record}.Carriers(), result.Notes
}

// withoutKeeping serves the callers that get no 886, so that their notes promise none.
func (m *Mapper) withoutKeeping(fields []record.Field, from record.Format) Result {
	dropping := *m.settings(Bibliographic)
	dropping.DropUnmapped, dropping.Lossless = true, false
	return convertLoose(&dropping, fields, from)
}
