package convert

import (
	"bytes"
	"io"

	"github.com/marcconv/marcconv/record"
)

// wrapping is what a file of a serialization needs around its records.
type wrapping struct{ open, between, close string }

var xmlWrapping = wrapping{"<collection>\n", "\n", "\n</collection>\n"}

var wrappings = map[record.Serialization]wrapping{
	record.ISO2709:     {},
	record.MARCXML:     xmlWrapping,
	record.MarcXchange: xmlWrapping,
	record.JSON:        {"", "\n", "\n"},
	record.MRK:         {"", "\n\n", "\n"},
	record.Text:        {"", "\n\n", "\n"},
	record.Aleph:       {"", "\n", "\n"},
}

// rejectsWriter writes original bytes, and only as much around them as lets the
// file be mended and converted again.
type rejectsWriter struct {
	out      io.Writer // nil if nobody wants them
	wrapping wrapping
	tail     []byte // the end of the last record
}

func (r *rejectsWriter) add(raw string, source record.Serialization) error {
	if r.out == nil || raw == "" {
		return nil
	}
	before := r.missing(r.wrapping.between)
	if next := wrappings[source]; next != r.wrapping {
		before = append(r.missing(r.wrapping.close), next.open...)
		r.wrapping = next
	}
	r.tail = append(r.tail[:0], raw[max(0, len(raw)-2):]...)
	return write(r.out, before, []byte(raw))
}

func (r *rejectsWriter) finish() error { return write(r.out, r.missing(r.wrapping.close)) }

// missing returns the part of a separator that the last record does not end with.
func (r *rejectsWriter) missing(separator string) []byte {
	present := len(separator)
	for !bytes.HasSuffix(r.tail, []byte(separator[:present])) {
		present--
	}
	return []byte(separator[present:])
}
