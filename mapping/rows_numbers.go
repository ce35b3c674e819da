package mapping

func numberRows() []row {
	const standardNumber = "a q=b c=d z"
	difference := []string{"2:2 #=0 0=1 1=2"}
	return []row{
		{name: "ISBN", marc21: "020", unimarc: "010", subfields: standardNumber + " b>b", toUNIMARC: standardNumberToUNIMARC, toMARC21: standardNumberToMARC21, logic: "a qualifier in $a is split off; no hyphens in MARC 21"},
		{name: "ISSN", marc21: "022", unimarc: "011", subfields: "a l=f m=g y=z z=y", indicators: []string{"1:1 0 1"}},
		{name: "Other standard number", marc21: "024 8*", unimarc: "017 8*", subfields: standardNumber, indicators: difference},
		{name: "DOI and other sourced numbers", marc21: "024 7*", unimarc: "017 7*", subfields: standardNumber + " 2", indicators: difference},
		{name: "ISRC", marc21: "024 0*", unimarc: "016", subfields: standardNumber, toMARC21: standardNumberToMARC21, logic: "no hyphens in MARC 21"},
		{name: "UPC", marc21: "024 1*", unimarc: "072", subfields: standardNumber + " d=c", indicators: difference},
		{name: "ISMN", marc21: "024 2*", unimarc: "013", subfields: standardNumber, toUNIMARC: standardNumberToUNIMARC, toMARC21: standardNumberToMARC21, logic: "as the ISBN"},
		{name: "EAN", marc21: "024 3*", unimarc: "073", subfields: standardNumber + " d=c", indicators: difference},
		{name: "SICI", marc21: "024 4*", unimarc: "014", subfields: "a z"},
		{name: "Fingerprint", marc21: "026", unimarc: "012", subfields: "e=a 2 5"},
		{name: "Technical report number", marc21: "027", unimarc: "015", subfields: "a q=b z"},
		{name: "Publisher's number", marc21: "028 52", unimarc: "071 51", subfields: "a b q=c", indicators: []string{"1:1 0 1 2 3 4 5", "2:2 2=1 0=0 3>0"}},
		{name: "CODEN", marc21: "030", unimarc: "040", subfields: "a z"},
		{name: "National bibliography number", marc21: "015", unimarc: "020", subfields: "a=b z", split: true, toUNIMARC: nationalNumberToUNIMARC, toMARC21: nationalNumberToMARC21, logic: "$2 is the country, by table; US numbers go to 010"},
		{name: "Library of Congress number", marc21: "010", unimarc: "020", direction: toUNIMARCOnly, subfields: "a=b z", toUNIMARC: nationalNumberToUNIMARC, logic: "with country US"},
		{name: "Legal deposit number", marc21: "017", unimarc: "021", subfields: "a=b z", split: true, toUNIMARC: depositToUNIMARC, toMARC21: depositToMARC21, logic: "the country stands for the agency"},
		{name: "Government publication number", marc21: "086", unimarc: "022", subfields: "a=b z", toUNIMARC: governmentNumberToUNIMARC, toMARC21: governmentNumberToMARC21, logic: "indicator 1 is the country, US or CA"},
		{name: "System number", marc21: "035", unimarc: "035", subfields: "a z", split: true},
		{name: "National agency's record number", marc21: "016", unimarc: "035", direction: toUNIMARCOnly, subfields: "a z", approximate: true, toUNIMARC: agencyNumberToUNIMARC, logic: "with the agency in parentheses"},
		{name: "Source of acquisition", marc21: "037", unimarc: "345", subfields: "a=b b=a f=c c=d"},

		{name: "Library of Congress class", marc21: "050 #4", unimarc: "680", subfields: "a b 0=3", split: true},
		{name: "UDC", marc21: "080", unimarc: "675", subfields: "a 2=v 0=3", split: true, toUNIMARC: decimalClassToUNIMARC, logic: "each number with the edition"},
		{name: "Dewey class", marc21: "082 04", unimarc: "676", subfields: "a 2=v 0=3", split: true, toUNIMARC: decimalClassToUNIMARC, logic: "each number with the edition"},
		{name: "Additional Dewey class", marc21: "083", unimarc: "676", direction: toUNIMARCOnly, subfields: "a 2=v 0=3", split: true, toUNIMARC: decimalClassToUNIMARC, logic: "each number with the edition"},
		{name: "Other class", marc21: "084", unimarc: "686", subfields: "a b 2 0=3 a<c", toMARC21: classToMARC21, logic: "NLM and NAL classes go to 060 and 070"},
		{name: "NLM and NAL classes", marc21: "060 070", unimarc: "686", direction: toUNIMARCOnly, subfields: "a b 0=3", toUNIMARC: classToUNIMARC, logic: "with $2usnlm or $2usnal"},
	}
}
