package mapping

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/internal/fixed"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// A lossless conversion ends each 886 with a seal. Users store these, so their
// layout is fixed; docs/field-886.md describes it.
const (
	sealCode   = '9'
	sealPrefix = "marcconv1"
	// suppliedRef stands for the source of a field that has none.
	suppliedRef = "supplied"
)

// A seal says where a kept field belongs, and which converted fields it is the original of.
type seal struct {
	position int // among the fields of its tag, from 1
	guards   []guard
}

// A guard names a converted field that must be unchanged for the original to be restored.
type guard struct {
	ref      string       // see references
	replaces []record.Tag // what the field gives on the way back, and the original replaces
}

func (s *seal) String() string {
	var b strings.Builder
	b.WriteString(sealPrefix + " " + strconv.Itoa(s.position))
	for _, g := range s.guards {
		b.WriteString(" " + g.ref)
		for _, tag := range g.replaces {
			b.WriteString("/" + string(tag))
		}
	}
	return b.String()
}

func parseSeal(subfield record.Subfield) (*seal, bool) {
	if subfield.Code != sealCode || !strings.HasPrefix(subfield.Value, sealPrefix) {
		return nil, false
	}
	words := strings.Fields(subfield.Value)
	if len(words) == 1 {
		return &seal{}, words[0] == sealPrefix
	}
	position, err := strconv.Atoi(words[1])
	if words[0] != sealPrefix || err != nil {
		return nil, false
	}
	s := &seal{position: position}
	for _, word := range words[2:] {
		parts := strings.Split(word, "/")
		g := guard{ref: parts[0]}
		for _, tag := range parts[1:] {
			g.replaces = append(g.replaces, record.Tag(tag))
		}
		s.guards = append(s.guards, g)
	}
	return s, true
}

// references names each field by its tag and a checksum of its content, such as
// 200:1a2b3c4d. The second of two equal fields gets .2, and so on.
func references(fields []record.Field, format record.Format) []string {
	refs := make([]string, len(fields))
	seen := make(map[string]int, len(fields))
	var buffer []byte
	for i, f := range fields {
		buffer = appendCanonical(buffer[:0], f, format)
		tag := f.Tag
		if !isTag(string(tag)) {
			tag = "---"
		}
		ref := fmt.Sprintf("%s:%08x", tag, crc32.ChecksumIEEE(buffer))
		if seen[ref]++; seen[ref] > 1 {
			ref += "." + strconv.Itoa(seen[ref])
		}
		refs[i] = ref
	}
	return refs
}

// appendCanonical leaves out what storing a record may change without anyone
// editing it: spaces around values, the Unicode form, and the character set label.
func appendCanonical(b []byte, f record.Field, format record.Format) []byte {
	if f.IsControl() {
		return norm.NFC.AppendString(b, strings.TrimSpace(f.Value))
	}
	b = append(b, max(f.Ind1, record.Blank), max(f.Ind2, record.Blank))
	for _, s := range f.Subfields {
		if format == record.UNIMARC && f.Tag == "100" && s.Code == 'a' {
			s.Value = fixed.At(s.Value, 0, 26) + fixed.At(s.Value, 34, 36)
		}
		b = append(append(b, 0x1f, s.Code), norm.NFC.String(strings.TrimSpace(s.Value))...)
	}
	return b
}

// leaderReference names a leader by the positions that describe the resource.
func leaderReference(leader string) string {
	return fmt.Sprintf("%s:%08x", record.LeaderTag, crc32.ChecksumIEEE([]byte(fixed.At(leader, 5, 9)+fixed.At(leader, 17, 20))))
}

// restoreSealed restores each original whose converted fields are unchanged, in
// place of what those fields gave.
func (r *run) restoreSealed(sealed []wrapped) {
	if len(sealed) == 0 {
		return
	}
	present := map[string]int{suppliedRef: noSource, leaderReference(r.input.Leader): noSource}
	for i, ref := range references(r.input.Fields, r.from) {
		present[ref] = i
	}
	replaced := map[yield]bool{}
	converted := len(r.outputs)
	for _, w := range sealed {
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
