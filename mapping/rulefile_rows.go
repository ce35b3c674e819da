package mapping

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/record"
)

// addRow reads one item of the fields list, and puts it in force.
func (rules *Rules) addRow(item node) error {
	keys, err := item.fields("name", "marc21", "unimarc", "direction", "action", "subfields", "indicators", "values", "split", "merge", "approximate")
	if err != nil {
		return err
	}
	w := &row{line: item.Line}
	if err := cmp.Or(w.readTags(keys), w.readTables(keys), w.readFlags(keys)); err != nil {
		return err
	}
	if err := w.check(); err != nil {
		return item.mistake(err.Error())
	}
	for _, from := range formats {
		if source, _ := w.sides(from); w.direction.serves(from) && len(source.tags) > 0 {
			if err := rules.enforce(w, from); err != nil {
				return item.mistake(err.Error())
			}
		}
	}
	rules.rows = append(rules.rows, w)
	return nil
}

func (w *row) readTags(keys map[string]node) error {
	var nameErr, marcErr, uniErr error
	w.name, nameErr = keys["name"].text()
	w.marc21, marcErr = readSide(keys["marc21"])
	w.unimarc, uniErr = readSide(keys["unimarc"])
	w.name = cmp.Or(w.name, "Rule at line "+strconv.Itoa(w.line))
	return cmp.Or(nameErr, marcErr, uniErr)
}

func readSide(n node) (string, error) {
	text, err := n.text()
	if err != nil || text == "" {
		return "", err
	}
	words := strings.Fields(text)
	isIndicator := func(c byte) bool { return isCode(c) || c == anyIndicator }
	switch {
	case !isTag(words[0]):
		return "", n.mistake(strconv.Quote(words[0]) + " is not a tag of three letters or digits")
	case isPattern(words[0]):
		return "", n.mistake(words[0] + " stands for many tags; give each its own rule")
	case len(words) == 1 && n.Style == 0 && len(n.LineComment) == len("#7") && isIndicator(n.LineComment[1]):
		return "", n.mistake("YAML takes " + n.LineComment + " for a comment; put the tag and its indicators in quotes")
	case words[0] == "886" || words[0] == "880" || words[0] == string(record.LeaderTag):
		return "", n.mistake(words[0] + " is the converter's own, and takes no rule")
	case len(words) > 2 || len(words) == 2 && (len(words[1]) != 2 || !isIndicator(words[1][0]) || !isIndicator(words[1][1])):
		return "", n.mistake(strconv.Quote(text) + ` is not a tag with two indicators, such as "650 #7"`)
	}
	return strings.Join(words, " "), nil
}

func (w *row) readTables(keys map[string]node) (err error) {
	if w.subfields, err = readPairs(keys["subfields"]); err != nil {
		return err
	}
	addCarry := func(n node) error {
		text, err := n.text()
		if err != nil {
			return err
		}
		if _, err := parseCarry(text, record.MARC21); err != nil {
			return n.mistake(err.Error())
		}
		w.indicators = append(w.indicators, text)
		return nil
	}
	if n := keys["indicators"]; !n.absent() && n.Kind == yaml.ScalarNode {
		err = addCarry(n)
	} else {
		err = n.each(addCarry)
	}
	return cmp.Or(err, keys["values"].eachPair(w.readTranslation))
}

// readPairs reads subfields in the notation of the built-in rows, or as a YAML mapping.
func readPairs(n node) (string, error) {
	check := func(n node, pairs string) error {
		if err := new(codeMap).addPairs(pairs, record.MARC21); err != nil {
			return n.mistake(err.Error())
		}
		return nil
	}
	if n.absent() || n.Kind != yaml.MappingNode {
		text, err := n.text()
		return text, cmp.Or(err, check(n, text))
	}
	var pairs []string
	err := n.eachPair(func(marc, uni node) error {
		pairs = append(pairs, marc.Value+"="+uni.Value)
		return check(marc, pairs[len(pairs)-1])
	})
	return strings.Join(pairs, " "), err
}

func (w *row) readTranslation(code, table node) error {
	if len(code.Value) != 1 || !isCode(code.Value[0]) {
		return code.mistake(strconv.Quote(code.Value) + " is not a subfield code")
	}
	t := translation{code: code.Value[0]}
	err := table.eachPair(func(marc, uni node) error {
		value, err := uni.text()
		if err == nil && (value == "" || marc.Value == "") {
			err = marc.mistake("a value is missing on one side")
		}
		t.pairs = append(t.pairs, [2]string{norm.NFC.String(marc.Value), norm.NFC.String(value)})
		return err
	})
	w.values = append(w.values, t)
	return err
}

