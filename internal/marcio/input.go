package marcio

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/marcconv/marcconv/record"
)

// headSize is how much of an input is looked at to tell its serialization.
const headSize = 16 << 10

// input is a stream of bytes in which ASCII is ASCII.
type input struct {
	head       []byte
	rest       io.Reader
	offset     int64 // of head: the length of a byte-order mark
	transcoded bool
}

// open takes off what may wrap any serialization.
func open(r io.Reader) (input, error) {
	var in input
	in.read(r)
	// Servers compress files that are compressed already.
	for layer := 0; layer < 2 && bytes.HasPrefix(in.head, []byte("\x1f\x8b")); layer++ {
		unzipped, err := gzip.NewReader(in.whole())
		if err != nil {
			return input{}, fmt.Errorf("damaged gzip data: %w", err)
		}
		in.read(gzipReader{unzipped})
	}
	if wide := wideEncoding(in.head); wide != nil {
		in.read(wide.NewDecoder().Reader(in.whole()))
		in.transcoded = true
	}
	if failed, ok := in.rest.(endedReader); ok && len(in.head) < record.LeaderLength && !errors.Is(failed.err, io.EOF) {
		return input{}, failed.err
	}
	content := bytes.TrimLeft(in.head, "\ufeff")
	in.head, in.offset = content, int64(len(in.head)-len(content))
	return in, nil
}

// read takes the head from r. An error is put off until the head has been used.
func (in *input) read(r io.Reader) {
	in.head, in.rest = make([]byte, 0, headSize), r
	for len(in.head) < headSize {
		n, err := r.Read(in.head[len(in.head):headSize])
		if in.head = in.head[:len(in.head)+n]; err != nil {
			in.rest = endedReader{err}
			return
		}
	}
}

func (in *input) whole() io.Reader { return io.MultiReader(bytes.NewReader(in.head), in.rest) }

// wideEncoding recognizes UTF-16 and UTF-32, by a byte-order mark or by the
// zero bytes between the first characters.
func wideEncoding(head []byte) encoding.Encoding {
	if len(head) < 2 {
		return nil
	}
	zeros := make([]byte, 0, 4)
	for _, c := range head[:min(len(head), 4)] {
		zeros = append(zeros, '0'+min(c, 1))
	}
	switch mark, pattern := string(head[:2]), string(zeros); {
	case pattern == "1000", mark == "\xff\xfe" && pattern == "1100":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")), bytes.HasPrefix(head, []byte("\x00\x00\x00<")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case mark == "\xff\xfe", pattern == "1010":
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case mark == "\xfe\xff", pattern == "0101":
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

type endedReader struct{ err error }

func (r endedReader) Read([]byte) (int, error) { return 0, r.err }

// gzipReader says where its errors come from: "unexpected EOF" alone does not.
type gzipReader struct{ unzipped *gzip.Reader }

func (r gzipReader) Read(p []byte) (int, error) {
	n, err := r.unzipped.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = fmt.Errorf("damaged gzip data: %w", err)
	}
	return n, err
}
