package convert_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/record"
)

func TestBriefRunGivesTheSameAccount(t *testing.T) {
	input := serialized(t, catalogue(600), record.ISO2709)
	account := func(brief bool) (string, []string, convert.Stats) {
		var out strings.Builder
		var lines []string
		observe := func(o convert.Outcome) error {
			lines = append(lines, fmt.Sprint(o.Position, o.Source.ID(), o.Status, o.Notes))
			return nil
		}
		stats, err := convert.Stream(context.Background(), &out, strings.NewReader(input+input), convert.Options{Brief: brief, Observe: observe})
		require.NoError(t, err)
		return out.String(), lines, stats
	}
	out, lines, stats := account(false)
	briefOut, briefLines, briefStats := account(true)
	assert.Equal(t, out, briefOut)
	assert.Equal(t, lines, briefLines)
	assert.Equal(t, stats, briefStats)
	assert.Contains(t, stats.Tags, convert.TagCount{Format: convert.MARC21, Tag: "334", Kept: 1080})
}
