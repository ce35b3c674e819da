package convert

import (
	"fmt"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Status says what became of a piece of input.
type Status string

// The statuses.
const (
	Written  Status = "written"
	Valid    Status = "valid" // [Validate] found no fault, though it may have advice
	Faulty   Status = "faulty"
	Merged   Status = "merged" // an extra record of [Merge], whose partner was written
	Rejected Status = "rejected"
	Filtered Status = "filtered" // left out by [Options.Where] or a [Hook]
	Skipped  Status = "skipped"  // no record: stray bytes, a deletion notice, an input that is not MARC
)

// Outcome is the account of one record. It stays valid after Observe returns,
// unless the run is [Options.Brief].
type Outcome struct {
	File     string
	Position int // from 1 in each input; 0 for what was skipped
	Status   Status
	Err      error // why a record was rejected (wrapping a [*record.Error]), or a whole input skipped

	From, To record.Format
	Source   record.Record    // of a rejected record, as much as could be read
	Result   record.Record    // empty unless written
	Fates    []mapping.Fate   // one for each source field of a written record
	Targets  []mapping.Target // where the source fields of a converted record went
	Notes    []note.Note
}

func (o *Outcome) reject(offset int64, cause error) {
	o.Status = Rejected
	o.Err = inFile(o.File, &record.Error{Position: o.Position, Offset: offset, ID: o.Source.ID(), Err: cause})
	o.Notes = append(o.Notes, note.Note{Kind: note.RecordRejected, Action: cause.Error()})
}

func skippedInput(name string, cause error) marcio.Chunk {
	skipped := note.Note{Kind: note.InputSkipped, Action: "the whole file was skipped: " + cause.Error()}
	return marcio.Chunk{Skipped: true, Err: inFile(name, cause), Notes: []note.Note{skipped}}
}

func inFile(name string, err error) error {
	if name == "" {
		return err
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (o *Outcome) isLeftOut() bool {
	return o.Status == Skipped || o.Status == Filtered || o.Status == Rejected
}
