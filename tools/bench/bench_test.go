package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRowsHoldMediansRatiosAndPeaks(t *testing.T) {
	const s = time.Second
	var out strings.Builder
	printRows(&out, "Copy", 600, []contender{
		{name: "slow", runs: []measurement{{5 * s, s, 0}, {7 * s, s, 0}}},
		{name: "fast", baseline: &contender{runs: []measurement{{10 * s, s, 0}, {4 * s, s, 0}, {20 * s, s, 0}}}, runs: []measurement{{9 * s, s, 1 << 20}, {s, 4 * s, 3 << 20}, {2 * s, 3 * s, 2 << 20}}},
	})
	assert.Equal(t, "| Copy | slow | 6.00 | 1.00 | 100 | 1.00 | n/a | n/a |\n|  | fast | 2.00 | 3.00 | 300 | 3.00 | 0.25 | 3.0 |\n", out.String())
}

func TestRepeatKeepsOneWrapper(t *testing.T) {
	path := filepath.Join(t.TempDir(), "input")
	records, err := sample{[]byte("<"), []byte("abcd"), []byte(">"), 2}.repeat(path, 11)
	require.NoError(t, err)
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, "<abcdabcdabcd>", string(data))
	assert.Equal(t, 6, records)
}

func TestAFailedRunIsNotMeasured(t *testing.T) {
	_, err := measure(t.Context(), []string{os.Args[0], "-no-such-flag"}, filepath.Join(t.TempDir(), "output"))
	assert.ErrorContains(t, err, "flag provided but not defined")
}
