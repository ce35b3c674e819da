// Package hint lets the pipeline tell the mapper what one look at a record's
// whole text has shown. A hint only saves time, and is no part of the public API.
package hint

// Slot is embedded where a hint is passed on. It has no exported names to promote.
type Slot struct{ unmarked bool }

// Holder is a type that embeds a Slot.
type Holder interface{ slot() *Slot }

func (s *Slot) slot() *Slot { return s }

// SetUnmarked says whether the next record is known to have no non-sort marks of any kind.
func SetUnmarked(h Holder, unmarked bool) { h.slot().unmarked = unmarked }

// Unmarked returns what SetUnmarked said.
func Unmarked(h Holder) bool { return h.slot().unmarked }
