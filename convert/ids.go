package convert

import (
	"hash/fnv"
	"strings"

	"github.com/marcconv/marcconv/note"
)

// mostIDs bounds the memory for finding a repeated 001 to 16 MiB.
const mostIDs = 1_500_000

// idCheck notes a missing or repeated 001. It remembers hashes, in many small
// tables so that growing one takes little further memory.
type idCheck struct {
	tables [256]hashSet
	count  int
	found  [1]note.Note
}

func (c *idCheck) review(o *Outcome) []note.Note {
	if o.Status != Written {
		return nil
	}
	id := strings.TrimSpace(o.Source.ID())
	hash := hashID(recordClass(o), id)
	table := &c.tables[hash>>56]
	switch {
	case id == "":
		c.found[0] = note.Note{Kind: note.IDMissing, Action: "the source has no 001, so no other record can link to it"}
	case table.has(hash):
		c.found[0] = note.Note{Kind: note.IDRepeated, Tag: "001", Value: id, Action: "an earlier record of its kind has this 001; a library system may take the two for one"}
	case c.count < mostIDs:
		table.add(hash)
		c.count++
		return nil
	case c.count == mostIDs:
		c.count++
		c.found[0] = note.Note{Kind: note.IDsUnchecked, Action: "from here on, a 001 is compared only with the first 1,500,000"}
	default:
		return nil
	}
	return c.found[:]
}

const authorityClass = 'z'

// recordClass tells apart the kinds of record that number themselves independently.
// It reads only the leader, which is all that a brief outcome has.
func recordClass(o *Outcome) byte {
	switch kind := o.Source.LeaderAt(6); {
	case kind == 'z', o.From == UNIMARC && (kind == 'x' || kind == 'y'):
		return authorityClass
	case kind >= 'u' && kind <= 'y':
		return 'u'
	}
	return 'a'
}

// hashID is never 0, and is the same in every run.
func hashID(class byte, id string) uint64 {
	h := fnv.New64a()
	h.Write([]byte{class})
	h.Write([]byte(id))
	const golden = 0x9E3779B97F4A7C15 // spreads the last characters over the high bits
	return max(h.Sum64()*golden, 1)
}

// hashSet takes a third of the memory of a map.
type hashSet struct {
	slots []uint64 // a power of two; 0 is vacant
	count int
}

// slot returns the place that has the hash, or else the vacant one for it.
func (s *hashSet) slot(hash uint64) *uint64 {
	for at := hash >> 32; ; at++ {
		if slot := &s.slots[at&uint64(len(s.slots)-1)]; *slot == hash || *slot == 0 {
			return slot
		}
	}
}

func (s *hashSet) has(hash uint64) bool { return s.count > 0 && *s.slot(hash) == hash }

func (s *hashSet) add(hash uint64) {
	if s.count++; 5*s.count > 4*len(s.slots) {
		old := s.slots
		s.slots = make([]uint64, max(2*len(old), 16))
		for _, earlier := range old {
			if earlier != 0 {
				*s.slot(earlier) = earlier
			}
		}
	}
	*s.slot(hash) = hash
}
