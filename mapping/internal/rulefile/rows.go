package rulefile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/marcconv/marcconv/internal/standard/schema"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/overlay"
	"github.com/marcconv/marcconv/mapping/internal/tagpattern"
	"github.com/marcconv/marcconv/record"
)

// A draft is an item of the fields list that is being read.
type draft struct {
	overlay.Rule
	file *File
	keys map[string]node
}

// addRule reads one item of the fields list.
func (f *File) addRule(item node) error {
	keys, err := item.fields("name", "kind", "marc21", "unimarc", "direction", "action", "read-as", "when", "unless",
		"subfields", "indicators", "values", "drop", "add", "prefix", "suffix", "one-field-per", "split", "merge", "approximate")
	if err != nil {
		return err
	}
	w := &draft{Rule: overlay.Rule{Row: engine.Row{Line: item.Line}, File: &f.File}, file: f, keys: keys}
	for _, step := range []func() error{w.readTags, w.readChoices, w.readTables, w.checkTags, w.readEdits, w.checkEdits, w.checkEffect} {
		if err := step(); err != nil {
			return err
		}
	}
	f.Rules = append(f.Rules, &w.Rule)
	return nil
}

func (w *draft) readTags() error {
	var nameErr, marcErr, uniErr error
	w.Name, nameErr = w.keys["name"].text()
	w.MARC21, marcErr = readSide(w.keys["marc21"])
	w.UNIMARC, uniErr = readSide(w.keys["unimarc"])
	w.Name = cmp.Or(w.Name, "Rule at line "+strconv.Itoa(w.Line))
	other, otherErr := readSide(w.keys["read-as"])
	w.ReadAs, _ = (&engine.Row{MARC21: other}).Sides(record.MARC21)
	return cmp.Or(nameErr, marcErr, uniErr, otherErr)
}

// readSide reads one tag or several, perhaps followed by indicators.
func readSide(n node) (string, error) {
	texts, err := n.texts()
	if err != nil || texts == nil {
		return "", err
	}
	text := strings.Join(texts, " ")
	tags := strings.Fields(text)
	isIndicator := func(c byte) bool { return engine.IsCode(c) || c == engine.AnyIndicator }
	if len(tags) == 1 && n.Style == 0 && len(n.LineComment) == len("#7") && isIndicator(n.LineComment[1]) {
		return "", n.mistake("YAML takes " + n.LineComment + " for a comment; put the tag and its indicators in quotes")
	}
	for i, tag := range tags {
		switch {
		case i > 0 && i == len(tags)-1 && len(tag) == 2 && isIndicator(tag[0]) && isIndicator(tag[1]):
		case i > 0 && !tagpattern.IsTag(tag):
			return "", n.mistake(strconv.Quote(text) + ` is not a tag with two indicators, such as "650 #7"`)
		case !tagpattern.IsTag(tag):
			return "", n.mistake(strconv.Quote(tag) + " is not a tag of three letters or digits")
		case overlay.IsReserved(record.Tag(tag)):
			return "", n.mistake(tag + " is the converter's own, and takes no rule")
		case slices.Contains(tags[:i], tag):
			return "", n.mistake(tag + " is given twice")
		}
	}
	return strings.Join(tags, " "), nil
}

func (w *draft) readChoices() error {
	direction, directionErr := w.keys["direction"].choice(engine.DirectionNames[:]...)
	w.Direction = engine.Direction(max(slices.Index(engine.DirectionNames[:], direction), 0))
	action, actionErr := w.keys["action"].choice("map", "copy", "append", "amend", "add", "keep", "drop", "pass")
	w.Action = cmp.Or(overlay.Action(action), overlay.Map)
	if w.ReadAs.Tags != nil {
		if w.Action = overlay.ReadAs; action != "" {
			return w.keys["action"].mistake("a rule with read-as takes no action")
		}
	}
	kind, kindErr := w.keys["kind"].choice(string(schema.Bibliographic), string(schema.Authority), string(schema.Holdings))
	w.Kind = cmp.Or(schema.Kind(kind), schema.Bibliographic)
	err := cmp.Or(directionErr, actionErr, kindErr, w.readRunAt())
	for _, flag := range w.flags() {
		value, flagErr := w.keys[flag.key].choice("true", "false", "yes", "no")
		*flag.value, err = value == "true" || value == "yes", cmp.Or(err, flagErr)
	}
	return err
}

type flag struct {
	key   string
	value *bool
}

func (w *draft) flags() []flag {
	return []flag{{"split", &w.Split}, {"merge", &w.Merge}, {"approximate", &w.Approximate}}
}

func (w *draft) readRunAt() error {
	n := w.keys["one-field-per"]
	text, err := n.text()
	switch code, isCode := subfieldCode(text); {
	case text == "repeat":
		w.RunAt = overlay.AnyRepeat
	case isCode:
		w.RunAt = code
	case text != "":
		return n.mistake(strconv.Quote(text) + " is neither a subfield, such as $f, nor the word repeat")
	}
	return err
}

// subfieldCode reads a or $a.
func subfieldCode(text string) (byte, bool) {
	if text = strings.TrimPrefix(text, "$"); len(text) != 1 {
		return 0, false
	}
	return text[0], engine.IsCode(text[0])
}

func (w *draft) readTables() error {
	addCarry := func(n node) error {
		text, err := n.text()
		if err != nil {
			return err
		}
		if _, err := engine.ParseCarry(text, record.MARC21); err != nil {
			return n.mistake(err.Error())
		}
		w.Indicators = append(w.Indicators, text)
		return w.checkPairs(n.Line, nil, strings.Fields(text)[1:])
	}
	err := w.readPairs(w.keys["subfields"])
	if n := w.keys["indicators"]; n.isSingle() {
		err = cmp.Or(err, addCarry(n))
	} else {
		err = cmp.Or(err, n.each(addCarry))
	}
	return cmp.Or(err, w.keys["values"].eachPair(w.readTranslation))
}

// readPairs reads subfields in the notation of the built-in rows, or as a YAML mapping.
func (w *draft) readPairs(n node) error {
	add := func(n node, pairs string) error {
		if err := new(engine.CodeMap).AddPairs(pairs, record.MARC21); err != nil {
			return n.mistake(err.Error())
		}
		earlier := strings.Fields(w.Subfields)
		if w.Subfields = strings.TrimSpace(w.Subfields + " " + pairs); pairs == "" {
			return nil
		}
		return w.checkPairs(n.Line, earlier, strings.Fields(pairs))
	}
	if n.absent() || n.Kind != yaml.MappingNode {
		texts, err := n.texts()
		return cmp.Or(err, add(n, strings.Join(texts, " ")))
	}
	return n.eachPair(func(marc, uni node) error {
		return add(marc, strings.TrimPrefix(marc.Value, "$")+"="+strings.TrimPrefix(uni.Value, "$"))
	})
}

func (w *draft) readTranslation(key, table node) error {
	code, ok := subfieldCode(key.Value)
	if !ok {
		return key.mistake(strconv.Quote(key.Value) + " is not a subfield code")
	}
	pairs, _, err := w.file.readValues(table, w.Direction, func(value string) string { return value })
	w.Values = append(w.Values, engine.Translation{Code: code, Pairs: pairs})
	return err
}
