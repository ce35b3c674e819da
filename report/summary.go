package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/internal/text/display"
	"github.com/marcconv/marcconv/record"
)

// These keep a summary within 80 columns and 24 lines.
const (
	summaryFatesPerLine = 2
	summaryKinds        = 15
	summaryTags         = 3
)

// Summary returns the totals and the notes by kind, as text that fits a screen.
func Summary(s convert.Stats) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s read: %s\n", display.Count(s.Read, "record"), strings.Join(totals(s), ", "))
	if s.Passed > 0 {
		fmt.Fprintf(&b, "Already %s, and passed through: %s\n", s.To.Title(), display.Count(s.Passed, "record"))
	}
	if s.SkippedInputs > 0 {
		fmt.Fprintf(&b, "Empty or not MARC, and skipped: %s\n", display.Count(s.SkippedInputs, "input"))
	}
	label := "Fields:"
	for fates := range slices.Chunk(fatesOf(allFields(s), s.KeptIn), summaryFatesPerLine) {
		fmt.Fprintf(&b, "%-7s %s\n", label, describe(fates))
		label = ""
	}

	if len(s.Notes) > 0 {
		b.WriteString("Notes:\n")
	}
	for i, count := range s.Notes {
		if i == summaryKinds {
			fmt.Fprintf(&b, "  and %s\n", display.Count(len(s.Notes)-i, "more kind"))
			break
		}
		line := fmt.Sprintf("  %-7s  %-19s %11s  %s",
			count.Kind.Severity(), count.Kind, display.Number(count.Count), commonestTags(count, summaryTags))
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return b.String()
}

// totals says what became of the records, in the terms of the kind of run.
func totals(s convert.Stats) (parts []string) {
	add := func(shown bool, count int, label string) {
		if shown {
			parts = append(parts, display.Number(count)+" "+label)
		}
	}
	written := "written"
	if s.Written > 0 && s.To != "" {
		written += " as " + s.To.Title()
	}
	add(!s.Validation, s.Written, written)
	add(s.Validation, s.Valid, "valid")
	add(s.Validation, s.Faulty, "with faults")
	add(s.Merged > 0, s.Merged, "merged")
	add(true, s.Rejected, "rejected")
	add(s.Filtered > 0, s.Filtered, "filtered out")
	return parts
}

// commonestTags lists the tags that a kind of note concerns most often.
func commonestTags(count convert.NoteCount, limit int) string {
	tags := slices.SortedFunc(maps.Keys(count.ByTag), func(a, b record.Tag) int {
		return cmp.Or(count.ByTag[b]-count.ByTag[a], cmp.Compare(a, b))
	})
	var names []string
	for _, tag := range tags {
		if tag != "" {
			names = append(names, excerpt(string(tag), longestTag))
		}
	}
	if len(names) > limit {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:limit], ", "), len(names)-limit)
	}
	return strings.Join(names, ", ")
}
