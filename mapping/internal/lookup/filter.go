package lookup

// A CodeFilter tells, without a search, most of the codes that a field lacks.
// Digits and small letters have a bit each, which other codes may share.
type CodeFilter uint64

// FilterOf returns the filter of one code.
func FilterOf(code byte) CodeFilter { return filters[code] }

var filters = func() (table [256]CodeFilter) {
	for code := range table {
		table[code] = 1 << ((code ^ code>>1&32) & 63)
	}
	return table
}()

// MayHave is false where the field lacks the code.
func (f CodeFilter) MayHave(code byte) bool { return f&FilterOf(code) != 0 }
