package lookup_test

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/mapping/internal/lookup"
)

func TestIndexFindsWhatAScanDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var index lookup.Index
	var list []string
	for range 500 {
		for range random.IntN(4) {
			list = append(list, strconv.Itoa(random.IntN(100)))
		}
		key := strconv.Itoa(random.IntN(100))
		require.Equal(t, slices.Index(list, key), index.Find(key, len(list), func(i int) string { return list[i] }))
	}
}

func TestCursorFindsWhatAScanDoesInLinearTime(t *testing.T) {
	const kinds, taken, rounds = 3, -1, 2000
	random := rand.New(rand.NewPCG(1, 2))
	var cursor lookup.Cursor[int]
	var list []int
	tried := 0
	for range rounds {
		list = append(list, random.IntN(kinds))
		kind := random.IntN(kinds)
		at := cursor.Find(kind, len(list), func(i int) bool { tried++; return list[i] == kind })
		require.Equal(t, slices.Index(list, kind), at)
		if at >= 0 {
			list[at] = taken
		}
	}
	require.Less(t, tried, 2*kinds*rounds)
}

func TestPhrasesAreFoundInEitherUnicodeForm(t *testing.T) {
	var phrases lookup.Phrases
	phrases.Add("numéris")
	phrases.Add("tr.")
	for text, want := range map[string][2]bool{
		"":                       {false, false},
		"tr":                     {false, false},
		"tr.":                    {true, true},
		"ed. and tr.":            {false, true},
		"numérisé":               {true, true},
		"copie nume\u0301risée":  {false, true},
		"numérique, trad. libre": {false, false},
	} {
		assert.Equal(t, want, [2]bool{phrases.Begin(text), phrases.In(text)}, text)
	}
}
