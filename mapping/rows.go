package mapping

import "slices"

// builtinRows returns the crosswalk. A field takes the first row of its tag whose
// indicators it has, apart from those that the row carries over.
func builtinRows() []row {
	return slices.Concat(codedRows(), numberRows(), descriptionRows(), titleRows(), noteRows(),
		nameRows(), subjectRows(), linkRows(), locationRows())
}

func codedRows() []row {
	return []row{
		{name: "Control number", marc21: "001", unimarc: "001", toUNIMARC: copyControl, toMARC21: copyControl, logic: "copied"},
		{name: "Latest transaction", marc21: "005", unimarc: "005", toUNIMARC: copyTimestamp, toMARC21: copyTimestamp, logic: "copied, where it is a date and time"},
		{
			name: "Coded data", marc21: "006 007 008 041 044 047", unimarc: "100 101 102 105 106 110 115 116 117 120 121 124 125 126 128 130 135",
			groupToUNIMARC: codedToUNIMARC, groupToMARC21: codedToMARC21,
			logic: "dates, languages, countries and the codes of each material, position by position; the obsolete 128 $b and $c give 048",
		},
		{
			name: "Content, media and carrier type", marc21: "336 337 338", unimarc: "181 182 183 203 283",
			groupToUNIMARC: typesToUNIMARC, groupToMARC21: typesToMARC21,
			logic: "codes, terms, display flag, materials and links",
		},
		{name: "Mode of issuance", marc21: "334", direction: toUNIMARCOnly, toUNIMARC: checkIssuance, logic: "checked against rdami, and kept in 886"},
		{
			name: "Cataloguing source", marc21: "040", unimarc: "801", groupToUNIMARC: agenciesToUNIMARC, groupToMARC21: agenciesToMARC21,
			logic: "$a, $c and $d are 801 with indicator 2 = 0, 1 and 2; $e is $g; $b is 100 $a/22-24",
		},
		{
			name: "Scale and coordinates", marc21: "034 1#", unimarc: "123 1#", subfields: "a b c d e f g h j=i k=j m=k n=m p=n r=o",
			indicators: []string{"1:1 0 1 3 1<2 1<4"}, toUNIMARC: coordinates, toMARC21: coordinates, logic: "coordinates as hdddmmss",
		},
		{name: "Geographic area", marc21: "043", unimarc: "660", subfields: "a", split: true, merge: true},
		{name: "Time period", marc21: "045", unimarc: "661", subfields: "a", merge: true, toUNIMARC: timePeriodToUNIMARC, logic: "a 661 for each $a; $b goes to 122"},
		{name: "Time period, as dates", marc21: "045", unimarc: "122", direction: toMARC21Only, subfields: "b=a", indicators: []string{"1:1 0 1 2"}},
		{name: "Playing time", marc21: "306", unimarc: "127", subfields: "a", merge: true},
		{name: "Musical incipit", marc21: "031", unimarc: "036", subfields: "a b c m=d e d=f r=g g=m n o p q s=r t u 2"},
		{name: "Foreign fields", marc21: "886", unimarc: "886", toUNIMARC: readWrapper, toMARC21: readWrapper, logic: "restored where it holds a field of the target format; those of other formats are copied"},
	}
}

func locationRows() []row {
	return []row{
		{name: "Holding institution", marc21: "850", unimarc: "850", subfields: "a", merge: true},
		{
			name: "Location", marc21: "852", unimarc: "852", subfields: "a b c>b e=c f=d g=e k=g j l=k m=l p=m n=p t x z=y 2",
			indicators: []string{"1:1 7=0 4=2 5=3 6=4 8=5 8<1", "2:2 0 1 2"}, toUNIMARC: locationToUNIMARC, logic: "$h and $i make up the call number",
		},
		{
			name: "Electronic location", marc21: "856", unimarc: "856", subfields: "a c d f m o p q s u v w x z y=2 2=y 3>z",
			indicators: []string{"1:1 0 1 2 3 4 7"}, split: true, toUNIMARC: electronicLocationToUNIMARC, logic: "a related resource is also kept in 886",
		},
	}
}
