package scan

// WesternLength returns how many bytes at the start of the text are like most
// West European UTF-8: ASCII with lone characters below U+0300, or from U+2002
// to U+207F. Such text is valid, is in NFC, and was not encoded twice.
func WesternLength[T text](t T) int {
	for at := 0; ; {
		at += latinLength(t[at:])
		at += ASCIILength(t[at:])
		switch rest := t[at:]; {
		case len(rest) > 2 && rest[0]-0xC2 < 0xCC-0xC2 && rest[1]&0xC0 == 0x80 && rest[2] < 0x80:
			at += 3
		case len(rest) > 3 && rest[0] == 0xE2 && (rest[1] == 0x80 && rest[2] > 0x81 || rest[1] == 0x81) && rest[2]&0xC0 == 0x80 && rest[3] < 0x80:
			at += 4
		default:
			return at
		}
	}
}

// latinLength is a WesternLength that may stop short. It takes no branch on an
// accented letter, which is measurably faster than finding each.
func latinLength[T text](t T) int {
	if len(t) == 0 || t[0]&0xC0 == 0x80 {
		return 0
	}
	at := 0
	for ; at < len(t)-32; at += 32 {
		b := t[at : at+33]
		if (word(b)|word(b[8:])|word(b[16:])|word(b[24:])|uint64(b[32]))&high != 0 &&
			(unlikeLatin(word(b), word(b[1:]))|unlikeLatin(word(b[8:]), word(b[9:]))|unlikeLatin(word(b[16:]), word(b[17:]))|unlikeLatin(word(b[24:]), word(b[25:])))&high != 0 {
			break
		}
	}
	if t[at]&0xC0 == 0x80 {
		at-- // back to the start of the character
	}
	return at
}

// unlikeLatin sets a high bit unless a word has only ASCII and lone characters from C2 80 to CB BF.
// The next word starts one byte later.
func unlikeLatin(w, next uint64) uint64 {
	// Each of these is true of a byte where it has the high bit.
	starts, nextStarts := w&(w+w), next&(next+next) // C0 and above
	unpaired := starts ^ (next ^ nextStarts)        // a start needs a continuation, and the other way round
	adjacent := w & nextStarts
	low := w & (ones * 0x3F)
	latin := (low + ones*(0x80-0x02)) ^ (low + ones*(0x80-0x0C))
	return unpaired | adjacent | starts&^latin
}
