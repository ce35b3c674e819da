// Package report gives an account of a conversion: every note as a table
// ([NewTSV], [NewJSONL]), a page for a librarian ([NewHTML]), and a closing
// [Summary]. A report's memory does not grow with the number of records.
package report

import (
	"unicode"

	"github.com/marcconv/marcconv/convert"
)

// Report follows a conversion. Give Add to [convert.Options] as Observe, and
// call Finish when the run has ended.
type Report interface {
	Add(convert.Outcome) error
	// Finish writes what remains. It does not close the underlying writer.
	Finish(convert.Stats) error
}

// bufferSize is how much a table gathers for one write.
const bufferSize = 64 << 10

// subfieldCode returns a note's subfield as text, or "" where it has none.
func subfieldCode(code byte) string {
	switch {
	case code == 0:
		return ""
	case code > unicode.MaxASCII:
		return string(unicode.ReplacementChar)
	}
	return string([]byte{code})
}
