package mapping

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// restoreWrapped brings back the target format's own fields from 886.
func (r *run) restoreWrapped() {
	if len(r.wrapped) == 0 {
		return
	}
	var sealed, plain []wrapped
	for _, w := range r.wrapped {
		if w.isSealed() {
			sealed = append(sealed, w)
		} else {
			plain = append(plain, w)
		}
	}
	r.restoreSealed(sealed)
	r.restorePlain(plain)
}

// An echo is what a wrapped field becomes when it is taken there and back.
type echo struct {
	field record.Field
	via   record.Field // the converted field between the two
}

// restorePlain restores the 886 fields that have no seal. Such a field may also
// have been converted in part. To avoid doubling it, it is taken there and back
// once more: where the result has that echo, the original takes its place.
func (r *run) restorePlain(plain []wrapped) {
	if len(plain) == 0 {
		return
	}
	stale := r.restoreEchoed(plain, IFLA)
	for _, profile := range Profiles()[1:] { // the record does not say which one wrote it
		if slices.ContainsFunc(stale, r.dependsOnProfile) {
			stale = r.restoreEchoed(stale, profile)
		}
	}
	for _, w := range stale {
		if w.partial {
			r.leaveWrapped(w, "the converted field was edited or deleted; this copy stays in 886")
		} else {
			r.restoreAlone(w, false)
		}
	}
}

func (r *run) dependsOnProfile(w wrapped) bool {
	return r.way == toMARC21 && w.field.Tag >= "336" && w.field.Tag <= "338"
}

// restoreEchoed restores the fields whose echoes under a profile are all there, and returns the others.
func (r *run) restoreEchoed(plain []wrapped, profile Profile) (others []wrapped) {
	echoes, partial := r.echoes(plain, profile)
	candidates := map[string][]int{}
	for i := range r.outputs {
		if o := &r.outputs[i]; !o.removed {
			key := echoKey(o.Field)
			candidates[key] = append(candidates[key], i)
		}
	}
	claimed := map[*echo]int{} // fields that were merged on the way share their echoes
	stale := make([]bool, len(plain))
	for i := range plain {
		for _, e := range echoes[i] {
			if _, done := claimed[e]; done {
				continue
			}
			key := echoKey(e.field)
			if found := candidates[key]; len(found) > 0 {
				claimed[e], candidates[key] = found[0], found[1:]
			} else {
				stale[i] = true
			}
		}
	}
	for i, w := range plain {
		if profile == IFLA {
			w.partial = partial[i]
		} else if len(echoes[i]) == 0 {
			// The lack of a twin is no sign of a profile, unless that profile is named.
			stale[i], w.partial = true, w.partial && profile != r.options.Profile
		}
		switch {
		case stale[i]:
			others = append(others, w)
		case len(echoes[i]) > 0:
			r.replaceEchoes(w, echoes[i], claimed)
		default:
			r.restoreAlone(w, true)
		}
	}
	return others
}

// restoreAlone adds a field that has no twin in the result.
func (r *run) restoreAlone(w wrapped, unmapped bool) {
	if r.wouldRepeat(w.field.Tag) && (!unmapped || !r.removeInferred(w.field.Tag)) {
		r.leaveWrapped(w, "the field may not repeat; this one stays in 886")
		return
	}
	r.append(w.source, w.field)
	w.source.settle(Mapped)
}

// replaceEchoes puts the original where its echo stands, and removes any further echoes.
func (r *run) replaceEchoes(w wrapped, echoes []*echo, claimed map[*echo]int) {
	slot := -1
	for _, e := range echoes {
		o := &r.outputs[claimed[e]]
		if o.from != noSource && r.sources[o.from].Tag == "886" {
			continue // another original has taken this place
		}
		if o.from != noSource && echoKey(r.input.Fields[o.from]) == echoKey(e.via) {
			r.sources[o.from].settle(Mapped) // all that it holds is in the original
		}
		if o.removed = true; slot < 0 && o.Tag == w.field.Tag {
			slot = claimed[e]
		}
	}
	if slot < 0 {
		r.append(w.source, w.field)
	} else {
		o := &r.outputs[slot]
		o.Field, o.from, o.removed = w.field, w.source.index, false
		w.source.converted = true
	}
	w.source.settle(Mapped)
}

