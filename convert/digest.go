package convert

import (
	"slices"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// digest is what the statistics need of a batch. A worker makes it while the
// records are at hand, and the writer adds the digests up in order.
type digest struct {
	counts   []counted
	odd      []oddTag
	carriers [][]carrier // of each written record
}

// A subject is what is counted by tag: a kind of note, or else a fate in a format.
type subject struct {
	kind   note.Kind
	format record.Format
	fate   mapping.Fate
}

// counted is how often a subject came up on a numeric tag.
type counted struct {
	subject    *subject
	tag, count int32
}

// oddTag is one time that a subject came up on any other tag.
type oddTag struct {
	subject *subject
	tag     record.Tag
}

func (d *digest) reset() {
	clear(d.odd)
	d.counts, d.odd, d.carriers = d.counts[:0], d.odd[:0], d.carriers[:0]
}

// digester fills one digest after another.
type digester struct {
	*digest
	marc21, unimarc [mapping.Skipped + 1]*counter // by fate
	notes           []*counter                    // few enough to search
}

// counter knows where the current digest counts a subject.
type counter struct {
	subject
	places [1000]int32 // by tag; stale unless the digest agrees
}

func (d *digester) read(o *Outcome) {
	for i := range o.Notes {
		d.count(d.noteCounter(o.Notes[i].Kind), o.Notes[i].Tag)
	}
	if o.Status != Written {
		return
	}
	fates := &d.marc21
	if o.From == UNIMARC {
		fates = &d.unimarc
	}
	for i, fate := range o.Fates {
		if fates[fate] == nil {
			fates[fate] = &counter{subject: subject{format: o.From, fate: fate}}
		}
		d.count(fates[fate], o.Source.Fields[i].Tag)
	}
	last := len(d.carriers)
	d.carriers = slices.Grow(d.carriers, 1)[:last+1]
	d.carriers[last] = appendCarriers(d.carriers[last][:0], o)
}

func (d *digester) noteCounter(kind note.Kind) *counter {
	for _, c := range d.notes {
		if c.kind == kind {
			return c
		}
	}
	d.notes = append(d.notes, &counter{subject: subject{kind: kind}})
	return d.notes[len(d.notes)-1]
}

func (d *digester) count(c *counter, tag record.Tag) {
	number, numeric := tag.Number()
	if !numeric {
		d.odd = append(d.odd, oddTag{&c.subject, tag})
		return
	}
	if at := int(c.places[number]); at < len(d.counts) && d.counts[at].subject == &c.subject && d.counts[at].tag == int32(number) {
		d.counts[at].count++
		return
	}
	c.places[number] = int32(len(d.counts))
	d.counts = append(d.counts, counted{&c.subject, int32(number), 1})
}
