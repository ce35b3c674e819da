package mapping_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/internal/marcio"
	"github.com/marcconv/marcconv/internal/testenv"
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

const untidyBook = bookLeader + `008 190304s2019    stk           000 0 eng d
040 ##$aUk$beng$cUk
245 00$aSalé:$ba history
500 ##$aExact.
650 #0$aSalt
650 #0$aTides.
650 #0$aBrine`

func wrappedTags(rec record.Record) (tags []string) {
	for f := range rec.Tagged("886") {
		tags = append(tags, f.Get('a'))
	}
	return tags
}

func TestLosslessKeepsOnlyWhatWouldNotComeBack(t *testing.T) {
	there := convertRecord(t, newMapper(t, mapping.Options{Lossless: true}), parseRecord(t, untidyBook), record.MARC21)
	assert.Equal(t, []string{"008", "245", "650", "650"}, wrappedTags(there.Record))
}

func TestAnEditWins(t *testing.T) {
	replace := func(old, with string) func(string) string {
		return func(text string) string { return strings.Replace(text, old, with, 1) }
	}
	for name, c := range map[string]struct {
		edit  func(string) string
		tag   record.Tag
		want  []string
		stale int
	}{
		"no edit":             {strings.TrimSpace, "650", []string{"650 #0$aSalt", "650 #0$aTides.", "650 #0$aBrine"}, 0},
		"a changed field":     {replace("$ea history", "$ea novel"), "245", []string{"245 00$aSalé :$ba novel."}, 1},
		"a changed indicator": {replace("606 ##$aSalt", "606 1#$aSalt"), "650", []string{"650 10$aSalt.", "650 #0$aTides.", "650 #0$aBrine"}, 1},
		"a deleted field":     {replace("606 ##$aSalt$2lc\n", ""), "650", []string{"650 #0$aTides.", "650 #0$aBrine"}, 1},
		"an exact field":      {replace("Exact.", "Changed."), "500", []string{"500 ##$aChanged."}, 0},
		"an added field":      {replace("801 ", "606 ##$aGulls$2lc\n801 "), "650", []string{"650 #0$aSalt", "650 #0$aTides.", "650 #0$aBrine", "650 #0$aGulls."}, 0},
		"one of several":      {replace("101 0#$aeng", "101 0#$afre"), "008", []string{"008 190304s2019    stk           000 0 fre |"}, 1},
		"the level":           {replace("nam ", "nas "), "008", []string{"008 190304s2019    stk|| || |||| |   ||eng |"}, 1},
		"the Unicode form":    {replace("é", "e\u0301"), "245", []string{"245 00$aSalé:$ba history"}, 0},
		"the character set":   {replace("50      ba", "0103    ba"), "008", []string{"008 190304s2019    stk           000 0 eng d"}, 0},
	} {
		t.Run(name, func(t *testing.T) {
			for _, returning := range []mapping.Options{{}, {Lossless: true}} {
				there := convertRecord(t, newMapper(t, mapping.Options{Lossless: true}), parseRecord(t, untidyBook), record.MARC21)
				encoder := marcio.Encoder{Serialization: record.Text}
				text, _, err := encoder.Append(nil, there.Record, record.UNIMARC)
				require.NoError(t, err)
				back := convertRecord(t, newMapper(t, returning), parseRecord(t, c.edit(string(text))), record.UNIMARC)
				assert.Equal(t, c.want, shown(back.Record, c.tag))
				assert.Len(t, slices.DeleteFunc(kinds(back.Notes), func(k note.Kind) bool { return k != note.NotRestored }), c.stale)
			}
		})
	}
}

func TestADeletedSeriesEntryStaysDeleted(t *testing.T) {
	mapper := newMapper(t, mapping.Options{Lossless: true})
	there := convertRecord(t, mapper, parseRecord(t, untidyBook+"\n490 1#$aSea books\n830 #0$aSea books."), record.MARC21).Record
	there.Fields = slices.DeleteFunc(there.Fields, func(f record.Field) bool { return f.Tag == "410" })
	assert.Equal(t, []string{"490 1#$aSea books"}, shown(convertRecord(t, mapper, there, record.UNIMARC).Record, "490", "830"))
}

// The files of testdata/stored are as releases wrote them, and never change.
func TestStoredRecordsStillOpen(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Root(t), "testdata", "stored", "*.converted.txt"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	read := func(path string) []record.Record {
		file, err := os.Open(path)
		require.NoError(t, err)
		defer file.Close()
		return readRecords(t, file)
	}
	for _, path := range paths {
		originals := read(strings.Replace(path, ".converted.", ".original.", 1))
		for i, stored := range read(path) {
			back := convertRecord(t, new(mapping.Mapper), stored, marcio.DetectFormat(stored))
			assert.Equal(t, byTag(originals[i]), byTag(back.Record), "%s, record %d", path, i+1)
		}
	}
}
