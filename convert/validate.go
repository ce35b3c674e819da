package convert

import (
	"context"
	"slices"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/marc21"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/unimarc"
)

// Validate checks each record against its own format, and writes nothing. The
// findings are the notes of the outcomes, each of which is [Valid] or [Faulty]
// unless it cannot be read. [IsFault] tells a fault from advice.
//
// Of the options for mapping and writing, only Mapping.Profile counts: it adds
// an agency's rules for UNIMARC. Errors are as for [StreamAll].
func Validate(ctx context.Context, inputs []Input, opts Options) (Stats, error) {
	plan, err := newPlan(opts)
	if err != nil {
		return Stats{}, err
	}
	a := newAccount(plan)
	stats, err := a.close(plan.run(ctx, validation(opts.Mapping.Profile), nil, inputs, a))
	stats.Validation = true
	return stats, err
}

// IsFault reports whether a note makes a record [Faulty]. Damage that reading
// repaired does, since the check sees the record only after the repair.
func IsFault(n note.Note) bool {
	return n.Severity() == note.Error || n.Severity() == note.Warning && n.Kind.IsRepair()
}

func validation(profile mapping.Profile) task {
	return task{step: func(o *Outcome, result *mapping.Result) error {
		if o.From == UNIMARC {
			result.Notes = unimarc.Record{Record: o.Source}.Validate(string(profile))
		} else {
			result.Notes = marc21.Record{Record: o.Source}.Validate()
		}
		if o.Status = Valid; slices.ContainsFunc(result.Notes, IsFault) || slices.ContainsFunc(o.Notes, IsFault) {
			o.Status = Faulty
		}
		return nil
	}}
}
