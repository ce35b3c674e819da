package marcio

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/marcconv/marcconv/record"
)

func TestFieldsDecideTheFormat(t *testing.T) {
	for want, lists := range map[record.Format][]string{
		record.MARC21: {
			"338 ##$avolume$2rdacarrier", "336 ##$btxt", "337 ##$bn", "334 ##$asingle unit$2rdami", "245 10$aTides", "100 1#$aAsh, Ida",
			"264 #1$aOslo", "300 ##$a1 map$c20 cm", "650 #0$aTides", "040 ##$aX$cX | 150 ##$aTides", "004 7 | 866 40$av.1",
		},
		record.UNIMARC: {
			"181 ##$ctxt", "182 ##$cn", "183 #0$anc", "203 ##$aTexte", "283 ##$avolume", "200 1#$aMarées", "700 #1$aAsh$bIda",
			"010 ##$a978-2-00-000000-1", "210 ##$aParis$d2001", "008 Aax3 | 200 1#$aT | 337 ##$aUn lecteur",
			"100 ##$a20240101afrey50      ba0 | 152 ##$aR | 250 ##$aMarées", "171 ##$aa | 252 ##$aX",
		},
	} {
		for _, list := range lists {
			for _, leader := range []string{"", marc21Leader, unimarcLeader} {
				assert.Equal(t, want, DetectFormat(build(t, leader, strings.Split(list, " | ")...)), "%q %s", leader, list)
			}
		}
	}
}

func TestLeaderAndAttributeDecideWhatFieldsLeaveOpen(t *testing.T) {
	assert.Equal(t, record.MARC21, DetectFormat(build(t, "", "338 ##$avolume")))
	assert.Equal(t, record.MARC21, DetectFormat(build(t, marc21Leader, "001 1", "337 ##$aaudio")))
	assert.Equal(t, record.UNIMARC, DetectFormat(build(t, unimarcLeader, "001 1", "337 ##$aUn lecteur")))
	o := read(`<record format="UNIMARC"><leader>` + marc21Leader + `</leader></record>`)
	assert.Equal(t, []record.Format{record.UNIMARC}, o.formats)
}
