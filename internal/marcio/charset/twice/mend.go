package twice

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/marcconv/marcconv/internal/text/scan"
)

// Mender undoes a second encoding in the values of one record. It takes each
// stretch of characters beyond ASCII by itself, since sound text is often typed
// into a damaged record. It changes a stretch only if all of it turns back into
// UTF-8, and spelling leaves no doubt of it or of the damage to its record.
type Mender struct {
	page  *charmap.Charmap // that the record was misread in; nil if none is certain
	whole bool             // every stretch of the record turns back, so it was misread as a whole
}

// NewMender looks over the values of a record.
func NewMender(values ...string) Mender {
	var best Mender
	most := 0
	for _, page := range misreadIn {
		m, proofs := Mender{page: page, whole: true}, 0
		for _, value := range values {
			for start, end := range stretches(value) {
				_, ok := m.restore(value[start:end])
				if m.whole = m.whole && ok; m.proves(value, start, end) {
					proofs++
				}
			}
		}
		if proofs > most {
			best, most = m, proofs
		}
	}
	return best
}

// CanMend reports whether a Mender of the value alone would change it.
func CanMend(value string) bool {
	for _, page := range misreadIn {
		for start, end := range stretches(value) {
			if (Mender{page: page}).proves(value, start, end) {
				return true
			}
		}
	}
	return false
}

// Mend returns one of the record's values as it was meant, as far as that is certain.
func (m Mender) Mend(value string) string {
	const deepest = 3 // encodings too many
	for range deepest {
		mended := m.mendOnce(value)
		if mended == value {
			break
		}
		value, m = mended, NewMender(mended)
	}
	return value
}

func (m Mender) mendOnce(value string) string {
	if m.page == nil {
		return value
	}
	proven := false
	for start, end := range stretches(value) {
		proven = proven || m.proves(value, start, end)
	}
	var b strings.Builder
	done := 0
	for start, end := range stretches(value) {
		if m.whole && (proven || !mayBeMeant(value, start, end)) || m.proves(value, start, end) {
			restored, _ := m.restore(value[start:end])
			b.WriteString(value[done:start])
			b.Write(restored)
			done = end
		}
	}
	return b.String() + value[done:]
}

// restore returns the bytes that the page shows as the stretch, if they are UTF-8 text.
func (m Mender) restore(stretch string) (restored []byte, ok bool) {
	for _, r := range stretch {
		restored = append(restored, pageByte(m.page, r))
	}
	return restored, !slices.Contains(restored, 0) && utf8.Valid(restored)
}

// proves reports whether a stretch is certainly not meant as it stands.
func (m Mender) proves(value string, start, end int) bool {
	_, ok := m.restore(value[start:end])
	return ok && !mayBeMeant(value, start, end) && isMisread(value, start, m.page)
}

// mayBeMeant reports whether a stretch has a shape that sound text has too: two
// capitals as in "VÝŠKA", or a word's last letter and a sign as in "IRMÃ”".
func mayBeMeant(value string, start, end int) bool {
	letter, size := utf8.DecodeRuneInString(value[start:end])
	rest := value[start+size : end]
	before, _ := utf8.DecodeLastRuneInString(value[:start])
	after, _ := utf8.DecodeRuneInString(value[end:])
	if second, size := utf8.DecodeRuneInString(rest); size == len(rest) && unicode.IsUpper(letter) && unicode.IsUpper(second) {
		return !unicode.IsLower(before) && !unicode.IsLower(after)
	}
	if strings.Trim(rest, "\u00A0’”“‘»«›‹…–—®™") != "" || unicode.IsLetter(after) && rest != "’" {
		return false
	}
	if unicode.IsLetter(before) {
		return unicode.IsUpper(letter) == unicode.IsUpper(before)
	}
	return !strings.ContainsRune("ÂÃâ", letter) // these are no words
}

// stretches yields where each run of characters beyond ASCII starts and ends.
func stretches(text string) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for start := scan.ASCIILength(text); start < len(text); {
			end := start
			for end < len(text) && text[end] >= utf8.RuneSelf {
				end++
			}
			if !yield(start, end) {
				return
			}
			start = end + scan.ASCIILength(text[end:])
		}
	}
}
