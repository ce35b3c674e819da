package mapping

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// restoreSealed restores each original whose converted fields are unchanged, in
// place of what those fields gave.
func (r *run) restoreSealed(sealed []wrapped) {
	if len(sealed) == 0 {
		return
	}
	present := map[string]int{suppliedRef: noSource, leaderReference(r.input.Leader): noSource}
	refs := references(r.input.Fields, r.from)
	for i, ref := range refs {
		present[ref] = i
	}
	r.settleIfUntouched(sealed, refs)
	replaced := map[yield]bool{}
	converted := len(r.outputs)
	retyped := slices.ContainsFunc(sealed, func(w wrapped) bool { return w.seal.kind != "" && w.seal.kind != typeReference(r.input.Leader) })
	for _, w := range sealed {
		if retyped && len(w.seal.guards) > 0 && dependsOnType(w.field.Tag, r.to) {
			r.discardStale(w, string(record.LeaderTag))
			continue
		}
		changed := slices.IndexFunc(w.seal.guards, func(g guard) bool { _, ok := present[g.ref]; return !ok })
		if changed >= 0 {
			r.discardStale(w, w.seal.guards[changed].ref)
			continue
		}
		for _, g := range w.seal.guards {
			from := present[g.ref]
			if from != noSource && !r.sources[from].settled {
				r.sources[from].settle(Mapped)
			}
			if from != noSource {
				r.sources[from].derivative = true
			}
			for _, tag := range g.replaces {
				replaced[yield{from, tag}] = true
			}
		}
		r.restoreOriginal(w)
	}
	for i := range r.outputs[:converted] {
		o := &r.outputs[i]
		o.removed = o.removed || replaced[yield{o.from, o.Tag}]
	}
}

// dependsOnType reports whether a field's meaning or its conversion changes with the type and level of the record.
func dependsOnType(tag record.Tag, format record.Format) bool {
	if format == record.UNIMARC {
		return tag[0] == '1' && tag < "180" || tag == "225" || tag == "410" || tag >= "461" && tag <= "463"
	}
	return slices.Contains([]record.Tag{"006", "007", "008", "440", "490", "760", "773", "800", "810", "811", "830"}, tag)
}

// settleIfUntouched recognizes a record that nobody has edited since its lossless
// conversion. All of it stands for the original, so none of it needs keeping.
func (r *run) settleIfUntouched(sealed []wrapped, refs []string) {
	converted := slices.Clone(refs)
	for _, w := range sealed {
		converted[w.source.index] = "" // whose checksum is 0
	}
	whole := wholeReference(r.input.Leader, converted)
	if r.state.untouched = slices.ContainsFunc(sealed, func(w wrapped) bool { return w.seal.whole == whole }); r.state.untouched {
		for i := range r.sources {
			if s := &r.sources[i]; !s.settled {
				s.settle(Mapped)
			}
		}
	}
}

// A yield is the fields of one tag that one source gives.
type yield struct {
	source int
	tag    record.Tag
}

func (r *run) restoreOriginal(w wrapped) {
	w.source.settle(Mapped)
	w.source.derivative, r.state.returning = true, true
	switch {
	case w.field.Tag == record.LeaderTag:
		r.leader = w.field.Value
	case !w.absent:
		r.append(w.source, w.field)
		r.outputs[len(r.outputs)-1].position = w.seal.position
	}
}

func (r *run) discardStale(w wrapped, ref string) {
	w.source.settle(Dropped)
	w.source.derivative = true
	if tag, _, _ := strings.Cut(ref, ":"); !w.absent {
		r.noteOn(w.source, note.NotRestored, 0, w.field.String(), "stale: the converted "+tag+" was edited or deleted, and the edit wins")
	}
}
