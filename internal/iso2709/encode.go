package iso2709

import (
	"fmt"
	"slices"

	"github.com/marcconv/marcconv/internal/fixed"
	"github.com/marcconv/marcconv/internal/repair"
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
	if out, _, _ := encode(dst, rec); out != nil {
		return out, nil
	}
	for i := range rec.Fields {
		if length := fieldLength(&rec.Fields[i]); length > MaxFieldLength {
			return dst, tooLong("field "+string(rec.Fields[i].Tag), length, MaxFieldLength)
		}
	}
	return dst, tooLong("it", encodedLength(rec), MaxRecordLength)
}

// AppendSound encodes a record with a sound leader, and reports false for one that needed cleaning or is too long.
func AppendSound(dst []byte, rec record.Record) ([]byte, bool) {
	out, subfields, sound := encode(dst, rec)
	return out, sound && repair.HasCleanText(out[len(dst):], len(rec.Fields)+subfields+2)
}

// encode returns nil for a record that does not fit. It checks the structure on its way, which saves a pass.
func encode(dst []byte, rec record.Record) (out []byte, subfields int, sound bool) {
	out = slices.Grow(dst, MaxRecordLength)
	room, base := (*[MaxRecordLength]byte)(out[len(dst):][:MaxRecordLength]), baseAddress(rec)
	if base >= len(room) {
		return nil, 0, false
	}
	at, sound := base, true
	for i := range rec.Fields {
		f := &rec.Fields[i]
		end, coded := putContent(room, at, f)
		if end+2 > len(room) || end-at >= MaxFieldLength || len(f.Tag) != 3 {
			return nil, 0, false
		}
		room[end] = fieldEnd
		putEntry((*[entryLength]byte)(room[record.LeaderLength+i*entryLength:]), f.Tag, uint32(end+1-at), uint32(at-base))
		at, subfields = end+1, subfields+coded
		sound = sound && coded == len(f.Subfields) && repair.HasSoundHead(f)
	}
	room[base-1], room[at] = fieldEnd, recordEnd
	copy(room[:record.LeaderLength], rec.Leader)
	putNumber(room[:5], at+1)
	putNumber(room[12:17], base)
	copy(room[10:], "22")
	copy(room[20:], "450")
	return out[:len(dst)+at+1], subfields, sound
}

// putContent returns where a field's content ends, which may be beyond the room, and how many of its codes are usable.
func putContent(room *[MaxRecordLength]byte, at int, f *record.Field) (end, coded int) {
	if len(f.Subfields) == 0 && f.IsControl() {
		return at + copy(room[at:], f.Value), 0
	}
	if at+2 > len(room) {
		return len(room), 0
	}
	room[at], room[at+1] = f.Ind1, f.Ind2
	at += 2
	for _, s := range f.Subfields {
		end := at + 2 + len(s.Value)
		if end > len(room) {
			return end, 0
		}
		if fixed.IsGraphic(s.Code) {
			coded++
		}
		subfield := room[at:end]
		subfield[1], subfield[0], at = s.Code, delimiter, end
		copy(subfield[2:], s.Value)
	}
	return at, coded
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
	length, base := encodedLength(rec), baseAddress(rec)
	if length > MaxRecordLength {
		length, base = 0, 0
	}
	putNumber(leader[:5], length)
	putNumber(leader[12:17], base)
}

func encodedLength(rec record.Record) int {
	length := baseAddress(rec) + 1
	for i := range rec.Fields {
		length += fieldLength(&rec.Fields[i])
	}
	return length
}

func fieldLength(f *record.Field) int {
	length := len(f.Value) + 1
	if len(f.Subfields) > 0 || !f.IsControl() {
		length += 2
	}
	for _, s := range f.Subfields {
		length += 2 + len(s.Value)
	}
	return length
}

func baseAddress(rec record.Record) int {
	return record.LeaderLength + len(rec.Fields)*entryLength + 1
}

func putNumber(digits []byte, n int) {
	for i, rest := len(digits)-1, uint32(n); i >= 0; i, rest = i-1, rest/10 {
		digits[i] = '0' + byte(rest%10)
	}
}
