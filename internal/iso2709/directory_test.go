package iso2709

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEverySpanIsWrittenAndRead(t *testing.T) {
	for offset := range MaxRecordLength + 1 {
		length, entry := offset*7%(MaxFieldLength+1), [entryLength]byte{'2', '4', '5'}
		putSpan(&entry, uint32(offset), uint32(length))
		require.Equal(t, fmt.Sprintf("245%04d%05d", length, offset), string(entry[:]))
		readOffset, readLength := directory(entry[:]).span(0)
		require.Equal(t, [2]int{offset, length}, [2]int{readOffset, readLength})
	}
}

func TestOnlyTheBadNumberOfASpanIsRefused(t *testing.T) {
	for entry, want := range map[directory][2]int{"24500:200034": {34, -1}, "2450012 0034": {-1, 12}, "24500120003/": {-1, 12}, "245\xff\xff\xff\xff00034": {34, -1}} {
		offset, length := entry.span(0)
		assert.Equal(t, want, [2]int{offset, length}, entry)
	}
}
