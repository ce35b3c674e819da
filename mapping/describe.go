package mapping

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/record"
)

// Row describes one correspondence of the crosswalk.
type Row struct {
	MARC21, UNIMARC string // tags separated by spaces, perhaps followed by indicators
	Name            string
	Direction       string // "both", "to unimarc" or "to marc21"
	Detail          string
}

// Rows returns the crosswalk in force, in the order of the MARC 21 tags. The rows
// of a rule file come first, and a row that they replace is left out.
func (m *Mapper) Rows() []Row {
	rules := m.options.rules()
	var own, builtin []Row
	for _, w := range rules.rows {
		described, inForce := rules.describe(w)
		if profile := m.options.Profile; profile != "" && profile != IFLA && w.line == 0 && strings.Contains(w.unimarc, "183") {
			described.Detail += "; the " + string(profile) + " profile writes " + profile.shape().tags()
		}
		switch {
		case !inForce:
		case w.line > 0:
			own = append(own, described)
		default:
			builtin = append(builtin, described)
		}
	}
	slices.SortStableFunc(builtin, func(a, b Row) int { return strings.Compare(a.MARC21[:3], b.MARC21[:3]) })
	return append(own, builtin...)
}

var directionNames = [...]string{bothWays: "both", toUNIMARCOnly: "to unimarc", toMARC21Only: "to marc21"}

func (rules *Rules) describe(w *row) (Row, bool) {
	forward, backward := rules.uses(w, record.MARC21), rules.uses(w, record.UNIMARC)
	direction := bothWays
	switch {
	case !forward && !backward:
		return Row{}, false
	case !backward:
		direction = toUNIMARCOnly
	case !forward:
		direction = toMARC21Only
	}
	return Row{MARC21: w.marc21, UNIMARC: w.unimarc, Name: w.name, Direction: directionNames[direction], Detail: w.detail()}, true
}

// uses reports whether a row is in force for any of its source tags.
func (rules *Rules) uses(w *row, from record.Format) bool {
	source, _ := w.sides(from)
	return w.direction.serves(from) && slices.ContainsFunc(source.tags, func(tag record.Tag) bool {
		return w.amends || slices.ContainsFunc(rules.index(from).get(tag), func(u *rule) bool { return u.row == w })
	})
}

var actionDetails = map[action]string{keepAction: "kept in 886", dropAction: "dropped", passAction: "passed through"}

func (w *row) detail() string {
	parts := []string{actionDetails[w.action], strings.Join(strings.Fields(w.subfields), " ")}
	for _, carried := range w.indicators {
		parts = append(parts, "indicator "+carried)
	}
	for _, t := range w.values {
		parts = append(parts, "values of $"+string(t.code)+" by table")
	}
	for _, flag := range []struct {
		set  bool
		text string
	}{
		{w.split, "split where a subfield may not repeat"},
		{w.merge, "merged where the field may not repeat"},
		{w.approximate, "also kept in 886"},
		{w.amends, "amends the built-in row"},
	} {
		if flag.set {
			parts = append(parts, flag.text)
		}
	}
	return strings.Join(slices.DeleteFunc(append(parts, w.logic), func(part string) bool { return part == "" }), "; ")
}
