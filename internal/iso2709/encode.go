package iso2709

import (
	"fmt"
	"slices"

	"github.com/marcconv/marcconv/record"
)

// The most bytes that the directory and the leader can state.
const (
	MaxFieldLength  = 9_999
	MaxRecordLength = 99_999
)

// Append encodes a record that has been through repair.Log.Clean. On error dst
// is returned unchanged.
func Append(dst []byte, rec record.Record) ([]byte, error) {
	start, base := len(dst), baseAddress(rec)
	out := append(slices.Grow(dst, base), rec.Leader...)[:start+base]
	out[start+base-1] = fieldEnd
	for i := range rec.Fields {
		f, offset := &rec.Fields[i], len(out)
		out = append(AppendContent(out, f), fieldEnd)
		length := len(out) - offset
		if length > MaxFieldLength {
			return dst, tooLong("field "+string(f.Tag), length, MaxFieldLength)
		}
		entry := out[start+record.LeaderLength+i*entryLength:][:entryLength]
		putEntry((*[entryLength]byte)(entry), f.Tag, uint32(length), uint32(offset-start-base))
	}
	out = append(out, recordEnd)
	if length := len(out) - start; length > MaxRecordLength {
		return dst, tooLong("it", length, MaxRecordLength)
	}
	leader := out[start:]
	putNumber(leader[:5], len(leader))
	putNumber(leader[12:17], base)
	copy(leader[10:], "22")
	copy(leader[20:], "450")
	return out, nil
}

// putEntry writes the digits from a table, which is measurably faster than dividing.
func putEntry(entry *[entryLength]byte, tag record.Tag, length, offset uint32) {
	entry[2], entry[1], entry[0] = tag[2], tag[1], tag[0]
	*(*[2]byte)(entry[3:]), *(*[2]byte)(entry[5:]) = twoDigits[length/100], twoDigits[length%100]
	entry[7] = '0' + byte(offset/10_000)
	*(*[2]byte)(entry[8:]), *(*[2]byte)(entry[10:]) = twoDigits[offset/100%100], twoDigits[offset%100]
}

var twoDigits = func() (table [100][2]byte) {
	for n := range table {
		putNumber(table[n][:], n)
	}
	return table
}()

// Controls returns how many terminators and delimiters the encoded record has.
func Controls(rec record.Record) int {
	count := len(rec.Fields) + 2
	for i := range rec.Fields {
		count += len(rec.Fields[i].Subfields)
	}
	return count
}

func tooLong(what string, length, limit int) error {
	return fmt.Errorf("%w: %s has %d bytes and ISO 2709 allows %d; write MARCXML instead (--format marcxml)",
		record.ErrTooLarge, what, length, limit)
}

// AppendContent appends a field's content, without its terminator.
func AppendContent(dst []byte, f *record.Field) []byte {
	if len(f.Subfields) == 0 && f.IsControl() {
		return append(dst, f.Value...)
	}
	dst = append(dst, f.Ind1, f.Ind2)
	for _, s := range f.Subfields {
		dst = append(append(dst, delimiter, s.Code), s.Value...)
	}
	return dst
}

// SetLengths puts in leader the record length and base address that rec has in
// ISO 2709, or zeros where they do not fit.
func SetLengths(leader []byte, rec record.Record) {
	base := baseAddress(rec)
	length := base + 1
	for i := range rec.Fields {
		f := &rec.Fields[i]
		length += len(f.Value) + 1
		if len(f.Subfields) > 0 || !f.IsControl() {
			length += 2
		}
		for _, s := range f.Subfields {
			length += 2 + len(s.Value)
		}
	}
	if length > MaxRecordLength {
		length, base = 0, 0
	}
	putNumber(leader[:5], length)
	putNumber(leader[12:17], base)
}

func baseAddress(rec record.Record) int {
	return record.LeaderLength + len(rec.Fields)*entryLength + 1
}

func putNumber(digits []byte, n int) {
	for i, rest := len(digits)-1, uint32(n); i >= 0; i, rest = i-1, rest/10 {
		digits[i] = '0' + byte(rest%10)
	}
}
