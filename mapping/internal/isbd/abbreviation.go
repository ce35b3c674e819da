package isbd

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/internal/text/scan"
	"github.com/marcconv/marcconv/internal/text/table"
	"golang.org/x/text/unicode/norm"
)

// A Reading says how readily a full stop is taken for that of an abbreviation.
type Reading uint8

// The readings.
const (
	Narrow Reading = iota // after an initial or one of the commonest abbreviations
	Usual                 // after any that is listed
	Mixed                 // also after one that the rest of the text, or its last letters, show to be cut short
	Terse                 // unless the word looks whole: for text that is mostly abbreviations, or that no stop should end
	Wary                  // also after any short word, and in capitals: for a stop that a cataloguer chose to enter
)

// CutStop removes a final full stop, unless it belongs to an initial, a common abbreviation or an ellipsis.
func CutStop(text string) string { return Narrow.CutStop(text) }

// CutStop removes a final full stop, unless it belongs to an abbreviation or an ellipsis.
// Except in the narrow reading, a separator that the stop was hiding goes too.
func (r Reading) CutStop(text string) string {
	rest, ok := strings.CutSuffix(text, ".")
	if !ok && r != Narrow {
		return cutWideStop(text)
	}
	if !ok || strings.HasSuffix(rest, "..") {
		return text
	}
	if start, ascii := wordStart(rest); r.isAbbreviation(rest[start:], rest[:start], ascii) {
		return text
	}
	switch {
	case HasPlainEnds(rest):
	case r == Narrow:
		rest = Trim(rest)
	default:
		rest, _ = WithoutPlus.CutEnd(rest)
	}
	return rest
}

//go:embed words.tsv
var wordTable string

type wordKind uint8

const (
	unlisted wordKind = iota
	common
	further
	whole
)

type wordList struct {
	kinds   *table.Index[wordKind]
	endings [256][]string // by a hash of their last two bytes
}

var words = sync.OnceValue(func() *wordList {
	list := new(wordList)
	kinds, named := map[string]wordKind{}, map[string]wordKind{"common": common, "further": further, "whole": whole}
	for row := range table.Rows(wordTable) {
		if row[0] == "ending" {
			for ending := range strings.FieldsSeq(row[1]) {
				list.endings[endHash(ending)] = append(list.endings[endHash(ending)], ending)
			}
			continue
		}
		for word := range strings.FieldsSeq(row[1]) {
			first, size := utf8.DecodeRuneInString(word)
			for _, form := range []string{word, string(unicode.ToUpper(first)) + word[size:]} {
				if kinds[form] == unlisted {
					kinds[form] = named[row[0]]
				}
			}
		}
	}
	list.kinds = table.NewIndex(kinds)
	return list
})

// isAbbreviation reports whether a full stop after the word belongs to it.
func (r Reading) isAbbreviation(word, before string, ascii bool) bool {
	letters := len(word)
	if !ascii {
		word = norm.NFC.String(word)
		letters = utf8.RuneCountInString(strings.Map(withoutAccent, word))
	}
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case letters == 0:
		return false
	case letters == 1: // an initial, but not the end of 1990s or 12A, nor an ideograph
		previous, _ := utf8.DecodeLastRuneInString(before)
		return !unicode.IsDigit(previous) && !unicode.Is(unicode.Han, first) || word == "p" || word == "v" || r >= Mixed && unicode.IsLower(first)
	case letters == 2 && strings.HasSuffix(before, ".") && unicode.IsUpper(first): // M.Sc.
		return true
	case word == "in" || word == "no": // words too, except beside a number
		return hasFigure(before[max(len(before)-2, 0):])
	}
	list := words()
	if kind := list.kinds.Get(word); kind != unlisted || r == Narrow {
		return kind == common || kind == further && r != Narrow
	}
	if r == Wary { // contractions end in vowels too: Cia., Ida.
		return letters <= shortWord || looksCutShort(strings.ToLower(word))
	}
	if r == Terse || r == Mixed && (endsAsNoWordDoes(word) || isTerse(lastWords(before)) || letters <= shortWord && hasFigure(before)) {
		return looksCutShort(word)
	}
	return hasEnding(word, list.endings[endHash(word)])
}

func endHash(word string) byte { return word[len(word)-2]*31 + word[len(word)-1] }

func hasEnding(word string, endings []string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}

const (
	vowels    = "aeiouyıæøœаеиоуыэюяіїєьαεηιουω"
	shortWord = 4
)

// wholeEndings end many words of five letters or more, and hardly any abbreviation. The last are those of German compounds.
var wholeEndings = strings.Fields("s ed ion ing ung al el er or an en ent ant ic um ich ah ов ий ый ой ых " +
	"band blatt buch druck heft satz text titur zug")

// isTerse reports whether a text has an abbreviation. The stop of an ordinal is none.
func isTerse(text string) bool {
	for piece := range strings.SplitAfterSeq(text, ".") {
		word, stopped := strings.CutSuffix(piece, ".")
		if start, _ := wordStart(word); stopped && start < len(word) && Terse.CutStop(piece) == piece {
			return true
		}
	}
	return false
}

// lastWords returns the end of a text. After three whole words, an earlier abbreviation says nothing of the next.
func lastWords(text string) string {
	at := len(text)
	for range 3 {
		at = max(strings.LastIndexByte(strings.TrimRight(text[:at], " "), ' '), 0)
	}
	return text[at:]
}

func hasFigure(text string) bool { return strings.ContainsAny(text, "0123456789") }

// endsAsNoWordDoes recognizes "Ms" and "dactylogr": no vowel, or two last consonants that need one after them.
func endsAsNoWordDoes(word string) bool {
	if !strings.ContainsAny(strings.ToLower(norm.NFD.String(word)), vowels) {
		return true
	}
	last, previous := word[len(word)-1], word[len(word)-2]
	return last != previous && fixed.OneOf(previous, "bcdfgkpstvz") && fixed.OneOf(last, "bdglrv")
}

// looksCutShort goes by the habit of the alphabets that have capitals: a word is cut after a consonant.
func looksCutShort(word string) bool {
	bare := word
	if !scan.IsASCII(word) {
		bare = strings.Map(withoutAccent, norm.NFD.String(word))
	}
	last, _ := utf8.DecodeLastRuneInString(bare)
	if !unicode.IsLower(last) || strings.ContainsRune(vowels, last) {
		return false
	}
	return utf8.RuneCountInString(bare) <= shortWord || !hasEnding(word, wholeEndings)
}

func withoutAccent(r rune) rune {
	if unicode.IsMark(r) {
		return -1
	}
	return r
}

var wordBytes = *fixed.NewSet("'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz")

// wordStart returns where the word that ends a text begins, and whether it is in ASCII.
func wordStart(text string) (at int, ascii bool) {
	for at, ascii = len(text), true; ; ascii = false {
		for at > 0 && wordBytes[text[at-1]] {
			at--
		}
		if at == 0 || text[at-1] < utf8.RuneSelf {
			return at, ascii
		}
		r, size := utf8.DecodeLastRuneInString(text[:at])
		if !unicode.In(r, unicode.L, unicode.M) {
			return at, ascii
		}
		at -= size
	}
}
