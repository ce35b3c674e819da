package report

import (
	"bufio"
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"path/filepath"
	"slices"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/internal/text/display"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
)

const (
	listedFiles    = 5
	listedFailures = 100
	listedTags     = 12
)

// NewHTML returns a report that is one self-contained page: totals, a work list of
// the warnings, what became of each source tag, the carriers found, and a few
// records beside their results. Nothing is written before Finish.
func NewHTML(w io.Writer) Report { return NewHTMLWithOrigin(w, nil) }

type html struct {
	out      io.Writer
	origin   *Origin
	page     page
	tags     tagAccounts
	lastFile string
	seen     []note.Kind // in the current record
}

// page is what the template shows.
type page struct {
	convert.Stats
	Style  template.CSS
	Origin *shownOrigin

	Files        []string
	MoreFiles    int
	NeedALook    int
	Failures     []failure
	MoreFailures int
	Kinds        map[note.Kind]*kindAccount
	Work         []convert.NoteCount // the kinds that need a look
	AllFields    convert.TagCount
	Charts       []chart
}

type failure struct {
	reference
	Cause string
}

func (h *html) Add(o convert.Outcome) error {
	p := &h.page
	if o.File != h.lastFile {
		if h.lastFile = o.File; len(p.Files) < listedFiles {
			p.Files = append(p.Files, excerpt(o.File, longestText))
		} else {
			p.MoreFiles++
		}
	}
	if o.Err != nil && len(o.Notes) > 0 {
		if len(p.Failures) < listedFailures {
			p.Failures = append(p.Failures, failure{referenceTo(&o), excerpt(o.Notes[len(o.Notes)-1].Action, longestText)})
		} else {
			p.MoreFailures++
		}
	}
	if o.Status != convert.Skipped && slices.ContainsFunc(o.Notes, func(n note.Note) bool { return needsALook(n.Kind) }) {
		p.NeedALook++
	}
	if o.Status == convert.Written {
		h.tags.add(&o)
	}
	h.addNotes(&o)
	return nil
}

func needsALook(kind note.Kind) bool { return kind.Severity() != note.Info }

func (h *html) addNotes(o *convert.Outcome) {
	h.seen = h.seen[:0]
	for _, n := range o.Notes {
		k := h.page.Kinds[n.Kind]
		if k == nil {
			k = &kindAccount{}
			if needsALook(n.Kind) {
				k.byValue = map[valueKey]*valueAccount{}
			}
			h.page.Kinds[n.Kind] = k
		}
		if !slices.Contains(h.seen, n.Kind) {
			h.seen = append(h.seen, n.Kind)
			k.Records, k.Samples = k.Records+1, k.Samples.with(o, n)
		}
		if k.byValue != nil {
			k.count(o, n)
		}
	}
}

func (h *html) Finish(stats convert.Stats) error {
	t, err := template.New("page").Funcs(template.FuncMap{
		"number":   display.Number,
		"count":    display.Count,
		"width":    width,
		"percent":  percent,
		"fates":    func(c convert.TagCount) []fate { return fatesOf(c, stats.KeptIn) },
		"keptIn":   func(text string) string { return withKeptTags(text, stats.KeptIn) },
		"describe": describe,
		"short":    func(text string) string { return excerpt(text, longestText) },
		"base":     filepath.Base,
		"safe":     display.Safe,
		"tag":      func(tag record.Tag) string { return excerpt(string(tag), longestTag) },
		"tags":     func(c convert.NoteCount) string { return commonestTags(c, listedTags) },
	}).Parse(pageTemplate)
	if err != nil {
		return err
	}
	p := &h.page
	p.Stats, p.Style, p.AllFields = stats, template.CSS(pageStyle), allFields(stats)
	p.Origin, p.Charts = h.origin.shown(), h.tags.charts(stats.Tags)
	p.Work = slices.DeleteFunc(slices.Clone(stats.Notes), func(c convert.NoteCount) bool { return !needsALook(c.Kind) })
	out := bufio.NewWriterSize(h.out, bufferSize)
	if err := t.Execute(out, p); err != nil {
		return err
	}
	return out.Flush()
}

// width is a bar's length, for CSS.
func width(part, whole int) string {
	return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(max(whole, 1)))
}

// percent never rounds a small loss down to nothing, or a near miss up to all.
func percent(part, whole int) string {
	switch share := width(part, whole); {
	case share == "0.0%" && part > 0:
		return "<0.1%"
	case share == "100.0%" && part < whole:
		return ">99.9%"
	default:
		return share
	}
}
