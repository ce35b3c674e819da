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

// tally gathers Stats.
type tally struct {
	Stats
	notes           []*kindTally // few enough to search
	marc21, unimarc tagTally
	oddTags         map[record.Tag]record.Tag
	carriers        carrierTally
}

type tagTally struct {
	numeric [1000]TagCount
	odd     map[record.Tag]*TagCount
}

type kindTally struct {
	kind    note.Kind
	numeric [1000]int
	odd     map[record.Tag]int
}

func newTally() *tally {
	return &tally{
		marc21:   tagTally{odd: map[record.Tag]*TagCount{}},
		unimarc:  tagTally{odd: map[record.Tag]*TagCount{}},
		oddTags:  map[record.Tag]record.Tag{},
		carriers: carrierTally{records: map[carrier]*int{}},
	}
}

func (t *tally) addOutcome(o *Outcome) {
	t.To = cmp.Or(t.To, o.To)
	switch o.Status {
	case Written:
		t.Written++
		if o.From == o.To {
			t.Passed++
		}
	case Rejected:
		t.Rejected++
	case Filtered:
		t.Filtered++
	case Skipped:
		if o.Err != nil {
			t.SkippedInputs++
		}
	}
}

func (t *tally) addDigest(d *digest) {
	for _, c := range d.counts {
		if c.subject.kind != "" {
			t.ofKind(c.subject.kind).numeric[c.tag] += int(c.count)
		} else {
			t.ofFormat(c.subject.format).numeric[c.tag].add(c.subject.fate, int(c.count))
		}
	}
	for _, odd := range d.odd {
		tag := t.name(odd.tag)
		if odd.subject.kind != "" {
			t.ofKind(odd.subject.kind).odd[tag]++
			continue
		}
		tags := t.ofFormat(odd.subject.format)
		if tags.odd[tag] == nil {
			tags.odd[tag] = new(TagCount)
		}
		tags.odd[tag].add(odd.subject.fate, 1)
	}
	for _, carriers := range d.carriers {
		t.carriers.add(carriers)
	}
}

func (t *tally) ofKind(kind note.Kind) *kindTally {
	at := slices.IndexFunc(t.notes, func(k *kindTally) bool { return k.kind == kind })
	if at < 0 {
		at, t.notes = len(t.notes), append(t.notes, &kindTally{kind: kind, odd: map[record.Tag]int{}})
	}
	return t.notes[at]
}

func (t *tally) ofFormat(format record.Format) *tagTally {
	if format == UNIMARC {
		return &t.unimarc
	}
	return &t.marc21
}

func (c *TagCount) add(fate mapping.Fate, count int) {
	switch fate {
	case mapping.Mapped:
		c.Mapped += count
	case mapping.MappedAndKept:
		c.MappedAndKept += count
	case mapping.Kept:
		c.Kept += count
	case mapping.Passed:
		c.Passed += count
	case mapping.Dropped:
		c.Dropped += count
	case mapping.Skipped:
		c.Skipped += count
	}
}

// name returns the tag to count under. It is a copy, since a tag that points
// into its record would keep the whole record in memory.
func (t *tally) name(tag record.Tag) record.Tag {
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
	for _, k := range t.notes {
		count := NoteCount{Kind: k.kind, ByTag: k.odd}
		for number, n := range k.numeric {
			if n > 0 {
				count.ByTag[numericTag(number)] = n
			}
		}
		for _, n := range count.ByTag {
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
