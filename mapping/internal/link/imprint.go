package link

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/marcconv/marcconv/internal/standard/vocab"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/isbd"
	"github.com/marcconv/marcconv/mapping/internal/legacy"
	"github.com/marcconv/marcconv/record"
)

// splitImprint divides "Place : Publisher, 1999".
func splitImprint(d *engine.Draft, text string) {
	place, separator, rest := isbd.Cut(text, ":")
	current := !d.Run.AsBefore(legacy.LinkPartsLeftOut)
	if before, after, tight := strings.Cut(text, ": "); separator == 0 && tight && current && !strings.Contains(before, "(") {
		place, separator, rest = before, ':', after
	}
	if separator != 0 {
		d.SplitBy('c', place, ";", "c")
		text = rest
		if publisher, separator, further := isbd.Cut(text, ";"); separator != 0 && strings.Contains(further, " : ") {
			d.Add('n', publisher)
			splitImprint(d, further)
			return
		}
	}
	name, date := cutDate(text, ", ")
	if date == "" && current {
		name, date = cutDate(text, ". ")
	}
	if word, _, bracketed := strings.Cut(date, " ["); bracketed && current && isName(word) { // "Dent [1958]"
		name, date = text, ""
	}
	if date == "" && current {
		name, date = cutOddDate(name)
	}
	if separator == 0 && current {
		place, name = cutPlace(d.Run, name)
		d.SplitBy('c', place, ";", "c")
	}
	d.Add('n', name)
	d.Put('d', ",", date)
}

// cutDate divides a text at the last mark, where a date follows that.
func cutDate(text, mark string) (rest, date string) {
	rest, date = "", text
	if at := strings.LastIndex(text, mark); at >= 0 {
		rest, date = isbd.CutStop(text[:at+1]), text[at+2:]
		if mark == ", " {
			rest = text[:at]
		}
	}
	if first := strings.IndexAny(date, "0123456789"); first < 0 || first > len("[cop. ") {
		return text, ""
	}
	return rest, date
}

func isName(word string) bool {
	return strings.IndexFunc(word, unicode.IsUpper) == 0 && !strings.ContainsAny(word, "0123456789")
}

// cutOddDate finds a date that has more than its year: "Shōwa 18 [1943]", "[1699] (printer)"
// or "September 2017-"; or one in brackets, which older rules gave no comma.
func cutOddDate(text string) (rest, date string) {
	if !strings.ContainsAny(text, "0123456789") {
		return text, ""
	}
	if at := oddDate().FindStringSubmatchIndex(text); at != nil {
		return text[:at[0]], text[max(at[2], at[4]):]
	}
	return text, ""
}

var oddDate = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:^|, )([^,]*\d \[\d{4}\]$|\[?\d{4}\]? \(|[^, ]+ \d{4}-$)| (\[c?\d{4}\??\]$)`)
})

// cutPlace divides an imprint that has no colon, such as "London, Benn". It begins
// with the place, unless the first name is shown to be a publisher's.
func cutPlace(r *engine.Run, text string) (place, publisher string) {
	if end := strings.Index(text, "] "); end > 0 && text[0] == '[' && !strings.ContainsAny(text[1:end], ":]") {
		return text[:end+1], text[end+2:]
	}
	place, publisher, _ = strings.Cut(text, ", ")
	if isPublisher(r, place) {
		return "", text
	}
	if region, further, _ := strings.Cut(publisher, ", "); isRegion(region) && !isPublisher(r, region) {
		return place + ", " + region, further
	}
	return place, publisher
}

// isRegion reports whether a text is an abbreviation such as "Mass.", "D.C." or "NY", which qualifies a place.
func isRegion(text string) bool {
	const longest = len("Calif.")
	return text != "" && len(text) <= longest && !strings.Contains(text, " ") &&
		(strings.HasSuffix(text, ".") || len(text) == 2 && text == strings.ToUpper(text))
}

// publisherWords occur in the names of publishers, and not in those of places.
var publisherWords = strings.Fields(`
	press publishing publishers publisher publications pub publ books co inc ltd llc company sons bros brothers records
	university univ library office off supt dept department society institute association program museum
	verlag verl gmbh éditions editions éd librairie presses imprimerie impr editore editrice edizioni editorial ediciones editora
	uitgeverij förlag forlag nakladatelství wydawnictwo kiadó издательство изд видавництво`)

// isPublisher reports whether a name has a publisher's word in it, or is the record's own publisher.
func isPublisher(r *engine.Run, name string) bool {
	if strings.Contains(name, "&") || strings.Contains(name, "出版") {
		return true
	}
	for word := range strings.FieldsFuncSeq(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }) {
		if slices.Contains(publisherWords, word) || strings.HasSuffix(word, "verlag") {
			return true
		}
	}
	return slices.ContainsFunc([]record.Tag{"260", "264"}, func(tag record.Tag) bool {
		own := r.First(tag).Get('b')
		return own != "" && vocab.Fold(own) == vocab.Fold(name)
	})
}
