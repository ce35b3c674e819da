package marcio

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/marcio/iso2709"
	"github.com/marcconv/marcconv/internal/marcio/repair"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// The repeatable notes of free text, which mean the same in several fields.
const (
	marc21Notes  = "500 501 504 505 508 511 518 520 545 546 550 561 580 590 591 592 593 594 595 596 597 598 599"
	unimarcNotes = "300 301 302 303 304 305 306 307 308 310 311 312 313 314 315 316 317 320 321 323 327 330 359 830"
)

const (
	fieldOverhead    = 3 // two indicators and the terminator
	subfieldOverhead = 2 // the delimiter and the code
)

// splitNotes replaces each note that is too long for ISO 2709 with several,
// where that is safe. size measures a value in the character set.
func splitNotes(fields []record.Field, format record.Format, size func(string) int, log *repair.Log) []record.Field {
	notes := marc21Notes
	if format == record.UNIMARC {
		notes = unimarcNotes
	}
	out := make([]record.Field, 0, len(fields))
	for _, f := range fields {
		parts := []record.Field{f}
		// A field that is linked to another cannot become two.
		if strings.Contains(notes, string(f.Tag)) && !has(&f, "68") {
			if split := splitField(f, size); len(split) > 1 {
				parts, log.Tag = split, f.Tag
				log.Note(note.FieldSplit, "", fmt.Sprintf("the field is too long for ISO 2709, and was written as %d", len(parts)))
			}
		}
		for i := 1; i < len(parts) && f.Tag == "505"; i++ {
			parts[i].Ind1 = '8' // continued, so no second "Contents:" is displayed
		}
		out = append(out, parts...)
	}
	return out
}

// splitField returns nil if the field has no safe place to cut.
func splitField(f record.Field, size func(string) int) []record.Field {
	// Each part must still say what it applies to: materials before, institution after.
	var before, after, content []record.Subfield
	capacity := iso2709.MaxFieldLength - fieldOverhead
	for _, s := range f.Subfields {
		switch s.Code {
		case '3':
			before = append(before, s)
		case '5':
			after = append(after, s)
		default:
			content = append(content, s)
			continue
		}
		capacity -= subfieldOverhead + size(s.Value)
	}
	if capacity < iso2709.MaxFieldLength/2 {
		return nil
	}
	var parts []record.Field
	var current []record.Subfield
	room := capacity
	flush := func() {
		f.Subfields = slices.Concat(before, current, after)
		parts, current, room = append(parts, f), nil, capacity
	}
	for _, s := range content {
		for rest := s.Value; ; {
			var ok bool
			if s.Value, rest, ok = cutText(rest, capacity-subfieldOverhead, size); !ok {
				return nil
			}
			need := subfieldOverhead + size(s.Value)
			if need > room {
				flush()
			}
			if current, room = append(current, s), room-need; rest == "" {
				break
			}
			flush()
		}
	}
	flush()
	return parts
}

// cutText cuts off as much as fits: after an item or a sentence if it can,
// otherwise after a word. Joined by a blank, the parts give the text again.
func cutText(text string, limit int, size func(string) int) (first, rest string, ok bool) {
	if len(text) <= 4*limit && size(text) <= limit {
		return text, "", true
	}
	window := text[:min(len(text), limit)]
	for size(window) > limit {
		window = window[:len(window)*7/8]
	}
	for _, boundary := range []string{" -- ", ". ", "; ", "。", " "} {
		if at := strings.LastIndex(window, boundary); at > len(window)/2 {
			end := at + len(boundary)
			return strings.TrimSuffix(text[:end], " "), text[end:], true
		}
	}
	return "", "", false
}
