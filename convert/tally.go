package convert

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// maxNames bounds each set of names that the input is free to invent.
const maxNames = 500

// tally gathers Stats. It sees every field of every record, so numeric tags
// index an array.
type tally struct {
	Stats
	notes           map[note.Kind]map[record.Tag]int
	marc21, unimarc tagTally
	oddTags         map[record.Tag]record.Tag
	carriers        carrierTally
}

type tagTally struct {
	numeric [1000]TagCount
	odd     map[record.Tag]*TagCount
}

func newTally() *tally {
	return &tally{
		notes:    map[note.Kind]map[record.Tag]int{},
		marc21:   tagTally{odd: map[record.Tag]*TagCount{}},
		unimarc:  tagTally{odd: map[record.Tag]*TagCount{}},
		oddTags:  map[record.Tag]record.Tag{},
		carriers: carrierTally{records: map[carrier]*int{}},
	}
}

func (t *tally) add(o *Outcome) {
	t.To = cmp.Or(t.To, o.To)
	switch o.Status {
	case Written:
		t.Written++
		if o.From == o.To {
			t.Passed++
		}
		t.addFates(o)
		t.carriers.add(o)
	case Rejected:
		t.Rejected++
	case Filtered:
		t.Filtered++
	case Skipped:
		if o.Err != nil {
			t.SkippedInputs++
		}
	}
	for _, n := range o.Notes {
		byTag := t.notes[n.Kind]
		if byTag == nil {
			byTag = map[record.Tag]int{}
			t.notes[n.Kind] = byTag
		}
		byTag[t.name(n.Tag)]++
	}
}

func (t *tally) addFates(o *Outcome) {
	tags := &t.marc21
	if o.From == UNIMARC {
		tags = &t.unimarc
	}
	for i, fate := range o.Fates {
		tag := o.Source.Fields[i].Tag
		if number, ok := tag.Number(); ok {
			tags.numeric[number].add(fate)
			continue
		}
		if tag = t.name(tag); tags.odd[tag] == nil {
			tags.odd[tag] = new(TagCount)
		}
		tags.odd[tag].add(fate)
	}
}

func (c *TagCount) add(fate mapping.Fate) {
	switch fate {
	case mapping.Mapped:
		c.Mapped++
	case mapping.MappedAndKept:
		c.MappedAndKept++
	case mapping.Kept:
		c.Kept++
	case mapping.Passed:
		c.Passed++
	case mapping.Dropped:
		c.Dropped++
	case mapping.Skipped:
		c.Skipped++
	}
}

// name returns the tag to count under. It is a copy, since a tag that points
// into its record would keep the whole record in memory.
func (t *tally) name(tag record.Tag) record.Tag {
	if number, ok := tag.Number(); ok {
		return numericTag(number)
	}
	if name, ok := t.oddTags[tag]; ok {
		return name
	}
	if len(t.oddTags) >= maxNames {
		return Other
	}
	name := record.Tag(strings.Clone(string(tag)))
	t.oddTags[name] = name
	return name
}

func numericTag(n int) record.Tag {
	return record.Tag([]byte{'0' + byte(n/100), '0' + byte(n/10%10), '0' + byte(n%10)})
}

func (t *tally) stats() Stats {
	s := t.Stats
	s.Read = s.Written + s.Rejected + s.Filtered
	s.Tags = append(t.marc21.list(MARC21), t.unimarc.list(UNIMARC)...)
	s.Carriers = t.carriers.list()
	for kind, byTag := range t.notes {
		count := NoteCount{Kind: kind, ByTag: byTag}
		for _, n := range byTag {
			count.Count += n
		}
		s.Notes = append(s.Notes, count)
	}
	gravity := []note.Severity{note.Error, note.Warning, note.Info}
	slices.SortFunc(s.Notes, func(a, b NoteCount) int {
		return cmp.Or(
			slices.Index(gravity, a.Kind.Severity())-slices.Index(gravity, b.Kind.Severity()),
			b.Count-a.Count,
			cmp.Compare(a.Kind, b.Kind))
	})
	return s
}

func (t *tagTally) list(format record.Format) []TagCount {
	var counts []TagCount
	add := func(tag record.Tag, count TagCount) {
		count.Format, count.Tag = format, tag
		counts = append(counts, count)
	}
	for number, count := range t.numeric {
		if count.Total() > 0 {
			add(numericTag(number), count)
		}
	}
	for _, tag := range slices.Sorted(maps.Keys(t.odd)) {
		add(tag, *t.odd[tag])
	}
	return counts
}
