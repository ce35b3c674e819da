package mapping

import (
	"iter"
	"slices"

	"github.com/marcconv/marcconv/record"
)

// load makes a source of each field of the input, and indexes them by tag.
func (r *run) load() (codes codeFilter) {
	fields := r.input.Fields
	sources, count := slices.Grow(r.sources[:0], len(fields))[:len(fields)], 0
	clear(sources)
	for i := len(fields) - 1; i >= 0; i-- {
		s, f := &sources[i], &fields[i]
		number := numberOf(f.Tag)
		s.Field, s.index, s.number, s.next = f, i, number, r.firstSource[number]-1
		r.firstSource[number], count = int32(i)+1, count+len(f.Subfields)
	}
	const generated = 32 // room for the subfields that have no source, as in 886
	r.subfields = slices.Grow(r.subfields, count+generated)
	r.sources, r.used = sources, slices.Grow(r.used[:0], count)[:count]
	return readSubfields(sources, r.used)
}

// readSubfields shares out the marks of use, counts the empty subfields as used, and returns all the codes.
func readSubfields(sources []source, used []bool) (all codeFilter) {
	clear(used)
	blank := false
	for i := range sources {
		s := &sources[i]
		var codes codeFilter
		for _, subfield := range s.Subfields {
			if codes |= filterOf(subfield.Code); subfield.Value == "" || subfield.Value[0] <= ' ' {
				blank, s.blank = true, true
			}
		}
		s.left = len(s.Subfields)
		s.codes, s.used, used, all = codes, used[:s.left], used[s.left:], all|codes
	}
	for i := 0; blank && i < len(sources); i++ {
		if s := &sources[i]; s.blank {
			for j, subfield := range s.Subfields {
				s.useIf(j, isEmpty(subfield.Value))
			}
		}
	}
	return all
}

// unload clears the index for the next record.
func (r *run) unload() {
	sources, first := r.sources, &r.firstSource
	for i := range sources {
		first[sources[i].number] = 0
	}
	first[standardNumber("880")] = 0 // its sources have taken other numbers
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
