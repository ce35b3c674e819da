package keep

import (
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/tagpattern"
	"github.com/marcconv/marcconv/record"
)

// The first layout, marcconv1, is only read. It sealed each 886, and kept only the
// fields that its own rules would not bring back.
const (
	// suppliedRef stands for the source of a field that has none.
	suppliedRef = "supplied"
	// wholePrefix begins the checksum of all the converted fields, which one seal of a record has.
	wholePrefix = "record:"
	// typePrefix begins the converted record's type and level, in the same seal.
	typePrefix = "type:"
)

// A firstSeal says where a kept field belongs, and which converted fields it is the original of.
type firstSeal struct {
	position int // among the fields of its tag, from 1
	guards   []guard
	whole    string // see wholeReference
	kind     string // see typeReference
}

// A guard names a converted field that must be unchanged for the original to be restored.
type guard struct {
	ref      string       // see references
	replaces []record.Tag // what the field gives on the way back, and the original replaces
}

func hasFirstSeal(f *record.Field) bool {
	_, words := cutSeal(f.Subfields)
	return len(words) > 1 && words[0] == firstLayout
}

func parseFirstSeal(words []string) firstSeal {
	var s firstSeal
	s.position, _ = strconv.Atoi(words[1])
	for _, word := range words[2:] {
		switch {
		case strings.HasPrefix(word, wholePrefix):
			s.whole = word
		case strings.HasPrefix(word, typePrefix):
			s.kind = word
		default:
			parts := strings.Split(word, "/")
			g := guard{ref: parts[0]}
			for _, tag := range parts[1:] {
				g.replaces = append(g.replaces, record.Tag(tag))
			}
			s.guards = append(s.guards, g)
		}
	}
	return s
}

// references names each field by its tag and a checksum of its content, such as
// 200:1a2b3c4d. The second of two equal fields gets .2, and so on.
func references(fields []record.Field, format record.Format) []string {
	refs := make([]string, len(fields))
	seen := make(map[string]int, len(fields))
	var buffer []byte
	for i, f := range fields {
		buffer = appendFirstCanonical(buffer[:0], f, format)
		tag := f.Tag
		if !tagpattern.IsTag(string(tag)) {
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

// appendFirstCanonical leaves out what storing a record may change without anyone
// editing it: spaces around values, the Unicode form, and the character set label.
func appendFirstCanonical(b []byte, f record.Field, format record.Format) []byte {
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

// typeReference names the type and level of a record, which decide how its fields are converted.
func typeReference(leader string) string { return typePrefix + fixed.At(leader, 6, 8) }

// wholeReference sums up a leader and the references of its fields, in any order.
func wholeReference(leader string, refs []string) string {
	sum := crc32.ChecksumIEEE([]byte(leaderReference(leader)))
	for _, ref := range refs {
		sum += crc32.ChecksumIEEE([]byte(ref))
	}
	return fmt.Sprintf("%s%08x", wholePrefix, sum)
}
