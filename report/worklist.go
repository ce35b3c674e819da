package report

import (
	"slices"
	"strings"
	"unicode"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/internal/text/display"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// These bound the account of one kind of note.
const (
	countedValues   = 1000
	listedValues    = 50
	openValues      = 8 // the others are folded away
	recordsPerValue = 3
	longestValue    = 160 // bytes
)

// kindAccount gathers the notes of one kind.
type kindAccount struct {
	Records int
	Samples samples
	notes   int
	values  []*valueAccount // as first seen
	byValue map[valueKey]*valueAccount
}

type valueKey struct {
	tag      record.Tag
	subfield byte
	value    string
	action   string // one value may be at fault in several ways, as at two positions of the leader
}

// valueAccount is one distinct value that notes of a kind concern.
type valueAccount struct {
	sample
	Count    int
	Records  int
	Examples []reference
	last     int // the latest of the kind's records to have it
}

// reference is what a cataloguer finds a record by.
type reference struct {
	Title, ID, File string
	Position        int
}

func (k *kindAccount) count(o *convert.Outcome, n note.Note) {
	k.notes++
	key := valueKey{n.Tag, n.Subfield, display.Shorten(n.Value, longestValue), display.Shorten(n.Action, longestValue)}
	v := k.byValue[key]
	if v == nil {
		if len(k.values) == countedValues {
			return
		}
		v = &valueAccount{sample: newSample(o, n)}
		v.Value = excerpt(n.Value, longestValue)
		key.tag, key.value, key.action = record.Tag(strings.Clone(string(key.tag))), strings.Clone(key.value), strings.Clone(key.action)
		k.byValue[key], k.values = v, append(k.values, v)
	}
	if v.Count++; v.last == k.Records {
		return
	}
	v.last = k.Records
	if v.Records++; len(v.Examples) < recordsPerValue {
		v.Examples = append(v.Examples, referenceTo(o))
	}
}

// MoreRecords counts those that are not among the examples.
func (v *valueAccount) MoreRecords() int { return v.Records - len(v.Examples) }

// valueList is the commonest values of a kind.
type valueList struct {
	Open, Folded []*valueAccount
	OtherNotes   int
}

// Values is nil for a kind that no outcome had.
func (k *kindAccount) Values() *valueList {
	if k == nil {
		return nil
	}
	values := slices.SortedStableFunc(slices.Values(k.values), func(a, b *valueAccount) int { return b.Count - a.Count })
	values = values[:min(len(values), listedValues)]
	list := &valueList{Open: values[:min(len(values), openValues)], Folded: values[min(len(values), openValues):], OtherNotes: k.notes}
	for _, v := range values {
		list.OtherNotes -= v.Count
	}
	return list
}

func referenceTo(o *convert.Outcome) reference {
	return reference{excerpt(titleOf(o.Source, o.From), longestValue), excerpt(o.Source.ID(), longestValue), excerpt(o.File, longestText), o.Position}
}

// titleOf returns the title of a record, or the heading of an authority.
func titleOf(rec record.Record, format record.Format) string {
	title, headings := record.Tag("245"), "1"
	if format == record.UNIMARC {
		title, headings = "200", "2"
	}
	f, ok := rec.First(title)
	if at := slices.IndexFunc(rec.Fields, func(f record.Field) bool { return strings.HasPrefix(string(f.Tag), headings) }); !ok && at >= 0 {
		f = rec.Fields[at]
	}
	withoutMarks := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, f.Get('a'))
	return strings.TrimRight(withoutMarks, " /:;=,.")
}

// A remedy is the flag or rule that settles a kind of warning.
type remedy struct{ Text, Code string }

var remedies = map[note.Kind]remedy{
	note.RecordRejected:    {"Collect the records to mend them, or write MARCXML if they are too long:", "--rejects FILE, --format marcxml"},
	note.CharsetUncertain:  {"Name the character set:", "--from-charset NAME"},
	note.BadByte:           {"If the character set was misjudged, name it:", "--from-charset NAME"},
	note.DoubleEncoded:     {"Have the text mended:", "--repair-encoding"},
	note.CharacterReplaced: {"Write Unicode:", "--to-charset utf-8"},
	note.FieldDropped:      {"Keep the field in 886, or give it a rule:", "--unmapped keep"},
	note.SubfieldDropped:   {"Keep a copy in 886, or amend the row in a rule file:", "--unmapped keep"},
	note.ValueUnlisted:     {"Add each value to its rule, MARC 21's first:", "values: {y: {BK: LIV}}"},
	note.TypeUnknown:       {"Give each term its code in a rule file; French codes go under french-carriers:", "terms: [{type: carrier, code: vd, term: DVD}]"},
	note.CodedDataInvalid:  {"A rule file can translate a library's own language or country code:", "languages: {hrv: scr}"},
	note.IDMissing:         {"If the number stands in another field, a rule can move it:", `fields: [{marc21: "035", unimarc: "001", subfields: a}]`},
}

// Remedy is nil where there is none. A validation writes no records, so it has no flags for rejected ones.
func (p *page) Remedy(kind note.Kind) *remedy {
	if r, ok := remedies[kind]; ok && (kind != note.RecordRejected || !p.Validation) {
		return &r
	}
	return nil
}
