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
	styles   *[1000]*style
	shape    *shape
	scope    scope
	input    record.Record

	leader    string
	subfields []record.Subfield // backs the subfields of the outputs
	notes     []note.Note
	wrapped   []wrapped // the 886 fields that hold the target's own
	state     recordState
	written   [afterNumbers/64 + 1]uint64 // a bit for each target tag
	*scratch
}

// scratch is the memory that a run leaves to the next.
type scratch struct {
	arena
	sources []source
	used    []bool
	outputs []output
	shares  []share
	group   []*source
	order   []int

	statements []statement
	values     []typeValue
	carriers   []carrierPair

	// first and last are the ends of each written tag's chain of outputs.
	first, last [afterNumbers + 1]int32
}

// An output is a field of the result.
type output struct {
	record.Field
	from     int   // the index of its source, or noSource
	position int   // its place among the fields of its tag, from 1; 0 for none
	next     int32 // the following output with its tag
	removed  bool
}

const noSource = -1

// A share says that an output also draws on a further source.
type share struct{ output, source int }

var runs = sync.Pool{New: func() any { return &run{scratch: new(scratch)} }}

// convert fills an empty result.
func convert(result *Result, options *Options, rec record.Record, from record.Format, scope scope) {
	r := newRun(options, rec, from, scope)
	defer r.release()
	r.subfields, r.notes = result.subfields, result.Notes
	r.mapFields()
	r.restoreWrapped()
	if options.Lossless && !r.state.untouched {
		r.keepInexact()
	} else {
		r.keepUnplaced()
	}
	result.Record, result.Notes, result.subfields = r.record(result.Record.Fields, r.sorted()), r.notes, r.subfields
	result.Fates = slices.Grow(result.Fates, len(r.sources))[:len(r.sources)]
	for i := range result.Fates {
		result.Fates[i] = r.sources[i].fate
	}
}

func newRun(options *Options, rec record.Record, from record.Format, scope scope) *run {
	r, _ := runs.Get().(*run)
	r.options, r.Rules = options, options.rules()
	r.from, r.to, r.schema = from, from.Other(), schema.Of(from.Other())
	r.scope, r.input, r.styles, r.shape = scope, rec, styles(), options.Profile.shape()
	return r
}

// tryOut applies the rules to a record, to see what it would give.
func tryOut(options *Options, rec record.Record, from record.Format, scope scope) *run {
	r := newRun(options, rec, from, scope)
	r.mapFields()
	return r
}

// mapFields applies the rules, and leaves field 886 to its caller.
func (r *run) mapFields() {
	r.load()
	r.linkScripts()
	r.chooseRules()
	r.survey()
	r.convertLeader()
	r.applyGroupRules()
	for i := range r.sources {
		if s := &r.sources[i]; s.awaitsRule() && s.rule.group == nil {
			s.rule.field(r, s)
			for _, alternate := range s.alternates() {
				alternate.rule.field(r, alternate)
			}
		}
	}
	if r.scope == wholeRecord {
		r.supplyMandatory()
	}
	if r.scope == wholeRecord || r.scope == selectedFields {
		r.deriveTypes()
	}
}

func (r *run) release() {
	r.outputs, r.shares, r.group = r.outputs[:0], r.shares[:0], r.group[:0]
	r.reset()
	*r = run{scratch: r.scratch}
	runs.Put(r)
}

func (r *run) load() {
	count := 0
	for i := range r.input.Fields {
		count += len(r.input.Fields[i].Subfields)
	}
	const generated = 32 // room for the subfields that have no source, as in 886
	r.subfields = slices.Grow(r.subfields, count+generated)
	r.used = slices.Grow(r.used[:0], count)[:count]
	r.sources = slices.Grow(r.sources[:0], len(r.input.Fields))[:len(r.input.Fields)]
	used := r.used
	for i := range r.sources {
		s, f := &r.sources[i], &r.input.Fields[i]
		*s = source{}
		s.Field, s.index, s.used = f, i, used[:len(f.Subfields)]
		used = used[len(f.Subfields):]
		for j := range f.Subfields {
			subfield := &f.Subfields[j]
			s.used[j] = isEmpty(subfield.Value)
			s.linkable = s.linkable || subfield.Code == '6' || subfield.Code == '7'
		}
	}
}

// chooseRules gives each source its rule, and settles those that need none.
func (r *run) chooseRules() {
	index, selecting := r.index(r.from), len(r.options.Only) > 0
	for i := range r.sources {
		s := &r.sources[i]
		s.rule = index.find(s.Field)
		switch {
		case selecting && !r.options.selects(s.Tag, r.scope):
			s.settle(Skipped)
		case s.rule != nil && s.rule.action == "":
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
		chosen, start := rest[0].rule, len(r.group)
		later := rest[:0]
		for _, s := range rest {
			if s.rule == chosen {
				r.group = append(r.group, s)
			} else {
				later = append(later, s)
			}
		}
		chosen.group(r, r.group[start:])
		rest = later
	}
}

func (r *run) note(n note.Note) {
	const usualNotes = 12
	if cap(r.notes) == 0 {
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
