package convert

import (
	"fmt"

	"github.com/marcconv/marcconv/note"
)

// stopsStrictRun returns the error with which the outcome ends a strict run, or nil.
func stopsStrictRun(o *Outcome) error {
	if o.Err != nil {
		return o.Err
	}
	if err := firstRepair(o.Notes); err != nil {
		return inFile(o.File, err)
	}
	return nil
}

func firstRepair(notes []note.Note) error {
	for _, n := range notes {
		if n.Kind.IsRepair() {
			return fmt.Errorf("a strict run allows no repair: %s", n)
		}
	}
	return nil
}
