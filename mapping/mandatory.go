package mapping

import (
	"slices"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// untitled stands in for a title that the source lacks.
const untitled = "[Untitled]"

// supplyMandatory adds each mandatory field that no source has given. It never
// invents a 001, which would pass for the library's own.
func (r *run) supplyMandatory() {
	required := &mandatory[r.way]
	if !r.hasWritten(r.targetHeader()) {
		required.supplyHeader(r, nil)
	}
	if !r.hasWritten(required.agency) {
		required.supplyAgency(r, nil)
	}
	if !r.hasWritten(required.title.Tag) {
		title := required.title
		title.Subfields = slices.Clone(title.Subfields)
		r.append(nil, title)
		r.noteSupplied(title.Tag, untitled, "the record has no title")
	}
}

var mandatory = [...]struct {
	title                      record.Field
	agency                     record.Tag
	supplyHeader, supplyAgency groupFunc
}{
	toMARC21: {
		record.Field{Tag: "245", Ind1: '0', Ind2: '0', Subfields: []record.Subfield{{Code: 'a', Value: untitled + "."}}},
		"040", codedToMARC21, agenciesToMARC21,
	},
	toUNIMARC: {
		record.Field{Tag: "200", Ind1: '0', Ind2: record.Blank, Subfields: []record.Subfield{{Code: 'a', Value: untitled}}},
		"801", codedToUNIMARC, agenciesToUNIMARC,
	},
}

func (r *run) noteSupplied(tag record.Tag, value, why string) {
	r.note(note.Note{Kind: note.FieldSupplied, Tag: tag, Value: value, Action: why})
}
