package convert

import (
	"cmp"
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/vocab"
	"github.com/marcconv/marcconv/record"
)

// longestCarrier is in bytes, and leaves room for any term of the vocabulary.
const longestCarrier = 120

// carrierTally counts records by carrier. The zero carrier is "none stated".
type carrierTally struct {
	records map[carrier]*int
	current []carrier // of the record in hand
}

type carrier struct{ code, term string }

// carrierPlace is a subfield that states a carrier.
type carrierPlace struct {
	tag  record.Tag
	code byte
}

func carrierPlaces(format record.Format) (coded, spelled carrierPlace) {
	if format == UNIMARC {
		return carrierPlace{"183", 'a'}, carrierPlace{"283", 'a'}
	}
	return carrierPlace{"338", 'b'}, carrierPlace{"338", 'a'}
}

// add trusts the result's codes first, since the mapper has looked up or
// derived what the source lacked.
func (t *carrierTally) add(o *Outcome) {
	resultCodes, _ := carrierPlaces(o.To)
	sourceCodes, sourceTerms := carrierPlaces(o.From)
	t.current = t.current[:0]
	if !t.collect(o.Result, resultCodes, carrierByCode) &&
		!t.collect(o.Source, sourceCodes, carrierByCode) &&
		!t.collect(o.Source, sourceTerms, carrierByTerm) {
		t.current = append(t.current, carrier{})
	}
	for _, c := range t.current {
		if t.records[c] == nil {
			t.records[carrier{strings.Clone(c.code), strings.Clone(c.term)}] = new(int)
		}
		*t.records[c]++
	}
}

// collect reports whether the record has a carrier in that place.
func (t *carrierTally) collect(rec record.Record, place carrierPlace, identify func(string) carrier) bool {
	for f := range rec.Tagged(place.tag) {
		for _, s := range f.Subfields {
			if s.Code != place.code || s.Value == "" {
				continue
			}
			c := identify(s.Value)
			if t.records[c] == nil && (len(s.Value) > longestCarrier || len(t.records)+len(t.current) >= maxNames) {
				c = carrier{term: Other}
			}
			if !slices.Contains(t.current, c) {
				t.current = append(t.current, c)
			}
		}
	}
	return len(t.current) > 0
}

func carrierByCode(code string) carrier {
	vocabularies := vocab.Standard()
	if entry := cmp.Or(vocabularies.List(vocab.Carrier).ByCode(code), vocabularies.FromFrench(code)); entry != nil {
		return carrier{entry.Code, entry.EnglishTerm()}
	}
	return carrier{code: code}
}

func carrierByTerm(term string) carrier {
	if entry, _ := vocab.Standard().List(vocab.Carrier).ByTerm(term, ""); entry != nil {
		return carrier{entry.Code, entry.EnglishTerm()}
	}
	return carrier{term: term}
}

func (t *carrierTally) list() []CarrierCount {
	var counts []CarrierCount
	for c, records := range t.records {
		counts = append(counts, CarrierCount{Code: c.code, Term: c.term, Records: *records})
	}
	slices.SortFunc(counts, func(a, b CarrierCount) int {
		return cmp.Or(b.Records-a.Records, cmp.Compare(a.Code, b.Code), cmp.Compare(a.Term, b.Term))
	})
	return counts
}
