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
	numeric [noNumber + 1]fateCounts
	odd     map[record.Tag]*fateCounts
}

type fateCounts [mapping.Skipped + 1]int

type kindTally struct {
	kind    note.Kind
	numeric [1000]int
	whole   int // on no field
	odd     map[record.Tag]int
}

func newTally() *tally {
	return &tally{
		marc21:   tagTally{odd: map[record.Tag]*fateCounts{}},
		unimarc:  tagTally{odd: map[record.Tag]*fateCounts{}},
		oddTags:  map[record.Tag]record.Tag{},
		carriers: carrierTally{records: map[carrier]*int{}},
	}
}

func (t *tally) addOutcome(o *Outcome) {
	t.To = cmp.Or(t.To, o.To)
	for i := range o.Notes {
		t.addNote(&o.Notes[i])
	}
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

func (t *tally) addNote(n *note.Note) {
	if number, ok := n.Tag.Number(); ok {
		t.ofKind(n.Kind).numeric[number]++
	} else if n.Tag == "" {
		t.ofKind(n.Kind).whole++
	} else {
		t.ofKind(n.Kind).odd[t.name(n.Tag)]++
	}
}

func (t *tally) addDigest(d *digest) {
	t.addFates(&t.marc21, &d.marc21)
	t.addFates(&t.unimarc, &d.unimarc)
	for _, carriers := range d.carriers {
		t.carriers.add(carriers)
	}
}

func (t *tally) addFates(tags *tagTally, log *fateLog) {
	for _, field := range log.numeric {
		tags.numeric[field.tag][field.fate]++
	}
	for _, field := range log.odd {
		tag := t.name(field.tag)
		if tags.odd[tag] == nil {
			tags.odd[tag] = new(fateCounts)
		}
		tags.odd[tag][field.fate]++
	}
}

func (t *tally) ofKind(kind note.Kind) *kindTally {
	for _, k := range t.notes {
		if k.kind == kind {
			return k
		}
	}
	t.notes = append(t.notes, &kindTally{kind: kind, odd: map[record.Tag]int{}})
	return t.notes[len(t.notes)-1]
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
		if k.whole > 0 {
			count.ByTag[""] = k.whole
		}
		for number, n := range &k.numeric {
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
	add := func(tag record.Tag, n fateCounts) {
		counts = append(counts, TagCount{
			Format: format, Tag: tag,
			Mapped: n[mapping.Mapped], MappedAndKept: n[mapping.MappedAndKept], Kept: n[mapping.Kept],
			Passed: n[mapping.Passed], Dropped: n[mapping.Dropped], Skipped: n[mapping.Skipped],
		})
	}
	for number, count := range t.numeric[:noNumber] {
		if count != (fateCounts{}) {
			add(numericTag(number), count)
		}
	}
	for _, tag := range slices.Sorted(maps.Keys(t.odd)) {
		add(tag, *t.odd[tag])
	}
	return counts
}
