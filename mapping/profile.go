package mapping

// Profile names the shape in which an agency writes content, media and carrier type.
// Every shape is read, whatever the profile.
type Profile string

// The profiles.
const (
	IFLA    Profile = "ifla"    // RDA and ISBD codes in 181 and 182; 183 with 283
	Sudoc   Profile = "sudoc"   // as IFLA, all linked; French codes in 183, and no 283
	BnF     Profile = "bnf"     // one 181 and 182 for each code system; no 183 or 283
	SBN     Profile = "sbn"     // ISBD codes only, and 183, all linked
	RUSMARC Profile = "rusmarc" // ISBD codes, and their terms in 203
)

// Profiles lists the profiles, the default first.
func Profiles() []Profile { return []Profile{IFLA, Sudoc, BnF, SBN, RUSMARC} }

// A shape is what a profile writes.
type shape struct {
	rdaCodes bool // 181 and 182 with $c
	terms    bool // 203 for every value, not only for those given in ISBD terms
	pooled   bool // all the values of one code system share a field
	linking  linking
	// isbdDisplay is indicator 2 of a field with ISBD codes.
	isbdDisplay byte
	// blank is what stands in the unused positions of 181.
	blank string
	// untyped is 181 $b/0 where no type applies.
	untyped byte
	// mostContents is how many content forms are coded before "multiple" stands for them. 0 is any number.
	mostContents int

	codedCarrier  bool   // 183
	carrierText   bool   // 283
	frenchCarrier bool   // 183 has French codes
	carrierSource string // $2 of an RDA code in 183, where it is not the standard spelling
	// carrierDisplay is indicator 2 of 183, where it does not depend on 283.
	carrierDisplay byte
}

type linking uint8

const (
	linkGroups     linking = iota // only fields that share $3 or $8
	linkEverything                // every field, to each part that it describes
	linkFirstPart                 // every field, to one part
	linkNothing
)

var shapes = map[Profile]*shape{
	IFLA:    {rdaCodes: true, isbdDisplay: '1', blank: " ", untyped: 'x', codedCarrier: true, carrierText: true},
	Sudoc:   {rdaCodes: true, isbdDisplay: '1', blank: "#", untyped: 'x', linking: linkEverything, codedCarrier: true, frenchCarrier: true, carrierDisplay: ' '},
	BnF:     {rdaCodes: true, isbdDisplay: '0', blank: " ", untyped: 'x', linking: linkNothing, pooled: true},
	SBN:     {isbdDisplay: '1', blank: " ", untyped: 'x', linking: linkFirstPart, mostContents: 2, codedCarrier: true, carrierSource: "RDAcarrier", carrierDisplay: '1'},
	RUSMARC: {terms: true, isbdDisplay: '0', blank: " ", untyped: ' ', linking: linkNothing},
}

var defaultShape = shapes[IFLA]

func (p Profile) shape() *shape {
	if p == "" {
		return defaultShape
	}
	return shapes[p]
}

// tags lists the fields that are written for RDA values.
func (sh *shape) tags() string {
	tags := "181 182"
	for i, written := range []bool{sh.codedCarrier, sh.terms, sh.carrierText} {
		if written {
			tags += [...]string{" 183", " 203", " 283"}[i]
		}
	}
	return tags
}
