package repair

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/internal/text/scan"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// Abilities says which oddities a serialization can carry.
type Abilities struct {
	ControlCharacters bool // other than tab, line feed and carriage return
	LongTags          bool
	AnyControlField   bool // a plain value under a numeric tag from 010 up
	// Schema holds fields to the two shapes of MARCXML's schema, as Perl's readers do:
	// a plain value under 00X, and subfields under any other tag.
	Schema bool
}

// Clean makes a record fit to be written, whatever a script has put in it. It
// changes the elements of rec.Fields, but never their subfields in place.
func (l *Log) Clean(rec *record.Record, can Abilities) {
	rec.Leader = l.leader(rec.Leader)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		f.Tag = l.tag(string(f.Tag))
		if len(f.Tag) > 3 && !can.LongTags {
			l.cutTag(f)
		}
		if f.Value != "" {
			l.cleanValue(f, can)
		}
		if can.Schema && len(f.Subfields) == 0 && !f.Tag.IsControl() {
			l.Note(note.SubfieldRepaired, "", "the field had no subfields, and was written with an empty $a")
			f.Subfields = []record.Subfield{{Code: 'a'}}
		}
		f.Ind1, f.Ind2 = l.cleanIndicator(f.Ind1), l.cleanIndicator(f.Ind2)
		for _, s := range f.Subfields {
			if !fixed.IsGraphic(s.Code) || !IsClean(s.Value) {
				l.cleanSubfields(f, can)
				break
			}
		}
	}
}

// HasSoundStructure reports whether Clean would leave all but the text of a record as it is.
func HasSoundStructure(rec record.Record) bool {
	for i := range rec.Fields {
		for _, s := range rec.Fields[i].Subfields {
			if !fixed.IsGraphic(s.Code) {
				return false
			}
		}
	}
	_, sound := HasSoundHeads(rec.Fields)
	return sound && IsLeader(rec.Leader)
}

// HasSoundHeads reports whether Clean would leave the tag, kind and indicators
// of each field as they are. It counts the subfields on its way.
func HasSoundHeads(fields []record.Field) (subfields int, sound bool) {
	for i := range fields {
		f := &fields[i]
		switch _, numbered := f.Tag.Number(); {
		case !numbered, len(f.Subfields) == 0 && !f.Tag.IsControl():
			return 0, false
		case len(f.Subfields) > 0 && (f.Value != "" || !indicators[f.Ind1] || !indicators[f.Ind2]):
			return 0, false
		}
		subfields += len(f.Subfields)
	}
	return subfields, true
}

// HasCleanText reports whether an encoded record is valid UTF-8 with no control
// characters but the given number, which its serialization has put there.
func HasCleanText(encoded []byte, controls int) bool {
	found, ascii := scan.Controls(encoded)
	if found != controls || ascii {
		return found == controls
	}
	rest := encoded[scan.WesternLength(encoded):]
	return utf8.Valid(rest) && bytes.IndexByte(rest, "\uffff"[0]) < 0
}

func (l *Log) cutTag(f *record.Field) {
	tag := f.Tag[:3]
	if _, standard := tag.Number(); standard || tag == record.LeaderTag {
		tag = tag[:2] + "X"
	}
	l.Note(note.TagRepaired, string(f.Tag), "other readers take only tags of three characters, so it was written as "+string(tag))
	f.Tag = tag
}

func (l *Log) cleanValue(f *record.Field, can Abilities) {
	f.Value = l.Scrub(0, f.Value, can)
	_, standard := f.Tag.Number()
	if len(f.Subfields) > 0 || !f.Tag.IsControl() && (can.Schema || standard && !can.AnyControlField) {
		l.Note(note.SubfieldRepaired, f.Value, "text without a subfield code was put in $a")
		f.Subfields = slices.Concat([]record.Subfield{{Code: 'a', Value: f.Value}}, f.Subfields)
		f.Value = ""
	}
}

func (l *Log) cleanIndicator(c byte) byte {
	if c == 0 {
		return record.Blank
	}
	if c >= ' ' && c <= '~' {
		return c
	}
	return l.oddIndicator(string([]byte{c}))
}

func (l *Log) cleanSubfields(f *record.Field, can Abilities) {
	f.Subfields = slices.Clone(f.Subfields)
	for i := range f.Subfields {
		s := &f.Subfields[i]
		if !fixed.IsGraphic(s.Code) {
			l.Note(note.SubfieldRepaired, s.Value, "the subfield had no usable code, and was kept as $"+unknownCode)
			s.Code = unknownCode[0]
		}
		if f.Tag == "886" && f.Ind1 == '1' { // it holds a control field, whose positions count
			s.Value = l.Scrub(0, s.Value, can)
		}
		s.Value = l.Scrub(s.Code, s.Value, can)
	}
}

// Scrub returns text as valid UTF-8 without the control characters that XML
// forbids. In a control field (code 0) they become blanks, to keep positions.
func (l *Log) Scrub(code byte, text string, can Abilities) string {
	if IsClean(text) {
		return text
	}
	if !utf8.ValidString(text) {
		l.noteAt(code, note.BadByte, text, "bytes that are not UTF-8 became U+FFFD")
		text = string([]rune(text))
	}
	if can.ControlCharacters || IsClean(text) {
		return text
	}
	l.noteAt(code, note.ControlCharacter, text, "a control character was removed")
	return strings.Map(func(r rune) rune {
		switch {
		case !isForbidden(r):
			return r
		case code == 0 || strings.ContainsRune("\v\f\x1c\x1d\x1e\x1f", r): // these part words
			return ' '
		}
		return -1
	}, text)
}

// IsClean reports whether text is valid UTF-8 that every serialization can carry.
func IsClean(text string) bool {
	if scan.IsPrintable(text) {
		return true
	}
	for at, r := range text {
		if r >= ' ' && r < utf8.RuneError {
			continue
		}
		if isForbidden(r) || r == utf8.RuneError && !strings.HasPrefix(text[at:], "\ufffd") {
			return false
		}
	}
	return true
}

func isForbidden(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}
