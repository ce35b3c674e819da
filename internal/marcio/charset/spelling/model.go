package spelling

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// sequence packs up to three symbols.
type sequence uint64

const symbolBits = 18 // the table lists nothing beyond them

func (s sequence) then(symbol rune) sequence {
	return s<<symbolBits | sequence(min(symbol, 1<<symbolBits-1))
}

func (s sequence) last(n int) sequence { return s & (1<<(n*symbolBits) - 1) }

// model is a trigram model with back-off.
type model struct {
	listed   bitsTable // the surprise of the last symbol after the others
	backOff  bitsTable // the surprise of any symbol not listed after a context
	bare     map[rune]accented
	composed map[sequence]rune // the symbol for a letter and a diacritic

	// plain holds every surprise among the ASCII symbols, which are most of any
	// word, in half bits. An array is measurably faster than the maps.
	plain [plainSymbols][plainSymbols][plainSymbols]uint8
}

// plainSymbols counts no symbol, the digit, Gap and the letters.
const plainSymbols = 29

var plainAlphabet = []rune("\x000_abcdefghijklmnopqrstuvwxyz")

var plainIndex = func() (index [utf8.RuneSelf]uint8) {
	for i, symbol := range plainAlphabet {
		index[symbol] = uint8(i)
	}
	return index
}()

func (m *model) surprise(context sequence, symbol rune) Bits {
	if first, second := context>>symbolBits, context.last(1); first|second|sequence(symbol) < utf8.RuneSelf {
		return Bits(m.plain[plainIndex[first]][plainIndex[second]][plainIndex[symbol]]) / 2
	}
	return m.lookUp(context, symbol)
}

func (m *model) lookUp(context sequence, symbol rune) Bits {
	var total Bits
	for n := 2; n >= 0; n-- {
		if n > 0 && context == context.last(n-1) {
			continue // the context is shorter
		}
		context = context.last(n)
		backOff, known := m.backOff.get(context)
		if !known && n > 0 {
			continue // nothing is listed after it
		}
		if bits, ok := m.listed.get(context.then(symbol)); ok {
			return total + bits
		}
		total += backOff
	}
	return unlisted
}

// accented is a symbol taken apart.
type accented struct {
	letter rune
	accent Bits // how much rarer it makes the letter
}

func (m *model) withoutAccent(symbol rune) accented {
	if symbol >= utf8.RuneSelf {
		if bare, ok := m.bare[symbol]; ok {
			return bare
		}
	}
	return accented{letter: symbol}
}

// compose joins a symbol with the diacritics that start the text, as far as the table has them.
func (m *model) compose(symbol rune, text []byte) (_ rune, rest []byte) {
	const leastMarkLead = 0xCC
	for len(text) > 0 && text[0] >= leastMarkLead {
		mark, size := utf8.DecodeRune(text)
		joined, ok := m.composed[sequence(symbol).then(mark)]
		if !ok {
			break
		}
		symbol, text = joined, text[size:]
	}
	return symbol, text
}

//go:embed trigrams.txt
var table string

var loadModel = sync.OnceValue(func() *model {
	m := &model{listed: newBitsTable(strings.Count(table, " ")), backOff: newBitsTable(strings.Count(table, "\n")), bare: map[rune]accented{}, composed: map[sequence]rune{}}
	for line := range strings.Lines(table) {
		if line[0] == '#' {
			continue
		}
		symbols, cells, _ := strings.Cut(line, ":")
		var context sequence
		for _, symbol := range symbols {
			context = context.then(symbol)
		}
		for cell := range strings.FieldsSeq(cells) {
			symbol, size := utf8.DecodeRuneInString(cell)
			halves, _ := strconv.Atoi(cell[size:]) // the table is generated
			if symbol == '*' {
				m.backOff.set(context, halves)
				continue
			}
			m.listed.set(context.then(symbol), halves)
			if context == 0 {
				m.learnComposition(symbol)
			}
		}
	}
	for i, first := range plainAlphabet {
		for j, second := range plainAlphabet {
			for k, third := range plainAlphabet {
				m.plain[i][j][k] = uint8(2 * m.lookUp(sequence(first).then(second), third))
			}
		}
	}
	for symbol, bare := range m.bare {
		m.bare[symbol] = accented{bare.letter, m.surprise(0, symbol) - m.surprise(0, bare.letter)}
	}
	return m
})

func (m *model) learnComposition(symbol rune) {
	parts := []rune(norm.NFD.String(string(symbol)))
	if last := len(parts) - 1; last > 0 {
		m.bare[symbol] = accented{letter: parts[0]}
		letter, _ := utf8.DecodeRuneInString(norm.NFC.String(string(parts[:last])))
		m.composed[sequence(letter).then(parts[last])] = symbol
	}
}
