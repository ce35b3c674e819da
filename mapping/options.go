package mapping

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/marcconv/marcconv/internal/standard/codes"
	"github.com/marcconv/marcconv/internal/standard/vocab"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/tagpattern"
	"github.com/marcconv/marcconv/record"
)

// Options adjust a Mapper. The zero value is the default.
type Options struct {
	// Only maps just these source tags, in which X is any digit. The result keeps
	// the leader and 001, and a holdings record's 004, for merging.
	Only []record.Tag
	// DropUnmapped leaves out, with a note, what would be kept in 886.
	DropUnmapped bool
	// NoDoubling keeps in 886 only the fields that have no equivalent. What a mapped
	// field has no place for is left out, with a note.
	NoDoubling bool
	// Lossless keeps every source field, so that the way back is exact.
	Lossless bool
	// NoLookup adds no term or code that a carrier field lacks.
	NoLookup bool
	// DeriveTypes derives content, media and carrier type where a record has none.
	DeriveTypes bool
	// DefaultCarrier is the RDA code of the carrier of a record that gives no
	// evidence, where types are derived.
	DefaultCarrier string
	// Language is the MARC code of the language of looked-up terms. The default
	// is each record's language of cataloguing.
	Language string
	// Agency is written to 801 or 040 where a record names no agency.
	Agency string
	// NumbersFrom is the agency whose numbers 001 and the links are, where a record does not prove it.
	NumbersFrom string
	// Profile is whose UNIMARC practice to follow. The default is IFLA.
	Profile Profile
	// Rules are the library's own, from ParseRules.
	Rules *Rules
	// Kind is the kind of record that ConvertFields and Rows are about: by default,
	// bibliographic. A whole record always tells its own kind.
	Kind Kind
}

func (o Options) checked() (Options, error) {
	o.Only = expandPatterns(o.Only)
	o.Language = strings.ToLower(o.Language)
	o.Agency, o.NumbersFrom = strings.TrimSpace(o.Agency), strings.TrimSpace(o.NumbersFrom)
	o.DefaultCarrier = strings.ToLower(o.DefaultCarrier)
	o.Kind = cmp.Or(o.Kind, Bibliographic)
	for _, tag := range o.Only {
		if !tagpattern.IsTag(string(tag)) {
			return o, fmt.Errorf("%q is not a tag of three letters or digits", tag)
		}
	}
	switch {
	case o.Language != "" && !codes.IsLanguage(o.Language):
		return o, fmt.Errorf("unknown language %q: give a MARC code such as eng, fre or ger", o.Language)
	case o.Profile != "" && !slices.Contains(Profiles(), o.Profile):
		return o, fmt.Errorf("unknown profile %q: choose from %v", o.Profile, Profiles())
	case strings.ContainsFunc(o.Agency, unicode.IsControl):
		return o, fmt.Errorf("agency %q holds a control character", o.Agency)
	case strings.ContainsFunc(o.NumbersFrom, unicode.IsControl) || strings.ContainsAny(o.NumbersFrom, "()"):
		return o, fmt.Errorf("%q is not an agency's code, such as DLC or FR-751131015", o.NumbersFrom)
	case o.DefaultCarrier != "" && vocab.Standard().List(vocab.Carrier).ByCode(o.DefaultCarrier) == nil:
		return o, fmt.Errorf("unknown carrier %q: give an RDA code such as nc or cr", o.DefaultCarrier)
	case o.Kind.index() < 0:
		return o, fmt.Errorf("unknown kind of record %q: choose bibliographic, authority or holdings", o.Kind)
	case o.Lossless && (o.DropUnmapped || o.NoDoubling):
		return o, errors.New("a lossless conversion cannot drop unmapped fields")
	case o.Lossless && len(o.Only) > 0:
		return o, errors.New("a lossless conversion cannot be limited to some tags")
	}
	return o, nil
}

func expandPatterns(tags []record.Tag) (all []record.Tag) {
	for _, tag := range tags {
		if !tagpattern.IsRange(string(tag)) {
			all = append(all, tag)
			continue
		}
		for number := range 1000 {
			if numbered := fmt.Sprintf("%03d", number); strings.HasPrefix(numbered, strings.TrimRight(string(tag), "Xx")) {
				all = append(all, record.Tag(numbered))
			}
		}
	}
	return all
}

// forKind returns the options as the engine takes them, with the rules for one of kinds.
func (o *Options) forKind(index int) *engine.Options {
	return &engine.Options{
		Rules: o.compile(kinds[index].kind, kinds[index].releases), Profile: engine.Profile(cmp.Or(o.Profile, IFLA)),
		Only: o.Only, DropUnmapped: o.DropUnmapped, NoDoubling: o.NoDoubling, Lossless: o.Lossless,
		NoLookup: o.NoLookup, DeriveTypes: o.DeriveTypes, DefaultCarrier: o.DefaultCarrier,
		Language: o.Language, Agency: o.Agency, NumbersFrom: o.NumbersFrom,
	}
}
