package marc21

import (
	"io"
	"iter"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Reader reads MARC 21 records in any serialization, gzipped or not. Their
// text comes in NFC, and they stay valid after the next read.
type Reader struct {
	// Charset names the input's character set. By default it is detected for
	// each record.
	Charset record.Charset
	// TrustFormat takes every record as MARC 21. By default one that is
	// clearly UNIMARC is rejected with [record.ErrWrongFormat].
	TrustFormat bool

	records marcio.Reader
}

// NewReader returns a Reader that reads from r.
func NewReader(r io.Reader) *Reader {
	return &Reader{records: marcio.Reader{Source: r, Format: record.MARC21}}
}

// Read returns the next record, or io.EOF. A [*record.Error] rejects one record,
// and reading can go on. Any other error ends the input.
func (r *Reader) Read() (Record, error) {
	rec, err := r.records.Read(r.Charset, r.TrustFormat)
	return Record{rec}, err
}

// All yields the remaining records and errors, as Read returns them.
func (r *Reader) All() iter.Seq2[Record, error] { return marcio.All(r.Read) }

// Notes returns the repairs and doubts of the last read.
func (r *Reader) Notes() []note.Note { return r.records.Notes }
