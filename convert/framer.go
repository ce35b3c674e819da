package convert

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/record"
)

// framer is the serial first stage: it cuts the inputs into batches of raw
// records, and settles the defaults that depend on what comes first.
type framer struct {
	plan  *plan
	queue *queue
	batch *batch
	course
	position int  // of the last record in its input
	begun    bool // a record was seen
}

func newFramer(p *plan, q *queue) *framer {
	given := course{target: p.Serialization, jsonLines: p.JSONLines, to: p.To}
	return &framer{plan: p, queue: q, batch: q.newBatch(), course: given}
}

func (f *framer) frameAll(ctx context.Context, inputs []Input) error {
	skipped := 0
	for _, input := range inputs {
		f.file, f.position, f.batch.before = input.Name, 0, 0
		err := f.frame(ctx, input)
		if len(inputs) > 1 && (errors.Is(err, record.ErrEmpty) || errors.Is(err, record.ErrNotMARC)) {
			skipped++
			f.batch.add(skippedInput(input.Name, err))
		} else if err != nil {
			return inFile(input.Name, err)
		}
		if err := f.flush(ctx); err != nil {
			return err
		}
	}
	if skipped == len(inputs) {
		return fmt.Errorf("nothing to convert: %w", record.ErrNotMARC)
	}
	// A last, empty batch tells the writer the serialization even if no record did.
	return f.send(ctx)
}

func (f *framer) frame(ctx context.Context, input Input) error {
	file, err := input.Open()
	if err != nil {
		return err
	}
	if file == nil {
		return errors.New("the input's Open function returned nothing to read")
	}
	defer file.Close()

	// Any read may block, so the records in hand go on their way before each.
	in := &watchedReader{r: file, before: func() error { return f.flush(ctx) }}
	scanner, err := marcio.NewScanner(in, f.plan.FromCharset)
	if err != nil {
		return in.explain(err)
	}
	scanner.Share = f.plan.Brief
	if err := f.settleSerialization(scanner.Serialization()); err != nil {
		return err
	}
	for {
		chunk, err := scanner.Next()
		if errors.Is(err, io.EOF) || err != nil && in.err != nil {
			return in.err
		}
		if err != nil {
			chunk = marcio.Chunk{Err: fmt.Errorf("the rest of the input cannot be read: %w", err)}
		}
		if !chunk.Skipped {
			f.position++
			f.settleFromRecord(&chunk)
		}
		f.batch.add(chunk)
		if err != nil {
			return nil //nolint:nilerr // the damage counts as one rejected record
		}
		if f.queue.weight(f.batch) >= f.queue.batchSize {
			if err := f.send(ctx); err != nil {
				return err
			}
		}
	}
}

func (f *framer) settleSerialization(source record.Serialization) error {
	f.source = source
	if f.target != "" {
		return nil
	}
	if f.target = source; source == record.Aleph {
		f.target = record.Text
	}
	return f.plan.encoder(f.target).Validate()
}

func (f *framer) settleFromRecord(chunk *marcio.Chunk) {
	if !f.begun && f.plan.Serialization == "" && chunk.Offset == 0 {
		f.jsonLines = true // no bracket came before the first record
	}
	f.begun = true
	if f.to != "" {
		return
	}
	defer func() { _ = recover() }() // a worker meets the same panic, and rejects the record
	if decoded, err := f.plan.decoder().Decode(chunk); err == nil {
		f.to = decoded.Format.Other()
	}
}

func (f *framer) flush(ctx context.Context) error {
	if len(f.batch.chunks) == 0 {
		return ctx.Err()
	}
	return f.send(ctx)
}

func (f *framer) send(ctx context.Context) error {
	b := f.batch
	b.course = f.course
	f.batch = f.queue.newBatch()
	f.batch.before = f.position
	return f.queue.send(ctx, b)
}

// watchedReader calls a function before each read, and remembers a failure: that
// ends the run, whereas damage in the bytes ends only the input.
type watchedReader struct {
	r      io.Reader
	before func() error
	err    error
}

func (w *watchedReader) Read(p []byte) (int, error) {
	if w.err == nil {
		w.err = w.before()
	}
	if w.err != nil {
		return 0, w.err
	}
	n, err := w.r.Read(p)
	if err != io.EOF {
		w.err = err
	}
	return n, err
}

// explain prefers a failure to read to what the scanner made of it.
func (w *watchedReader) explain(err error) error {
	if w.err != nil {
		return w.err
	}
	return err
}
