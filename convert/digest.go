package convert

import (
	"slices"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/record"
)

// digest is what the statistics need of a batch's written records. A worker
// makes it while they are at hand, and the writer adds the digests up in order.
type digest struct {
	marc21, unimarc fateLog
	carriers        [][]carrier // of each record
}

// fateLog lists what became of the source fields of one format.
type fateLog struct {
	numeric []numericFate
	odd     []oddFate
}

type numericFate struct {
	tag  uint16
	fate mapping.Fate
}

type oddFate struct {
	tag  record.Tag
	fate mapping.Fate
}

func (d *digest) reset() {
	d.marc21, d.unimarc = fateLog{numeric: d.marc21.numeric[:0]}, fateLog{numeric: d.unimarc.numeric[:0]}
	d.carriers = d.carriers[:0]
}

func (d *digest) read(o *Outcome) {
	if o.Status != Written {
		return
	}
	if o.From == UNIMARC {
		d.unimarc.add(o.Source.Fields, o.Fates)
	} else {
		d.marc21.add(o.Source.Fields, o.Fates)
	}
	last := len(d.carriers)
	d.carriers = slices.Grow(d.carriers, 1)[:last+1]
	d.carriers[last] = appendCarriers(d.carriers[last][:0], o)
}

func (l *fateLog) add(fields []record.Field, fates []mapping.Fate) {
	numeric := l.numeric
	for i, fate := range fates {
		if number, ok := fields[i].Tag.Number(); ok {
			numeric = append(numeric, numericFate{uint16(number), fate})
		} else {
			l.odd = append(l.odd, oddFate{fields[i].Tag, fate})
		}
	}
	l.numeric = numeric
}
