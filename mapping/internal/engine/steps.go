package engine

// MapFields applies the rules, and leaves field 886 to its caller.
func (r *Run) MapFields() {
	r.prepare()
	for r.applyGroupRule() {
	}
	r.applyFieldRules(pastAllTags)
	r.complete()
}

const pastAllTags = afterNumbers + 1

// bands cut a record where, in either format, other rules take over.
var bands = [...]TagNumber{100, 200, 210, 250, 300, 400, 500, 600, 700, 760, pastAllTags}

// MapTogether is MapFields for several runs. It takes all of them through one step
// before the next, since the rules for a whole record outgrow the processor's cache.
func MapTogether(runs []*Run) {
	for _, r := range runs {
		r.prepare()
	}
	for busy := true; busy; {
		busy = false
		for _, r := range runs {
			busy = r.applyGroupRule() || busy
		}
	}
	for _, limit := range bands {
		for _, r := range runs {
			r.applyFieldRules(limit)
		}
	}
	for _, r := range runs {
		r.complete()
	}
}

func (r *Run) prepare() {
	if r.Overlay != nil {
		r.plan = r.Overlay.Plan(r)
	}
	if r.codes, r.applied = r.load(), 0; r.codes&linkCodes[r.Way] != 0 {
		r.linkScripts()
	}
	r.chooseRules()
	r.Crosswalk.Prepare(r)
}

func (r *Run) complete() {
	if r.plan != nil {
		r.plan.Supplement()
	}
	if r.codes.MayHave(localCode) {
		r.carryLocalSubfields()
	}
	r.Crosswalk.Complete(r)
	if r.plan != nil {
		r.plan.Finish()
	}
}
