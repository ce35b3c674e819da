package convert

import (
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
)

// task is the middle of a run. Reading, selecting, hooks, writing and the account
// are the same for all.
type task struct {
	// step works on one record, in any worker. It overwrites result, whose memory it
	// may reuse. It finds o.Status as Written, and changes it if there is nothing to write.
	step func(o *Outcome, result *mapping.Result) error
	// together does the work of step for several records at once. It may be nil.
	together func([]*mapping.Conversion)
	// converts gives all records one target format. Otherwise each keeps its own.
	converts bool
	// review sees the outcomes in input order, and returns further notes. It may be nil.
	review func(*Outcome) []note.Note
}

func conversion(p *plan) task {
	t := task{converts: true, review: new(idCheck).review, step: func(o *Outcome, result *mapping.Result) (err error) {
		*result, err = p.mapper.Convert(o.Source, o.From, o.To)
		return err
	}}
	if p.Brief { // it needs no Targets
		t.together = p.mapper.ConvertTogether
	}
	return t
}
