package record

import (
	"slices"
	"strings"
)

// Blank is an indicator or coded position with no value.
const Blank = ' '

// Tag names a field. It is three digits in standard fields; local systems also use letters.
type Tag string

// LeaderTag stands for the leader where a tag is wanted, as in a note.
const LeaderTag Tag = "LDR"

// IsControl reports whether the tag is reserved for control fields (00X).
func (t Tag) IsControl() bool { return len(t) == 3 && t[0] == '0' && t[1] == '0' }

// key packs a tag of three characters.
func (t Tag) key() uint32 { return uint32(t[2])<<16 | uint32(uint16(t[1])<<8|uint16(t[0])) }

// Number returns the value of a three-digit tag.
func (t Tag) Number() (int, bool) {
	if len(t) != 3 {
		return 0, false
	}
	hundreds, tens, units := uint(t[0])-'0', uint(t[1])-'0', uint(t[2])-'0'
	if hundreds > 9 || tens > 9 || units > 9 {
		return 0, false
	}
	return int(hundreds*100 + tens*10 + units), true
}

// Subfield is one coded element of a data field.
type Subfield struct {
	Code  byte
	Value string
}

// Field is a control field, which has only a Value, or a data field, which has
// indicators and subfields.
type Field struct {
	Tag        Tag
	Value      string
	Ind1, Ind2 byte
	Subfields  []Subfield
}

// IsControl reports whether the field is a control field. Content decides
// before the tag does: some systems give 009 subfields, or FMT a plain value.
func (f Field) IsControl() bool {
	return len(f.Subfields) == 0 && (f.Value != "" || f.Tag.IsControl())
}

// Get returns the first subfield with the code, or "".
func (f Field) Get(code byte) string {
	for _, s := range f.Subfields {
		if s.Code == code {
			return s.Value
		}
	}
	return ""
}

// Values returns every subfield with the code, in order.
func (f Field) Values(code byte) []string {
	var values []string
	for _, s := range f.Subfields {
		if s.Code == code {
			values = append(values, s.Value)
		}
	}
	return values
}

// Add appends a subfield for each value that is not empty.
func (f *Field) Add(code byte, values ...string) {
	for _, value := range values {
		if value != "" {
			f.Subfields = append(f.Subfields, Subfield{code, value})
		}
	}
}

// Equal reports whether two fields have the same tag, indicators and content.
func (f Field) Equal(g Field) bool {
	if f.Tag != g.Tag || f.Value != g.Value || !slices.Equal(f.Subfields, g.Subfields) {
		return false
	}
	return f.IsControl() || shown(f.Ind1) == shown(g.Ind1) && shown(f.Ind2) == shown(g.Ind2)
}

// String shows the field as the standards print it: 183 #0$anc$2rdacarrier.
// Nothing is escaped, so it is for reading, not for storage.
func (f Field) String() string {
	if f.IsControl() {
		return string(f.Tag) + " " + f.Value
	}
	var b strings.Builder
	b.WriteString(string(f.Tag))
	b.Write([]byte{' ', shown(f.Ind1), shown(f.Ind2)})
	for _, s := range f.Subfields {
		b.Write([]byte{'$', s.Code})
		b.WriteString(s.Value)
	}
	return b.String()
}

func shown(indicator byte) byte {
	if indicator == Blank || indicator == 0 {
		return '#'
	}
	return indicator
}
