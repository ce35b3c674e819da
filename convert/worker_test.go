package convert

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/record"
)

func TestPanicAmongRecordsMappedTogetherRejectsOne(t *testing.T) {
	faulty := func(p *plan) task {
		sound := conversion(p)
		return task{
			converts: true,
			together: func(all []*mapping.Conversion) { sound.together(all); panic("boom") },
			step: func(o *Outcome, result *mapping.Result) error {
				if o.Source.ID() == "b" {
					panic("boom")
				}
				return sound.step(o, result)
			},
		}
	}
	var in, out strings.Builder
	for _, id := range []string{"a", "b", "c"} {
		in.WriteString("LDR 00000nam a2200000 i 4500\n001 " + id + "\n245 00$aSalt.\n\n")
	}
	stats, err := stream(t.Context(), faulty, &out, []Input{readerInput(strings.NewReader(in.String()))}, Options{Serialization: record.Text})
	require.NoError(t, err)
	assert.Equal(t, 1, stats.Rejected)
	assert.Equal(t, 2, strings.Count(out.String(), "200 1#$aSalt"))
	assert.NotContains(t, out.String(), "001 b")
}

func TestLanesDoNotMultiplyWithTheJobs(t *testing.T) {
	for jobs, lanes := range map[int]int{1: mapping.Together, 2: mapping.Together, 8: mapping.Together / 4, maxJobs: 1} {
		p, err := newPlan(Options{Jobs: jobs})
		require.NoError(t, err)
		assert.Len(t, newWorker(p, task{}).lanes, lanes, "%d jobs", jobs)
	}
}
