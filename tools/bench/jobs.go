package main

import (
	"context"
	"io"
	"path/filepath"
	"slices"
)

// job is one conversion, and the copy that it is held against.
type job struct {
	name, source  string
	asXML         bool // the input is the source as MARCXML
	marcconv, yaz []string
	baseline      string // the build to time beside it, or ""
}

func (s settings) jobs() []job {
	toUNIMARC, copying := []string{"--to", "unimarc", "--format", "iso2709"}, []string{"-o", "marc"}
	return []job{
		{"MARC 21 to UNIMARC", s.marc21, false, toUNIMARC, copying, s.baseline},
		{"UNIMARC to MARC 21", s.unimarc, false, []string{"--to", "marc21", "--format", "iso2709"}, copying, s.baseline},
		{"ISO 2709 to MARCXML", s.marc21, false, []string{"--to", "unimarc", "--format", "marcxml"}, []string{"-o", "marcxml"}, s.baseline},
		{"MARCXML to ISO 2709", s.marc21, true, toUNIMARC, []string{"-i", "marcxml", "-o", "marc"}, s.baseline},
		{"MARC-8 input", s.marc8, false, toUNIMARC, []string{"-f", "marc8", "-t", "utf8", "-o", "marc"}, s.baseline},
		{"Authorities", s.authorities, false, []string{"--format", "iso2709"}, copying, ""}, // the first release rejects them
	}
}

// contender is one command line and its measurements.
type contender struct {
	name     string
	command  []string
	runs     []measurement
	baseline *contender // the same with the other build, or nil
}

// contenders lists yaz-marcdump first.
func (s settings) contenders(j job, input, dir string) []contender {
	convert := func(name string, flags ...string) contender {
		args := slices.Concat([]string{"convert", input}, j.marcconv, flags)
		c := contender{name: name, command: append([]string{s.marcconv}, args...)}
		if j.baseline != "" {
			c.baseline = &contender{command: append([]string{j.baseline}, args...)}
		}
		return c
	}
	all := []contender{
		{name: "yaz-marcdump", command: slices.Concat([]string{s.yaz}, j.yaz, []string{input})},
		convert("marcconv"),
	}
	if !s.variants {
		return all
	}
	return append(all,
		convert("`--jobs 1`", "--jobs", "1"),
		convert("`--lossless`", "--lossless"),
		convert("TSV and HTML reports", "--report", filepath.Join(dir, "report.tsv"), "--report", filepath.Join(dir, "report.html")),
	)
}

// compare runs the contenders in turn, so that a busy spell slows them alike.
func (s settings) compare(ctx context.Context, j job, dir string, out io.Writer) error {
	records, err := s.load(ctx, j)
	if err != nil {
		return err
	}
	input := filepath.Join(dir, "input")
	count, err := records.repeat(input, int64(s.megabytes*1e6))
	if err != nil {
		return err
	}
	contenders := s.contenders(j, input, dir)
	for round := range s.runs {
		for i := range contenders {
			if err := contenders[i].run(ctx, round, filepath.Join(dir, "output")); err != nil {
				return err
			}
		}
	}
	printRows(out, j.name, count, contenders)
	return nil
}

// run measures a contender and its baseline, which take turns to go first. An untimed run precedes
// the pair: a virtual machine gives idle memory back, and the first to need it again is slowed.
func (c *contender) run(ctx context.Context, round int, output string) error {
	turns := []*contender{c}
	if c.baseline != nil {
		turns = slices.Insert(turns, round%2, c.baseline)
		if _, err := measure(ctx, turns[1].command, output); err != nil {
			return err
		}
	}
	for _, turn := range turns {
		m, err := measure(ctx, turn.command, output)
		if err != nil {
			return err
		}
		turn.runs = append(turn.runs, m)
	}
	return nil
}
