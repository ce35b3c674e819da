// Package marcio reads and writes records in every serialization and character
// set. Reading has two steps: a Scanner frames records, which is serial and
// cheap, and any number of Decoders parse them.
package marcio

import (
	"errors"
	"io"
	"strings"

	"github.com/marcconv/marcconv/internal/marcio/charset"
	"github.com/marcconv/marcconv/internal/marcio/frame"
	"github.com/marcconv/marcconv/internal/marcio/marcxml"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Chunk is the bytes of one record.
type Chunk struct {
	Raw     string
	Offset  int64 // in the input, after decompression and any decoding of the whole input
	Notes   []note.Note
	Err     error // the record is beyond repair; Raw holds what there is
	Skipped bool  // not a record: only Notes count

	serialization record.Serialization
	carets        bool              // as in frame.Piece
	encoding      string            // as an XML declaration names it
	transcoded    record.Charset    // what the whole input was decoded from, so that Raw is UTF-8 whatever it says
	evidence      *charset.Evidence // of the file's character set
}

// Scanner frames the records of one input.
type Scanner struct {
	// Share puts neighbouring chunks in one block of memory. That is faster, where none of them is kept for long.
	Share bool

	block         strings.Builder
	pieces        *frame.Scanner
	serialization record.Serialization
	transcoded    record.Charset
	witness       witness

	first    frame.Piece // read ahead, to see that the input is MARC
	firstErr error
	started  bool
}

// NewScanner finds the serialization from the start of r, which may be gzipped
// or in UTF-16. It checks the name of the character set, if there is one, so
// that a wrong one fails before any record is read.
func NewScanner(r io.Reader, name record.Charset) (*Scanner, error) {
	if name != "" {
		var err error
		if name, err = charset.Parse(string(name)); err != nil {
			return nil, err
		}
	}
	in, err := open(r, name)
	if err != nil {
		return nil, err
	}
	serialization, splitter, err := sniff(in.head)
	if err != nil {
		return nil, err
	}
	s := &Scanner{serialization: serialization}
	s.pieces = frame.NewScanner(in.framable(name, serialization), in.offset, splitter)
	if s.transcoded = in.transcoded; name == "" && s.transcoded == "" {
		s.witness.begin(&in)
	}
	if s.first, s.firstErr = s.pieces.Next(); errors.Is(s.firstErr, record.ErrNotMARC) {
		return nil, s.firstErr
	}
	if xml, ok := splitter.(*marcxml.Splitter); ok && xml.MarcXchange {
		s.serialization = record.MarcXchange
	}
	return s, nil
}

// Serialization returns the input's serialization.
func (s *Scanner) Serialization() record.Serialization { return s.serialization }

// Next returns the next chunk, or io.EOF. Any other error also ends the input.
func (s *Scanner) Next() (Chunk, error) {
	piece, err := s.first, s.firstErr
	if s.started {
		piece, err = s.pieces.Next()
	}
	s.started, s.first = true, frame.Piece{}
	if err != nil {
		return Chunk{}, err
	}
	if s.witness.listening {
		s.witness.hear(&piece)
	}
	return Chunk{
		Raw: s.keep(piece.Raw), Offset: piece.Offset, Notes: piece.Notes, Err: piece.Err, Skipped: piece.Skipped,
		serialization: s.serialization, carets: piece.Carets, encoding: piece.Encoding, transcoded: s.transcoded, evidence: s.witness.tally.Evidence(),
	}, nil
}

// keep returns a lasting copy of a record's bytes.
func (s *Scanner) keep(raw []byte) string {
	const blockSize = 16 << 10 // one stale pointer keeps a whole block alive
	if !s.Share || len(raw) > blockSize/4 {
		return string(raw)
	}
	if s.block.Cap()-s.block.Len() < len(raw) {
		s.block.Reset()
		s.block.Grow(blockSize)
	}
	s.block.Write(raw)
	return s.block.String()[s.block.Len()-len(raw):]
}
