package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/keep"
	"github.com/marcconv/marcconv/marc21"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
	"github.com/marcconv/marcconv/unimarc"
)

// ErrNotBibliographic is wrapped by the error for a kind of record that has no
// crosswalk, such as a classification record.
var ErrNotBibliographic = errors.New("only bibliographic, authority and holdings records are converted")

// Mapper converts records. Its zero value has the default options. It is safe
// for concurrent use and never changes its input, though its output may share
// subfields with it.
type Mapper struct {
	options Options
	byKind  *[len(kinds)]func() *engine.Options // each compiled on first use; nil in the zero value
}

// New returns a Mapper, or says what is wrong with the options.
func New(options Options) (*Mapper, error) {
	options, err := options.checked()
	if err != nil {
		return nil, err
	}
	return newMapper(options), nil
}

func newMapper(options Options) *Mapper {
	m := &Mapper{options, new([len(kinds)]func() *engine.Options)}
	for i := range kinds {
		m.byKind[i] = sync.OnceValue(func() *engine.Options { return options.forKind(i) })
	}
	return m
}

var defaultMapper = newMapper(Options{})

// settings returns the engine's options for one of kinds. The zero kind is bibliographic.
func (m *Mapper) settings(kind Kind) *engine.Options {
	if m.byKind == nil {
		m = defaultMapper
	}
	return m.byKind[max(kind.index(), 0)]()
}

// ToUNIMARC converts a record. A record that Convert rejects gives an empty
// record and a note of severity Error.
func (m *Mapper) ToUNIMARC(rec marc21.Record) (unimarc.Record, []note.Note) {
	result := m.convertOrNote(rec.Record, record.MARC21)
	return unimarc.Record{Record: result.Record}, result.Notes
}

// ToMARC21 converts a record. A record that Convert rejects gives an empty
// record and a note of severity Error.
func (m *Mapper) ToMARC21(rec unimarc.Record) (marc21.Record, []note.Note) {
	result := m.convertOrNote(rec.Record, record.UNIMARC)
	return marc21.Record{Record: result.Record}, result.Notes
}

func (m *Mapper) convertOrNote(rec record.Record, from record.Format) Result {
	result, err := m.Convert(rec, from, from.Other())
	if err != nil {
		result.Notes = []note.Note{{Kind: note.RecordRejected, Action: err.Error()}}
	}
	return result
}

// Convert converts a record whose format is known only at run time. One that is
// already in the target format passes through. Each is converted by its own Kind,
// and any other kind is rejected. Under Options.Only, a holdings record gives
// bibliographic fields, for merging into the record that its 004 names.
func (m *Mapper) Convert(rec record.Record, from, to record.Format) (Result, error) {
	result := Result{Targets: make([]Target, 0, len(rec.Fields))}
	err := m.convertInto(&result, rec, from, to)
	return result, err
}

// ConvertInto is Convert for a loop that is done with each result before the
// next. It overwrites the result and reuses its memory, and gives no Targets, which is faster.
func (m *Mapper) ConvertInto(result *Result, rec record.Record, from, to record.Format) error {
	result.reset()
	return m.convertInto(result, rec, from, to)
}

func (m *Mapper) convertInto(result *Result, rec record.Record, from, to record.Format) error {
	r, err := m.begin(result, rec, from, to)
	if r != nil {
		r.MapFields()
		finish(result, r)
	}
	return err
}

// begin returns the run that is to fill an empty result, or fills it at once if no rule is needed.
func (m *Mapper) begin(result *Result, rec record.Record, from, to record.Format) (*engine.Run, error) {
	if err := cmp.Or(checkFormat(from), checkFormat(to)); err != nil {
		return nil, err
	}
	kind, scope := KindOf(rec, from), engine.WholeRecord
	switch selecting := len(m.options.Only) > 0; {
	case kind == Holdings && selecting: // what it gives is for merging into a bibliographic record
		kind, scope = Bibliographic, engine.SelectedHoldings
	case kind.index() < 0:
		return nil, fmt.Errorf("%s %s record: %w", from.Title(), kind, ErrNotBibliographic)
	case selecting:
		scope = engine.SelectedFields
	}
	if from == to {
		passThrough(result, m.settings(kind), rec, scope)
		return nil, nil
	}
	return newRun(result, m.settings(kind), rec, from, scope), nil
}

// newRun returns nil for a record that comes back from its copies, and fills the result with that.
func newRun(result *Result, options *engine.Options, rec record.Record, from record.Format, scope engine.Scope) *engine.Run {
	if keep.HasCopies(rec, from, options) {
		if back := keep.Restore(rec, from, options); back != nil {
			result.Record, result.Notes = back.Record, back.Notes
			for _, fate := range back.Fates {
				result.Fates = append(result.Fates, Fate(fate))
			}
			return nil
		}
		options = keep.OptionsFor(rec, from, options)
	}
	r := engine.NewRun(options, rec, from, scope)
	r.Subfields, r.Notes = result.subfields, result.Notes
	return r
}

func checkFormat(format record.Format) error {
	if format != record.MARC21 && format != record.UNIMARC {
		return fmt.Errorf("unknown format %q", format)
	}
	return nil
}

func passThrough(result *Result, options *engine.Options, rec record.Record, scope engine.Scope) {
	result.Record.Leader = rec.Leader
	for _, f := range rec.Fields {
		if options.Selects(f.Tag, scope) {
			result.Fates, result.Record.Fields = append(result.Fates, Passed), append(result.Record.Fields, f)
		} else {
			result.Fates = append(result.Fates, Skipped)
		}
	}
}

// finish fills the result from a run that has mapped its fields, and its Targets unless those are nil.
func finish(result *Result, r *engine.Run) {
	defer r.Release()
	keep.Finish(r)
	result.Record.Leader, result.Record.Fields = r.Leader, r.Fields(result.Record.Fields, r.Sorted())
	result.Notes, result.subfields = r.Notes, r.Subfields
	if result.Targets != nil {
		for field, tag := range r.Credits {
			result.Targets = append(result.Targets, Target{field, tag})
		}
	}
	result.Fates = slices.Grow(result.Fates, len(r.Sources))[:len(r.Sources)]
	for i := range r.Sources {
		result.Fates[i] = Fate(r.Sources[i].Fate)
	}
}
