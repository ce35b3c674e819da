package convert

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// worker is the parallel stage: it decodes, selects, does the task and encodes.
type worker struct {
	plan      *plan
	task      task
	encoder   *marcio.Encoder
	separator []byte
	counts    counts
	lanes     []lane

	conversions []*mapping.Conversion // of the lanes that go through the task together
}

// A lane holds one record of the few that go through each stage together,
// so that the code of a stage stays in the processor's cache.
type lane struct {
	mapping.Conversion // its Result serves any task, and is reused in a brief run

	decoder *marcio.Decoder
	chunk   *marcio.Chunk
	outcome *Outcome
}

func newWorker(p *plan, t task) *worker {
	const lanesInAll = 2 * mapping.Together // so that memory does not grow with the cores
	w := &worker{plan: p, task: t, encoder: p.encoder(""), lanes: make([]lane, min(max(lanesInAll/p.Jobs, 1), mapping.Together))}
	for i := range w.lanes {
		w.lanes[i].decoder = p.decoder()
	}
	return w
}

func (w *worker) run(ctx context.Context, q *queue) {
	for {
		select {
		case b := <-q.toConvert:
			guard(func() error { w.convertBatch(b); return nil }, func(err error) { b.converted <- err })
			runtime.Gosched() // the writer then runs on this core, while the batch is in its cache
		case <-ctx.Done():
			return
		}
	}
}

func (w *worker) convertBatch(b *batch) {
	b.configure(w.encoder)
	w.separator = w.encoder.Separator()
	b.outcomes = slices.Grow(b.outcomes, len(b.chunks))[:len(b.chunks)]
	b.number()
	var lanes []lane
	for start := 0; start < len(b.chunks); start += len(lanes) {
		lanes = w.lanesFor(b.chunks[start:])
		for i := range lanes {
			lanes[i].chunk, lanes[i].outcome = &b.chunks[start+i], &b.outcomes[start+i]
		}
		for i := range lanes {
			w.advance((*worker).read, b, &lanes[i])
		}
		if !w.stepTogether(lanes) {
			for i := range lanes {
				w.advance((*worker).step, b, &lanes[i])
			}
		}
		for i := range lanes {
			o := lanes[i].outcome
			w.advance((*worker).write, b, &lanes[i])
			if w.counts.add(o, &b.digest); w.plan.Brief {
				b.detach(o)
			}
			if w.plan.Strict && stopsStrictRun(o) != nil {
				b.outcomes = b.outcomes[:start+i+1]
				return
			}
		}
	}
}

// lanesFor returns a lane for each of the first chunks. A large record goes only
// into the first lane, or in time the memory of every lane would grow as large.
func (w *worker) lanesFor(chunks []marcio.Chunk) []lane {
	const large = 16 << 10
	count := 1
	for count < min(len(w.lanes), len(chunks)) && len(chunks[count].Raw) <= large {
		count++
	}
	return w.lanes[:count]
}

// advance takes a record through one stage, unless it has already been left out.
func (w *worker) advance(stage func(*worker, *batch, *lane) error, b *batch, l *lane) {
	o := l.outcome
	if o.isLeftOut() {
		return
	}
	defer func() {
		if cause := recover(); cause != nil { // one record is not worth the run
			o.reject(l.chunk.Offset, internalError(cause))
		}
	}()
	switch err := stage(w, b, l); {
	case err == nil:
	case errors.Is(err, ErrSkip):
		o.Status, o.Notes = Filtered, nil
	default:
		o.reject(l.chunk.Offset, err)
	}
}

