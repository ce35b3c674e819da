package overlay

import (
	"fmt"
	"slices"

	"github.com/marcconv/marcconv/internal/standard/schema"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/tagpattern"
	"github.com/marcconv/marcconv/record"
)

// A File is the rules and the code tables of one rule file.
type File struct {
	Name    string
	Version int
	Shipped bool // the user did not write its drops, so 886 and a lossless conversion keep what they leave out
	Rules   []*Rule
	Codes   map[CodeList]engine.Pairs
}

// A Mistake is something wrong at a line of a file.
type Mistake struct {
	In      *File
	Line    int
	Message string
	Idle    bool // the rule is sound, but it or a part of it can have no effect
}

func (m *Mistake) Error() string { return fmt.Sprintf("%s:%d: %s", m.In.Name, m.Line, m.Message) }

// A Rule is one item of a file's fields. Its row's tags may be patterns.
type Rule struct {
	engine.Row
	File   *File
	Kind   schema.Kind
	Action Action

	When, Unless        []Test
	Drop                []Test
	Add, Prefix, Suffix []Text

	ReadAs engine.Side
	RunAt  byte // the subfield that begins each further field, AnyRepeat, or 0
}

// AnyRepeat is the RunAt of a rule that begins a field wherever a subfield comes again.
const AnyRepeat = '*'

// Action is what a rule does with its source.
type Action string

// The actions.
const (
	Map    Action = "map"
	Copy   Action = "copy"
	Append Action = "append"
	Amend  Action = "amend"
	Add    Action = "add"
	Keep   Action = "keep"
	Drop   Action = "drop"
	Pass   Action = "pass"
	ReadAs Action = "read-as"
)

// Writes reports whether the action converts subfields by the rule's own table.
func (a Action) Writes() bool { return a == Map || a == Copy || a == Append }

// takes reports whether the action decides a field's fate, so that no further rule of that sort is tried.
func (a Action) takes() bool { return a != Copy && a != Amend && a != Add }

// Serves reports whether the rule applies to records of a format.
func (w *Rule) Serves(from record.Format) bool {
	source, _ := w.Sides(from)
	return w.Direction.Serves(from) && (len(source.Tags) > 0 || w.Action == Amend || w.Action == Add)
}

// Matches reports whether a tag is one of a side's, where X is any digit. A side without tags has all.
func (w *Rule) Matches(side engine.Side, tag record.Tag) bool {
	return len(side.Tags) == 0 || slices.ContainsFunc(side.Tags, func(pattern record.Tag) bool {
		return pattern == tag || w.IsPattern(pattern) && tagpattern.Matches(string(pattern), tag)
	})
}

// IsPattern reports whether a tag stands for many. In version 1, X00 is a tag with a letter.
func (w *Rule) IsPattern(tag record.Tag) bool {
	return tagpattern.IsRange(string(tag)) || w.File.Version > 1 && tagpattern.HasWildcard(string(tag))
}

// Tags returns the tags that a side stands for.
func (w *Rule) Tags(side engine.Side) []record.Tag {
	if len(side.Tags) > 0 && !slices.ContainsFunc(side.Tags, w.IsPattern) {
		return side.Tags
	}
	var tags []record.Tag
	for number := 1; number < 1000; number++ {
		if tag := record.Tag([]byte{'0' + byte(number/100), '0' + byte(number/10%10), '0' + byte(number%10)}); w.Matches(side, tag) && !IsReserved(tag) {
			tags = append(tags, tag)
		}
	}
	for _, tag := range side.Tags {
		if _, numbered := tag.Number(); !numbered && !w.IsPattern(tag) {
			tags = append(tags, tag)
		}
	}
	return tags
}

// IsReserved reports whether a tag is the converter's own, and takes no rule.
func IsReserved(tag record.Tag) bool { return tag == "880" || tag == "886" || tag == record.LeaderTag }

// hasEdits reports whether the rule asks for more than a row can say.
func (w *Rule) hasEdits() bool {
	return len(w.When)+len(w.Unless)+len(w.Drop)+len(w.Add)+len(w.Prefix)+len(w.Suffix) > 0
}

// HasTables reports whether the rule gives subfields, indicators or values.
func (w *Rule) HasTables() bool { return w.Subfields != "" || w.Indicators != nil || w.Values != nil }
