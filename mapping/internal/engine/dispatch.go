package engine

import (
	"github.com/marcconv/marcconv/note"
)

// chooseRules gives each source its rule, and settles those that need none.
func (r *Run) chooseRules() {
	index, sources, unusual := r.Index(r.From), r.Sources, r.Options.Only != nil || r.plan != nil
	for i := range sources {
		s := &sources[i]
		if s.Rule = index.sole[s.Number]; s.Rule == nil || s.Script != nil || unusual {
			if r.chooseRule(s, index); !s.AwaitsRule() {
				continue
			}
		}
		if s.Rule.group == nil {
			r.single = append(r.single, s)
		} else {
			r.grouped = append(r.grouped, s)
		}
	}
}

func (r *Run) chooseRule(s *Source, index *RuleIndex) {
	if s.Number == afterNumbers || index.numbered[s.Number] != nil {
		s.Rule = index.Find(s.Field)
	}
	switch {
	case r.plan != nil && r.plan.Choose(s):
	case r.Options.Only != nil && !r.Options.Selects(s.Tag, r.Scope):
		s.Settle(Skipped)
	case s.Rule == nil && (IsLocal(r.Input.Fields[s.Index].Tag) || r.Scope == SelectedHoldings && s.Tag == "004"):
		r.Pass(s)
	}
}

// AwaitsRule reports whether the engine is still to call the source's rule.
func (s *Source) AwaitsRule() bool { return s.Rule != nil && !s.Settled && !s.IsAlternate() }

// Pass copies a source to the result as it is.
func (r *Run) Pass(s *Source) {
	r.Append(s, r.Input.Fields[s.Index])
	s.Settle(Passed)
}

// Drop leaves a source out, with a warning.
func (r *Run) Drop(s *Source, why string) {
	original := r.Input.Fields[s.Index]
	r.Note(note.Note{Kind: note.FieldDropped, Tag: original.Tag, Value: original.String(), Action: why})
	s.Settle(Dropped)
}

// applyGroupRule calls the next group function with all its sources, and reports whether there was one.
func (r *Run) applyGroupRule() bool {
	if len(r.grouped) == 0 {
		return false
	}
	chosen, group, later := r.grouped[0].Rule, r.group[:0], r.grouped[:0]
	for _, s := range r.grouped {
		if s.Rule == chosen {
			group = append(group, s)
		} else {
			later = append(later, s)
		}
	}
	r.group, r.grouped = group, later
	chosen.group(r, group)
	return true
}

// applyFieldRules goes on in the input's order, as far as the first source with the limit's tag or a higher.
func (r *Run) applyFieldRules(limit TagNumber) {
	for ; r.applied < len(r.single) && r.single[r.applied].Number < limit; r.applied++ {
		s := r.single[r.applied]
		if s.Settled {
			continue
		}
		s.Rule.field(r, s)
		for _, alternate := range s.Alternates() {
			alternate.Rule.field(r, alternate)
		}
	}
}
