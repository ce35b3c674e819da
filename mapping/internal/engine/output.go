package engine

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/marcconv/marcconv/record"
)

// An Output is a field of the result.
type Output struct {
	record.Field
	From     int // the index of its source, or NoSource
	Position int // its place among the fields of its tag, from 1; 0 for none
	number   TagNumber
	Removed  bool
}

// A share says that an output also draws on a further source.
type share struct{ output, source int }

// Append adds a finished field to the result. The source may be nil.
func (r *Run) Append(s *Source, f record.Field) {
	r.AppendData(s, f.Tag, f.Ind1, f.Ind2, len(r.Subfields))
	o := &r.Outputs[len(r.Outputs)-1]
	o.Value, o.Subfields = f.Value, f.Subfields
}

// Add appends a subfield to the run's, unless its value is empty.
func (r *Run) Add(code byte, value string) {
	if value != "" {
		r.Subfields = append(r.Subfields, record.Subfield{Code: code, Value: value})
	}
}

// AppendData is Append for a data field whose subfields are the end of the run's.
func (r *Run) AppendData(s *Source, tag record.Tag, ind1, ind2 byte, start int) {
	if len(r.Outputs) == cap(r.Outputs) {
		r.Outputs = slices.Grow(r.Outputs, 1)
	}
	number := numberOf(tag)
	r.Outputs = r.Outputs[:len(r.Outputs)+1]
	o := &r.Outputs[len(r.Outputs)-1]
	from := NoSource
	if s != nil {
		from, s.Converted = s.Index, true
	}
	o.Ind1, o.Ind2, o.From, o.Position, o.number, o.Removed = ind1, ind2, from, 0, number, false
	r.written.add(number)
	o.Tag, o.Value, o.Subfields = tag, "", slices.Clip(r.Subfields[start:])
}

// Emit adds a converted field, linked to its other scripts. It refuses one that
// is empty, or that would repeat a field which may not repeat.
func (r *Run) Emit(s *Source, f record.Field) bool {
	if len(f.Subfields) == 0 && f.Value == "" {
		return false
	}
	if r.WouldRepeat(f.Tag) && (s == nil || !s.IsAlternate() || s.Converted) {
		if s != nil {
			s.Incomplete = true
		}
		return false
	}
	if s != nil && s.Script != nil {
		f = r.linkScript(s, f)
	}
	r.Append(s, f)
	return true
}

// EmitFrom emits a field made from several sources, of which some may be nil.
func (r *Run) EmitFrom(f record.Field, sources []*Source) {
	if r.Emit(nil, f) {
		for _, s := range sources {
			r.Credit(s)
		}
	}
}

func (r *Run) mergeInto(s *Source, f record.Field) {
	index, known := r.merged[f.Tag]
	for !known && r.Outputs[index].Tag != f.Tag {
		index++
	}
	if r.merged == nil {
		r.merged = map[record.Tag]int{}
	}
	r.merged[f.Tag] = index
	earlier, definition := &r.Outputs[index], r.Schema.Field(f.Tag)
	for _, subfield := range f.Subfields {
		if last := &earlier.Subfields[len(earlier.Subfields)-1]; last.Code == subfield.Code && definition.Once(last.Code) {
			mark := " ;"
			if strings.HasSuffix(last.Value, ".") {
				mark = ""
			}
			r.Continue(last, mark, subfield.Value)
		} else {
			earlier.Subfields = append(earlier.Subfields, subfield)
		}
	}
	r.CreditOutput(index, s)
}

// KeepTogether keeps all of the sources that were merged into one field, or
// none, since that field can only be replaced as a whole on the way back.
func KeepTogether(sources []*Source) {
	if slices.ContainsFunc(sources, func(s *Source) bool { return !s.Placed() }) {
		for _, s := range sources {
			s.Incomplete = true
		}
	}
}

// Credit records that the latest output also draws on a source, which may be nil.
func (r *Run) Credit(s *Source) { r.CreditOutput(len(r.Outputs)-1, s) }

// CreditOutput is Credit for the output with an index.
func (r *Run) CreditOutput(index int, s *Source) {
	if s == nil || s.Index == NoSource {
		return
	}
	s.Converted = true
	switch o := &r.Outputs[index]; o.From {
	case NoSource:
		o.From = s.Index
	case s.Index:
	default:
		r.shares = append(r.shares, share{index, s.Index})
	}
}

