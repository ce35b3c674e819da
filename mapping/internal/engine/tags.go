package engine

import (
	"strings"

	"github.com/marcconv/marcconv/record"
)

// A TagNumber indexes the tables of tags.
type TagNumber uint16

// afterNumbers stands for every tag that is no number, and sorts after the others.
const afterNumbers TagNumber = 1000

func numberOf(tag record.Tag) TagNumber {
	if number, ok := tag.Number(); ok {
		return TagNumber(number)
	}
	return afterNumbers
}

// StandardNumber is numberOf, without its checks, for a tag that is known to be a number.
func StandardNumber(tag record.Tag) TagNumber {
	return TagNumber(tag[0])*100 + TagNumber(tag[1])*10 + TagNumber(tag[2]) - '0'*111
}

// A tagSet has a bit for each TagNumber.
type tagSet [afterNumbers/64 + 1]uint64

func (t *tagSet) add(n TagNumber) { t[n/64] |= 1 << (n % 64) }

func (t *tagSet) has(n TagNumber) bool { return t[n/64]&(1<<(n%64)) != 0 }

// IsStandard reports whether a tag is outside those left to local use.
func IsStandard(tag record.Tag) bool {
	return !IsLocal(tag) && (!strings.Contains(string(tag), "9") || tag == "490")
}

// IsLocal reports whether fields of a tag pass through where no rule takes them.
func IsLocal(tag record.Tag) bool {
	number, ok := tag.Number()
	return !ok || number >= 900
}
