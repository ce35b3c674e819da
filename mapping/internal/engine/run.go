package engine

import (
	"sync"

	"github.com/marcconv/marcconv/internal/standard/schema"
	"github.com/marcconv/marcconv/mapping/internal/arena"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// A Run is the conversion of one record in one direction.
type Run struct {
	job
	scratch
}

// job is the part of a run that begins afresh with each record.
type job struct {
	Options *Options
	*Rules
	From, To record.Format
	Way      Way            // From, as an index
	Schema   *schema.Schema // the target's
	Scope    Scope
	Input    record.Record

	Leader    string
	Subfields []record.Subfield // backs the subfields of the outputs
	Notes     []note.Note
	Facts     Facts
	plan      Plan // nil where no rule file touches the record
	written   tagSet
	merged    map[record.Tag]int // the outputs that take several sources
	codes     lookup.CodeFilter  // of the whole input
	applied   int                // how many of single have had their turn

	asideRules *Rules // those that the aside is set up for
}

// scratch is the memory that a run leaves to the next.
type scratch struct {
	arena.Arena
	draft   Draft
	Sources []Source
	used    []bool
	Outputs []Output
	shares  []share
	single  []*Source // those that await a field function
	grouped []*Source // and a group function
	group   []*Source
	order   []int
	origins [][]int
	own     []int // backs origins
	found   []finding
	aside   *aside

	given       tagSet                  // the input's tags
	firstSource [afterNumbers + 1]int32 // valid for those alone
}

// A Way is the direction of a run. It indexes the source's side of a pair that has MARC 21 first.
type Way uint8

// The ways.
const (
	ToUNIMARC Way = iota
	ToMARC21
)

// NoSource is the index of a field that the input does not have.
const NoSource = -1

var runs, largeRuns = sync.Pool{New: newRun}, sync.Pool{New: newRun}

func newRun() any { return new(Run) }

// poolFor keeps the runs of large records apart, or in time every run would grow as large.
func poolFor(rec record.Record) *sync.Pool {
	const manyFields = 200
	if len(rec.Fields) > manyFields {
		return &largeRuns
	}
	return &runs
}

// NewRun returns a run, which the caller releases.
func NewRun(options *Options, rec record.Record, from record.Format, scope Scope) *Run {
	r, _ := poolFor(rec).Get().(*Run)
	r.Options, r.Rules = options, options.Rules
	r.From, r.To = from, from.Other()
	if r.Scope, r.Input = scope, rec; from == record.UNIMARC {
		r.Way = ToMARC21
	}
	r.Schema = r.Crosswalk.Schemas[1-r.Way]
	return r
}

// TryOut applies the rules to a record, to see what it would give.
func TryOut(options *Options, rec record.Record, from record.Format, scope Scope) *Run {
	r := NewRun(options, rec, from, scope)
	r.MapFields()
	return r
}

// Release ends a run, and leaves its memory to the next.
func (r *Run) Release() {
	pool := poolFor(r.Input)
	r.forget()
	r.job = job{}
	pool.Put(r)
}

// forget clears the scratch memory for another input.
func (r *Run) forget() {
	r.given = tagSet{}
	r.Outputs, r.shares, r.single, r.grouped = r.Outputs[:0], r.shares[:0], r.single[:0], r.grouped[:0]
	r.Reset()
	r.found = r.found[:0]
}

// Note adds a note.
func (r *Run) Note(n note.Note) { r.Notes = append(r.Notes, n) }

// NoteOn adds a note on a source, under the tag that the input gives it.
func (r *Run) NoteOn(s *Source, kind note.Kind, subfield byte, value, action string) {
	tag := s.Tag
	if s.Index != NoSource {
		tag = r.Input.Fields[s.Index].Tag
	}
	r.Note(note.Note{Kind: kind, Tag: tag, Subfield: subfield, Value: value, Action: action})
}

// NoteSupplied says that a field, or a part of one, has no source.
func (r *Run) NoteSupplied(tag record.Tag, value, why string) {
	r.Note(note.Note{Kind: note.FieldSupplied, Tag: tag, Value: value, Action: why})
}

// Approximate marks a source whose target is only the nearest there is.
func (r *Run) Approximate(s *Source, tag record.Tag) {
	s.Incomplete = true
	r.NoteNearest(s, tag)
}

// NoteNearest is the note of Approximate alone, which asks for no copy in 886.
func (r *Run) NoteNearest(s *Source, tag record.Tag) {
	r.NoteOn(s, note.FieldApproximated, 0, Sample(s.Field), r.Concat("written to the nearest field, ", string(tag)))
}