// Credits yields the index of a source and the tag of an output, for each output that draws on it.
func (r *Run) Credits(yield func(int, record.Tag) bool) {
	for i := range r.Outputs {
		if o := &r.Outputs[i]; o.From != NoSource && !o.Removed && !yield(o.From, o.Tag) {
			return
		}
	}
	for _, sh := range r.shares {
		if o := &r.Outputs[sh.output]; !o.Removed && !yield(sh.source, o.Tag) {
			return
		}
	}
}

// Origins returns, for each output, the sources that it draws on: its own first. They are valid until its next call.
func (r *Run) Origins() [][]int {
	origins, own := slices.Grow(r.origins[:0], len(r.Outputs))[:len(r.Outputs)], slices.Grow(r.own[:0], len(r.Outputs))[:len(r.Outputs)]
	r.origins, r.own = origins, own
	for i := range r.Outputs {
		if origins[i], own[i] = nil, r.Outputs[i].From; own[i] != NoSource {
			origins[i] = own[i : i+1 : i+1]
		}
	}
	for _, sh := range r.shares {
		origins[sh.output] = append(origins[sh.output], sh.source)
	}
	return origins
}

// HasWritten reports whether the result has a field with a standard tag.
func (r *Run) HasWritten(tag record.Tag) bool { return r.written.has(StandardNumber(tag)) }

// WouldRepeat reports whether the result already has a field that may not repeat.
func (r *Run) WouldRepeat(tag record.Tag) bool {
	return r.Schema.Field(tag).Unique && r.HasWritten(tag)
}

// Sorted returns the indexes of the outputs in tag order, valid until its next call.
func (r *Run) Sorted() []int {
	var places [afterNumbers + 1]int32 // first how many outputs each tag has, then where its next one goes
	for i := range r.Outputs {
		places[r.Outputs[i].number]++
	}
	place := int32(0)
	for word, tags := range &r.written {
		for ; tags != 0; tags &= tags - 1 {
			number := word*64 + bits.TrailingZeros64(tags)
			places[number], place = place, place+places[number]
		}
	}
	outputs, removed, positions := r.Outputs, false, 0
	order := slices.Grow(r.order[:0], len(outputs))[:len(outputs)]
	for i := range outputs {
		o := &outputs[i]
		order[places[o.number]] = i
		places[o.number]++
		removed, positions = removed || o.Removed, positions|o.Position
	}
	if r.order = order; removed {
		order = slices.DeleteFunc(order, func(i int) bool { return outputs[i].Removed })
	}
	if positions != 0 {
		r.honourPositions(order)
	}
	return order
}

// honourPositions moves each output that has a position to that place among the fields of its tag.
func (r *Run) honourPositions(indexes []int) {
	type queue struct {
		placed, free []int
		filled       int
	}
	queues := map[record.Tag]*queue{}
	for _, i := range indexes {
		o := &r.Outputs[i]
		q := queues[o.Tag]
		if q == nil {
			q = &queue{}
			queues[o.Tag] = q
		}
		if o.Position > 0 {
			q.placed = append(q.placed, i)
		} else {
			q.free = append(q.free, i)
		}
	}
	for _, q := range queues {
		slices.SortStableFunc(q.placed, func(a, b int) int { return cmp.Compare(r.Outputs[a].Position, r.Outputs[b].Position) })
	}
	for slot, i := range indexes {
		q := queues[r.Outputs[i].Tag]
		q.filled++
		next := &q.free
		if len(q.free) == 0 || len(q.placed) > 0 && r.Outputs[q.placed[0]].Position <= q.filled {
			next = &q.placed
		}
		indexes[slot], *next = (*next)[0], (*next)[1:]
	}
}

// Record returns the result, with the outputs in the given order.
func (r *Run) Record(indexes []int) record.Record {
	return record.Record{Leader: r.Leader, Fields: r.Fields(nil, indexes)}
}

// Fields returns the outputs in the given order, in memory that it overwrites.
func (r *Run) Fields(memory []record.Field, indexes []int) []record.Field {
	fields, outputs := slices.Grow(memory[:0], len(indexes))[:len(indexes)], r.Outputs
	for i, index := range indexes {
		fields[i] = outputs[index].Field
	}
	return fields
}

// NewField returns a data field with blank indicators, and room for some subfields.
func (r *Run) NewField(tag record.Tag, room int) record.Field {
	start := len(r.Subfields)
	r.Subfields = slices.Grow(r.Subfields, room)[:start+room]
	return record.Field{Tag: tag, Ind1: record.Blank, Ind2: record.Blank, Subfields: r.Subfields[start : start : start+room]}
}
