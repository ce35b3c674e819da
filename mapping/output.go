package mapping

import (
	"cmp"
	"slices"

	"github.com/marcconv/marcconv/record"
)

// append adds a finished field to the result. The source may be nil.
func (r *run) append(s *source, f record.Field) {
	from := noSource
	if s != nil {
		from, s.converted = s.index, true
	}
	r.outputs = append(r.outputs, output{Field: f, from: from})
	if number, ok := f.Tag.Number(); ok {
		r.written[number] = true
	}
}

// emit adds a converted field, linked to its other scripts. It refuses one that
// is empty, or that would repeat a field which may not repeat.
func (r *run) emit(s *source, f record.Field) bool {
	if len(f.Subfields) == 0 && f.Value == "" {
		return false
	}
	if r.hasWritten(f.Tag) && r.schema.Field(f.Tag).Unique && (s == nil || !s.isAlternate() || s.converted) {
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

func (r *run) hasWritten(tags ...record.Tag) bool {
	for _, tag := range tags {
		if number, ok := tag.Number(); ok && r.written[number] {
			return true
		}
	}
	return false
}

// sorted returns the indexes of the outputs in tag order. Alphabetic tags come last.
func (r *run) sorted() []int {
	const afterNumbers = 1000
	r.order = r.order[:0]
	positioned := false
	for i := range r.outputs {
		if o := &r.outputs[i]; !o.removed {
			number, ok := o.Tag.Number()
			if !ok {
				number = afterNumbers
			}
			r.order = append(r.order, uint64(number)<<32|uint64(i))
			positioned = positioned || o.position > 0
		}
	}
	slices.Sort(r.order)
	indexes := make([]int, len(r.order))
	for i, key := range r.order {
		indexes[i] = int(uint32(key))
	}
	if positioned {
		r.honourPositions(indexes)
	}
	return indexes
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
	fields := make([]record.Field, len(indexes))
	for i, index := range indexes {
		fields[i] = r.outputs[index].Field
	}
	return record.Record{Leader: r.leader, Fields: fields}
}
