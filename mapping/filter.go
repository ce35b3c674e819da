package mapping

// A codeFilter tells, without a search, most of the codes that a field lacks.
// Digits and small letters have a bit each, which other codes may share.
type codeFilter uint64

func filterOf(code byte) codeFilter { return filters[code] }

var filters = func() (table [256]codeFilter) {
	for code := range table {
		table[code] = 1 << ((code ^ code>>1&32) & 63)
	}
	return table
}()

func (f codeFilter) mayHave(code byte) bool { return f&filterOf(code) != 0 }
