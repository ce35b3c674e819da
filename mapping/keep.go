package mapping

import (
	"slices"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// keepUnplaced wraps in 886 each source that the converted fields do not hold in full.
func (r *run) keepUnplaced() {
	sources := r.sources
	for i := range sources {
		if s := &sources[i]; !s.settled && (!s.placed() || s.script != nil) { // spares most fields the call
			r.keepIfUnplaced(s)
		}
	}
}

func (r *run) keepIfUnplaced(s *source) {
	switch {
	case s.script != nil && s.placedWithScripts():
	case s.Value == "" && !slices.ContainsFunc(s.Subfields, hasValue):
		r.drop(s, "the field is empty")
	case r.options.DropUnmapped && !s.converted:
		r.drop(s, "no equivalent; dropped")
	case r.options.DropUnmapped:
		r.noteUnplaced(s, "no place in the converted field; dropped")
	default:
		r.keep(s, "")
	}
}

func hasValue(s record.Subfield) bool { return !isEmpty(s.Value) }

// placedWithScripts is placed for the whole set of scripts, whose links hold
// only if its members are restored together.
func (s *source) placedWithScripts() bool {
	if s.script == nil {
		return s.placed()
	}
	return !slices.ContainsFunc(s.script.members, func(member *source) bool { return !member.placed() })
}

func (r *run) keep(s *source, seal string) {
	original := &r.input.Fields[s.index]
	if s.converted {
		r.noteUnplaced(s, "no place in the converted field; the whole field is also kept in 886")
		s.settle(MappedAndKept)
	} else {
		r.noteOn(s, note.FieldUnmapped, 0, sample(original), "no equivalent; kept in 886")
		s.settle(Kept)
	}
	r.wrap(s, original, seal)
}

func (r *run) noteUnplaced(s *source, action string) {
	for i, code := range s.unused {
		r.noteOn(s, note.SubfieldUnmapped, code, s.Subfields[i].Value, action)
	}
}

// sample returns the start of a field, to recognize it by in a note.
func sample(f *record.Field) string {
	if text := firstText(f.Subfields); text != nil {
		return text.Value
	}
	if len(f.Subfields) > 0 {
		return f.Subfields[0].Value
	}
	return f.Value
}
