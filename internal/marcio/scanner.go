// Package marcio reads and writes records in every serialization and character
// set. Reading has two steps: a Scanner frames records, which is serial and
// cheap, and any number of Decoders parse them.
package marcio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/marcconv/marcconv/internal/aleph"
	"github.com/marcconv/marcconv/internal/charset"
	"github.com/marcconv/marcconv/internal/frame"
	"github.com/marcconv/marcconv/internal/iso2709"
	"github.com/marcconv/marcconv/internal/marcjson"
	"github.com/marcconv/marcconv/internal/marcxml"
	"github.com/marcconv/marcconv/internal/mrk"
	"github.com/marcconv/marcconv/internal/notation"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Chunk is the bytes of one record.
type Chunk struct {
	Raw     string
	Offset  int64 // in the input, after decompression and any decoding of UTF-16
	Notes   []note.Note
	Err     error // the record is beyond repair; Raw holds what there is
	Skipped bool  // not a record: only Notes count

	serialization record.Serialization
	encoding      string // as an XML declaration names it
	transcoded    bool   // from UTF-16 or UTF-32, so Raw is UTF-8 whatever it says
}

// Scanner frames the records of one input.
type Scanner struct {
	// Share lets consecutive chunks share one allocation. That is faster, but
	// whoever keeps any text of a record then keeps its neighbours' too.
	Share bool

	block         strings.Builder
	pieces        *frame.Scanner
	serialization record.Serialization
	transcoded    bool

	first    frame.Piece // read ahead, to see that the input is MARC
	firstErr error
	started  bool
}

// NewScanner finds the serialization from the start of r, which may be gzipped
// or in UTF-16. It checks the name of the character set, if there is one, so
// that a wrong one fails before any record is read.
func NewScanner(r io.Reader, name record.Charset) (*Scanner, error) {
	if name != "" {
		if _, err := charset.Parse(string(name)); err != nil {
			return nil, err
		}
	}
	in, err := open(r)
	if err != nil {
		return nil, err
	}
	serialization, splitter, err := sniff(in.head)
	if err != nil {
		return nil, err
	}
	s := &Scanner{
		pieces:        frame.NewScanner(in.whole(), in.offset, splitter),
		serialization: serialization,
		transcoded:    in.transcoded,
	}
	if s.first, s.firstErr = s.pieces.Next(); errors.Is(s.firstErr, record.ErrNotMARC) {
		return nil, s.firstErr
	}
	if xml, ok := splitter.(*marcxml.Splitter); ok && xml.MarcXchange {
		s.serialization = record.MarcXchange
	}
	return s, nil
}

func sniff(head []byte) (record.Serialization, frame.Splitter, error) {
	content := bytes.TrimLeft(head, " \t\r\n\x1a")
	switch {
	case len(content) == 0:
		return "", nil, record.ErrEmpty
	case otherKind(head) != "":
		return "", nil, fmt.Errorf("%w: it is %s", record.ErrNotMARC, otherKind(head))
	case content[0] != '<' && iso2709.Fits(head):
		return record.ISO2709, &iso2709.Splitter{}, nil
	case content[0] == '<': // even if one of its values quotes another serialization
		return record.MARCXML, &marcxml.Splitter{}, nil
	case mrk.Splitter().Fits(head):
		return record.MRK, mrk.Splitter(), nil
	case aleph.Splitter().Fits(head):
		return record.Aleph, aleph.Splitter(), nil
	case notation.Splitter().Fits(head):
		return record.Text, notation.Splitter(), nil
	case marcjson.Fits(head):
		return record.JSON, &marcjson.Splitter{}, nil
	case marcxml.Fits(head):
		return record.MARCXML, &marcxml.Splitter{}, nil
	}
	return "", nil, fmt.Errorf("%w: it starts with %q, which is not ISO 2709, MARCXML, MARC-in-JSON, .mrk, Aleph sequential or the text notation",
		record.ErrNotMARC, frame.Excerpt(string(content[:min(len(content), 24)])))
}

// otherKind names the kinds of file that are most often given by mistake.
func otherKind(head []byte) string {
	for _, kind := range []struct {
		at          int
		magic, name string
	}{
		{0, "PK\x03\x04", "a zip archive or an office document; unpack it first"},
		{0, "BZh", "compressed with bzip2; unpack it first"},
		{0, "\xfd7zXZ", "compressed with xz; unpack it first"},
		{0, "\x28\xb5\x2f\xfd", "compressed with zstd; unpack it first"},
		{257, "ustar", "a tar archive; unpack it first"},
		{0, "%PDF", "a PDF document"},
	} {
		if bytes.HasPrefix(head[min(len(head), kind.at):], []byte(kind.magic)) {
			return kind.name
		}
	}
	return ""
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
	return Chunk{
		Raw: s.keep(piece.Raw), Offset: piece.Offset, Notes: piece.Notes, Err: piece.Err, Skipped: piece.Skipped,
		serialization: s.serialization, encoding: piece.Encoding, transcoded: s.transcoded,
	}, nil
}

const blockSize = 32 << 10

// keep copies a piece out of the buffer that the next read overwrites.
func (s *Scanner) keep(raw []byte) string {
	if !s.Share || len(raw) > blockSize/4 {
		return string(raw)
	}
	if s.block.Cap()-s.block.Len() < len(raw) {
		s.block.Reset()
		s.block.Grow(blockSize)
	}
	start := s.block.Len()
	s.block.Write(raw)
	return s.block.String()[start:]
}
