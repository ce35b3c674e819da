package description

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/isbd"
	"github.com/marcconv/marcconv/mapping/internal/legacy"
	"github.com/marcconv/marcconv/record"
)

const betweenParts = " -- "

// spacedDashes finds the dashes between parts as they were typed before AACR2.
var spacedDashes = strings.NewReplacer(".--", ".-- ", ")--", ")-- ", " --", " -- ")

// ContentsToUNIMARC gives each part a $a, from a basic or an enhanced 505.
func ContentsToUNIMARC(r *engine.Run, s *engine.Source) {
	var text strings.Builder
	previous := byte(0)
	for i, code := range s.Unused {
		if !fixed.OneOf(code, "agrt") {
			continue
		}
		if sofar := text.String(); sofar != "" {
			_, separator := isbd.CutSeparator(sofar)
			switch punctuated := separator != 0 || strings.HasSuffix(sofar, "--"); {
			case !punctuated && code == 'r':
				text.WriteString(" / ")
			case !punctuated && code == 't' && previous != 'g' && !strings.HasSuffix(sofar, "."):
				text.WriteString(betweenParts)
			default:
				text.WriteByte(' ')
			}
		}
		text.WriteString(s.Take(i))
		previous = code
	}
	d, contents := r.Begin(s), isbd.StandardMarks(text.String())
	if strings.Contains(contents, "--") && !strings.Contains(contents, "-- ") && !r.AsBefore(legacy.AreasMisdivided) {
		contents = spacedDashes.Replace(contents)
	}
	for part := range strings.SplitSeq(contents, strings.TrimLeft(betweenParts, " ")) {
		d.Add('a', strings.TrimSpace(part))
	}
	d.CopyRest()
	d.Finish()
}

// ContentsToMARC21 writes a basic 505, or an enhanced one from a structured 327.
func ContentsToMARC21(r *engine.Run, s *engine.Source) {
	d := r.Begin(s)
	var parts []string
	current := !r.AsBefore(legacy.PageLeftItsTitle)
	pageLeads := current && pagesLead(s)
	opened := false // the latest part has its volume or page, and awaits its title
	for i, code := range s.Unused {
		switch {
		case code == 'a':
			parts = append(parts, strings.TrimSpace(strings.TrimSuffix(s.Take(i), "--")))
		case fixed.OneOf(code, subdivisionTitles):
			if d.Indicators[1] = '0'; opened {
				d.Add('t', s.Take(i))
			} else {
				d.AddAfter(" --", 't', s.Take(i))
			}
			opened = false
		case code == 'v' && current, code == 'p' && pageLeads:
			if opened {
				d.Join('g', ",", s.Take(i))
			} else {
				d.AddAfter(" --", 'g', s.Take(i))
			}
			opened = true
		case code == 'p' || code == 'z':
			d.Add('g', s.Take(i))
		}
	}
	d.Add('a', strings.Join(parts, betweenParts))
	d.CopyRest()
	d.Finish()
}

const subdivisionTitles = "bcdefghi"

// pagesLead reports whether the field puts each page before its title, and not after it as the standard's examples do.
func pagesLead(s *engine.Source) bool {
	first := slices.IndexFunc(s.Subfields, func(f record.Subfield) bool { return f.Code == 'p' || fixed.OneOf(f.Code, subdivisionTitles) })
	return first >= 0 && s.Subfields[first].Code == 'p'
}
