package mapping

import (
	"slices"
	"sync"

	"github.com/marcconv/marcconv/internal/schema"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// A run is the conversion of one record in one direction.
type run struct {
	options *Options
	*Rules
	from, to record.Format
	schema   *schema.Schema // the target's
	scope    scope
	input    record.Record

	leader    string
	subfields []record.Subfield // backs the subfields of the outputs
	notes     []note.Note
	wrapped   []wrapped // the 886 fields that hold the target's own
	state     recordState
	scratch
}

// scratch is the memory that a run leaves to the next.
type scratch struct {
	sources []source
	used    []bool
	outputs []output
	shares  []share
	group   []*source
	order   []uint64
	written [1000]bool // by target tag
}

// An output is a field of the result.
type output struct {
	record.Field
	from     int // the index of its source, or noSource
	position int // its place among the fields of its tag, from 1; 0 for none
	removed  bool
}

const noSource = -1

// A share says that an output also draws on a further source.
type share struct{ output, source int }

var runs = sync.Pool{New: func() any { return new(run) }}

func convert(options *Options, rec record.Record, from record.Format, scope scope) Result {
	r := mapFields(options, rec, from, scope)
	defer r.release()
	r.restoreWrapped()
	if options.Lossless && !r.state.untouched {
		r.keepInexact()
	} else {
		r.keepUnplaced()
	}
	result := Result{Record: r.record(r.sorted()), Notes: r.notes, Fates: make([]Fate, len(rec.Fields))}
	for i := range result.Fates {
		result.Fates[i] = r.sources[i].fate
	}
	return result
}

// mapFields applies the rules, and leaves field 886 to its caller.
func mapFields(options *Options, rec record.Record, from record.Format, scope scope) *run {
	r, _ := runs.Get().(*run)
	r.options, r.Rules = options, options.rules()
	r.from, r.to, r.schema = from, from.Other(), schema.Of(from.Other())
	r.scope, r.input = scope, rec
	r.load()
	r.linkScripts()
	r.chooseRules()
	r.survey()
	r.convertLeader()
	r.applyGroupRules()
	for i := range r.sources {
		if s := &r.sources[i]; s.awaitsRule() && s.rule.group == nil {
			for member := range s.withAlternates {
				member.rule.field(r, member)
			}
		}
	}
	if scope == wholeRecord {
		r.supplyMandatory()
		r.deriveTypes()
	}
	return r
}

func (r *run) release() {
	clear(r.sources)
	clear(r.outputs)
	*r = run{scratch: scratch{sources: r.sources[:0], used: r.used[:0], outputs: r.outputs[:0], shares: r.shares[:0], group: r.group[:0], order: r.order[:0]}}
	runs.Put(r)
}

func (r *run) load() {
	count := 0
	for i := range r.input.Fields {
		count += len(r.input.Fields[i].Subfields)
	}
	const generated = 32 // room for the subfields that have no source, as in 886
	r.subfields = make([]record.Subfield, 0, count+generated)
	r.used = slices.Grow(r.used, count)[:count]
	r.sources = slices.Grow(r.sources, len(r.input.Fields))[:len(r.input.Fields)]
	used := r.used
	for i := range r.sources {
		s := &r.sources[i]
		s.Field, s.index = r.input.Fields[i], i
		s.used, used = used[:len(s.Subfields)], used[len(s.Subfields):]
		for j := range s.Subfields {
			s.used[j] = isEmpty(s.Subfields[j].Value)
		}
	}
}

// chooseRules gives each source its rule, and settles those that need none.
func (r *run) chooseRules() {
	index := r.index(r.from)
	for i := range r.sources {
		s := &r.sources[i]
		s.rule = index.find(&s.Field)
		switch {
		case !r.options.selects(s.Tag, r.scope):
			s.settle(Skipped)
		case s.rule != nil && s.rule.action == dropAction:
			r.drop(s, "dropped by rule")
		case s.rule != nil && s.rule.action == keepAction:
			s.rule = nil
		case s.rule != nil && s.rule.action == passAction,
			s.rule == nil && isLocal(r.input.Fields[i].Tag),
			s.Tag == "004" && r.scope == selectedHoldings:
			r.pass(s)
		}
	}
}

func isLocal(tag record.Tag) bool {
	number, ok := tag.Number()
	return !ok || number >= 900
}

func (s *source) awaitsRule() bool { return s.rule != nil && !s.settled && !s.isAlternate() }

func (r *run) pass(s *source) {
	r.append(s, r.input.Fields[s.index])
	s.settle(Passed)
}

func (r *run) drop(s *source, why string) {
	original := r.input.Fields[s.index]
	r.note(note.Note{Kind: note.FieldDropped, Tag: original.Tag, Value: original.String(), Action: why})
	s.settle(Dropped)
}

// applyGroupRules calls each group function once, with all its sources.
func (r *run) applyGroupRules() {
	for i := range r.sources {
		if s := &r.sources[i]; s.awaitsRule() && s.rule.group != nil {
			r.group = append(r.group, s)
		}
	}
	for rest := r.group; len(rest) > 0; {
		chosen, count := rest[0].rule, 0
		slices.SortStableFunc(rest, func(a, b *source) int { return order(a.rule != chosen, b.rule != chosen) })
		for count < len(rest) && rest[count].rule == chosen {
			count++
		}
		chosen.group(r, rest[:count])
		rest = rest[count:]
	}
}

// order sorts false before true.
func order(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

func (r *run) note(n note.Note) {
	const usualNotes = 12
	if r.notes == nil {
		r.notes = make([]note.Note, 0, usualNotes)
	}
	r.notes = append(r.notes, n)
}

// noteOn adds a note on a source, under the tag that the input gives it.
func (r *run) noteOn(s *source, kind note.Kind, subfield byte, value, action string) {
	tag := s.Tag
	if s.index != noSource {
		tag = r.input.Fields[s.index].Tag
	}
	r.note(note.Note{Kind: kind, Tag: tag, Subfield: subfield, Value: value, Action: action})
}
