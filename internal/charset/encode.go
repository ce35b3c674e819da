package charset

import (
	"fmt"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// AppendEncoded appends one value in a Writable set, and ends in the default
// shift state. MARC-8 loses nothing. ISO 5426 gives a note for each distinct
// character that it lacks.
func AppendEncoded(dst []byte, text string, to record.Charset) ([]byte, []note.Note) {
	switch {
	case isPlain(text):
	case to == record.MARC8:
		return appendMARC8(dst, norm.NFC.String(text)), nil
	case to == record.ISO5426:
		return appendISO5426(dst, norm.NFC.String(text))
	}
	return append(dst, text...), nil
}

// isPlain reports whether the text is written alike in every set.
func isPlain(text string) bool {
	for i := range len(text) {
		if text[i] <= escape || text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return !strings.Contains(text, referenceStart)
}

// code is a character's place in a graphic set.
type code struct {
	set      setID
	position int32
	mark     bool
}

// repertoire finds the code of a character.
type repertoire func(rune) (code, bool)

// index inverts the sets. Where several places hold a character, the first wins.
func index(sets ...setID) map[rune]code {
	codes := map[rune]code{}
	for _, set := range sets {
		for position, c := range graphicSets()[set] {
			if _, taken := codes[c.value]; !taken && c.value != 0 {
				codes[c.value] = code{set, int32(position), c.mark}
			}
		}
	}
	for r := range rune(utf8.RuneSelf) {
		if r != escape && r != shiftIn && r != shiftOut {
			codes[r] = code{set: ascii, position: r}
		}
	}
	return codes
}

// cutCluster splits off the first character together with its diacritics.
func cutCluster(text string) (cluster, rest string) {
	for i, r := range text {
		if i > 0 && (text[0] < ' ' || !unicode.Is(unicode.Mn, r)) {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// split returns the largest base letter of a cluster that the repertoire may
// hold (ơ rather than o, й rather than и), and the diacritics that remain.
func (find repertoire) split(cluster string) (base rune, marks []rune) {
	base, size := utf8.DecodeRuneInString(cluster)
	if _, ok := find(base); ok || unicode.Is(unicode.Hangul, base) {
		return base, []rune(cluster[size:])
	}
	parts := []rune(norm.NFD.String(cluster))
	if len(parts) > 1 {
		joined := []rune(norm.NFC.String(string(parts[:2])))
		if _, ok := find(joined[0]); ok && len(joined) == 1 {
			return joined[0], parts[2:]
		}
	}
	return parts[0], parts[1:]
}

// doubleMarks gives the halves of each diacritic that spans two letters.
var doubleMarks = map[rune][2]rune{'\u0361': {'\uFE20', '\uFE21'}, '\u0360': {'\uFE22', '\uFE23'}}

// halveDoubleMarks puts half of such a diacritic on each of its letters.
func halveDoubleMarks(text string) string {
	if !strings.ContainsAny(text, "\u0360\u0361") {
		return text
	}
	var b strings.Builder
	var second []rune
	for text != "" {
		var cluster string
		cluster, text = cutCluster(text)
		next, _ := utf8.DecodeRuneInString(text)
		carried := string(second)
		second = nil
		for i, r := range cluster {
			if halves, ok := doubleMarks[r]; ok && i > 0 && unicode.IsLetter(next) {
				r, second = halves[0], append(second, halves[1])
			}
			b.WriteRune(r)
		}
		b.WriteString(carried)
	}
	return b.String()
}

// The Greek symbols are left out: the Greek set holds the same three letters.
var marc8Codes = sync.OnceValue(func() map[rune]code {
	codes := index(ascii, ansel, basicCyrillic, extendedCyrillic, greek, hebrew, basicArabic, extendedArabic, subscripts, superscripts)
	for b, r := range controls {
		codes[r] = code{set: ansel, position: int32(b)}
	}
	return codes
})

var eastAsianCodes = sync.OnceValue(func() map[rune]int32 {
	codes := map[rune]int32{}
	for position, r := range eastAsianCharacters() {
		if other, taken := codes[r]; !taken || position < other { // variants come later
			codes[r] = position
		}
	}
	return codes
})

func findMARC8(r rune) (code, bool) {
	c, ok := marc8Codes()[r]
	if ok || r < 0x3000 { // a dash or quotation mark is not worth a shift to EACC
		return c, ok
	}
	position, ok := eastAsianCodes()[r]
	return code{set: eastAsian, position: position}, ok
}

// marc8Writer leaves ANSEL in G1, and designates every other set as G0.
type marc8Writer struct {
	out []byte
	g0  setID
}

func appendMARC8(dst []byte, text string) []byte {
	w := marc8Writer{dst, ascii}
	for text = halveDoubleMarks(text); text != ""; {
		cluster, rest := cutCluster(text)
		if strings.HasPrefix(text, referenceStart) {
			w.reference('&') // or it would be read as the start of one
		} else {
			w.cluster(cluster)
		}
		text = rest
	}
	w.designate(ascii)
	return w.out
}

func (w *marc8Writer) cluster(cluster string) {
	base, marks := repertoire(findMARC8).split(cluster)
	letter, ok := findMARC8(base)
	if !ok || letter.mark {
		for _, r := range cluster {
			w.reference(r)
		}
		return
	}
	for ; len(marks) > 0; marks = marks[1:] {
		c, _ := findMARC8(marks[0])
		if !c.mark {
			break
		}
		w.write(c)
	}
	w.write(letter)
	for _, r := range marks {
		w.reference(r)
	}
}

func (w *marc8Writer) write(c code) {
	if c.set == ansel {
		w.out = append(w.out, byte(c.position)|0x80)
		return
	}
	w.designate(c.set)
	if c.set == eastAsian {
		w.out = append(w.out, byte(c.position>>16), byte(c.position>>8))
	}
	w.out = append(w.out, byte(c.position))
}

func (w *marc8Writer) reference(r rune) {
	w.designate(ascii)
	w.out = fmt.Appendf(w.out, "%s%04X;", referenceStart, r)
}

func (w *marc8Writer) designate(set setID) {
	if set == w.g0 {
		return
	}
	if w.g0 == subscripts || w.g0 == superscripts {
		w.out, w.g0 = append(w.out, escape, 's'), ascii
	}
	switch set {
	case w.g0:
	case subscripts, superscripts:
		w.out = append(w.out, escape, byte(set))
	case eastAsian:
		w.out = append(w.out, escape, '$', byte(set))
	default:
		w.out = append(w.out, escape, '(', byte(set))
	}
	w.g0 = set
}

var iso5426Codes = sync.OnceValue(func() map[rune]code {
	codes := index(ascii, extendedLatin)
	for r, b := range map[rune]int32{0x88: 0x88, 0x89: 0x89, 0x98: 0x88, 0x9C: 0x89} {
		codes[r] = code{set: extendedLatin, position: b}
	}
	codes['\uFE20'] = codes['\uFE22'] // the ligature and the double tilde share a first half
	return codes
})

func findISO5426(r rune) (code, bool) {
	c, ok := iso5426Codes()[r]
	return c, ok
}

// standIns holds the nearest ASCII for characters that have no compatibility form.
var standIns = map[rune]string{
	'‐': "-", '‑': "-", '‒': "-", '–': "-", '—': "--", '−': "-", '‹': "<", '›': ">", '×': "x",
	'°': "o", '€': "EUR", 'Ð': "Đ", 'ʾ': "ʼ", 'ʿ': "ʻ", '\u00AD': "", '\u200E': "", '\u200F': "",
}

func appendISO5426(dst []byte, text string) ([]byte, []note.Note) {
	var notes []note.Note
	noted := map[string]bool{}
	for text = halveDoubleMarks(text); text != ""; {
		var cluster string
		var whole bool
		cluster, text = cutCluster(text)
		if dst, whole = appendISO5426Cluster(dst, cluster); whole {
			continue
		}
		standIn := iso5426StandIn(cluster)
		for rest := standIn; rest != ""; {
			var part string
			part, rest = cutCluster(rest)
			dst, _ = appendISO5426Cluster(dst, part)
		}
		if !noted[cluster] {
			noted[cluster] = true
			notes = append(notes, note.Note{
				Kind:   note.CharacterReplaced,
				Value:  cluster,
				Action: fmt.Sprintf("is not in ISO 5426; written as %q", standIn),
			})
		}
	}
	return dst, notes
}

// appendISO5426Cluster appends all of a cluster, or nothing.
func appendISO5426Cluster(dst []byte, cluster string) (_ []byte, whole bool) {
	base, marks := repertoire(findISO5426).split(cluster)
	out := dst
	for i, r := range append(marks, base) {
		c, ok := findISO5426(r)
		if !ok || c.mark != (i < len(marks)) {
			return dst, false
		}
		if c.set == extendedLatin {
			c.position |= 0x80
		}
		out = append(out, byte(c.position))
	}
	return out, true
}

// iso5426StandIn returns the nearest text that ISO 5426 can write.
func iso5426StandIn(cluster string) string {
	if standIn, ok := standIns[[]rune(cluster)[0]]; ok {
		return standIn
	}
	var kept []rune
	for _, r := range norm.NFKD.String(cluster) {
		c, ok := findISO5426(r)
		switch {
		case ok && (!c.mark || len(kept) > 0):
			kept = append(kept, r)
		case len(kept) == 0 || !unicode.Is(unicode.Mn, r):
			return "?"
		}
	}
	return string(kept)
}