func (w *row) readFlags(keys map[string]node) error {
	named, directionErr := keys["direction"].choice(directionNames[:]...)
	w.direction = direction(max(slices.Index(directionNames[:], named), 0))
	chosen, actionErr := keys["action"].choice("map", "amend", string(keepAction), string(dropAction), string(passAction))
	if w.amends = chosen == "amend"; !w.amends && chosen != "map" {
		w.action = action(chosen)
	}
	err := cmp.Or(directionErr, actionErr)
	for _, flag := range []struct {
		key   string
		value *bool
	}{{"split", &w.split}, {"merge", &w.merge}, {"approximate", &w.approximate}} {
		value, flagErr := keys[flag.key].choice("true", "false", "yes", "no")
		*flag.value, err = value == "true" || value == "yes", cmp.Or(err, flagErr)
	}
	return err
}

// check finds the mistakes that lie between the keys of a row.
func (w *row) check() error {
	m, u := w.sides(record.MARC21)
	hasTables := w.subfields != "" || w.indicators != nil || w.values != nil
	switch {
	case w.marc21 == "" && w.unimarc == "":
		return errors.New("a rule needs a marc21 or a unimarc tag")
	case w.marc21 == "" && w.direction == toUNIMARCOnly, w.unimarc == "" && w.direction == toMARC21Only:
		return errors.New("the rule names no source tag for its direction")
	case w.action != "" && hasTables:
		return errors.New("a rule with action " + string(w.action) + " takes no subfields, indicators or values")
	case w.action == passAction && slices.ContainsFunc(slices.Concat(m.tags, u.tags), isStandard):
		return errors.New("only a local tag, with a 9 in it, can pass through: a standard one has another meaning in the other format")
	case w.action != "":
		return nil
	case w.marc21 == "" || w.unimarc == "":
		return errors.New("a mapping needs both a marc21 and a unimarc tag; or give an action: keep, drop or pass")
	case m.tags[0].IsControl() != u.tags[0].IsControl():
		return errors.New("a control field (00X) can only map to a control field")
	case m.tags[0].IsControl() && hasTables:
		return errors.New("a control field has no subfields, indicators or values")
	case m.tags[0].IsControl():
		w.toUNIMARC, w.toMARC21 = copyControl, copyControl
	case w.subfields == "" && !w.amends:
		w.subfields = "*"
	}
	return nil
}

func isStandard(tag record.Tag) bool {
	return !isLocal(tag) && (!strings.Contains(string(tag), "9") || tag == "490")
}

// enforce puts a row before the built-in rules of its source tag. Without
// indicators it replaces them; with indicators, it takes the fields that have those.
func (rules *Rules) enforce(w *row, from record.Format) error {
	index := rules.index(from)
	source, target := w.sides(from)
	tag := source.tags[0]
	if w.amends {
		return amendRules(index.get(tag), w, from, target.tags[0])
	}
	u, err := compile(w, from)
	if err != nil {
		return err
	}
	u.strict = true
	current := index.get(tag)
	own := 0
	for own < len(current) && current[own].line > 0 {
		own++
	}
	for _, earlier := range current[:own] {
		if earlier.source.indicators == u.source.indicators || earlier.takesAll() {
			return errors.New(from.Title() + " " + string(tag) + " already has the rule at line " + strconv.Itoa(earlier.line) +
				"; give one of them a direction, or put the one with indicators first")
		}
	}
	if u.takesAll() {
		current = current[:own]
	}
	index.set(tag, slices.Insert(slices.Clone(current), own, u))
	return nil
}

func (u *rule) takesAll() bool { return u.source.indicators == [2]byte{anyIndicator, anyIndicator} }

func amendRules(candidates []*rule, w *row, from record.Format, target record.Tag) error {
	amended := false
	for _, u := range candidates {
		if !slices.Contains(u.target.tags, target) {
			continue
		}
		if u.group != nil {
			return errors.New("the row for " + strings.ToLower(u.name) + " has no table to amend; replace it instead")
		}
		if err := u.amend(w, from); err != nil {
			return err
		}
		u.added = cmp.Or(u.added, &codeMap{})
		if err := u.added.addPairs(w.listedSubfields(), from); err != nil {
			return err
		}
		amended = true
	}
	if !amended {
		return errors.New("no built-in row maps " + w.marc21 + " and " + w.unimarc + " toward " + from.Other().Title() + "; see marcconv rules")
	}
	return nil
}
