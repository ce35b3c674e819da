package engine

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/marcconv/marcconv/internal/standard/codes"
	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/internal/text/scan"
	"github.com/marcconv/marcconv/mapping/internal/legacy"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
	"github.com/marcconv/marcconv/record"
)

// A ScriptSet is one field in several scripts: a regular field and its 880s, or
// UNIMARC's repeated fields with the same $6.
type ScriptSet struct {
	Number  string     // two digits; unlinked for an 880 that has no regular field
	Members []*Source  // the regular field first
	tag     record.Tag // what the regular field became
}

const unlinked = "00"

// linkCodes are the subfields that tell of other scripts, by Way.
var linkCodes = [...]lookup.CodeFilter{lookup.FilterOf('6'), lookup.FilterOf('6') | lookup.FilterOf('7')}

// IsAlternate reports whether the source gives another field in a further script.
func (s *Source) IsAlternate() bool { return s.Script != nil && s.Script.Members[0] != s }

// Alternates returns the other scripts of a regular field that has been converted.
func (s *Source) Alternates() []*Source {
	if s.Script == nil || s.Script.tag == "" {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.Script.Members[1:]), func(a *Source) bool { return a.Rule == nil || a.Settled })
}

// LinkedTag returns the tag that an alternate's first output must share with the regular field's.
func (s *Source) LinkedTag() record.Tag {
	if s.IsAlternate() && !s.Converted {
		return s.Script.tag
	}
	return ""
}

// linkScripts gathers the sources into sets by their $6.
func (r *Run) linkScripts() {
	var sets map[string]*ScriptSet
	highest := unlinked
	for i := range r.Sources {
		s := &r.Sources[i]
		if s.Codes&linkCodes[r.Way] == 0 || s.Tag == r.KeptInSource() {
			continue
		}
		number, ok := r.scriptNumber(s)
		if !ok {
			continue
		}
		key := string(s.Tag) + number
		if number == unlinked {
			key += strconv.Itoa(i)
		}
		if sets[key] == nil {
			if sets == nil {
				sets = map[string]*ScriptSet{}
			}
			sets[key] = &ScriptSet{Number: number}
		}
		s.Script, highest = sets[key], max(highest, number)
		s.Script.Members = append(s.Script.Members, s)
	}
	for _, set := range slices.AppendSeq(r.pairStrays(highest), maps.Values(sets)) {
		if set.Members[0].Script == set {
			r.chooseRegular(set)
		}
	}
}

// pairStrays links what can only be one field in several scripts, though no number says so:
// the titles of a record, and neighbours that UNIMARC numbers 00. It returns the sets that it makes.
func (r *Run) pairStrays(highest string) (made []*ScriptSet) {
	var head *Source
	var unclear TagNumber // two strays of one script stand together, so their partners are not known
	number, _ := strconv.Atoi(highest)
	for i := 0; i < len(r.Sources) && number < 99 && !r.AsBefore(legacy.StrayScriptsUnpaired); i++ {
		switch s := &r.Sources[i]; {
		case s.Number != [...]TagNumber{245, 200}[r.Way] && (r.Way == ToUNIMARC || s.Script == nil || s.Script.Number != unlinked || !s.Has('6')):
		case head == nil || head.Number != s.Number || s.Number == unclear || s.Script != nil && len(s.Script.Members) > 1:
			head = s
		case r.sharesScript(head, s) && head.Script != nil && head.Script.Number == unlinked:
			unclear = s.Number
		case r.sharesScript(head, s):
			head = s
		case head.Script == nil || head.Script.Number == unlinked:
			number++
			made = append(made, &ScriptSet{Number: fmt.Sprintf("%02d", number), Members: []*Source{head, s}})
			head.Script, s.Script = made[len(made)-1], made[len(made)-1]
		default:
			s.Script, head.Script.Members = head.Script, append(head.Script.Members, s)
		}
	}
	return made
}

// sharesScript reports whether a field, or another of its set, is in the script of a stray.
func (r *Run) sharesScript(head, stray *Source) bool {
	same := func(s *Source) bool { return r.ScriptOf(s.Subfields) == r.ScriptOf(stray.Subfields) }
	return same(head) || head.Script != nil && slices.ContainsFunc(head.Script.Members, same)
}

// scriptNumber returns the number of a source's link to other scripts. It gives
// an 880 the tag of the field that it transcribes.
func (r *Run) scriptNumber(s *Source) (string, bool) {
	if r.Way == ToMARC21 {
		s.UseAll("7") // the script shows in the text
	}
	for i := range s.Subfields {
		if s.Subfields[i].Code != '6' {
			continue
		}
		link := strings.TrimSpace(s.Subfields[i].Value)
		if r.Way == ToMARC21 {
			number, marked := strings.CutPrefix(link, "a")
			if number = fixed.At(number, 0, 2); fixed.Digits(number) && (marked || s.Has('7')) {
				return number, true
			}
			continue
		}
		tag, number := record.Tag(fixed.At(link, 0, 3)), fixed.At(link, 4, 6)
		if !fixed.Digits(number) || !fixed.Digits(string(tag)) || (tag == "880") == (s.Tag == "880") {
			return "", false
		}
		if s.Tag == "880" && !tag.IsControl() && tag != "886" {
			transcribed := *s.Field
			transcribed.Tag = tag
			s.Field, s.Number = &transcribed, numberOf(tag)
		}
		return number, true
	}
	return unlinked, r.Way == ToMARC21 && r.isOtherScript(s)
}

