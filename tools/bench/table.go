package main

import (
	"fmt"
	"io"
	"slices"
	"time"
)

const tableHead = `| Job | Command | Wall s | CPU s | Records/s | Times as fast | Of the baseline's time | Peak MiB |
|---|---|--:|--:|--:|--:|--:|--:|
`

// printRows compares each contender with the first, and with its baseline.
func printRows(out io.Writer, job string, records int, contenders []contender) {
	yardstick := summarize(contenders[0].runs)
	for _, c := range contenders {
		m := summarize(c.runs)
		peak := "n/a"
		if m.peak > 0 {
			peak = fmt.Sprintf("%.1f", float64(m.peak)/(1<<20))
		}
		wall, share := m.wall.Seconds(), "n/a"
		if c.baseline != nil {
			share = fmt.Sprintf("%.2f", medianRatio(c.runs, c.baseline.runs))
		}
		fmt.Fprintf(out, "| %s | %s | %.2f | %.2f | %.0f | %.2f | %s | %s |\n",
			job, c.name, wall, m.cpu.Seconds(), float64(records)/wall, yardstick.wall.Seconds()/wall, share, peak)
		job = ""
	}
}

// summarize returns the median times and the highest peak.
func summarize(runs []measurement) measurement {
	var walls, cpus []time.Duration
	var peak int64
	for _, m := range runs {
		walls, cpus, peak = append(walls, m.wall), append(cpus, m.cpu), max(peak, m.peak)
	}
	return measurement{median(walls), median(cpus), peak}
}

// medianRatio compares each run with the one beside it, since the machine's speed drifts.
func medianRatio(runs, beside []measurement) float64 {
	ratios := make([]float64, len(runs))
	for i := range runs {
		ratios[i] = runs[i].wall.Seconds() / beside[i].wall.Seconds()
	}
	return median(ratios)
}

func median[T time.Duration | float64](values []T) T {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}
