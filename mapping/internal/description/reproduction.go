package description

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/standard/fixed"
	"github.com/marcconv/marcconv/mapping/internal/coded"
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"golang.org/x/text/unicode/norm"
)

// reproductionStems are parts of the words for a reproduction.
var reproductionStems = strings.Fields(`microf mikrof micro-opaque microcard микроф facsim fac-sim faksim reprint reprod riprod репрод
	photocop fotocop fotokop digitiz digitis digitalis digitaliz numéris`)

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
	text = strings.ToLower(norm.NFC.String(text))
	return slices.ContainsFunc(reproductionStems, func(stem string) bool { return strings.Contains(text, stem) }) && !strings.Contains(text, "original")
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
