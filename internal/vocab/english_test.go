package vocab

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/marcconv/marcconv/internal/table"
)

func TestPreferredEnglishTermsAreOnlyAShortcut(t *testing.T) {
	for kind := range Kind(len(kinds)) {
		quick, slow := loadList(kind), loadList(kind)
		slow.byEnglish = table.NewIndex[*Entry](nil)
		assert.NotEmpty(t, quick.entries)
		for i, entry := range quick.entries {
			found, _ := quick.ByTerm(entry.english, English)
			assert.Same(t, entry, found, entry.english)
			found, _ = slow.ByTerm(entry.english, English)
			assert.Same(t, slow.entries[i], found, entry.english)
		}
	}
}

func TestLocalTermOverridesAPreferredOne(t *testing.T) {
	carriers := loadList(Carrier)
	carriers.AddLocalTerm(carriers.ByCode("nb"), "", "volume")
	found, _ := carriers.ByTerm("volume", English)
	assert.Same(t, carriers.ByCode("nb"), found)
}