// removeInferred makes way for a coded field that had no equivalent, where the
// result has one of its tag that was only inferred from other codes.
func (r *run) removeInferred(tag record.Tag) bool {
	at := slices.IndexFunc(r.outputs, func(o output) bool { return o.Tag == tag && !o.removed })
	if at < 0 || r.outputs[at].from == noSource || r.sources[r.outputs[at].from].Tag != r.sourceHeader() || tag == r.targetHeader() {
		return false
	}
	r.outputs[at].removed = true
	return true
}

func (r *run) leaveWrapped(w wrapped, why string) {
	r.noteOn(w.source, note.NotRestored, 0, w.field.String(), why)
	r.pass(w.source)
}

// echoContext lists the fields that rules for other fields look at.
var echoContext = map[record.Format][]record.Tag{
	record.MARC21:  {"005", "008", "040", "100", "110", "111", "240", "245", "490"},
	record.UNIMARC: {"005", "100", "200", "225", "410", "700", "710", "720", "801"},
}

// echoes returns what each wrapped field becomes there and back, and whether it
// is one that this package would keep in 886 besides converting it.
func (r *run) echoes(plain []wrapped, profile Profile) (echoes [][]*echo, partial []bool) {
	rec := record.Record{Leader: r.leader}
	context := slices.Clone(echoContext[r.to])
	for _, w := range plain {
		rec.Fields = append(rec.Fields, w.field)
		context = slices.DeleteFunc(context, func(tag record.Tag) bool { return tag == w.field.Tag })
	}
	for i := range r.outputs {
		if slices.Contains(context, r.outputs[i].Tag) {
			rec.Fields = append(rec.Fields, r.outputs[i].Field)
		}
	}
	options := r.options.forReturn()
	options.Profile = profile
	there := tryOut(options, rec, r.to, looseFields)
	defer there.release()
	sent := there.sorted()
	back := tryOut(options, there.record(sent), r.from, looseFields)
	defer back.release()

	echoes, partial = make([][]*echo, len(plain)), make([]bool, len(plain))
	for i := range plain {
		partial[i] = !there.sources[i].settled && !there.sources[i].placedWithScripts()
	}
	origins := there.origins()
	for i := range back.outputs {
		o := &back.outputs[i]
		if o.from == noSource || o.removed {
			continue
		}
		e := &echo{o.Field, back.input.Fields[o.from]}
		for _, origin := range origins[sent[o.from]] {
			if origin < len(plain) && (o.Tag != r.targetHeader() || o.Tag == plain[origin].field.Tag) {
				echoes[origin] = append(echoes[origin], e)
			}
		}
	}
	return echoes, partial
}

// codedHeaders gather codes from many fields, so no other field stands in for one.
var codedHeaders = [...]record.Tag{"008", "100"}

func (r *run) sourceHeader() record.Tag { return codedHeaders[r.way] }

func (r *run) targetHeader() record.Tag { return codedHeaders[1-r.way] }

// echoKey is what must agree between an echo and a field of the result. Links,
// materials that come by a link, and indicators depend on the rest of the record, and are left out.
func echoKey(f record.Field) string {
	var b strings.Builder
	b.WriteString(string(f.Tag) + f.Value)
	for _, s := range f.Subfields {
		if s.Code != '6' && s.Code != '8' && (s.Code != '3' || f.Tag != "336" && f.Tag != "337") {
			b.WriteByte(s.Code)
			b.WriteString(s.Value)
		}
	}
	return norm.NFC.String(b.String())
}

// forReturn gives the options under which a way back is tried out.
func (o *Options) forReturn() *Options {
	back := *o
	back.Only, back.DeriveTypes = nil, false
	return &back
}
