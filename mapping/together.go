package mapping

import (
	"github.com/marcconv/marcconv/mapping/internal/engine"
	"github.com/marcconv/marcconv/record"
)

// A Conversion holds what ConvertInto takes and gives for one record.
type Conversion struct {
	Source   record.Record
	From, To record.Format

	Result Result
	Err    error
}

// Together is how many records ConvertTogether is fastest with.
const Together = 12

// ConvertTogether is ConvertInto for each of several records, and gives the same
// results sooner: one rule serves all of them while it is in the processor's cache.
func (m *Mapper) ConvertTogether(conversions []*Conversion) {
	runs, results := make([]*engine.Run, 0, Together), make([]*Result, 0, Together)
	for _, c := range conversions {
		var r *engine.Run
		c.Result.reset()
		if r, c.Err = m.begin(&c.Result, c.Source, c.From, c.To); r != nil {
			runs, results = append(runs, r), append(results, &c.Result)
		}
	}
	engine.MapTogether(runs)
	for i, r := range runs {
		finish(results[i], r)
	}
}