// read gives the outcome its source, or returns ErrSkip if that is not wanted.
func (w *worker) read(b *batch, l *lane) error {
	o := l.outcome
	decoded, err := l.decoder.Decode(l.chunk)
	o.Source, o.From, o.Notes = decoded.Record, decoded.Format, decoded.Notes
	if err != nil {
		return err
	}
	if o.To = o.From; w.task.converts {
		o.To = b.to
	}
	if !decoded.Composed {
		marcio.Normalize(&o.Source, w.plan.sourceForm())
	}
	if w.plan.filter != nil {
		if matched, err := w.plan.filter.Match(o.Source); !matched {
			return cmp.Or(err, ErrSkip)
		}
	}
	if w.plan.Before != nil {
		o.Source, err = w.plan.Before.edit(o.Source, Item{Format: o.From, File: o.File, Position: o.Position}, w.plan.sourceForm())
	}
	return err
}

func (w *worker) step(_ *batch, l *lane) error {
	if !w.plan.Brief {
		l.Result = mapping.Result{}
	}
	l.outcome.Status = Written
	return w.task.step(l.outcome, &l.Result)
}

// stepTogether is step for all lanes at once, and reports whether the task could do that.
func (w *worker) stepTogether(lanes []lane) (done bool) {
	if w.task.together == nil {
		return false
	}
	defer func() { _ = recover() }() // step meets the same panic, and rejects that record alone
	w.conversions = w.conversions[:0]
	for i := range lanes {
		if l, o := &lanes[i], lanes[i].outcome; !o.isLeftOut() {
			l.Source, l.From, l.To = o.Source, o.From, o.To
			w.conversions = append(w.conversions, &l.Conversion)
		}
	}
	w.task.together(w.conversions)
	for i := range lanes {
		if l, o := &lanes[i], lanes[i].outcome; !o.isLeftOut() {
			if o.Status = Written; l.Err != nil {
				o.reject(l.chunk.Offset, l.Err)
			}
		}
	}
	return true
}

// write completes the outcome, and appends any result to the batch.
func (w *worker) write(b *batch, l *lane) (err error) {
	o, result := l.outcome, l.Result.Record
	if o.Status != Written {
		return w.addNotes(b, l, nil)
	}
	if w.plan.After != nil {
		item := Item{Format: o.To, Source: o.Source, File: o.File, Position: o.Position}
		if result, err = w.plan.After.edit(result, item, w.plan.sourceForm()); err != nil {
			return err
		}
	}
	if w.plan.Normalization == record.NFD {
		result = result.Clone() // it shares subfields with its source
		marcio.Normalize(&result, record.NFD)
	}
	w.encoder.Verbatim = b.target != record.ISO2709 && (o.From == o.To || w.plan.Mapping.Lossless || isRestored(o, l.Result.Fates))
	encoded, notes, err := w.encoder.Append(append(b.encoded, w.separator...), result, o.To)
	if err == nil && w.plan.Mapping.Lossless {
		err = firstLostCharacter(notes, w.plan.ToCharset)
	}
	if err == nil {
		err = w.addNotes(b, l, notes)
	}
	if err == nil {
		b.encoded, o.Result, o.Fates, o.Targets = encoded, result, l.Result.Fates, l.Result.Targets
	}
	return err
}

// isRestored reports whether a conversion brought back fields that an earlier one had kept.
func isRestored(o *Outcome, fates []mapping.Fate) bool {
	tag := mapping.KindOf(o.Source, o.From).KeptIn(o.From)
	for i, fate := range fates {
		if fate == mapping.Mapped && o.Source.Fields[i].Tag == tag {
			return true
		}
	}
	return false
}

// addNotes gives the outcome the notes of all stages, unless a strict run rejects it for one.
func (w *worker) addNotes(b *batch, l *lane, written []note.Note) error {
	o := l.outcome
	notes := b.joinNotes(w.plan.Brief, o.Notes, l.Result.Notes, written)
	if w.plan.Strict {
		if err := firstRepair(notes); err != nil {
			return err
		}
	}
	o.Notes = notes
	return nil
}

func firstLostCharacter(written []note.Note, charset record.Charset) error {
	for _, n := range written {
		if n.Kind == note.CharacterReplaced {
			return fmt.Errorf("%s lacks %q in field %s, so the conversion would not be lossless; write %s", charset, n.Value, n.Tag, record.UTF8)
		}
	}
	return nil
}
