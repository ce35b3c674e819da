package marc21

// Kind says which of the MARC 21 formats a record belongs to.
type Kind string

// The kinds of record.
const (
	Bibliographic  Kind = "bibliographic"
	Holdings       Kind = "holdings"
	Authority      Kind = "authority"
	Classification Kind = "classification"
	Community      Kind = "community information"
)

// Kind returns the kind that leader/06 declares.
func (r Record) Kind() Kind {
	switch r.LeaderAt(6) {
	case 'u', 'v', 'x', 'y':
		return Holdings
	case 'z':
		return Authority
	case 'w':
		return Classification
	case 'q':
		return Community
	}
	return Bibliographic
}

// Material decides what 008/18-34 and 006/01-17 mean.
type Material string

// The materials, by their usual abbreviations.
const (
	Books               Material = "BK"
	ContinuingResources Material = "CR"
	ComputerFiles       Material = "CF"
	Maps                Material = "MP"
	Music               Material = "MU"
	VisualMaterials     Material = "VM"
	MixedMaterials      Material = "MX"
)

// Material returns the material that leader/06-07 declare.
func (r Record) Material() Material {
	if level := r.LeaderAt(7); r.LeaderAt(6) == 'a' && (level == 'b' || level == 'i' || level == 's') {
		return ContinuingResources
	}
	return MaterialOf(r.LeaderAt(6))
}

// MaterialOf returns the material of a form code, as in 006/00.
func MaterialOf(form byte) Material {
	switch form {
	case 's':
		return ContinuingResources
	case 'm':
		return ComputerFiles
	case 'e', 'f':
		return Maps
	case 'c', 'd', 'i', 'j':
		return Music
	case 'g', 'k', 'o', 'r':
		return VisualMaterials
	case 'p', 'b':
		return MixedMaterials
	}
	return Books
}
