package mapping

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/marcconv/marcconv/record"
)

// afterNumbers is where the tags that are no numbers sort.
const afterNumbers = 1000

// append adds a finished field to the result. The source may be nil.
func (r *run) append(s *source, f record.Field) {
	index := int32(len(r.outputs))
	r.outputs = slices.Grow(r.outputs, 1)[:index+1]
	o := &r.outputs[index]
	o.Field, o.from, o.position, o.next, o.removed = f, noSource, 0, 0, false
	if s != nil {
		o.from, s.converted = s.index, true
	}
	number, ok := f.Tag.Number()
	if !ok {
		number = afterNumbers
	}
	if r.wrote(number) {
		r.outputs[r.last[number]].next = index
	} else {
		r.first[number] = index
		r.written[number>>6] |= 1 << (number & 63)
	}
	r.last[number] = index
}

func (r *run) wrote(number int) bool { return r.written[number>>6]&(1<<(number&63)) != 0 }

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
		if number, ok := tag.Number(); ok && r.wrote(number) {
			return true
		}
	}
	return false
}

// sorted returns the indexes of the outputs in tag order, valid until its next call.
func (r *run) sorted() []int {
	r.order = r.order[:0]
	positioned := false
	for word, tags := range r.written {
		for ; tags != 0; tags &= tags - 1 {
			for i, more := r.first[word*64+bits.TrailingZeros64(tags)], true; more; {
				o := &r.outputs[i]
				if !o.removed {
					r.order, positioned = append(r.order, int(i)), positioned || o.position > 0
				}
				i, more = o.next, o.next != 0
			}
		}
	}
	if positioned {
		r.honourPositions(r.order)
	}
	return r.order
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

// record returns the result, with the outputs appended to fields in the given order.
func (r *run) record(fields []record.Field, indexes []int) record.Record {
	fields = slices.Grow(fields, len(indexes))
	for _, index := range indexes {
		fields = append(fields, r.outputs[index].Field)
	}
	return record.Record{Leader: r.leader, Fields: fields}
}
