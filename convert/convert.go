// Package convert converts whole files of records between MARC 21 and UNIMARC.
//
// It detects how each input is written, maps records on all cores, and writes
// them in input order. The same input and options always give the same bytes,
// outcomes and statistics. Memory does not grow with the size of the input.
//
// [Merge] and [Validate] read, stream and account for records in the same way.
//
// A record that cannot be converted is rejected alone and is no error: see
// [Stats.Rejected], [Options.Observe] and [Options.Rejects].
package convert

import (
	"context"
	"errors"
	"io"
)

// Input is a source of records that is opened when its turn comes.
type Input struct {
	Name string // for outcomes and errors
	Open func() (io.ReadCloser, error)
}

// Stream converts the records of in, and writes them to out.
//
// The error wraps [record.ErrEmpty] or [record.ErrNotMARC] for such an input.
// With any error, out is incomplete and the statistics are only the totals of
// what came before.
// Stream returns promptly on an error or when ctx ends, even if a Read of in is
// blocked. That Read is the last, and its result is dropped.
func Stream(ctx context.Context, out io.Writer, in io.Reader, opts Options) (Stats, error) {
	if in == nil {
		return Stats{}, errors.New("the input is nil")
	}
	return StreamAll(ctx, out, []Input{readerInput(in)}, opts)
}

func readerInput(in io.Reader) Input {
	return Input{Open: func() (io.ReadCloser, error) { return io.NopCloser(in), nil }}
}

// StreamAll is like [Stream] for several inputs, which become one output.
//
// Among several inputs, one that is empty or not MARC is skipped, with an
// [Outcome] that says so. It is an error if all of them are.
func StreamAll(ctx context.Context, out io.Writer, inputs []Input, opts Options) (Stats, error) {
	return stream(ctx, conversion, out, inputs, opts)
}

func stream(ctx context.Context, taskFor func(*plan) task, out io.Writer, inputs []Input, opts Options) (Stats, error) {
	plan, err := newPlan(opts)
	if err != nil {
		return Stats{}, err
	}
	if out == nil {
		return Stats{}, errNoOutput
	}
	a := newAccount(plan)
	return a.close(plan.run(ctx, taskFor(plan), out, inputs, a))
}

var errNoOutput = errors.New("the output is nil")
