// Package spelling measures how unlike real writing a word is, from the
// frequencies of letter sequences in many languages. A word decoded with the
// wrong character set scores badly: "gňřal" against "général".
package spelling

import (
	"unicode"
	"unicode/utf8"
)

// Bits is a measure of surprise. Each further bit means half as likely.
type Bits float32

// The surprise of common words.
const (
	Ordinary          Bits = 3.5 // for each byte
	OrdinaryEastAsian Bits = 12  // for each character
)

const (
	unreadable   Bits = 24 // U+FFFD, or half a double diacritic
	unlisted     Bits = 22 // a character that the table lacks
	oddMark      Bits = 16 // a diacritic that the table lacks on this letter
	invisible    Bits = 8  // a non-sort mark or a no-break space
	signInWord   Bits = 6  // a letter straight after a sign
	scriptChange Bits = 12 // an East Asian character straight after a letter
	capital      Bits = 2  // a capital that starts a word or follows another
	innerCapital Bits = 9  // a capital after a small letter
	lateSmall    Bits = 6  // a small letter after two capitals
)

// Gap stands for any space or ASCII punctuation.
const Gap = '_'

// Fold returns the symbol under which a character is counted.
func Fold(r rune) rune {
	switch {
	case 'a' <= r && r <= 'z':
		return r
	case '0' <= r && r <= '9':
		return '0'
	case r < utf8.RuneSelf && !unicode.IsLetter(r), r == '\u00A0':
		return Gap
	}
	return unicode.ToLower(r)
}

// Knows reports whether the character occurs in the languages of the table.
func Knows(r rune) bool {
	_, ok := loadModel().listed.get(sequence(0).then(Fold(r)))
	return ok
}

// Surprise scores text that starts a word. It may be composed or decomposed.
func Surprise(text []byte) Bits { return anyLanguage.Surprise(text) }

// Surprise scores text whose East Asian characters should be those of the language.
func (l Language) Surprise(text []byte) Bits {
	whole, apart := loadModel().score(text, l)
	if whole <= Ordinary*Bits(len(text)) {
		return whole
	}
	// Names carry familiar accents in unfamiliar places.
	return min(whole, apart+1)
}

// score adds up the surprise of each symbol after the two before it, in two ways:
// with accented letters whole, and with the letters bare and each accent apart.
func (m *model) score(text []byte, language Language) (whole, apart Bits) {
	const start = sequence(Gap)
	var both Bits
	var cases caseRun
	context, bareContext := start, start
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		text = text[size:]
		switch {
		case r == utf8.RuneError || '\uFE20' <= r && r <= '\uFE23':
			both += unreadable
		case r >= utf8.RuneSelf && language != anyLanguage || IsEastAsian(r):
			both += language.surprise(r)
			if cases.last == lower || cases.last == upper {
				both += scriptChange
			}
			cases, context, bareContext = caseRun{last: sign}, start, start
		case r == 0x88 || r == 0x89 || r == 0x98 || r == 0x9C:
			both += invisible
		case r >= 0x300 && unicode.Is(unicode.Mn, r) && cases.last != noCase:
			whole += min(oddMark, m.surprise(context, r))
			apart += min(oddMark, m.surprise(bareContext, r))
		default:
			var symbol rune
			symbol, text = m.compose(Fold(r), text)
			if both += cases.surprise(r); r == '\u00A0' {
				both += invisible
			}
			bare := m.withoutAccent(symbol)
			if bits := m.surprise(context, symbol); bare.letter == symbol && bareContext == context {
				both += bits
			} else {
				whole, apart = whole+bits, apart+bare.accent+m.surprise(bareContext, bare.letter)
			}
			if symbol == Gap {
				context, bareContext = 0, 0
			}
			context, bareContext = context.then(symbol).last(2), bareContext.then(bare.letter).last(2)
		}
	}
	return whole + both, apart + both
}

type letterCase int

const (
	noCase letterCase = iota
	lower
	upper
	sign // such as ©
)

// caseRun holds the cases of the last two characters.
type caseRun struct{ before, last letterCase }

func (c *caseRun) surprise(r rune) Bits {
	was := *c
	c.before, c.last = c.last, noCase
	switch {
	case r >= utf8.RuneSelf && unicode.IsSymbol(r):
		c.last = sign
	case was.last == sign && unicode.IsLetter(r):
		c.last = lower
		return signInWord
	case unicode.IsLower(r):
		c.last = lower
		if was == (caseRun{upper, upper}) {
			return lateSmall
		}
	case unicode.IsUpper(r):
		c.last = upper
		if was.last == lower {
			return innerCapital
		}
		if was != (caseRun{upper, upper}) {
			return capital
		}
	}
	return 0
}
