package convert

import (
	"context"
	"slices"
	"sync"

	"golang.org/x/sync/semaphore"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Sizes are in bytes of input. A record takes about ten times as much once it
// is decoded and mapped.
const (
	largestBatch    = 64 << 10
	largestInFlight = 1 << 20
	chunkOverhead   = 256 // so that a flood of tiny records is bounded too
	batchesPerJob   = 3
)

// course is what the framer has settled from the options and the input so far.
type course struct {
	source, target record.Serialization
	jsonLines      bool
	to             record.Format
}

func (c course) configure(e *marcio.Encoder) { e.Serialization, e.Lines = c.target, c.jsonLines }

// batch is consecutive records of one input. It belongs in turn to the framer,
// a worker and the writer.
type batch struct {
	course
	chunks    []marcio.Chunk
	outcomes  []Outcome // one for each chunk
	digest    digest
	raw       []byte // backs the chunks
	encoded   []byte // the written records, each after a separator
	converted chan struct{}

	// These back the outcomes of a brief run.
	ids   []record.Field
	notes []note.Note
}

func (b *batch) add(chunk marcio.Chunk, outcome Outcome) {
	start := len(b.raw)
	b.raw = append(b.raw, chunk.Raw...)
	chunk.Raw = b.raw[start:len(b.raw):len(b.raw)]
	b.chunks = append(b.chunks, chunk)
	b.outcomes = append(b.outcomes, outcome)
}

// detach parts an outcome of a brief run from the memory that the next record overwrites.
func (b *batch) detach(o *Outcome) {
	if o.Status != Written {
		o.Source = marcio.Clone(o.Source)
		return
	}
	id, notes := len(b.ids), len(b.notes)
	b.ids, b.notes = append(b.ids, record.Field{Tag: "001", Value: o.Source.ID()}), append(b.notes, o.Notes...)
	o.Source, o.Notes = record.Record{Fields: slices.Clip(b.ids[id:])}, slices.Clip(b.notes[notes:])
	o.Result, o.Fates = record.Record{}, nil
}

// queue hands batches to any worker, and to the writer in order. It bounds the
// bytes between them: a huge record travels alone.
type queue struct {
	toConvert, toWrite chan *batch
	err                error // why the input ended, once toWrite is closed

	batchSize, capacity int
	room                *semaphore.Weighted
	spare               sync.Pool
}

func newQueue(jobs int) *queue {
	batches := batchesPerJob * jobs
	capacity := min(batches*largestBatch, largestInFlight)
	return &queue{
		toConvert: make(chan *batch, batches),
		toWrite:   make(chan *batch, batches),
		batchSize: capacity / batches,
		capacity:  capacity,
		room:      semaphore.NewWeighted(int64(capacity)),
	}
}

func (q *queue) newBatch() *batch {
	if b, ok := q.spare.Get().(*batch); ok {
		return b
	}
	return &batch{converted: make(chan struct{}, 1)}
}

func (q *queue) weight(b *batch) int {
	return min(len(b.raw)+len(b.chunks)*chunkOverhead, q.capacity)
}

func (q *queue) send(ctx context.Context, b *batch) error {
	if err := q.room.Acquire(ctx, int64(q.weight(b))); err != nil {
		return err
	}
	for _, stage := range []chan *batch{q.toWrite, q.toConvert} {
		select {
		case stage <- b:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

// release makes room for more input, and keeps the batch's buffers unless they are huge.
func (q *queue) release(b *batch) {
	q.room.Release(int64(q.weight(b)))
	if len(b.raw) < largestInFlight {
		clear(b.chunks)
		clear(b.outcomes)
		b.chunks, b.outcomes, b.raw, b.encoded = b.chunks[:0], b.outcomes[:0], b.raw[:0], b.encoded[:0]
		b.ids, b.notes = b.ids[:0], b.notes[:0]
		b.digest.reset()
		q.spare.Put(b)
	}
}

func (q *queue) close(err error) {
	q.err = err
	close(q.toWrite)
}
