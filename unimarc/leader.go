package unimarc

import (
	"slices"

	"github.com/marcconv/marcconv/record"
)

// Kind says which of the UNIMARC formats a record belongs to.
type Kind string

// The kinds of record.
const (
	Bibliographic Kind = "bibliographic"
	Holdings      Kind = "holdings"
	Authority     Kind = "authority"
)

// Kind returns the kind of the record. Leader/06 tells authority records. Its
// codes for holdings also name types of resource, so those are told by their
// own coded fields and their lack of a title.
func (r Record) Kind() Kind {
	if _, titled := r.First("200"); !titled && slices.ContainsFunc(r.Fields, func(f record.Field) bool { return f.Tag >= "170" && f.Tag <= "172" }) {
		return Holdings
	}
	if t := r.LeaderAt(6); t == 'x' || t == 'y' || t == 'z' {
		return Authority
	}
	return Bibliographic
}
