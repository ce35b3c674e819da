package scan

import "slices"

// These suit the short text of one value. Their last word overlaps the one before.

// zeros sets a high bit if the word has a zero byte.
func zeros(w uint64) uint64 { return (w - ones) &^ w }

// Reaches reports whether any byte is at least the given one, which is above 7F.
func Reaches(text string, least byte) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i] >= least {
				return true
			}
		}
		return false
	}
	lift := ones * uint64(-least)
	reaching := func(w uint64) uint64 { return (w&^high + lift) & w }
	found := reaching(word(text[len(text)-8:]))
	for ; len(text) > 8; text = text[8:] {
		found |= reaching(word(text))
	}
	return found&high != 0
}

// HasMarkup reports whether the text has a character that XML must escape: & < > or a carriage return.
func HasMarkup(text string) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if isMarkup[text[i]] {
				return true
			}
		}
		return false
	}
	found := markup(word(text[len(text)-8:]))
	for at := 0; at+8 < len(text); at += 8 {
		found |= markup(word(text[at : at+8]))
	}
	return found&high != 0
}

var isMarkup = [256]bool{'&': true, '<': true, '>': true, '\r': true}

// markup sets a high bit if the word has such a character. < and > differ in one bit.
func markup(w uint64) uint64 {
	return zeros((w|ones*2)^ones*'>') | zeros(w^ones*'&') | zeros(w^ones*'\r')
}

// HasEither reports whether the text has one of two bytes. For a few words of
// text, it is faster than a strings.IndexByte for each.
func HasEither(text string, one, other byte) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i] == one || text[i] == other {
				return true
			}
		}
		return false
	}
	first, second := ones*uint64(one), ones*uint64(other)
	found := zeros(word(text[len(text)-8:])^first) | zeros(word(text[len(text)-8:])^second)
	for ; len(text) > 8; text = text[8:] {
		found |= zeros(word(text)^first) | zeros(word(text)^second)
	}
	return found&high != 0
}

// IsPrintable reports whether every byte is a space or visible ASCII.
func IsPrintable(text string) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i]-' ' > '~'-' ' {
				return false
			}
		}
		return true
	}
	found := unprintable(word(text[len(text)-8:]))
	for ; len(text) > 8; text = text[8:] {
		found |= unprintable(word(text))
	}
	return found&high == 0
}

// IsLatin reports whether the text has no control character, and none from U+0300 on. Such text is in NFC.
func IsLatin(text []byte) bool {
	const firstCombining = 0xCC
	if len(text) < 8 {
		return !slices.ContainsFunc(text, func(c byte) bool { return c < ' ' || c >= firstCombining })
	}
	outside := func(w uint64) uint64 { return ^(w | w<<1 | w<<2) | (w&^high+ones*(0x100-firstCombining))&w }
	found := outside(word(text[len(text)-8:]))
	for ; len(text) > 8; text = text[8:] {
		found |= outside(word(text))
	}
	return found&high == 0
}

func unprintable(w uint64) uint64 { return (w - ones*' ') | (w + ones) | w }

// IsPrintableWithoutMarkup is IsPrintable and not HasMarkup, in one pass.
func IsPrintableWithoutMarkup(text string) bool {
	if len(text) < 8 {
		for i := range len(text) {
			if text[i]-' ' > '~'-' ' || isMarkup[text[i]] {
				return false
			}
		}
		return true
	}
	last := word(text[len(text)-8:])
	found := unprintable(last) | markup(last)
	for ; len(text) > 8; text = text[8:] {
		found |= unprintable(word(text)) | markup(word(text))
	}
	return found&high == 0
}
