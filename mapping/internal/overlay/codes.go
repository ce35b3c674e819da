package overlay

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/internal/standard/schema"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/tagpattern"
	"github.com/marcconv/marcconv/record"
)

// A CodeList is one of the built-in tables that a file may extend, by its key.
type CodeList string

// The lists.
const (
	Countries CodeList = "countries"
	Languages CodeList = "languages"
	Relators  CodeList = "relators"
	Sources   CodeList = "sources"
)

// CodeLists are all the lists.
var CodeLists = []CodeList{Countries, Languages, Relators, Sources}

// A codeTable is what the files add to a list, for one direction.
type codeTable struct {
	list    CodeList
	spots   [2][]spot         // in MARC 21, in UNIMARC
	targets map[string]string // by source code in small letters
}

// A spot is where the codes of a list stand.
type spot struct {
	tags     string // patterns
	codes    string // subfields; "" in a control field
	position int    // of three characters; 0 for the whole value
}

func (s spot) has(tag record.Tag) bool {
	for pattern := range strings.FieldsSeq(s.tags) {
		if tagpattern.Matches(pattern, tag) {
			return true
		}
	}
	return false
}

func spotsOf(list CodeList, kind schema.Kind) [2][]spot {
	const letters = "abcdefghijkmnpqrt"
	switch {
	case list == Relators:
		return [2][]spot{{{"1XX 4XX 5XX 6XX 7XX 8XX", "4", 0}, {"X00 X10 720", "e", 0}, {"X11", "j", 0}}, {{"2XX 4XX 5XX 6XX 7XX", "4", 0}}}
	case list == Sources:
		return [2][]spot{
			{{"024 026 031 055 065 072 084 1XX 34X 37X 38X 5XX 6XX 7XX 852", "2", 0}, {"040", "ef", 0}},
			{{"012 017 036 231 3XX 5XX 6XX 7XX 852", "2", 0}, {"801", "g", 0}, {"152", "ab", 0}},
		}
	case list == Countries && kind == schema.Bibliographic:
		return [2][]spot{{{"008", "", 15}, {"044", "a", 0}}, {{"102", "ac", 0}}}
	case list == Countries:
		return [2][]spot{}
	case kind == schema.Bibliographic:
		return [2][]spot{{{"008", "", 35}, {"041", letters, 0}, {"040", "b", 0}, {"242", "y", 0}}, {{"100", "a", 22}, {"101", letters, 0}, {"200 51X 541", "z", 0}}}
	case kind == schema.Authority:
		return [2][]spot{{{"040", "b", 0}, {"377", "a", 0}}, {{"100", "a", 9}, {"101", letters, 0}}}
	}
	return [2][]spot{}
}

func codeTables(files []*File, kind schema.Kind, from record.Format) (tables []*codeTable) {
	side := slices.Index(engine.Formats, from)
	for _, list := range CodeLists {
		t := &codeTable{list, spotsOf(list, kind), map[string]string{}}
		for _, file := range files {
			for _, pair := range slices.Backward(file.Codes[list]) {
				if list != Relators || len(pair[1-side]) == len("aut") { // a term is read, and never written
					t.targets[CodeKey(pair[side])] = pair[1-side]
				}
			}
		}
		if len(t.targets) > 0 {
			tables = append(tables, t)
		}
	}
	return tables
}

// CodeKey returns a code as it is looked up.
func CodeKey(code string) string { return strings.ToLower(strings.Trim(code, " .,;#")) }

// rewrite replaces each code of the list in a field of a format. It never changes the subfields that it was given.
func (t *codeTable) rewrite(f *record.Field, format record.Format, replace func(code byte, value string) (string, bool)) (changed bool) {
	one := func(s spot, code byte, value string) (string, bool) {
		if s.position == 0 {
			return replace(code, value)
		}
		old := fixed.At(value, s.position, s.position+3)
		if code, ok := replace(code, old); ok && len(old) == 3 {
			return value[:s.position] + (code + "   ")[:3] + value[s.position+3:], true
		}
		return "", false
	}
	tag := tagOf(f, format)
	for _, s := range t.spots[slices.Index(engine.Formats, format)] {
		if !s.has(tag) {
			continue
		}
		if s.codes == "" {
			if value, ok := one(s, 0, f.Value); ok {
				f.Value, changed = value, true
			}
		}
		for i := range f.Subfields {
			if code := f.Subfields[i].Code; fixed.OneOf(code, s.codes) {
				if value, ok := one(s, code, f.Subfields[i].Value); ok {
					if !changed {
						*f, changed = f.Clone(), true
					}
					f.Subfields[i].Value = value
				}
			}
		}
	}
	return changed
}
