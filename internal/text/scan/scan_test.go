package scan_test

import (
	"bytes"
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/unicode/norm"
	"pgregory.net/rapid"

	"github.com/marcconv/marcconv/internal/text/scan"
)

func TestAgreesWithByteByByte(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		data := slices.Concat(
			rapid.SliceOfN(rapid.ByteRange(0, 0x7F), 0, 80).Draw(t, "ascii"),
			[]byte(rapid.StringOfN(rapid.RuneFrom([]rune("ab é\u0098я€’\u2000\u2001\u200e\u2070\u2126\u0301")), 0, 30, -1).Draw(t, "text")),
			rapid.SliceOfN(rapid.Byte(), 0, 40).Draw(t, "any"))
		ascii, controls := slices.IndexFunc(append(slices.Clone(data), 0x80), func(c byte) bool { return c >= 0x80 }), 0
		for _, c := range data {
			if c < ' ' {
				controls++
			}
		}
		assert.Equal(t, ascii, scan.ASCIILength(data))
		assert.Equal(t, ascii == len(data), scan.IsASCII(string(data)))
		western := data[:scan.WesternLength(data)]
		assert.GreaterOrEqual(t, len(western), ascii)
		assert.True(t, utf8.Valid(western) && norm.NFC.IsNormal(western))
		assert.NotRegexp(t, `[^\x00-\x7f]{2}`, string(western))
		for _, part := range [][]byte{data[:min(len(data), 7)], data[:min(len(data), 19)], data} {
			assert.Equal(t, bytes.ContainsAny(part, "&<>\r"), scan.HasMarkup(string(part)))
			assert.Equal(t, scan.IsPrintable(string(part)) && !scan.HasMarkup(string(part)), scan.IsPrintableWithoutMarkup(string(part)))
			assert.Equal(t, slices.Contains(part, '<') || slices.Contains(part, 0xC2), scan.HasEither(string(part), '<', 0xC2))
		}
		counted, allASCII := scan.Controls(data)
		assert.Equal(t, controls, counted)
		assert.Equal(t, ascii == len(data), allASCII)
		assert.Equal(t, slices.ContainsFunc(data, func(c byte) bool { return c >= 0xCC }), scan.Reaches(string(data), 0xCC))
	})
}

func TestWesternLength(t *testing.T) {
	for text, rest := range map[string]string{"l’an dernier": "", "à créer": "", "créé hier": "éé hier", "un мир": "мир", "caf\xe9 noir": "\xe9 noir"} {
		assert.Equal(t, rest, text[scan.WesternLength(text):])
	}
}

func TestIsPrintableAndIsLatinSeeEveryByteInEveryPlace(t *testing.T) {
	for _, length := range []int{1, 7, 8, 9, 24, 27} {
		for at := range length {
			for c := range 256 {
				text := bytes.Repeat([]byte(" ~"), length)[:length]
				text[at] = byte(c)
				assert.Equal(t, c >= ' ' && c <= '~', scan.IsPrintable(string(text)), "%q", text)
				assert.Equal(t, c >= ' ' && c < 0xCC, scan.IsLatin(text), "%q", text)
			}
		}
	}
}
