package convert

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

func TestMissingAndRepeatedIDsAreNoted(t *testing.T) {
	var check idCheck
	kindFor := func(leader06, id string) note.Kind {
		o := Outcome{Status: Written, From: MARC21, Source: record.Record{Leader: "00000n" + leader06, Fields: []record.Field{{Tag: "001", Value: id}}}}
		for _, n := range check.review(&o) {
			return n.Kind
		}
		return ""
	}
	for i := range mostIDs {
		if kind := kindFor("a", strconv.Itoa(i)); kind != "" {
			t.Fatalf("%d: %s", i, kind)
		}
	}
	slots := 0
	for _, table := range &check.tables {
		slots += len(table.slots)
	}
	assert.LessOrEqual(t, 8*slots, 16<<20)
	assert.Equal(t, note.IDMissing, kindFor("a", " "))
	assert.Equal(t, note.IDRepeated, kindFor("g", " 17"))
	assert.Equal(t, note.IDsUnchecked, kindFor("z", "17"), "an authority record numbers itself")
	assert.Empty(t, kindFor("a", "new"))
	assert.Equal(t, note.IDRepeated, kindFor("a", "0"))
}
