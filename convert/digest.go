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

// noNumber is logged in the place of each odd tag.
const noNumber = 1000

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
	log := &d.marc21
	if o.From == UNIMARC {
		log = &d.unimarc
	}
	log.add(o.Source.Fields, o.Fates)
	last := len(d.carriers)
	d.carriers = slices.Grow(d.carriers, 1)[:last+1]
	d.carriers[last] = appendCarriers(d.carriers[last][:0], o)
}

func (l *fateLog) add(fields []record.Field, fates []mapping.Fate) {
	start, odd := len(l.numeric), false
	l.numeric = slices.Grow(l.numeric, len(fields))[:start+len(fields)]
	numeric, fates := l.numeric[start:][:len(fields)], fates[:len(fields)]
	for i := range fields {
		number, ok := fields[i].Tag.Number()
		if !ok {
			number, odd = noNumber, true
		}
		numeric[i] = numericFate{uint16(number), fates[i]}
	}
	for i := 0; odd && i < len(fields); i++ {
		if numeric[i].tag == noNumber {
			l.odd = append(l.odd, oddFate{fields[i].Tag, fates[i]})
		}
	}
}
