package isbd

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// abbreviationList holds those that catalogue records often end an element
// with. Any that is also an everyday word or name is left out.
const abbreviationList = `
jr sr dr mr mrs ms prof rev st ste mme mlle esq hon capt lt sgt mgr ph
co inc ltd corp bros cie dept govt assn assoc soc univ inst comm div natl intl pub publ impr typ tip verl
ed eds edn éd aufl ausg izd vyd wyd uppl utg enl corr augm abr repr rist réimpr erw überarb verb bearb hrsg
vol vols pp pt pts no nos nr bd bde tom ser sér suppl sect fasc abt op bk hft
ill illus il ills port ports portr facsim facsims diagr diagrs front tab tabs fig figs pl col coul couv abb graph darst
min sec sd si ft ca approx fl etc al cf viz vs cent introd arr acc unacc comp tr trans trad ff sv zv lvs
jan feb apr aug sept oct nov dec févr janv déc
ala ariz calif colo conn fla ga ind kan kans ky md mich minn mo mont neb nebr nev okla pa tenn tex va vt wis wyo ont alta sask eng
изд доп перераб испр ил стр вып`

// capitalized lists those that are abbreviations only with a capital.
const capitalized = `Off Mass Miss Wash Or La Me Del Ark Que Mar`

var abbreviations = sync.OnceValue(func() map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(abbreviationList + " " + capitalized) {
		set[word] = true
	}
	return set
})

const longestAbbreviation = len("перераб")

// isAbbreviation reports whether a full stop after the word belongs to it.
func isAbbreviation(word, before string) bool {
	if word == "" || len(word) > longestAbbreviation {
		return false
	}
	previous, _ := utf8.DecodeLastRuneInString(before)
	letters := 0
	for _, r := range word {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case letters == 1: // an initial, but not the end of 1990s or 12A, nor an ideograph
		return !unicode.IsDigit(previous) && !unicode.Is(unicode.Han, first) || word == "p" || word == "v"
	case previous == '.' && letters == 2 && unicode.IsUpper(first): // M.Sc.
		return true
	case word == "in": // inches
		return strings.ContainsAny(before[max(len(before)-2, 0):], "0123456789")
	}
	word = norm.NFC.String(word)
	return abbreviations()[word] || abbreviations()[strings.ToLower(word)]
}
