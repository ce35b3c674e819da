package charset

import (
	"bytes"
	"unicode/utf8"

	"github.com/marcconv/marcconv/record"
)

// shiftState says what each byte means at one point of a field. MARC-8 and
// UNIMARC's sets both follow ISO 2022: escapes designate sets as G0 to G3, and
// shifts invoke those into the left (21-7E) and right (A1-FE) halves of the code.
type shiftState struct {
	sets        designations
	left, right int
	single      int // G2 or G3 for the next character only, or 0
}

func decodeISO2022(dst, field []byte, d Decoder) ([]byte, faults) {
	var (
		bad     faults
		state   = shiftState{sets: d.sets, right: 1}
		marks   = make([]byte, 0, 16) // diacritics waiting for their letter
		marksAt int
	)
	for i := 0; ; {
		if len(marks) == 0 && state.sets[state.left] == ascii && state.single == 0 {
			n := plainLength(field[i:])
			dst = append(dst, field[i:i+n]...)
			i += n
		}
		if len(marks) > 0 && (i == len(field) || isSeparator(field[i])) {
			bad.add(marksAt, 1) // kept, they would land on the letter before
			dst, marks = utf8.AppendRune(dst, utf8.RuneError), marks[:0]
		}
		if i == len(field) {
			return dst, bad
		}
		if i > 0 && field[i-1] == subfieldStart && isGraphic(field[i]) {
			dst = append(dst, field[i])
			i++
			continue
		}
		if n := state.shift(field[i:]); n > 0 {
			i += n
			continue
		}
		c, size := state.next(field[i:])
		if c.value == '&' && d.name == record.MARC8 {
			if r, n := reference(field[i:]); n > 0 {
				c.value, size = r, n
			}
		}
		if c.value == 0 && field[i] != 0 {
			bad.add(i, size)
			c.value = utf8.RuneError
		}
		if c.mark {
			marks, marksAt = utf8.AppendRune(marks, c.value), i
		} else {
			dst = append(utf8.AppendRune(dst, c.value), marks...)
			marks = marks[:0]
		}
		i += size
	}
}

// plainLength counts the leading bytes that stand for themselves while ASCII is invoked.
func plainLength(data []byte) int {
	for i, b := range data {
		if b <= escape || b >= utf8.RuneSelf || b == '&' {
			return i
		}
	}
	return len(data)
}

// next reads one character, which is vacant if the bytes mean nothing.
func (s *shiftState) next(data []byte) (c character, size int) {
	b, g := data[0], s.left
	if b >= utf8.RuneSelf {
		g = s.right
	}
	if s.single != 0 {
		g, s.single = s.single, 0
	}
	switch set := s.sets[g]; {
	case b == escape:
		return character{}, escapeLength(data)
	case b <= ' ' || b == 0x7F:
		return character{value: rune(b)}, 1
	case !isGraphic(b & 0x7F):
		return character{value: controls[b]}, 1
	case set == eastAsian:
		return nextEastAsian(data)
	case graphicSets()[set] == nil:
		return character{}, 1
	default:
		return graphicSets()[set][b&0x7F], 1
	}
}

func nextEastAsian(data []byte) (c character, size int) {
	var code int32
	for size < min(3, len(data)) && data[size]&0x7F >= ' ' && data[size]&0x80 == data[0]&0x80 {
		code = code<<8 | int32(data[size]&0x7F)
		size++
	}
	return character{value: eastAsianCharacters()[code]}, size
}

// shift obeys the shift or escape sequence that data starts with, and returns
// its length, or 0 if there is none that it knows.
func (s *shiftState) shift(data []byte) int {
	switch b := data[0]; {
	case b == shiftIn:
		s.left = 0
	case b == shiftOut:
		s.left = 1
	case b == 0x8E && s.sets[2] != 0:
		s.single = 2
	case b == 0x8F && s.sets[3] != 0:
		s.single = 3
	case b == escape:
		if n := escapeLength(data); n > 1 && s.escape(data[1:n-1], data[n-1]) {
			return n
		}
		return 0
	default:
		return 0
	}
	return 1
}

// escapeLength returns the length of the sequence that data starts with. A
// stray escape byte stands alone, so that it costs no text.
func escapeLength(data []byte) int {
	n := 1
	for n < min(len(data), 4) && bytes.IndexByte([]byte("$!(,)-*+"), data[n]) >= 0 {
		n++
	}
	if n < len(data) && data[n] >= '0' && isGraphic(data[n]) && (n > 1 || bytes.IndexByte([]byte("sgbpno~}|NO"), data[n]) >= 0) {
		return n + 1
	}
	return 1
}

func (s *shiftState) escape(intermediates []byte, final byte) bool {
	if len(intermediates) == 0 {
		return s.shortEscape(final)
	}
	set := setID(final)
	if set == '@' { // ISO 646, as UNIMARC designates it
		set = ascii
	}
	switch string(bytes.Trim(intermediates, "$!")) {
	case "", "(", ",":
		s.sets[0] = set
	case ")", "-":
		s.sets[1] = set
	case "*":
		s.sets[2] = set
	case "+":
		s.sets[3] = set
	default:
		return false
	}
	return true
}

func (s *shiftState) shortEscape(final byte) bool {
	switch final {
	case 's':
		s.sets[0] = ascii
	case 'g', 'b', 'p':
		s.sets[0] = setID(final)
	case 'n':
		s.left = 2
	case 'o':
		s.left = 3
	case '~':
		s.right = 1
	case '}':
		s.right = 2
	case '|':
		s.right = 3
	case 'N':
		s.single = 2
	case 'O':
		s.single = 3
	default:
		return false
	}
	return true
}

const referenceStart = "&#x"

// reference reads the &#x...; that data starts with. The size is 0 if there is
// none, or if it names a separator or no character.
func reference(data []byte) (r rune, size int) {
	rest, ok := bytes.CutPrefix(data[:min(len(data), len("&#x10FFFF;"))], []byte(referenceStart))
	digits, _, closed := bytes.Cut(rest, []byte(";"))
	if !ok || !closed {
		return 0, 0
	}
	r = hexValue(string(digits))
	if r == 0 || !utf8.ValidRune(r) || recordEnd <= r && r <= subfieldStart {
		return 0, 0
	}
	return r, len(referenceStart) + len(digits) + 1
}
