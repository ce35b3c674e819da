package marc21_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/marc21"
)

func TestTypedFields(t *testing.T) {
	rec, err := marc21.NewReader(strings.NewReader(`LDR 00000nam a2200000 i 4500
008 190304s2019    stk           000 0 eng d
334 ##$asingle unit$2rdami
336 ##$atext$btxt$2rdacontent
337 ##$bn
338 ##$3 key $asheet$acard$2rdacarrier$81\u
`)).Read()
	require.NoError(t, err)
	assert.Equal(t, "stk", marc21.FixedData(rec.Control("008")).Country())
	assert.Equal(t, []marc21.Issuance{{Terms: []string{"single unit"}, Source: "rdami"}}, rec.Issuance())
	assert.Equal(t, []marc21.Content{{Terms: []string{"text"}, Codes: []string{"txt"}, Source: "rdacontent"}}, rec.Contents())
	assert.Equal(t, []marc21.Media{{Codes: []string{"n"}}}, rec.Media())
	assert.Equal(t, `338 ##$81\u$asheet$acard$2rdacarrier$3key`, rec.Carriers()[0].Field().String())
}
