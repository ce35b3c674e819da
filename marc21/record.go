// Package marc21 is the MARC 21 model: a record type of its own, its leader
// and 008, the typed fields 334, 336, 337 and 338, a Reader and a Writer.
package marc21

import "github.com/marcconv/marcconv/record"

// Record is a record whose tags have their MARC 21 meaning.
type Record struct{ record.Record }
