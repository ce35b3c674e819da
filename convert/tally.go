package convert

import (
	"cmp"
	"math"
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
	mixed    bool // records were written in both formats
	notes    map[note.Kind]map[record.Tag]int
	fates    map[formatTag]*fateCounts
	oddTags  map[record.Tag]record.Tag
	carriers carrierTally
}

func newTally() *tally {
	return &tally{
		notes:    map[note.Kind]map[record.Tag]int{},
		fates:    map[formatTag]*fateCounts{},
		oddTags:  map[record.Tag]record.Tag{},
		carriers: carrierTally{records: map[carrier]*int{}},
	}
}

func (t *tally) addOutcome(o *Outcome, converting bool) {
	if converting || o.Status == Written {
		t.mixed = t.mixed || t.To != "" && o.To != "" && t.To != o.To
		t.To = cmp.Or(t.To, o.To)
	}
	switch o.Status {
	case Written:
		t.Written++
		if converting && o.From == o.To {
			t.Passed++
		}
	case Valid:
		t.Valid++
	case Faulty:
		t.Faulty++
	case Merged:
		t.Merged++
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
	for _, n := range d.notes {
		t.addNotes(n.kind, t.name(n.tag), 1)
	}
	for _, f := range d.fates {
		t.addFates(formatTag{f.format, t.name(f.tag)}, f.fate, 1)
	}
	for _, carriers := range d.carriers {
		t.carriers.add(carriers)
	}
}

func (t *tally) addCounts(c *counts) {
	t.KeptIn = slices.Compact(slices.Sorted(slices.Values(append(t.KeptIn, c.keptIn...))))
	for _, k := range c.notes {
		if k.whole > 0 {
			t.addNotes(k.kind, "", k.whole)
		}
		for number, count := range &k.numeric {
			if count > 0 {
				t.addNotes(k.kind, numericTag(number), count)
			}
		}
	}
	for _, format := range []record.Format{MARC21, UNIMARC} {
		for fate, byNumber := range c.ofFormat(format) {
			for number, count := range &byNumber {
				if count > 0 {
					t.addFates(formatTag{format, numericTag(number)}, mapping.Fate(fate), count)
				}
			}
		}
	}
}

func (t *tally) addNotes(kind note.Kind, tag record.Tag, count int) {
	byTag := t.notes[kind]
	if byTag == nil {
		byTag = map[record.Tag]int{}
		t.notes[kind] = byTag
	}
	byTag[tag] += count
}

func (t *tally) addFates(of formatTag, fate mapping.Fate, count int) {
	if t.fates[of] == nil {
		t.fates[of] = new(fateCounts)
	}
	t.fates[of][fate] += count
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

// totals returns the statistics without their lists.
func (t *tally) totals() Stats {
	s := t.Stats
	s.Read = s.Written + s.Rejected + s.Filtered + s.Merged + s.Valid + s.Faulty
	if t.mixed {
		s.To = ""
	}
	return s
}

func (t *tally) stats() Stats {
	s := t.totals()
	s.Notes, s.Tags, s.Carriers = t.listNotes(), t.listTags(), t.carriers.list()
	return s
}

func (t *tally) listNotes() (list []NoteCount) {
	for kind, byTag := range t.notes {
		count := NoteCount{Kind: kind, ByTag: byTag}
		for _, n := range byTag {
			count.Count += n
		}
		list = append(list, count)
	}
	gravity := []note.Severity{note.Error, note.Warning, note.Info}
	slices.SortFunc(list, func(a, b NoteCount) int {
		return cmp.Or(
			slices.Index(gravity, a.Kind.Severity())-slices.Index(gravity, b.Kind.Severity()),
			b.Count-a.Count,
			cmp.Compare(a.Kind, b.Kind))
	})
	return list
}

// listTags puts the numeric tags of each format before its others.
func (t *tally) listTags() (list []TagCount) {
	for of, n := range t.fates {
		list = append(list, TagCount{
			Format: of.format, Tag: of.tag,
			Mapped: n[mapping.Mapped], MappedAndKept: n[mapping.MappedAndKept], Kept: n[mapping.Kept],
			Passed: n[mapping.Passed], Dropped: n[mapping.Dropped], Skipped: n[mapping.Skipped], MappedInPart: n[mapping.MappedInPart],
		})
	}
	place := func(tag record.Tag) int {
		if number, ok := tag.Number(); ok {
			return number
		}
		return math.MaxInt
	}
	slices.SortFunc(list, func(a, b TagCount) int {
		return cmp.Or(cmp.Compare(a.Format, b.Format), cmp.Compare(place(a.Tag), place(b.Tag)), cmp.Compare(a.Tag, b.Tag))
	})
	return list
}
