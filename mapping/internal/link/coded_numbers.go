package link

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
	"github.com/marcconv/marcconv/record"
)

// German catalogues give the numbering in $g a second time for machines, as "volume:5" and "pages:53-64":
// in the link itself, or in a 773 of its own.

var numberLabels = []string{"no", "volume", "number", "issue", "supplement", "day", "month", "year", "yr", "pages", "extent"}

// cutNumberLabel divides a coded $g.
func cutNumberLabel(numbering string) (label, number string, coded bool) {
	label, number, coded = strings.Cut(numbering, ":")
	return label, number, coded && number != "" && number[0] != ' ' && slices.Contains(numberLabels, label)
}

func isCodedNumber(s record.Subfield) bool {
	_, _, coded := cutNumberLabel(s.Value)
	return coded && s.Code == 'g'
}

func isPlainNumber(s record.Subfield) bool { return s.Code == 'g' && !isCodedNumber(s) }

// addCodedNumbers writes the coded $g of a source in words, unless the link has their numbers.
func addCodedNumbers(d *engine.Draft, s *engine.Source) {
	given := map[string]int{}
	for _, subfield := range d.Source.Subfields {
		if isPlainNumber(subfield) {
			for _, n := range numbersIn(subfield.Value) {
				given[n]++
			}
		}
	}
	for i, code := range s.Unused {
		s.UseIf(i, code == '7' && s != d.Source) // the host has its own
		if !isCodedNumber(s.Subfields[i]) {
			continue
		}
		label, number, _ := cutNumberLabel(s.Take(i))
		switch {
		case claim(given, numbersIn(number)):
		case label == "no" && !d.Has('v'): // the number in a set
			d.Add('v', number)
		default:
			d.Join('v', ",", label+" "+number)
		}
	}
}

// claim reports whether some numbers are among the given ones. Each of those serves once, or page 1 would pass for issue 1.
func claim(given map[string]int, wanted []string) bool {
	if len(wanted) == 0 || slices.ContainsFunc(wanted, func(n string) bool { return given[n] <= 0 }) {
		return false
	}
	for _, n := range wanted {
		given[n]--
	}
	return true
}

// codedNumbering is the 773 that holds nothing but the coded numbering of the record's one host, or nil.
var codedNumbering = engine.Fact[*engine.Source]{Work: func(r *engine.Run) *engine.Source {
	var host, numbering *engine.Source
	for i := range r.Sources {
		switch s := &r.Sources[i]; {
		case s.Tag != "773" || s.IsAlternate():
		case !s.AwaitsRule() || s.Rule.Line > 0:
			return nil
		case numbering == nil && s.Has('g') && !slices.ContainsFunc(s.Subfields, func(f record.Subfield) bool { return !isCodedNumber(f) && f.Code != '7' }):
			numbering = s
		case host == nil && s.Has('t'):
			host = s
		default:
			return nil
		}
	}
	if host == nil {
		return nil
	}
	return numbering
}}

// useRepeatedNumbers marks a $q as used where $g has every number of it, since it is the coded form of $g.
func useRepeatedNumbers(s *engine.Source) {
	var given []string
	for _, subfield := range s.Subfields {
		if subfield.Code == 'g' {
			given = append(given, numbersIn(subfield.Value)...)
		}
	}
	var index lookup.Index
	for i, code := range s.Unused {
		if code == 'q' {
			wanted := numbersIn(s.Subfields[i].Value)
			s.UseIf(i, len(wanted) > 0 && !slices.ContainsFunc(wanted, func(n string) bool { return !index.Contains(given, n) }))
		}
	}
}

// numbersIn returns the runs of digits in a text, without leading zeros.
func numbersIn(text string) []string {
	all := strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
	for i := range all {
		all[i] = strings.TrimLeft(all[i], "0")
	}
	return all
}
