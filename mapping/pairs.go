package mapping

import (
	"strings"

	"github.com/marcconv/marcconv/internal/fixed"
	"github.com/marcconv/marcconv/record"
)

// A codeList pairs the codes of two strings, character by character. The first
// pair for a code wins, and a fill character on the far side means "no equivalent".
type codeList struct{ marc21, unimarc string }

func same(codes string) codeList { return codeList{codes, codes} }

func (l codeList) translate(code byte, from record.Format) (byte, bool) {
	source, target := l.marc21, l.unimarc
	if from == record.UNIMARC {
		source, target = target, source
	}
	for i := range len(source) {
		if source[i] == code && code != fixed.Fill {
			return target[i], true
		}
	}
	return 0, false
}

// pairs is a short table of values: MARC 21's, then UNIMARC's.
type pairs [][2]string

func (p pairs) translate(value string, from record.Format) string {
	source := 0
	if from == record.UNIMARC {
		source = 1
	}
	for i := range p {
		if len(p[i][source]) == len(value) && strings.EqualFold(p[i][source], value) {
			return p[i][1-source]
		}
	}
	return ""
}

// valuePairs reads "aa=bb cc": pairs of whole values, with # for a blank.
func valuePairs(text string) pairs {
	var p pairs
	for pair := range strings.FieldsSeq(text) {
		m, u, different := strings.Cut(strings.ReplaceAll(pair, "#", " "), "=")
		if !different {
			u = m
		}
		p = append(p, [2]string{m, u})
	}
	return p
}
