package convert

import (
	"context"
	"fmt"
	"slices"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// worker is the parallel stage: it decodes, filters, maps and encodes.
type worker struct {
	plan    *plan
	decoder *marcio.Decoder
	encoder *marcio.Encoder
}

func newWorker(p *plan) *worker {
	return &worker{plan: p, decoder: p.decoder(), encoder: p.encoder("")}
}

func (w *worker) run(ctx context.Context, q *queue) {
	for {
		select {
		case b := <-q.toConvert:
			w.convertBatch(b)
			b.converted <- struct{}{}
		case <-ctx.Done():
			return
		}
	}
}

func (w *worker) convertBatch(b *batch) {
	b.configure(w.encoder)
	for i, chunk := range b.chunks {
		o := &b.outcomes[i]
		if o.Status != Skipped {
			if err := w.convert(b, chunk, o); err != nil {
				o.reject(chunk.Offset, err)
			}
		}
		if w.plan.Strict && stopsStrictRun(o) != nil {
			b.outcomes = b.outcomes[:i+1]
			return
		}
	}
}

// convert completes one record's outcome, and appends its result to the batch.
func (w *worker) convert(b *batch, chunk marcio.Chunk, o *Outcome) (err error) {
	// No caller could recover on this goroutine, and one record is not worth the run.
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()

	decoded, err := w.decoder.Decode(chunk)
	o.Source, o.From, o.Notes = decoded.Record, decoded.Format, decoded.Notes
	if err != nil {
		return err
	}
	o.To = b.to
	if w.plan.Normalization != record.Unnormalized {
		marcio.Normalize(&o.Source, record.NFC)
	}
	if w.plan.filter != nil {
		matched, err := w.plan.filter.Match(o.Source)
		if err != nil {
			return err
		}
		if !matched {
			o.Status, o.Notes = Filtered, nil
			return nil
		}
	}

	mapped, err := w.plan.mapper.Convert(o.Source, o.From, o.To)
	if err != nil {
		return err
	}
	if w.plan.Normalization == record.NFD {
		mapped.Record = decomposed(mapped.Record)
	}
	encoded, encoderNotes, err := w.encoder.Append(append(b.encoded, w.encoder.Separator()...), mapped.Record, o.To)
	if err != nil {
		return err
	}
	notes := join(join(o.Notes, mapped.Notes), encoderNotes)
	if w.plan.Strict {
		if err := firstRepair(notes); err != nil {
			return err
		}
	}
	b.encoded = encoded
	o.Status, o.Result, o.Fates, o.Notes = Written, mapped.Record, mapped.Fates, notes
	return nil
}

// decomposed works on a copy, because a result shares subfields with its source.
func decomposed(rec record.Record) record.Record {
	rec.Fields = slices.Clone(rec.Fields)
	for i := range rec.Fields {
		rec.Fields[i].Subfields = slices.Clone(rec.Fields[i].Subfields)
	}
	marcio.Normalize(&rec, record.NFD)
	return rec
}

// join copies nothing in the usual case, where only one stage has notes.
func join(a, b []note.Note) []note.Note {
	if len(a) == 0 {
		return b
	}
	return append(a, b...)
}
