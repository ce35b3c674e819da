// Package relation reads how a MARC 21 link or added entry stands to the item, and words the UNIMARC note that says so.
package relation

import (
	"strings"

	"github.com/marcconv/marcconv/internal/standard/codes"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/isbd"
	"github.com/marcconv/marcconv/record"
)

// A Relationship is how a MARC 21 link or added entry stands to the item, in UNIMARC's terms.
type Relationship struct {
	Tag    record.Tag // the linking field
	Phrase string     // the words of $i, unless they are just the display constant of that field
	Remark string     // a note on the linked item
}

// Take reads $i. The phrase chooses the linking field only where the
// source's own tag leaves the relationship open, or where it names it exactly.
func Take(s *engine.Source, tag record.Tag) Relationship {
	rel := Relationship{Tag: tag}
	if !s.Has('i') {
		return rel
	}
	var phrase isbd.Joiner
	for i, code := range s.Unused {
		if code == 'i' {
			phrase.Add("", s.Take(i))
		}
	}
	rel.Phrase = phrase.String()
	named := codes.RelationshipByPhrase(rel.Phrase)
	switch {
	case named.Tag == "", s.Tag == "780", s.Tag == "785": // their indicator decides
	case tag == "488", named.Tag != "488" && (named.Exact || tag == "451" || tag == "452" || named.Tag == "412"):
		rel.Tag = named.Tag
	}
	if named.Constant && named.Tag == rel.Tag {
		rel.Phrase = ""
	}
	return rel
}

// Finish emits a link, and the 311 that UNIMARC has for a note which the tag cannot generate.
func (rel Relationship) Finish(d *engine.Draft, citation string) bool {
	if rel.Phrase == "" && rel.Remark == "" {
		return d.Finish()
	}
	if citation == "" && rel.Remark == "" {
		citation = describe(d)
	}
	text := isbd.Join(citation, ".", rel.Remark)
	if text == "" { // a label alone says nothing
		d.Source.Incomplete = true
		return d.Finish()
	}
	d.Indicators[1] = '0'
	if !d.Finish() {
		d.Source.Incomplete = true
		return false
	}
	mark := ":"
	if strings.Contains(rel.Phrase, ":") {
		mark = ""
	}
	d = d.Run.Open(d.Source, "311", [2]byte{record.Blank, record.Blank})
	d.Add('a', rel.Phrase)
	d.Join('a', mark, text)
	d.Run.Emit(d.Source, d.Field())
	return true
}

// descriptiveMarks introduce what a link displays besides an author, a title and a standard number.
var descriptiveMarks = map[byte]string{'b': ".", 'e': ".", 'c': ".", 'n': " :", 'd': ",", 'p': ".", 's': ".", 'v': ",", 'm': ".", 'z': ".", 'u': "."}

// describe names an item by the rest of its link, which must be in standard subfields.
func describe(d *engine.Draft) string {
	var text isbd.Joiner
	for _, subfield := range d.Subfields() {
		if subfield.Code == '1' {
			break
		}
		if mark, displayed := descriptiveMarks[subfield.Code]; displayed {
			text.Add(mark, subfield.Value)
		}
	}
	return isbd.RemoveMarks(text.String())
}

// Citation returns the author and title in a UNIMARC link of standard subfields.
func (rel Relationship) Citation(d *engine.Draft) string {
	if rel.Phrase == "" && rel.Remark == "" {
		return ""
	}
	f := d.Field()
	return rel.Cite(f.Get('a'), f.Get('t'))
}

// Cite returns an author and title as the note names them.
func (rel Relationship) Cite(author, title string) string {
	if rel.Tag == "452" && title != "" { // another medium has the same author
		return isbd.RemoveMarks(title)
	}
	return isbd.RemoveMarks(isbd.Join(author, ".", title))
}
