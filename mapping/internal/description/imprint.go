package description

import (
	"regexp"
	"strings"
	"sync"

	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/isbd"
)

// imprintCodes are the target's subfields.
type imprintCodes struct{ place, name, date byte }

// divideImprint adds a place or a name, and the further ones that were entered in the same subfield.
func divideImprint(d *engine.Draft, codes imprintCodes, i int, prefix string, dated bool) {
	s, code, text := d.Source, codes.name, d.Text(i)
	if s.Subfields[i].Code == 'a' {
		code = codes.place
	}
	part, separator, rest := isbd.Divide(text, ":;=")
	if separator == 0 && prefix == "" { // as most are
		date := ""
		if !dated && code == codes.name && s.NextText(i) < 0 {
			text, date = cutDate(text)
		}
		d.Add(code, text)
		d.Add(codes.date, date)
		return
	}
	_, closing := isbd.CutSeparator(s.Subfields[i].Value)
	for mark := byte(0); part != ""; {
		date := ""
		if mark == ':' && rest == "" && !dated {
			part, date = cutDate(part)
		}
		if part, _ = isbd.WithoutPlus.CutEnd(part); mark == '=' && d.Run.Way == engine.ToMARC21 {
			d.AddAfter(" =", code, part)
		} else if part != "" {
			d.Add(code, prefix+part)
		}
		d.Add(codes.date, date)
		if mark = separator; d.Run.Way == engine.ToUNIMARC {
			prefix = parallel(mark)
		}
		part, separator, rest = isbd.Divide(rest, ":;=")
		if mark == ':' {
			code = codes.name
		} else if mark == ';' && (separator == ':' || separator == 0 && closing == ':') { // a name follows, so this is its place
			code = codes.place
		}
	}
}

// cutDate splits "Gull Press, 1983", in any script. What is much longer than a date may be an address.
func cutDate(text string) (name, date string) {
	for _, comma := range [...]string{", ", "，", "،"} {
		if strings.IndexByte(text, comma[0]) < 0 { // much the quicker search
			continue
		}
		if at := strings.LastIndex(text, comma); at > 0 {
			if date = isbd.Trim(text[at+len(comma):]); len(date) <= len("[ca. 1983-1984]") && isDate(date) {
				return isbd.Trim(text[:at]), date
			}
		}
	}
	return text, ""
}

var datePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\[?((ca\. ?|[cp©℗] ?)?(1[4-9]|20)[\d-]{2}(\D|$)|[ns]\. ?[da]\.)`)
})

func isDate(text string) bool { return datePattern().MatchString(text) }
