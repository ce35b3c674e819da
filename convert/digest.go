package convert

import (
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// digest is what the statistics need of a written record. A worker makes it
// while the record is at hand, and the writer adds the digests up in order.
type digest struct {
	numbered []numberedFate
	named    []namedFate
	carriers []carrier

	// These back the outcome in a brief run.
	id    [1]record.Field
	notes []note.Note
}

type numberedFate struct {
	tag  uint16
	fate mapping.Fate
}

type namedFate struct {
	tag  record.Tag
	fate mapping.Fate
}

func (d *digest) read(o *Outcome) {
	d.numbered, d.named = d.numbered[:0], d.named[:0]
	for i, fate := range o.Fates {
		tag := o.Source.Fields[i].Tag
		if number, ok := tag.Number(); ok {
			d.numbered = append(d.numbered, numberedFate{uint16(number), fate})
		} else {
			d.named = append(d.named, namedFate{tag, fate})
		}
	}
	d.carriers = appendCarriers(d.carriers[:0], o)
}
