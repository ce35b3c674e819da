package mapping

import (
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// chooseRules gives each source its rule, and settles those that need none.
func (r *run) chooseRules() {
	index, sources, selecting := r.index(r.from), r.sources, r.options.Only != nil
	for i := range sources {
		s := &sources[i]
		if s.rule = index.sole[s.number]; s.rule == nil || s.script != nil || selecting {
			if r.chooseRule(s, index); !s.awaitsRule() {
				continue
			}
		}
		if s.rule.group == nil {
			r.single = append(r.single, s)
		} else {
			r.grouped = append(r.grouped, s)
		}
	}
}

func (r *run) chooseRule(s *source, index *ruleIndex) {
	if s.number == afterNumbers || index.numbered[s.number] != nil {
		s.rule = index.find(s.Field)
	}
	switch {
	case r.options.Only != nil && !r.options.selects(s.Tag, r.scope):
		s.settle(Skipped)
	case s.rule == nil && (isLocal(r.input.Fields[s.index].Tag) || r.scope == selectedHoldings && s.Tag == "004"):
		r.pass(s)
	case s.rule == nil || s.rule.action == "":
	case s.rule.action == dropAction:
		r.drop(s, "dropped by rule")
	case s.rule.action == passAction:
		r.pass(s)
	default:
		s.rule = nil // which leaves it to be kept
	}
}

func isLocal(tag record.Tag) bool {
	number, ok := tag.Number()
	return !ok || number >= 900
}

func (s *source) awaitsRule() bool { return s.rule != nil && !s.settled && !s.isAlternate() }

func (r *run) pass(s *source) {
	r.append(s, r.input.Fields[s.index])
	s.settle(Passed)
}

func (r *run) drop(s *source, why string) {
	original := r.input.Fields[s.index]
	r.note(note.Note{Kind: note.FieldDropped, Tag: original.Tag, Value: original.String(), Action: why})
	s.settle(Dropped)
}

// applyGroupRules calls each group function once, with all its sources.
func (r *run) applyGroupRules() {
	for rest := r.grouped; len(rest) > 0; {
		chosen, group, later := rest[0].rule, r.group[:0], rest[:0]
		for _, s := range rest {
			if s.rule == chosen {
				group = append(group, s)
			} else {
				later = append(later, s)
			}
		}
		chosen.group(r, group)
		r.group, rest = group, later
	}
}

func (r *run) applyFieldRules() {
	for _, s := range r.single {
		if s.settled {
			continue
		}
		s.rule.field(r, s)
		for _, alternate := range s.alternates() {
			alternate.rule.field(r, alternate)
		}
	}
}
