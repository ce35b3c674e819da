// Package lookup spares searches, and keeps repeated ones of a list linear in time. The first
// few just scan it, so that an ordinary record allocates nothing.
package lookup

// fewSearches is how many scans cost less than a map.
const fewSearches = 16

// An Index finds keys in a list that only grows. The zero value is ready for use.
type Index struct {
	searches, indexed int
	first             map[string]int
}

// Find returns the first position below length that has the key, or -1.
func (x *Index) Find(key string, length int, keyAt func(int) string) int {
	if x.searches++; x.searches <= fewSearches {
		return scan(0, length, func(i int) bool { return keyAt(i) == key })
	}
	if x.first == nil {
		x.first = map[string]int{}
	}
	for i := length - 1; i >= x.indexed; i-- {
		other := keyAt(i)
		if at, known := x.first[other]; !known || at > i {
			x.first[other] = i
		}
	}
	x.indexed = length
	if at, known := x.first[key]; known {
		return at
	}
	return -1
}

// Contains is slices.Contains.
func (x *Index) Contains(list []string, key string) bool {
	return x.Find(key, len(list), func(i int) string { return list[i] }) >= 0
}

// A Cursor resumes each kind of search where the last of that kind ended. It is for a list
// whose items, once they do not suit a kind, never will. The zero value is ready for use.
type Cursor[Kind comparable] struct {
	searches int
	passed   map[Kind]int
}

// Find returns the first position below length that suits, or -1.
func (c *Cursor[Kind]) Find(kind Kind, length int, suits func(int) bool) int {
	if c.searches++; c.searches <= fewSearches || length <= fewSearches {
		return scan(0, length, suits)
	}
	if c.passed == nil {
		c.passed = map[Kind]int{}
	}
	at := scan(c.passed[kind], length, suits)
	if c.passed[kind] = at; at < 0 {
		c.passed[kind] = length
	}
	return at
}

func scan(start, end int, suits func(int) bool) int {
	for i := start; i < end; i++ {
		if suits(i) {
			return i
		}
	}
	return -1
}
