package mapping

import (
	"iter"
	"slices"

	"github.com/marcconv/marcconv/record"
)

// load makes a source of each field of the input, and indexes them by tag.
func (r *run) load() (codes codeFilter) {
	fields, count := r.input.Fields, 0
	for i := range fields {
		count += len(fields[i].Subfields)
	}
	const generated = 32 // room for the subfields that have no source, as in 886
	r.subfields = slices.Grow(r.subfields, count+generated)
	r.used = slices.Grow(r.used[:0], count)[:count]
	r.sources = slices.Grow(r.sources[:0], len(fields))[:len(fields)]
	clear(r.sources)
	used, sources := r.used, r.sources
	for i := len(fields) - 1; i >= 0; i-- {
		s, f := &sources[i], &fields[i]
		number := numberOf(f.Tag)
		s.Field, s.index, s.number, s.next, s.used = f, i, number, r.firstSource[number]-1, used[:len(f.Subfields)]
		r.firstSource[number], used = int32(i)+1, used[len(f.Subfields):]
		s.readSubfields()
		codes |= s.codes
	}
	return codes
}

// unload clears the index for the next record.
func (r *run) unload() {
	for i := range r.sources {
		r.firstSource[r.sources[i].number] = 0
	}
	r.firstSource[standardNumber("880")] = 0 // its sources have taken other numbers
}

// has reports whether the input has a field with a standard tag.
func (r *run) has(tag record.Tag) bool { return r.firstSource[standardNumber(tag)] != 0 }

// first returns the input's first field with a standard tag, or an empty field.
func (r *run) first(tag record.Tag) *record.Field {
	if at := r.firstSource[standardNumber(tag)]; at != 0 {
		return &r.input.Fields[at-1]
	}
	return &noField
}

var noField record.Field

// tagged yields the input's fields with a standard tag.
func (r *run) tagged(tag record.Tag) iter.Seq[*record.Field] {
	first := r.firstSource[standardNumber(tag)] - 1
	return func(yield func(*record.Field) bool) {
		for at := first; at != noSource && yield(&r.input.Fields[at]); {
			at = r.sources[at].next
		}
	}
}
