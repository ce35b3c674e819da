package scan_test

import (
	"bytes"
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"github.com/marcconv/marcconv/internal/scan"
)

func TestAgreesWithByteByByte(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		data := slices.Concat(
			rapid.SliceOfN(rapid.ByteRange(0, 0x7F), 0, 80).Draw(t, "ascii"),
			[]byte(rapid.StringOfN(rapid.RuneFrom([]rune("ab é\u0098я€")), 0, 30, -1).Draw(t, "text")),
			rapid.SliceOfN(rapid.Byte(), 0, 40).Draw(t, "any"))
		ascii, controls := slices.IndexFunc(append(slices.Clone(data), 0x80), func(c byte) bool { return c >= 0x80 }), 0
		for _, c := range data {
			if c < ' ' {
				controls++
			}
		}
		assert.Equal(t, ascii, scan.ASCIILength(data))
		assert.Equal(t, ascii == len(data), scan.IsASCII(string(data)))
		assert.Equal(t, utf8.Valid(data), scan.IsUTF8(data))
		for _, part := range [][]byte{data[:min(len(data), 7)], data[:min(len(data), 19)], data} {
			assert.Equal(t, bytes.ContainsAny(part, "&<>\r"), scan.HasMarkup(string(part)))
		}
		assert.Equal(t, controls, scan.Controls(data))
		assert.Equal(t, slices.ContainsFunc(data, func(c byte) bool { return c >= 0xCC }), scan.Reaches(string(data), 0xCC))
	})
}
