package mapping

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/marcconv/marcconv/record"
)

// An output is a field of the result.
type output struct {
	record.Field
	from     int   // the index of its source, or noSource
	position int   // its place among the fields of its tag, from 1; 0 for none
	rank     int32 // how many of those came before it
	number   tagNumber
	removed  bool
}

// A share says that an output also draws on a further source.
type share struct{ output, source int }

// append adds a finished field to the result. The source may be nil.
func (r *run) append(s *source, f record.Field) {
	r.appendData(s, f.Tag, f.Ind1, f.Ind2, len(r.subfields))
	o := &r.outputs[len(r.outputs)-1]
	o.Value, o.Subfields = f.Value, f.Subfields
}

// add appends a subfield to the run's, unless its value is empty.
func (r *run) add(code byte, value string) {
	if value != "" {
		r.subfields = append(r.subfields, record.Subfield{Code: code, Value: value})
	}
}

// appendData is append for a data field whose subfields are the end of the run's.
func (r *run) appendData(s *source, tag record.Tag, ind1, ind2 byte, start int) {
	if len(r.outputs) == cap(r.outputs) {
		r.outputs = slices.Grow(r.outputs, 1)
	}
	number := numberOf(tag)
	r.outputs = r.outputs[:len(r.outputs)+1]
	o := &r.outputs[len(r.outputs)-1]
	from, rank := noSource, r.outputCount[number]
	if s != nil {
		from, s.converted = s.index, true
	}
	o.Ind1, o.Ind2, o.from, o.position, o.rank, o.number, o.removed = ind1, ind2, from, 0, rank, number, false
	r.outputCount[number] = rank + 1
	r.written.add(number)
	o.Tag, o.Value, o.Subfields = tag, "", slices.Clip(r.subfields[start:])
}

// emit adds a converted field, linked to its other scripts. It refuses one that
// is empty, or that would repeat a field which may not repeat.
func (r *run) emit(s *source, f record.Field) bool {
	if len(f.Subfields) == 0 && f.Value == "" {
		return false
	}
	if r.wouldRepeat(f.Tag) && (s == nil || !s.isAlternate() || s.converted) {
		if s != nil {
			s.incomplete = true
		}
		return false
	}
	if s != nil && s.script != nil {
		f = r.linkScript(s, f)
	}
	r.append(s, f)
	return true
}

// emitFrom emits a field made from several sources, of which some may be nil.
func (r *run) emitFrom(f record.Field, sources []*source) {
	if r.emit(nil, f) {
		for _, s := range sources {
			r.credit(s)
		}
	}
}

// keepTogether keeps all of the sources that were merged into one field, or
// none, since that field can only be replaced as a whole on the way back.
func keepTogether(sources []*source) {
	if slices.ContainsFunc(sources, func(s *source) bool { return !s.placed() }) {
		for _, s := range sources {
			s.incomplete = true
		}
	}
}

// credit records that the latest output also draws on a source, which may be nil.
func (r *run) credit(s *source) { r.creditOutput(len(r.outputs)-1, s) }

func (r *run) creditOutput(index int, s *source) {
	if s == nil || s.index == noSource {
		return
	}
	s.converted = true
	switch o := &r.outputs[index]; o.from {
	case noSource:
		o.from = s.index
	case s.index:
	default:
		r.shares = append(r.shares, share{index, s.index})
	}
}

// origins returns, for each output, the sources that it draws on: its own first.
func (r *run) origins() [][]int {
	origins := make([][]int, len(r.outputs))
	own := make([]int, len(r.outputs))
	for i := range r.outputs {
		if own[i] = r.outputs[i].from; own[i] != noSource {
			origins[i] = own[i : i+1 : i+1]
		}
	}
	for _, sh := range r.shares {
		origins[sh.output] = append(origins[sh.output], sh.source)
	}
	return origins
}

// hasWritten reports whether the result has a field with a standard tag.
func (r *run) hasWritten(tag record.Tag) bool { return r.written.has(standardNumber(tag)) }

func (r *run) wouldRepeat(tag record.Tag) bool {
	return r.schema.Field(tag).Unique && r.hasWritten(tag)
}

// sorted returns the indexes of the outputs in tag order, valid until its next call.
func (r *run) sorted() []int {
	place := int32(0)
	for word, tags := range &r.written {
		for ; tags != 0; tags &= tags - 1 {
			number := word*64 + bits.TrailingZeros64(tags)
			r.firstPlace[number] = place
			place += r.outputCount[number]
		}
	}
	outputs, removed, positions := r.outputs, false, 0
	order := slices.Grow(r.order[:0], len(outputs))[:len(outputs)]
	for i := range outputs {
		o := &outputs[i]
		order[r.firstPlace[o.number]+o.rank] = i
		removed, positions = removed || o.removed, positions|o.position
	}
	if r.order = order; removed {
		order = slices.DeleteFunc(order, func(i int) bool { return outputs[i].removed })
	}
	if positions != 0 {
		r.honourPositions(order)
	}
	return order
}

// honourPositions moves each output that has a position to that place among the fields of its tag.
func (r *run) honourPositions(indexes []int) {
	type queue struct {
		placed, free []int
		filled       int
	}
	queues := map[record.Tag]*queue{}
	for _, i := range indexes {
		o := &r.outputs[i]
		q := queues[o.Tag]
		if q == nil {
			q = &queue{}
			queues[o.Tag] = q
		}
		if o.position > 0 {
			q.placed = append(q.placed, i)
		} else {
			q.free = append(q.free, i)
		}
	}
	for _, q := range queues {
		slices.SortStableFunc(q.placed, func(a, b int) int { return cmp.Compare(r.outputs[a].position, r.outputs[b].position) })
	}
	for slot, i := range indexes {
		q := queues[r.outputs[i].Tag]
		q.filled++
		next := &q.free
		if len(q.free) == 0 || len(q.placed) > 0 && r.outputs[q.placed[0]].position <= q.filled {
			next = &q.placed
		}
		indexes[slot], *next = (*next)[0], (*next)[1:]
	}
}

// record returns the result, with the outputs in the given order.
func (r *run) record(indexes []int) record.Record {
	return record.Record{Leader: r.leader, Fields: r.fields(nil, indexes)}
}

// fields returns the outputs in the given order, in memory that it overwrites.
func (r *run) fields(memory []record.Field, indexes []int) []record.Field {
	fields, outputs := slices.Grow(memory[:0], len(indexes))[:len(indexes)], r.outputs
	for i, index := range indexes {
		fields[i] = outputs[index].Field
	}
	return fields
}
