package engine

import (
	"slices"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/internal/standard/schema"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// A Draft is a target field being built. Its subfields are the end of
// Run.Subfields, so a run has only one, and opening it abandons the last.
type Draft struct {
	Run        *Run
	Source     *Source
	Tag        record.Tag
	Indicators [2]byte
	Definition *schema.Field
	Style      *Style // that of the MARC 21 side
	Start      int
	codes      lookup.CodeFilter
	latest     [256]int32 // where Add last put each code, so that a long field is not searched
	Unclosed   bool       // no final stop, whatever the style
	Previous   int        // the source subfield last copied
}

// CopyByTable is the rule for a row with no logic.
func CopyByTable(r *Run, s *Source) {
	d := r.Begin(s)
	if r.Way == ToMARC21 && d.Style.Text && (!d.Style.Prose || s.Find('5') == 0) {
		d.CopyText()
	}
	d.CopyRest()
	d.Finish()
}

// Begin opens the target that the source's rule names.
func (r *Run) Begin(s *Source) *Draft { return r.BeginAs(s, s.Rule.Tag, s.Rule.Target.Indicators) }

// BeginAs opens a target, with the indicators that the source's rule carries over.
func (r *Run) BeginAs(s *Source, tag record.Tag, indicators [2]byte) *Draft {
	return r.Open(s, tag, s.Rule.Carried(s.Field, indicators))
}

// Open opens a target with just the given indicators.
func (r *Run) Open(s *Source, tag record.Tag, indicators [2]byte) *Draft {
	if linked := s.LinkedTag(); linked != "" {
		tag = linked
	}
	d, number := &r.draft, numberOf(tag)
	definition := r.Schema.Numbered(int(number))
	if r.Way == ToUNIMARC {
		number = s.Number
	}
	d.Indicators, d.Start, d.codes, d.Unclosed, d.Previous = indicators, len(r.Subfields), 0, false, -1
	d.Run, d.Source, d.Tag, d.Definition, d.Style = r, s, tag, definition, r.Crosswalk.Styles[number]
	return d
}

// Subfields returns the draft's subfields so far.
func (d *Draft) Subfields() []record.Subfield { return d.Run.Subfields[d.Start:] }

// Find returns the last subfield with the code, or nil.
func (d *Draft) Find(code byte) *record.Subfield {
	if !d.codes.MayHave(code) {
		return nil
	}
	subfields := d.Subfields()
	if at := int(d.latest[code]) - d.Start; len(subfields) > longField && at >= 0 && at < len(subfields) && subfields[at].Code == code {
		return &subfields[at]
	}
	for i := len(subfields) - 1; i >= 0; i-- {
		if subfields[i].Code == code {
			return &subfields[i]
		}
	}
	return nil
}

// Has reports whether the draft has a subfield with the code.
func (d *Draft) Has(code byte) bool { return d.Find(code) != nil }

// Add appends a subfield, unless its value is empty.
func (d *Draft) Add(code byte, value string) {
	if value != "" {
		d.latest[code] = int32(len(d.Run.Subfields))
		d.Run.Subfields = append(d.Run.Subfields, record.Subfield{Code: code, Value: value})
		d.codes |= lookup.FilterOf(code)
	}
}

// Put is Add, but joins the value with a mark to an earlier subfield that may not repeat.
func (d *Draft) Put(code byte, mark, value string) {
	if d.Definition.Once(code) {
		d.Join(code, mark, value)
	} else {
		d.Add(code, value)
	}
}

// Join continues the last subfield with the code, or else begins one.
func (d *Draft) Join(code byte, mark, value string) {
	if earlier := d.Find(code); earlier != nil {
		d.Run.Continue(earlier, mark, value)
	} else {
		d.Add(code, value)
	}
}

// Extend continues the last subfield of text, or else begins one with the code.
func (d *Draft) Extend(code byte, mark, value string) {
	subfields := d.Subfields()
	for i := len(subfields) - 1; i >= 0; i-- {
		if fixed.IsLetter(subfields[i].Code) {
			code = subfields[i].Code
			break
		}
	}
	d.Join(code, mark, value)
}

// CopyRest copies the unused subfields that the rule's table has a place for.
func (d *Draft) CopyRest() {
	for i := range d.Source.Unused {
		d.Copy(i)
	}
}

// CopyText copies the unused text, and leaves the control subfields. UNIMARC may
// put those first, and a MARC 21 heading has them last.
func (d *Draft) CopyText() {
	for i, code := range d.Source.Unused {
		if fixed.IsLetter(code) {
			d.Copy(i)
		}
	}
}

// copyAdded copies the unused subfields that a rule file has given a place.
func (d *Draft) copyAdded() {
	for i, code := range d.Source.Unused {
		if target := d.Source.Rule.added[code]; target != 0 {
			d.CopyTo(i, target)
		}
	}
}

// Copy copies a subfield to the place that the rule's table gives it, if any.
func (d *Draft) Copy(i int) {
	if code := d.Source.Rule.Codes[d.Source.Subfields[i].Code]; code != 0 && (code != '6' || d.Source.Script == nil) {
		if d.codes.MayHave(code) || d.Source.Rule.translations != nil {
			d.CopyTo(i, code)
		} else { // as most are; this and the short way in Finish save 3% of a run
			d.Add(code, d.Text(i))
			d.Previous = i
		}
	}
}

// CopyTo copies a subfield. Text joins an earlier subfield of its code where that
// may not repeat; a number or code that finds its place taken stays unused.
func (d *Draft) CopyTo(i int, code byte) {
	taken := d.Definition.Once(code) && d.Has(code)
	switch {
	case taken && d.Source.Rule.Split:
		indicators := d.Indicators
		d.Finish()
		d.Run.Open(d.Source, d.Tag, indicators)
	case taken && (!d.Style.Text || !fixed.IsLetter(code) || fixed.OneOf(code, d.Style.Identifiers)):
		return
	case taken, d.Style.Prose && code == 'a' && d.Has(code):
		d.Join(code, d.MarkAfter(d.Previous), d.Translate(i, d.Text(i)))
		d.Previous = i
		return
	}
	d.Add(code, d.Translate(i, d.Text(i)))
	d.Previous = i
}

// Translate looks up the value of a source subfield in the rule's table of values, if it has one.
func (d *Draft) Translate(i int, value string) string {
	if d.Source.Rule.translations == nil {
		return value
	}
	code := d.Source.Subfields[i].Code
	table := d.Source.Rule.translations[code]
	if translated, ok := table[value]; ok {
		return translated
	}
	if table != nil {
		d.Run.NoteOn(d.Source, note.ValueUnlisted, code, value, "not in the rule's table of values; copied as it is")
	}
	return value
}

// Finish completes the punctuation and the nonfiling count, and emits the field.
func (d *Draft) Finish() bool {
	r, s := d.Run, d.Source
	if s.Rule.added != nil && !s.Rule.Split {
		d.copyAdded()
	}
	if r.Way == ToMARC21 {
		d.countNonfiling()
	}
	subfields := d.Subfields()
	if !d.says(subfields) {
		r.Subfields = r.Subfields[:d.Start]
		return false
	}
	if r.Way == ToMARC21 {
		d.punctuate(subfields)
	} else if position := nonfilingPosition(s.Rule.source.Indicators); position >= 0 {
		d.markNonfiling(subfields, position)
	}
	if s.Rule.Approximate && !s.Incomplete {
		r.Approximate(s, d.Tag)
	}
	switch {
	case s.Script == nil && (!d.Definition.Unique || !r.HasWritten(d.Tag)):
		r.AppendData(s, d.Tag, d.Indicators[0], d.Indicators[1], d.Start)
	case s.Script == nil && s.Rule.Merge:
		r.mergeInto(s, d.Field())
	default:
		return r.Emit(s, d.Field())
	}
	return true
}

// Field returns the draft as it stands.
func (d *Draft) Field() record.Field {
	return record.Field{Tag: d.Tag, Ind1: d.Indicators[0], Ind2: d.Indicators[1], Subfields: slices.Clip(d.Subfields())}
}

// says reports whether the subfields hold more than control data.
func (d *Draft) says(subfields []record.Subfield) bool {
	for i := range subfields {
		if code := subfields[i].Code; code < '2' || code > '8' || !d.Definition.Defined {
			return true
		}
	}
	return false
}

// Reworded returns an identifier in the target's spelling. Other systems may
// match on the given one, so the source is also kept.
func (d *Draft) Reworded(i int, value string) string {
	if given := d.Source.Take(i); value != given {
		d.Source.Incomplete = true
		d.Run.NoteOn(d.Source, note.FieldApproximated, d.Source.Subfields[i].Code, given, "written as "+value)
	}
	return value
}

// CopyControl is the rule for a control field whose value stays as it is.
func CopyControl(r *Run, s *Source) {
	if s.IsControl() {
		r.Emit(s, record.Field{Tag: s.Rule.Tag, Value: s.Value})
	}
}
