package mapping_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/record"
)

func TestConvertTogetherGivesWhatEachAloneDoes(t *testing.T) {
	classification := func(t *rapid.T, _ record.Format) record.Record {
		return parseRecord(t, "LDR 00000nw  a2200000n  4500\n001 c1")
	}
	draws := rapid.SampledFrom([]func(*rapid.T, record.Format) record.Record{anyRecord, anyRecord, anyAuthority, anyHoldings, classification})
	var reused [5]mapping.Conversion
	rapid.Check(t, func(t *rapid.T) {
		mapper := newMapper(t, anyOptions(t))
		var all []*mapping.Conversion
		for i := range rapid.IntRange(0, len(reused)).Draw(t, "records") {
			c := &reused[i]
			c.From, c.To = rapid.SampledFrom(formats).Draw(t, "from"), rapid.SampledFrom(formats).Draw(t, "to")
			c.Source = draws.Draw(t, "kind")(t, c.From)
			if there, err := mapper.Convert(c.Source, c.From, c.From.Other()); err == nil && rapid.Bool().Draw(t, "on its way back") {
				c.Source, c.From = there.Record, c.From.Other()
			}
			all = append(all, c)
		}
		mapper.ConvertTogether(all)
		for _, c := range all {
			alone, err := mapper.Convert(c.Source, c.From, c.To)
			require.Equal(t, err, c.Err)
			require.Equal(t, alone.Record.String(), c.Result.Record.String())
			require.ElementsMatch(t, alone.Notes, c.Result.Notes)
			require.Equal(t, append([]mapping.Fate{}, alone.Fates...), append([]mapping.Fate{}, c.Result.Fates...))
		}
	})
}
