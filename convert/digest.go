package convert

import (
	"slices"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// digest is the part of a batch's statistics with names that the input is free
// to invent. Only the first of those are listed, so the writer adds them up in order.
type digest struct {
	notes    []oddNote
	fates    []oddFate
	carriers [][]carrier // of each written record
}

type oddNote struct {
	tag  record.Tag
	kind note.Kind
}

type oddFate struct {
	formatTag
	fate mapping.Fate
}

type formatTag struct {
	format record.Format
	tag    record.Tag
}

func (d *digest) reset() { d.notes, d.fates, d.carriers = d.notes[:0], d.fates[:0], d.carriers[:0] }

func (d *digest) addCarriers(o *Outcome) {
	last := len(d.carriers)
	d.carriers = slices.Grow(d.carriers, 1)[:last+1]
	d.carriers[last] = appendCarriers(d.carriers[last][:0], o)
}
