package convert

import (
	"slices"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// course is what the framer has settled from the options and the input so far.
type course struct {
	source, target record.Serialization
	jsonLines      bool
	to             record.Format
	file           string
}

func (c course) configure(e *marcio.Encoder) { e.Serialization, e.Lines = c.target, c.jsonLines }

// batch is consecutive records of one input. It belongs in turn to the framer,
// a worker and the writer.
type batch struct {
	course
	chunks []marcio.Chunk
	size   int // of the chunks, in bytes
	before int // how many records of the input precede them

	outcomes  []Outcome // one for each chunk
	digest    digest
	encoded   []byte // the written records, each after a separator
	converted chan error

	// These back the outcomes of a brief run.
	ids   []record.Field
	notes []note.Note
}

func (b *batch) add(chunk marcio.Chunk) {
	b.chunks, b.size = append(b.chunks, chunk), b.size+len(chunk.Raw)
}

// number gives each outcome its place in the input, and completes those that are no record.
func (b *batch) number() {
	position := b.before
	for i := range b.chunks {
		chunk, o := &b.chunks[i], &b.outcomes[i]
		if o.File = b.file; chunk.Skipped {
			o.Status, o.Notes, o.Err = Skipped, chunk.Notes, chunk.Err
		} else {
			position++
			o.Position = position
		}
	}
}

// joinNotes returns the notes of all stages, in the batch's own memory if the run is brief.
func (b *batch) joinNotes(brief bool, read, mapped, written []note.Note) []note.Note {
	if !brief {
		return append(slices.Insert(mapped, 0, read...), written...)
	}
	start := len(b.notes)
	b.notes = append(append(append(b.notes, read...), mapped...), written...)
	b.notes = append(b.notes, note.Note{}) // room for one from the review
	return slices.Clip(b.notes[start:])[:len(b.notes)-start-1]
}

// detach parts an outcome of a brief run from the memory that the next record overwrites.
func (b *batch) detach(o *Outcome) {
	if o.isLeftOut() {
		o.Source = o.Source.Clone()
		return
	}
	b.ids = append(b.ids, record.Field{})
	id := slices.Clip(b.ids[len(b.ids)-1:])
	id[0].Tag, id[0].Value = "001", o.Source.ID()
	o.Source.Fields = id
	o.Result, o.Fates, o.Targets = record.Record{}, nil, nil
}

// reset empties the batch, and keeps its buffers but none of the text that they point to.
func (b *batch) reset() {
	clear(b.chunks)
	clear(b.outcomes)
	clear(b.ids)
	clear(b.notes)
	b.chunks, b.size, b.outcomes, b.encoded = b.chunks[:0], 0, b.outcomes[:0], b.encoded[:0]
	b.ids, b.notes = b.ids[:0], b.notes[:0]
	b.digest.reset()
}
