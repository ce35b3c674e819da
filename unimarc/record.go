// Package unimarc is the UNIMARC model: a record type of its own, its leader
// and 100, the typed fields 181, 182, 183, 203 and 283, a Reader and a Writer.
package unimarc

import "github.com/marcconv/marcconv/record"

// Record is a record whose tags have their UNIMARC meaning.
type Record struct{ record.Record }
