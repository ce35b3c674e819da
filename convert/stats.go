package convert

import (
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Stats sums up a run. Read always equals Written + Rejected + Filtered, plus
// the counts that only a merge or a validation has.
//
// Its lists are bounded: past some hundreds of distinct non-numeric tags or
// carriers, further ones are counted together under [Other].
type Stats struct {
	Read, Written, Rejected, Filtered int

	Merged        int           // extra records of [Merge] that found their partner
	Validation    bool          // the run was one of [Validate]
	Valid, Faulty int           // records that [Validate] checked
	Passed        int           // written records that were already in the target format
	SkippedInputs int           // inputs that were empty or not MARC
	To            record.Format // "" if no record could be read, or both formats were written
	KeptIn        []record.Tag  // where fields were kept: 886, 986 or both. See [mapping.Kind.KeptIn].

	Notes    []NoteCount    // the gravest kind first, then the commonest
	Tags     []TagCount     // of written records, by format and tag
	Carriers []CarrierCount // of written records but for authorities, the commonest first
}

// Other stands for the tags or carriers that [Stats] has no room to name.
const Other = "other"

// NoteCount counts the notes of one kind.
type NoteCount struct {
	Kind  note.Kind
	Count int
	ByTag map[record.Tag]int // "" for notes on a whole record
}

// TagCount says what became of the source fields with one tag.
type TagCount struct {
	Format record.Format
	Tag    record.Tag

	Mapped        int
	MappedAndKept int // mapped, and also kept whole in 886 or 986
	Kept          int // only there
	Passed        int
	Dropped       int
	Skipped       int // left out by mapping.Options.Only
	MappedInPart  int // mapped, but a part was dropped
}

// Total returns the number of fields.
func (c TagCount) Total() int {
	return c.Mapped + c.MappedAndKept + c.Kept + c.Passed + c.Dropped + c.Skipped + c.MappedInPart
}

// CarrierCount counts the records that have one carrier type. Code and Term
// are both empty for the records that state none.
type CarrierCount struct {
	Code    string // "" where a record gives only a term
	Term    string // "" for an unknown code
	Records int
}
