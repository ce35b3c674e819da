package mapping_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// typeCodes returns a record's RDA codes in either format, as "txt n nc".
func typeCodes(rec record.Record) string {
	var codes []string
	for _, f := range rec.Fields {
		if code, ok := map[record.Tag]byte{"181": 'c', "182": 'c', "183": 'a', "336": 'b', "337": 'b', "338": 'b'}[f.Tag]; ok && f.Get('2') != "" {
			codes = append(codes, f.Values(code)...)
		}
	}
	return strings.Join(codes, " ")
}

func TestDeriveTypes(t *testing.T) {
	marc := func(kind, middle, rest string) string {
		return "LDR 00000n" + kind + " a2200000 a 4500\n008 990101s1998    enk" + middle + "eng d\n245 00$aSalt.\n" + rest
	}
	const plain, online, fiche, braille = "           000 0 ", "     o     000 0 ", "     b     000 0 ", "     f     000 0 "
	const uncoded = "|||||||||||||||||"
	for name, c := range map[string]struct{ text, want string }{
		"a book":                     {marc("am", plain, "300 ##$a96 p. ;$c21 cm."), "txt n nc"},
		"a book with a disc":         {marc("am", plain, "007 co cg\n300 ##$a96 p. +$e1 CD-ROM"), "txt n nc"},
		"a broadside":                {marc("am", plain, "300 ##$a1 sheet ([2] p.)"), "txt n nb"},
		"an e-book":                  {marc("am", online, ""), "txt c cr"},
		"a microfiche":               {marc("am", fiche, "300 ##$a96 p."), "txt h he"},
		"braille":                    {marc("am", braille, "300 ##$a2 v."), "tct n nc"},
		"a map":                      {marc("em", uncoded, "300 ##$a1 map"), "cri n nb"},
		"a globe":                    {marc("em", uncoded, "007 dc cen\n300 ##$a1 globe"), "crf n nr"},
		"a cassette":                 {marc("im", uncoded, "007 ss lunjlcnnnuu"), "spw s ss"},
		"slides":                     {marc("gm", uncoded, "007 gs cj  jc"), "sti g gs"},
		"a video, by its extent":     {marc("gm", uncoded, "300 ##$a1 videocassette (30 min.)"), "tdi v vf"},
		"no evidence of the carrier": {marc("jm", uncoded, ""), "prm s"},
		"no evidence at all":         {marc("pc", uncoded, ""), ""},
		"only where absent":          {marc("am", plain, "338 ##$bcr$2rdacarrier"), "txt c cr"},
		"a given medium rules":       {marc("am", plain, "300 ##$a96 p.\n337 ##$bh$2rdamedia"), "txt h"},
		"UNIMARC, a book":            {unimarcBookLeader + "200 1#$aSel\n215 ##$a1 vol. (312 p.)", "txt n nc"},
		"UNIMARC, a microfiche":      {unimarcBookLeader + "130 ##$aebmb024aaca\n200 1#$aSel", "txt h he"},
		"UNIMARC, a compact disc":    {"LDR 00000njm  2200000   450 \n126 ##$aagbxhxx      cd\n200 1#$aSel", "prm s sd"},
	} {
		t.Run(name, func(t *testing.T) {
			from := record.MARC21
			if strings.HasPrefix(name, "UNIMARC") {
				from = record.UNIMARC
			}
			result := convertRecord(t, newMapper(t, mapping.Options{DeriveTypes: true}), parseRecord(t, c.text), from)
			assert.Equal(t, c.want, typeCodes(result.Record))
			if c.want != "" {
				assert.Contains(t, kinds(result.Notes), note.TypeDerived)
			}
		})
	}
}

func TestDeriveTypesForMerging(t *testing.T) {
	for from, c := range map[record.Format]struct {
		text string
		only []record.Tag
		want string
	}{
		record.MARC21:  {untidyBook + "\n300 ##$a96 p.", []record.Tag{"33X"}, "txt n nc"},
		record.UNIMARC: {unimarcBookLeader + "200 1#$aSel\n215 ##$a312 p.", []record.Tag{"183"}, "nc"},
	} {
		mapper := newMapper(t, mapping.Options{DeriveTypes: true, Only: c.only})
		assert.Equal(t, c.want, typeCodes(convertRecord(t, mapper, parseRecord(t, c.text), from).Record))
	}
}
