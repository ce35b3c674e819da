package mapping

import "github.com/marcconv/marcconv/record"

// A tagNumber indexes the tables of tags.
type tagNumber uint16

// afterNumbers stands for every tag that is no number, and sorts after the others.
const afterNumbers tagNumber = 1000

func numberOf(tag record.Tag) tagNumber {
	if number, ok := tag.Number(); ok {
		return tagNumber(number)
	}
	return afterNumbers
}

// standardNumber is numberOf, without its checks, for a tag that is known to be a number.
func standardNumber(tag record.Tag) tagNumber {
	return tagNumber(tag[0])*100 + tagNumber(tag[1])*10 + tagNumber(tag[2]) - '0'*111
}

// A tagSet has a bit for each tagNumber.
type tagSet [afterNumbers/64 + 1]uint64

func (t *tagSet) add(n tagNumber) { t[n/64] |= 1 << (n % 64) }

func (t *tagSet) has(n tagNumber) bool { return t[n/64]&(1<<(n%64)) != 0 }
