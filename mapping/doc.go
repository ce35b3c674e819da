// Package mapping is the crosswalk between MARC 21 and UNIMARC: a record or a
// field goes in, and a record or fields come out, with notes. It does no I/O.
//
// A plain correspondence is one row of a table that serves both directions
// (rows*.go). What needs logic is a named function, in a file for its topic.
// The engine (run.go, source.go, draft.go) tracks which subfields a rule used, so that
// whatever a rule passes over is noted and kept in field 886.
package mapping
