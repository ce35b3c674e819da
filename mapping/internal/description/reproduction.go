package description

import (
	"strings"
	"sync"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/coded"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/mapping/internal/lookup"
)

// reproductionStems are parts of the words for a reproduction.
var reproductionStems = sync.OnceValue(func() *lookup.Phrases {
	stems := new(lookup.Phrases)
	for stem := range strings.FieldsSeq(`microf mikrof micro-opaque microcard микроф facsim fac-sim faksim reprint reprod riprod репрод
		photocop fotocop fotokop digitiz digitis digitalis digitaliz numéris`) {
		stems.Add(stem)
	}
	return stems
})

// OtherFormToUNIMARC writes 325 where a 530 offers a reproduction of the item. Any other form is a general note.
func OtherFormToUNIMARC(r *engine.Run, s *engine.Source) {
	if s.IsAlternate() && s.LinkedTag() == s.Rule.Tag || !s.IsAlternate() && mayBeOriginal(r) && offersReproduction(s.First('a')) {
		engine.CopyByTable(r, s)
		return
	}
	d := r.Open(s, "300", blanks)
	d.CopyRest()
	d.Finish()
}

func offersReproduction(text string) bool {
	text = strings.ToLower(text)
	return reproductionStems().In(text) && !strings.Contains(text, "original")
}

// mayBeOriginal is false of a microform, an electronic resource and a stated reproduction.
func mayBeOriginal(r *engine.Run) bool {
	data, _ := coded.FixedData(r, r.First("008"))
	formOfItem := 23
	if fixed.OneOf(r.Input.LeaderAt(6), "efgkor") { // maps and visual materials
		formOfItem = 29
	}
	return !r.Has("533") && !r.Has("534") && (len(data) <= formOfItem || !fixed.OneOf(data[formOfItem], "abcoqrs"))
}
