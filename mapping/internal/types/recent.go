package types

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/record"
)

// recent holds some conversions that left nothing to note or keep. A catalogue
// has only some dozens of sets of 336 to 338, and repeating a result saves 8% of a run.
type recent struct {
	conversions []conversion // the commonest rise to the front
}

const mostConversions = 64

type conversion struct {
	outline int
	setting
	given   []record.Field
	results []engine.Output // From is an index into given
}

// A setting is all that a plain conversion depends on besides its fields.
type setting struct {
	rules    *engine.Rules
	language string
	noLookup bool
}

// settingOf is false where the result also depends on the rest of the record.
func settingOf(r *engine.Run, group []*engine.Source) (setting, bool) {
	dependent := func(s *engine.Source) bool {
		return s.Script != nil || s.Index == engine.NoSource || s.Has('3') || s.Has('8')
	}
	return setting{r.Rules, r.TermLanguage(), r.Options.NoLookup}, r.Options.Profile == engine.IFLA && !slices.ContainsFunc(group, dependent)
}

// repeat writes the result of an earlier conversion of the same fields, if there is one.
func (c *recent) repeat(r *engine.Run, group []*engine.Source) bool {
	wanted, plain := settingOf(r, group)
	outline := outlineOf(group)
	for i := 0; plain && i < len(c.conversions); i++ {
		earlier := &c.conversions[i]
		if earlier.outline != outline || !earlier.isOf(group) || earlier.setting != wanted {
			continue
		}
		for j := range earlier.results {
			o := &earlier.results[j]
			appendCopy(r, group[o.From], o.Tag, o.Ind2, o.Subfields)
		}
		for _, s := range group {
			for j := range s.Subfields {
				s.Use(j)
			}
		}
		if i > 0 {
			c.conversions[i/2], c.conversions[i] = c.conversions[i], c.conversions[i/2]
		}
		return true
	}
	return false
}

// outlineOf tells most sets of fields apart, by the lengths of their values.
func outlineOf(group []*engine.Source) (outline int) {
	for _, s := range group {
		for i := range s.Subfields {
			outline = 31*outline + len(s.Subfields[i].Value)
		}
	}
	return outline
}

func (c *conversion) isOf(group []*engine.Source) bool {
	if len(c.given) != len(group) {
		return false
	}
	for i, s := range group {
		if f := &c.given[i]; !slices.Equal(f.Subfields, s.Subfields) || f.Tag != s.Tag {
			return false
		}
	}
	return true
}

func (c *recent) remember(r *engine.Run, group []*engine.Source, results []engine.Output) {
	const mostFields = 8
	current, plain := settingOf(r, group)
	unplaced := func(s *engine.Source) bool { return !s.Placed() || s.Settled }
	shared := func(o engine.Output) bool { return o.Tag == "203" } // it draws on several sources
	if !plain || len(group) > mostFields || slices.ContainsFunc(group, unplaced) || slices.ContainsFunc(results, shared) {
		return
	}
	current.language = strings.Clone(current.language)
	kept := conversion{outline: outlineOf(group), setting: current}
	for _, s := range group {
		kept.given = append(kept.given, detached(*s.Field))
	}
	for _, o := range results {
		from := slices.IndexFunc(group, func(s *engine.Source) bool { return s.Index == o.From })
		kept.results = append(kept.results, engine.Output{Field: detached(o.Field), From: from})
	}
	c.conversions = append(c.conversions[:min(len(c.conversions), mostConversions-1)], kept)
}

// detached returns a copy that keeps no record's text in memory.
func detached(f record.Field) record.Field {
	f.Tag, f.Subfields = record.Tag(strings.Clone(string(f.Tag))), slices.Clone(f.Subfields)
	for i := range f.Subfields {
		f.Subfields[i].Value = strings.Clone(f.Subfields[i].Value)
	}
	return f
}
