package engine

import (
	"strings"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/isbd"
	"github.com/marcconv/marcconv/mapping/internal/legacy"
	"github.com/marcconv/marcconv/record"
)

// A Style is how MARC 21 punctuates a kind of field. The same style says what to
// remove toward UNIMARC and what to add toward MARC 21.
type Style struct {
	Text  bool // the subfields hold words, not codes
	Prose bool // a note: its punctuation is part of its text

	Before      *[128]string // the mark before each subfield
	Enclosed    string       // subfields that stand together in parentheses
	Within      string       // the mark between those, where it is not the one in Before
	Identifiers string       // subfields that hold a number or an address, on either side
	Abbreviated string       // subfields whose last word is an abbreviation more often than not
	End         Ending
}

// A StyleTable holds the style of each MARC 21 tag.
type StyleTable [afterNumbers + 1]*Style

// An Ending says when a field has a final stop.
type Ending uint8

// The endings.
const (
	noStop     Ending = iota
	Stop              // always
	OpenStop          // not after a bracket or an open date
	DateStop          // as OpenStop, and only after a date
	SeriesStop        // under AACR2, or where a series follows
)

// Subdivisions never have a mark before them, so a stop there ends an abbreviation.
const Subdivisions = "vxyz"

// Text takes a source subfield, without the punctuation that only separates it from the others.
func (d *Draft) Text(i int) string {
	s, st := d.Source, d.Style
	s.Use(i)
	value, code := s.Subfields[i].Value, s.Subfields[i].Code
	if !fixed.HasGraphicEnds(value) { // s.Take does the same, but costs 1% of a run here
		value = strings.TrimSpace(value)
	}
	switch {
	case fixed.IsDigit(code) && code != '3' || strings.HasPrefix(value, "http"): // an identifier
		if st.Text && (code == '2' || code == '4') {
			return strings.TrimRight(value, " .")
		}
		return value
	case st.Text && !st.Prose:
		if value = d.strip(i, value); !isbd.MayHaveAnyMarks(value) {
			return value
		}
		value = isbd.AngleMarks(value)
	case st.Prose && d.Run.Way == ToUNIMARC && s.NextText(i) >= 0:
		value, _ = d.separators().CutEnd(value)
	}
	if d.Run.Way == ToMARC21 { // Finish removes the marks
		return value
	}
	return isbd.StandardMarks(value)
}

// separators counts the plus sign in a physical description, and in a note, which puts it back where it joins two subfields.
func (d *Draft) separators() isbd.Separators {
	return isbd.Separators(d.Style.Before['e'] == " +" || d.Style.Prose && d.Source.Number >= 300 || d.Run.AsBefore(legacy.PlusWasSeparator))
}

// strip removes the punctuation around a subfield that is not prose.
func (d *Draft) strip(i int, value string) string {
	var separator byte
	if !isbd.HasPlainEnds(value) {
		if value, separator = d.separators().CutEnd(value); !isbd.HasPlainStart(value) {
			if value, _ = d.separators().CutStart(value); !d.Run.AsBefore(legacy.WideMarksUnread) {
				value, _ = isbd.CutLeadingWide(value)
			}
		}
	}
	if d.Run.Way == ToMARC21 {
		return value
	}
	if separator == 0 && d.Run.Facts.Punctuated && isbd.MayEndInStop(value) {
		value = d.cutStop(i, value)
	}
	if fixed.OneOf(d.Source.Subfields[i].Code, d.Style.Enclosed) {
		value, _ = d.separators().CutEnd(isbd.TrimUnpaired(value))
	}
	return value
}

// cutStop removes a full stop that is punctuation. Where the style calls for another mark, it seldom is.
func (d *Draft) cutStop(i int, value string) string {
	s, st, following := d.Source, d.Style, byte(0)
	if next := s.NextText(i); next >= 0 {
		following = s.Subfields[next].Code
	}
	switch mark := st.Before[following]; {
	case s.Tag[0] == '6' && fixed.OneOf(following, Subdivisions):
		return value
	case d.Run.AsBefore(legacy.AbbreviationsLostStop):
		return isbd.CutStop(value)
	case fixed.OneOf(s.Subfields[i].Code, st.Abbreviated), mark != "" && mark != "." && (st.End != OpenStop || following == 'v'),
		s.Tag == "490" && following == 0 && strings.Contains(value, ". "): // no stop closes it, and it has others
		return isbd.Terse.CutStop(value)
	}
	return isbd.Usual.CutStop(value)
}

// punctuate adds the marks between the subfields of a MARC 21 field, and after the last.
func (d *Draft) punctuate(subfields []record.Subfield) {
	r, st := d.Run, d.Style
	if !st.Text || st.Prose {
		return
	}
	var last *record.Subfield
	open, inTitle := false, false
	for i := range subfields {
		s := &subfields[i]
		if !fixed.IsLetter(s.Code) || s.Code == 'w' || s.Code == 'i' {
			continue
		}
		inTitle = inTitle || s.Code == 't'
		encloses := fixed.OneOf(s.Code, st.Enclosed) && !inTitle
		if open && !encloses {
			last.Value += ")"
		}
		switch {
		case encloses && !open:
			s.Value = "(" + s.Value
		case encloses && st.Within != "":
			r.End(last, st.Within)
		case last != nil:
			r.End(last, d.markBetween(last, s))
		}
		last, open = s, encloses
	}
	if open {
		last.Value += ")"
	}
	if last != nil && !d.Unclosed {
		r.End(last, d.finalMark(last))
	}
}

func (d *Draft) markBetween(last, next *record.Subfield) string {
	mark := d.Style.Before[next.Code]
	switch {
	case fixed.OneOf(last.Value[len(last.Value)-1], "=/:;"): // a rule chose the mark
		return ""
	case next.Code == 'p' && last.Code == 'n', next.Code == 'n' && last.Code == 'm':
		return ","
	case mark == "," && next.Value[0] == '(',
		(mark == "," || mark == ".") && strings.HasSuffix(last.Value, "-") && d.Style.End == OpenStop && !d.endsInPrefix(last):
		return ""
	}
	return mark
}

// endsInPrefix tells a name that ends in a hyphen from an open date, which takes no mark after it.
func (d *Draft) endsInPrefix(s *record.Subfield) bool {
	return s.Code <= 'c' && isbd.EndsInPrefix(s.Value) && !d.Run.AsBefore(legacy.HyphenEndedName)
}

func (d *Draft) finalMark(last *record.Subfield) string {
	switch e, r := d.Style.End, d.Run; {
	case e == noStop, isbd.EndsInWideStop(last.Value) && !r.AsBefore(legacy.WideMarksUnread):
	case e == Stop, e == SeriesStop && (r.Facts.AACR2 || r.Facts.HasSeries), e == OpenStop && d.endsInPrefix(last):
		return "."
	case e == OpenStop, e == DateStop && last.Code == 'c':
		return isbd.Closing(last.Value)
	}
	return ""
}