// isOtherScript reports whether a UNIMARC field with no link is marked as being
// in another script than a record in Latin script, as an unlinked 880 is.
func (r *Run) isOtherScript(s *Source) bool {
	if s.Tag < "200" || IsLocal(s.Tag) || !s.Has('7') || r.ScriptOf(s.Subfields) == codes.Latin {
		return false
	}
	latin, unlinkedNote := latinTags.Of(r), s.Tag[0] == '3' && !s.Has('6')
	if r.AsBefore(legacy.StrayScriptsUnpaired) || latin.tags.has(s.Number) || unlinkedNote { // or else no regular field would say it
		return s.Tag != "200" && latin.title
	}
	return false
}

type latinFields struct {
	tags  tagSet
	title bool // the first 200 is one
}

var latinTags = Fact[*latinFields]{Work: func(r *Run) *latinFields {
	title := r.First("200").Subfields
	latin := &latinFields{title: len(title) > 0 && r.ScriptOf(title) == codes.Latin}
	for i := range r.Sources {
		if r.ScriptOf(r.Sources[i].Subfields) == codes.Latin {
			latin.tags.add(r.Sources[i].Number)
		}
	}
	return latin
}}

// chooseRegular puts the regular field first: in UNIMARC, the one in Latin script.
func (r *Run) chooseRegular(set *ScriptSet) {
	if r.Way == ToUNIMARC && set.Members[0].Number/100 == 1 && !r.AsBefore(legacy.MainEntryTwiceInLatin) {
		r.unlinkLatinTwins(set)
	}
	regular := slices.IndexFunc(set.Members, func(s *Source) bool {
		if r.Way == ToUNIMARC {
			return r.Input.Fields[s.Index].Tag != "880"
		}
		return r.ScriptOf(s.Subfields) == codes.Latin
	})
	switch only := set.Members[0]; {
	case len(set.Members) == 1 && (r.Input.Fields[only.Index].Tag == "880" || set.Number == unlinked && r.Way == ToMARC21 &&
		(r.isOtherScript(only) || r.AsBefore(legacy.StrayScriptsUnpaired))):
		set.Number = unlinked
	case len(set.Members) == 1: // its partner is missing
		only.Script = nil
		only.UseAll("6")
	case regular > 0:
		set.Members[0], set.Members[regular] = set.Members[regular], set.Members[0]
	}
}

// unlinkLatinTwins leaves for 886 an 880 in Latin script whose main entry is so too: UNIMARC repeats that only for another script.
func (r *Run) unlinkLatinTwins(set *ScriptSet) {
	regular := set.Members[0]
	if r.Input.Fields[regular.Index].Tag == "880" || r.ScriptOf(regular.Subfields) != codes.Latin {
		return
	}
	set.Members = slices.DeleteFunc(set.Members, func(s *Source) bool {
		given := &r.Input.Fields[s.Index]
		if given.Tag != "880" || r.ScriptOf(s.Subfields) != codes.Latin {
			return false
		}
		s.Field, s.Number, s.Script = given, numberOf(given.Tag), nil
		regular.Incomplete = true // the way back needs its $6
		return true
	})
}

// afterLatin is the first byte of the Greek letters in UTF-8. Before them come only Latin ones and their accents.
const afterLatin = 0xcd

// ScriptOf returns the first script other than Latin in the subfields' text, or else Latin.
func (r *Run) ScriptOf(subfields []record.Subfield) codes.Script {
	for _, s := range subfields {
		if fixed.IsLetter(s.Code) && scan.Reaches(s.Value, afterLatin) {
			if script := codes.ScriptOf(s.Value, r.Facts.LanguageOfText); script != codes.Latin {
				return script
			}
		}
	}
	return codes.Latin
}

// linkScript writes the link into the first field that a member of a set gives.
func (r *Run) linkScript(s *Source, f record.Field) record.Field {
	set := s.Script
	if s.linked || f.IsControl() {
		return f
	}
	s.linked = true
	s.UseAll("6")
	if !s.IsAlternate() {
		set.tag = f.Tag
	}
	var links []record.Subfield
	script := r.ScriptOf(f.Subfields)
	switch {
	case r.Way == ToUNIMARC && set.Number == unlinked:
		links = []record.Subfield{{Code: '7', Value: script.UNIMARC}}
	case r.Way == ToUNIMARC:
		links = []record.Subfield{{Code: '6', Value: "a" + set.Number}, {Code: '7', Value: script.UNIMARC}}
	case s.IsAlternate() || set.Number == unlinked:
		links = []record.Subfield{{Code: '6', Value: string(f.Tag) + "-" + set.Number + script.Linkage}}
		f.Tag = "880"
	default:
		links = []record.Subfield{{Code: '6', Value: "880-" + set.Number}}
	}
	at := 0
	for r.Way == ToUNIMARC && f.Subfields[at].Code == '6' { // other links stay beside this one
		at++
	}
	f.Subfields = slices.Concat(f.Subfields[:at], links, f.Subfields[at:])
	return f
}
