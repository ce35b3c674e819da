package convert_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

var serializations = []record.Serialization{
	record.ISO2709, record.MARCXML, record.MarcXchange, record.JSON, record.MRK, record.Text,
}

func TestAnyNumberOfJobsGivesTheSame(t *testing.T) {
	in := catalogue(300)
	one := run(t, convert.Options{Jobs: 1, Serialization: record.JSON}, in)
	require.Len(t, one.outcomes, 300)
	for i, o := range one.outcomes {
		require.Equal(t, i+1, o.Position)
		require.Equal(t, fmt.Sprint("r", i), o.Source.ID())
	}
	assert.True(t, json.Valid([]byte(one.out)))
	assert.Equal(t, one.ids(convert.Written), run(t, convert.Options{}, one.out).ids(convert.Written))
	for _, jobs := range []int{2, 7, 1000} {
		assert.Equal(t, one, run(t, convert.Options{Jobs: jobs, Serialization: record.JSON}, in), "%d jobs", jobs)
	}
}

func TestEveryRecordIsAccountedFor(t *testing.T) {
	r := run(t, convert.Options{Where: "controlfield[@tag='001'] != 'r3'"}, catalogue(20))
	assert.Equal(t, []int{20, 17, 2, 1}, []int{r.stats.Read, r.stats.Written, r.stats.Rejected, r.stats.Filtered})
	assert.Equal(t, []string{"r3"}, r.ids(convert.Filtered))
	assert.Equal(t, classification("r9")+classification("r19"), r.rejects)
	assert.Equal(t, convert.NoteCount{Kind: note.RecordRejected, Count: 2, ByTag: map[record.Tag]int{"": 2}}, r.stats.Notes[0])
	assert.Contains(t, r.stats.Tags, convert.TagCount{Format: convert.MARC21, Tag: "334", Kept: 17})

	var rejection *record.Error
	require.ErrorAs(t, r.outcomes[9].Err, &rejection)
	assert.Equal(t, 10, rejection.Position)
	assert.Equal(t, "r9", rejection.ID)
}

func TestDefaultsFollowWhatComesFirst(t *testing.T) {
	unreadable := `<collection><record><leader>00000nam`
	r := run(t, convert.Options{}, unreadable, unimarcBook("u"), book("m"))
	assert.Equal(t, convert.MARC21, r.stats.To)
	assert.Equal(t, []string{"u", "m"}, r.ids(convert.Written))
	assert.Equal(t, 1, r.stats.Passed)
	assert.Equal(t, 2, strings.Count(r.out, `<datafield tag="245"`))
}

func TestJSONKeepsItsLayout(t *testing.T) {
	for _, lines := range []bool{false, true} {
		in := run(t, convert.Options{Serialization: record.JSON, JSONLines: lines}, book("1")+book("2")).out
		assert.Equal(t, !lines, strings.HasPrefix(run(t, convert.Options{}, in).out, "["))
	}
}

func TestAlephBecomesText(t *testing.T) {
	r := run(t, convert.Options{}, "000000001 LDR   L 00000nam^a2200000^i^4500\n000000001 001   L a1\n000000001 24510 L $$aReeds\n")
	assert.Contains(t, r.out, "\n001 a1\n")
}

func TestOutputWithoutRecordsIsWellFormed(t *testing.T) {
	r := run(t, convert.Options{Serialization: record.JSON}, classification("x"))
	assert.JSONEq(t, "[]", r.out)
	r = run(t, convert.Options{}, `<collection xmlns="http://www.loc.gov/MARC21/slim"/>`)
	assert.Contains(t, r.out, "</collection>")
	assert.Zero(t, r.stats.Read)
}

func TestRejectsCanBeReadAgain(t *testing.T) {
	for _, s := range serializations {
		t.Run(string(s), func(t *testing.T) {
			in := serialized(t, book("b1")+book("b2")+book("b3"), s)
			in = strings.Replace(strings.ReplaceAll(in, "nam", "nwm"), "nwm", "nam", 1)
			r := run(t, convert.Options{}, in)
			require.Equal(t, []string{"b2", "b3"}, r.ids(convert.Rejected))

			mended := run(t, convert.Options{Strict: true}, strings.ReplaceAll(r.rejects, "nwm", "nam"))
			assert.Equal(t, []string{"b2", "b3"}, mended.ids(convert.Written))
		})
	}
}

func TestRecordTooLongForTheOutputIsRejectedAlone(t *testing.T) {
	huge := book("huge", "999 ##$a"+strings.Repeat("x", 2<<20))
	r := run(t, convert.Options{Serialization: record.ISO2709}, book("b1")+huge+book("b2"))
	assert.Equal(t, []string{"huge"}, r.ids(convert.Rejected))
	assert.Equal(t, []string{"b1", "b2"}, run(t, convert.Options{Strict: true}, r.out).ids(convert.Written))
}

