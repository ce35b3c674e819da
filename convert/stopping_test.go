package convert_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"testing/synctest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/record"
)

// These tests run in synctest bubbles, which fail if a goroutine is left behind.

var errBroken = errors.New("broken")

type brokenWriter struct{}

func (brokenWriter) Write([]byte) (int, error) { return 0, errBroken }

func TestFailuresEndTheRun(t *testing.T) {
	text := catalogue(1000)
	for name, c := range map[string]struct {
		out  io.Writer
		in   io.Reader
		opts convert.Options
	}{
		"output":     {brokenWriter{}, strings.NewReader(text), convert.Options{}},
		"rejects":    {io.Discard, strings.NewReader(text), convert.Options{Rejects: brokenWriter{}}},
		"observer":   {io.Discard, strings.NewReader(text), convert.Options{Observe: func(convert.Outcome) error { return errBroken }}},
		"first read": {io.Discard, iotest.ErrReader(errBroken), convert.Options{}},
		"later read": {io.Discard, io.MultiReader(strings.NewReader(text[:99999]), iotest.ErrReader(errBroken)), convert.Options{}},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				stats, err := convert.Stream(t.Context(), c.out, c.in, c.opts)
				assert.ErrorIs(t, err, errBroken)
				assert.Less(t, stats.Read, 1000)
			})
		})
	}
}

func TestStalledPipeHoldsNothingBackAndCanBeCancelled(t *testing.T) {
	records := serialized(t, strings.Repeat(book("b"), 150), record.ISO2709)
	synctest.Test(t, func(t *testing.T) {
		in, feed := io.Pipe()
		defer feed.Close()
		ctx, cancel := context.WithCancel(t.Context())
		var out bytes.Buffer
		ended := make(chan error)
		go func() {
			_, err := convert.Stream(ctx, &out, in, convert.Options{})
			ended <- err
		}()

		_, err := io.WriteString(feed, records)
		require.NoError(t, err)
		synctest.Wait()
		assert.Equal(t, 150, strings.Count(out.String(), "\x1d"))

		cancel()
		assert.ErrorIs(t, <-ended, context.Canceled)
	})
}

func TestReadingWaitsForASlowOutput(t *testing.T) {
	text := strings.Repeat(catalogue(100), 40)
	synctest.Test(t, func(t *testing.T) {
		in := strings.NewReader(text)
		drain, out := io.Pipe()
		go func() {
			_, err := convert.Stream(t.Context(), out, in, convert.Options{Jobs: 64})
			assert.ErrorIs(t, err, io.ErrClosedPipe)
		}()
		synctest.Wait()
		assert.Less(t, len(text)-in.Len(), 2<<20)
		drain.Close()
	})
}

type closer struct {
	io.Reader
	open *int
}

func (c closer) Close() error {
	*c.open--
	return nil
}

func TestInputsAreOpenOneAtATime(t *testing.T) {
	open := 0
	sound := convert.Input{Open: func() (io.ReadCloser, error) {
		assert.Zero(t, open)
		open++
		return closer{strings.NewReader(book("b")), &open}, nil
	}}
	locked := convert.Input{Name: "locked", Open: func() (io.ReadCloser, error) { return nil, errBroken }}

	stats, err := convert.StreamAll(t.Context(), io.Discard, []convert.Input{sound, sound, locked}, convert.Options{})
	assert.EqualError(t, err, "locked: broken")
	assert.Equal(t, convert.Stats{Read: 2, Written: 2, To: convert.UNIMARC}, stats, "only the totals")
	assert.Zero(t, open)
}
