// Package record holds the structure that MARC 21 and UNIMARC share: a leader
// and tagged fields, with no meaning attached. All text is UTF-8.
package record

import (
	"iter"
	"slices"
	"strings"
)

// LeaderLength is the length of every leader.
const LeaderLength = 24

// Record is a leader and its fields, in their order.
type Record struct {
	Leader string
	Fields []Field
}

// ID returns the control number in field 001, or "".
func (r Record) ID() string { return r.Control("001") }

// Control returns the value of the first control field with the tag, or "".
func (r Record) Control(tag Tag) string {
	if i := r.index(tag, 0); i >= 0 {
		return r.Fields[i].Value
	}
	return ""
}

// First returns the first field with the tag.
func (r Record) First(tag Tag) (Field, bool) {
	if i := r.index(tag, 0); i >= 0 {
		return r.Fields[i], true
	}
	return Field{}, false
}

// Tagged yields the fields with the tag, in their order.
func (r Record) Tagged(tag Tag) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for i := r.index(tag, 0); i >= 0 && yield(r.Fields[i]); {
			i = r.index(tag, i+1)
		}
	}
}

// index finds a tag from a position on, or returns -1.
func (r Record) index(tag Tag, from int) int {
	fields := r.Fields[from:]
	if len(tag) != 3 {
		if i := slices.IndexFunc(fields, func(f Field) bool { return f.Tag == tag }); i >= 0 {
			return from + i
		}
		return -1
	}
	wanted := tag.key() // comparing strings would take a call for each field
	for i := range fields {
		if t := fields[i].Tag; len(t) == 3 && t.key() == wanted {
			return from + i
		}
	}
	return -1
}

// LeaderAt returns one position of the leader, or a blank where it is too short.
func (r Record) LeaderAt(position int) byte {
	if position < 0 || position >= len(r.Leader) {
		return Blank
	}
	return r.Leader[position]
}

// String shows the record to a person, one field to a line.
func (r Record) String() string {
	var b strings.Builder
	b.WriteString("LDR " + r.Leader + "\n")
	for _, f := range r.Fields {
		b.WriteString(f.String() + "\n")
	}
	return b.String()
}