func TestStrict(t *testing.T) {
	sound := serialized(t, book("ok"), record.ISO2709)
	for name, c := range map[string]struct {
		in      string
		written int
		message string
	}{
		"rejection":     {catalogue(300), 9, "record 10"},
		"repair":        {sound + "00001" + sound[5:] + sound, 1, "length-repaired"},
		"trailing junk": {sound + "junk", 1, "bytes-skipped"},
	} {
		t.Run(name, func(t *testing.T) {
			r := try(t, convert.Options{Strict: true, Jobs: 4, Serialization: record.Text}, c.in)
			require.ErrorContains(t, r.err, c.message)
			assert.Equal(t, c.written, r.stats.Written)
			assert.Equal(t, c.written, strings.Count(r.out, "LDR "))
			assert.Equal(t, r.stats.Read, r.stats.Written+r.stats.Rejected)
		})
	}
}

func TestInputsThatAreNotMARC(t *testing.T) {
	assert.ErrorIs(t, try(t, convert.Options{}, "").err, record.ErrEmpty)
	assert.ErrorIs(t, try(t, convert.Options{}, "Read me").err, record.ErrNotMARC)
	assert.ErrorIs(t, try(t, convert.Options{}, "<html><p/></html>").err, record.ErrNotMARC)
	assert.ErrorIs(t, try(t, convert.Options{}, "Read me", "").err, record.ErrNotMARC)
	assert.ErrorIs(t, try(t, convert.Options{Strict: true}, book("b"), "").err, record.ErrEmpty)

	r := run(t, convert.Options{}, "<html><p/></html>", book("b"), "")
	assert.Equal(t, 2, r.stats.SkippedInputs)
	assert.Equal(t, 1, r.stats.Read)
	assert.ErrorIs(t, r.outcomes[0].Err, record.ErrNotMARC)
	assert.Equal(t, "c", r.outcomes[2].File)
	assert.True(t, strings.HasPrefix(r.out, "LDR "), "a skipped input does not choose the serialization")
}

func TestTruncatedGzipEndsOnlyItsInput(t *testing.T) {
	var packed bytes.Buffer
	zip := gzip.NewWriter(&packed)
	_, err := zip.Write([]byte(serialized(t, catalogue(200), record.ISO2709)))
	require.NoError(t, err)
	require.NoError(t, zip.Close())

	r := run(t, convert.Options{}, packed.String()[:packed.Len()*3/4], book("last"))
	assert.Positive(t, r.stats.Rejected)
	assert.Subset(t, r.ids(convert.Written), []string{"r0", "last"})
}

func TestNormalization(t *testing.T) {
	const composed, decomposed = "\u00e9", "e\u0301"
	for form, want := range map[record.Normalization]string{
		"":                  composed + composed,
		record.NFD:          decomposed + decomposed,
		record.Unnormalized: composed + decomposed,
	} {
		r := run(t, convert.Options{Normalization: form}, book("b", "999 ##$a"+composed+decomposed))
		assert.Contains(t, r.out, "$a"+want+"\n", form)
	}
}

func TestCarriersAreCountedOnceARecord(t *testing.T) {
	const volume = "338 ##$avolume$bnc$2rdacarrier"
	r := run(t, convert.Options{}, book("1", volume, volume)+book("2", "338 ##$asvazek$2rdacarrier")+book("3", "338 ##$acrate$2local")+book("4"))
	assert.Equal(t, []convert.CarrierCount{
		{Code: "nc", Term: "volume", Records: 2}, {Records: 1}, {Term: "crate", Records: 1},
	}, r.stats.Carriers)
}

func TestAuthoritiesHaveNoCarrierToCount(t *testing.T) {
	const authority = "LDR 00000nz  a2200000n  4500\n001 a1\n040 ##$aXX-Inv$beng\n100 1#$aVenn, Ada\n\n"
	stats := run(t, convert.Options{}, authority+book("1")).stats
	assert.Equal(t, 2, stats.Written)
	assert.Equal(t, []convert.CarrierCount{{Records: 1}}, stats.Carriers)
}

func TestStatsAreBounded(t *testing.T) {
	var in strings.Builder
	for i := range 26 * 26 {
		in.WriteString(book("b", fmt.Sprintf("338 ##$acrate %d$2local", i), fmt.Sprintf("X%c%c ##$ax", 'A'+i/26, 'A'+i%26)))
	}
	stats := run(t, convert.Options{}, in.String()).stats
	assert.Less(t, len(stats.Tags), 520)
	assert.Contains(t, stats.Tags, convert.TagCount{Format: convert.MARC21, Tag: convert.Other, Passed: 176})
	assert.Len(t, stats.Carriers, 501)
	assert.Equal(t, convert.CarrierCount{Term: convert.Other, Records: 176}, stats.Carriers[0])
}

func TestMistakesInOptions(t *testing.T) {
	require.NoError(t, convert.Options{}.Validate())
	for _, opts := range []convert.Options{
		{To: "mods"}, {From: "mods"}, {Normalization: "nfkc"}, {Jobs: -1}, {Where: "//["},
		{FromCharset: "morse"}, {ToCharset: "windows-1251"}, {Serialization: record.Aleph},
		{Serialization: record.MARCXML, ToCharset: record.MARC8},
		{Mapping: mapping.Options{Profile: "atlantis"}},
	} {
		assert.Error(t, opts.Validate(), "%+v", opts)
		assert.Error(t, try(t, opts, book("b")).err, "%+v", opts)
	}
	xml := serialized(t, book("b"), record.MARCXML)
	assert.Error(t, try(t, convert.Options{ToCharset: record.MARC8}, xml).err)
}
