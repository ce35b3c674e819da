package rulefile

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/overlay"
	"github.com/marcconv/marcconv/mapping/internal/tagpattern"
	"github.com/marcconv/marcconv/record"
)

// readEdits reads the keys that name places.
func (w *draft) readEdits() error {
	source, target := w.formats()
	dropped := source
	if w.MARC21 == "" && source == "" {
		dropped = record.UNIMARC
	} else if w.UNIMARC == "" && source == "" {
		dropped = record.MARC21
	}
	return cmp.Or(
		readTests(&w.When, w.keys["when"], source), readTests(&w.Unless, w.keys["unless"], source), w.readDrops(dropped),
		readTexts(&w.Add, w.keys["add"], target), readTexts(&w.Prefix, w.keys["prefix"], target), readTexts(&w.Suffix, w.keys["suffix"], target),
	)
}

// formats returns the source and the target of a rule that serves one direction, or else nothing.
func (w *draft) formats() (source, target record.Format) {
	for _, from := range engine.Formats {
		if !w.Serves(from.Other()) {
			return from, from.Other()
		}
	}
	return "", ""
}

var placePattern = regexp.MustCompile(`^(?i:(marc ?21|unimarc)\s+)?((?i:leader)|[0-9A-Za-z]{3})?\s*(?:\$?([0-9A-Za-z]))?(?:/(\d{1,3})(?:-(\d{1,3}))?)?$`)

// readPlace reads such as "$a", "marc21 $a", "942 $c", "leader/06" or "008/35-37".
func readPlace(n node, text string, usual record.Format) (overlay.Place, error) {
	parts := placePattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil || parts[2]+parts[3] == "" || parts[2] != "" && parts[3] != "" && !strings.Contains(text, "$") {
		return overlay.Place{}, n.mistake(strconv.Quote(text) + " is not a place such as $a, marc21 $a, 942 $c, leader/06 or 008/35-37")
	}
	p := overlay.Place{Format: record.Format(strings.ToLower(strings.ReplaceAll(parts[1], " ", ""))), Tag: record.Tag(parts[2]), Line: n.Line}
	if strings.EqualFold(parts[2], "leader") || strings.EqualFold(parts[2], string(record.LeaderTag)) {
		p.Tag = record.LeaderTag
	}
	if parts[3] != "" {
		p.Code = parts[3][0]
	}
	if parts[4] != "" {
		p.From, _ = strconv.Atoi(parts[4])
		p.To, _ = strconv.Atoi(cmp.Or(parts[5], parts[4]))
		p.To++
	}
	switch p.Format = cmp.Or(p.Format, usual); {
	case p.Format == "":
		return p, n.mistake("the rule works both ways, so say whose " + p.String() + " is meant: marc21 " + p.String() + " or unimarc " + p.String() + "; or give a direction")
	case p.To > 0 && p.To <= p.From, p.Tag == record.LeaderTag && p.To > record.LeaderLength:
		return p, n.mistake(strconv.Quote(text) + " names no such position")
	case p.Code != 0 && (p.Tag == record.LeaderTag || p.Tag.IsControl()):
		return p, n.mistake(string(p.Tag) + " has no subfields")
	case tagpattern.HasWildcard(string(p.Tag)):
		return p, n.mistake("a place names one tag, and " + string(p.Tag) + " stands for many")
	}
	return p, nil
}

func readTests(tests *[]overlay.Test, n node, usual record.Format) error {
	return n.eachPair(func(key, value node) error {
		place, err := readPlace(key, key.Value, usual)
		if err != nil {
			return err
		}
		t := overlay.Test{Place: place}
		err = readTest(&t, value)
		*tests = append(*tests, t)
		return err
	})
}

// readTest reads a value, a list of values, present, absent, or a pattern.
func readTest(t *overlay.Test, n node) (err error) {
	switch {
	case n.isSingle() && n.Value == "present":
		return nil
	case n.isSingle() && n.Value == "absent":
		t.Absent = true
		return nil
	case n.Kind == yaml.MappingNode:
		keys, err := n.fields("matches")
		pattern, textErr := keys["matches"].text()
		if err = cmp.Or(err, textErr); err == nil && pattern != "" {
			if t.Pattern, err = regexp.Compile(normalized(pattern)); err != nil {
				return n.mistake(strconv.Quote(pattern) + " is not a regular expression: " + strings.TrimPrefix(err.Error(), "error parsing regexp: "))
			}
		}
		if err != nil || t.Pattern != nil {
			return err
		}
	default:
		if t.Values, err = n.texts(); err != nil {
			return err
		}
	}
	if t.Values == nil {
		return mistakeAt(t.Line, t.String()+` needs a value, a list, present, absent or {matches: PATTERN}; a blank is "#", in quotes`)
	}
	for i, value := range t.Values {
		if t.To == 0 {
			continue
		}
		if t.Values[i] = strings.ReplaceAll(value, "#", " "); len(value) != t.To-t.From {
			return n.mistake(strconv.Quote(value) + " is not as long as " + t.String() + "; give several values as a list, such as [a, t]")
		}
	}
	return nil
}

// readDrops reads subfields such as "$9 $x" or "marc21 $9 $x", or tests for their values.
func (w *draft) readDrops(usual record.Format) error {
	n := w.keys["drop"]
	if !n.absent() && n.Kind == yaml.MappingNode {
		return readTests(&w.Drop, n, usual)
	}
	texts, err := n.texts()
	for _, text := range texts {
		format := ""
		for word := range strings.FieldsSeq(strings.ReplaceAll(text, ",", " ")) {
			if word == string(record.MARC21) || word == string(record.UNIMARC) {
				format = word
				continue
			}
			place, err := readPlace(n, format+" "+word, usual)
			if err != nil {
				return err
			}
			w.Drop = append(w.Drop, overlay.Test{Place: place})
		}
	}
	return err
}

func readTexts(texts *[]overlay.Text, n node, usual record.Format) error {
	return n.eachPair(func(key, value node) error {
		place, err := readPlace(key, key.Value, usual)
		if err != nil {
			return err
		}
		if text, err := value.text(); err != nil || text == "" {
			return cmp.Or(err, key.mistake(place.String()+" has no text"))
		}
		if strings.ContainsFunc(value.Value, func(r rune) bool { return r < ' ' }) {
			return value.mistake("the text for " + place.String() + " holds a line break or a control character")
		}
		*texts = append(*texts, overlay.Text{Place: place, Value: normalized(value.Value)})
		return nil
	})
}
