package engine

import (
	"iter"
	"slices"

	"github.com/marcconv/marcconv/mapping/internal/lookup"
	"github.com/marcconv/marcconv/record"
)

// load makes a source of each field of the input, indexes them by tag, and returns all their codes.
func (r *Run) load() (codes lookup.CodeFilter) {
	fields := r.Input.Fields
	sources, count := slices.Grow(r.Sources[:0], len(fields))[:len(fields)], 0
	clear(sources)
	for i := len(fields) - 1; i >= 0; i-- {
		s, f := &sources[i], &fields[i]
		number := numberOf(f.Tag)
		s.Field, s.Index, s.Number, s.next = f, i, number, r.firstOf(number)
		r.firstSource[number], count = int32(i), count+len(f.Subfields)
		r.given.add(number)
	}
	const generated = 32 // room for the subfields that have no source, as in 886
	r.Subfields = slices.Grow(r.Subfields, count+generated)
	r.Sources, r.used = sources, slices.Grow(r.used[:0], count)[:count]
	return readSubfields(sources, r.used)
}

// readSubfields shares out the marks of use, counts the empty subfields as used, and returns all the codes.
func readSubfields(sources []Source, used []bool) (all lookup.CodeFilter) {
	clear(used)
	blank := false
	for i := range sources {
		s := &sources[i]
		var codes lookup.CodeFilter
		for _, subfield := range s.Subfields {
			if codes |= lookup.FilterOf(subfield.Code); subfield.Value == "" || subfield.Value[0] <= ' ' {
				blank, s.blank = true, true
			}
		}
		s.left = len(s.Subfields)
		s.Codes, s.Used, used, all = codes, used[:s.left], used[s.left:], all|codes
	}
	for i := 0; blank && i < len(sources); i++ {
		if s := &sources[i]; s.blank {
			for j, subfield := range s.Subfields {
				s.UseIf(j, IsEmpty(subfield.Value))
			}
		}
	}
	return all
}

// firstOf returns the index of the input's first field with a tag, or NoSource.
func (r *Run) firstOf(n TagNumber) int32 {
	if r.given.has(n) {
		return r.firstSource[n]
	}
	return NoSource
}

// Has reports whether the input has a field with a standard tag.
func (r *Run) Has(tag record.Tag) bool { return r.given.has(StandardNumber(tag)) }

// First returns the input's first field with a standard tag, or an empty field.
func (r *Run) First(tag record.Tag) *record.Field {
	if at := r.firstOf(StandardNumber(tag)); at != NoSource {
		return &r.Input.Fields[at]
	}
	return &noField
}

var noField record.Field

// Tagged yields the input's fields with a standard tag.
func (r *Run) Tagged(tag record.Tag) iter.Seq[*record.Field] {
	first := r.firstOf(StandardNumber(tag))
	return func(yield func(*record.Field) bool) {
		for at := first; at != NoSource && yield(&r.Input.Fields[at]); {
			at = r.Sources[at].next
		}
	}
}
