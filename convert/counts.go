package convert

import (
	"slices"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// counts is the part of the statistics whose order does not matter, so that each
// worker keeps its own: the fates and notes of numeric tags.
type counts struct {
	marc21, unimarc tagCounts
	notes           []*kindCounts // few enough to search
	keptIn          []record.Tag
}

type fateCounts [mapping.MappedInPart + 1]int

// tagCounts has the fate first, since most fields have the same one.
type tagCounts [len(fateCounts{})][1000]int

type kindCounts struct {
	kind    note.Kind
	numeric [1000]int
	whole   int // on no field
}

// add counts an outcome, and leaves what it cannot to the digest.
func (c *counts) add(o *Outcome, rest *digest) {
	for i := range o.Notes {
		n := &o.Notes[i]
		if number, ok := n.Tag.Number(); ok {
			c.ofKind(n.Kind).numeric[number]++
		} else if n.Tag == "" {
			c.ofKind(n.Kind).whole++
		} else {
			rest.notes = append(rest.notes, oddNote{n.Tag, n.Kind})
		}
	}
	if o.Status != Written {
		return
	}
	tags, fields := c.ofFormat(o.From), o.Source.Fields[:len(o.Fates)]
	met := 0 // a bit for each fate
	for i, fate := range o.Fates {
		met |= 1 << fate
		if number, ok := fields[i].Tag.Number(); ok {
			tags[fate][number]++
		} else {
			rest.fates = append(rest.fates, oddFate{formatTag{o.From, fields[i].Tag}, fate})
		}
	}
	if met&(1<<mapping.Kept|1<<mapping.MappedAndKept) != 0 {
		// By the kind of the result, since holdings give bibliographic fields where only some are selected.
		if tag := mapping.KindOf(o.Result, o.To).KeptIn(o.To); !slices.Contains(c.keptIn, tag) {
			c.keptIn = append(c.keptIn, tag)
		}
	}
	if recordClass(o) != authorityClass {
		rest.addCarriers(o)
	}
}

func (c *counts) ofFormat(format record.Format) *tagCounts {
	if format == UNIMARC {
		return &c.unimarc
	}
	return &c.marc21
}

func (c *counts) ofKind(kind note.Kind) *kindCounts {
	for _, k := range c.notes {
		if k.kind == kind {
			return k
		}
	}
	c.notes = append(c.notes, &kindCounts{kind: kind})
	return c.notes[len(c.notes)-1]
}
