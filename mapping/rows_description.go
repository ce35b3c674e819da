package mapping

func descriptionRows() []row {
	sequence := "1:1 # 2=0 3=1"
	return []row{
		{
			name: "Title and statement of responsibility", marc21: "245 0n", unimarc: "200 1#", subfields: "a h>b n=h p=i f=j g=k",
			toUNIMARC: titleToUNIMARC, toMARC21: titleToMARC21, logic: "$b and $c are split by their punctuation into $a, $c, $d, $e, $f and $g",
		},
		{name: "Edition", marc21: "250", unimarc: "205", subfields: "a", toUNIMARC: editionToUNIMARC, toMARC21: editionToMARC21, logic: "$b is split into $b, $d, $f and $g"},
		{name: "Musical presentation", marc21: "254", unimarc: "208", subfields: "a", toUNIMARC: presentationToUNIMARC, toMARC21: presentationToMARC21, logic: "parallel statements are $d"},
		{name: "Scale", marc21: "255", unimarc: "206 0#", subfields: "a=b b=c c=d d=e e=f a<a"},
		{name: "Computer file characteristics", marc21: "256", unimarc: "230", subfields: "a"},
		{name: "Publication", marc21: "260", unimarc: "210", subfields: "a b=c c=d e f=g g=h", indicators: []string{sequence}, toUNIMARC: imprintToUNIMARC, toMARC21: imprintToMARC21, logic: "an address follows its place"},
		{
			name: "Production, publication, distribution, manufacture, copyright", marc21: "264 #1", unimarc: "214 #0", subfields: "a b=c c=d b<r b<s a<e b<g c<h",
			indicators: []string{sequence, "2:2 1=0 0=1 2 3 4"}, toUNIMARC: imprintToUNIMARC, toMARC21: imprintToMARC21, logic: "an address follows its place",
		},
		{name: "Imprint of films, before AACR2", marc21: "261", unimarc: "210", direction: toUNIMARCOnly, subfields: "f=a a=c b=c d e=g"},
		{name: "Imprint of sound recordings, before AACR2", marc21: "262", unimarc: "210", direction: toUNIMARCOnly, subfields: "a b=c c=d"},
		{name: "Projected publication date", marc21: "263", unimarc: "211", toUNIMARC: projectedDate, toMARC21: projectedDate, logic: "year and month"},
		{name: "Physical description", marc21: "300", unimarc: "215", subfields: "a b=c c=d e b<b c<f", toUNIMARC: extentToUNIMARC, toMARC21: extentToMARC21, logic: "units join the extent"},
		{name: "Physical description of sound recordings, before AACR2", marc21: "305", unimarc: "215", direction: toUNIMARCOnly, subfields: "a b=c c=d d=c e=c f=c"},
		{name: "Frequency", marc21: "310", unimarc: "326", subfields: "a b", groupToMARC21: frequenciesToMARC21, logic: "the current one is 310, and the others 321"},
		{name: "Former frequency", marc21: "321", unimarc: "326", direction: toUNIMARCOnly, subfields: "a b"},
		{name: "Digital file characteristics", marc21: "347", unimarc: "231", subfields: "a b c=e d=f e=g f=h 2"},
		{name: "Organization and arrangement", marc21: "351", unimarc: "251", subfields: "a b c"},
		{name: "Numbering", marc21: "362 1#", unimarc: "207 #1", subfields: "a z", indicators: []string{"1:2 0 1"}, merge: true, split: true},
		{name: "Series statement", marc21: "490 0#", unimarc: "225 1#", subfields: "v x", indicators: []string{"1:1 0=1 1=0"}, toUNIMARC: seriesToUNIMARC, toMARC21: seriesToMARC21, logic: "$a is split into $a, $d, $e and $f; traced where there is a 410"},
		{name: "Series statement and entry", marc21: "440 #n", unimarc: "225 2#", direction: toUNIMARCOnly, subfields: "n=h p=i v x", toUNIMARC: tracedSeriesToUNIMARC, logic: "also gives a 410"},
	}
}

func titleRows() []row {
	const (
		variant = "a b=e n=h p=i f=j g=n i>n"
		brief   = "a b=e n>a p>a"
		uniform = "a n=h p=i f=k k=l l=m g=n s=q m=r r=u o=w h=b d>n t>i n<s 0=3 2"
		work    = "a n<h p<i g<c f<d g<e g<k m<r n<s r<u k<l l<m f<o m<v s<w 0<3"
	)
	traced := []string{"1:1 3=1 2=0 1>1 0>0"}
	noted := []string{"1:1 1=1 0=0 3>1 2>0"}
	significant := []string{"1:1 1 0"}
	return []row{
		{name: "Uniform title", marc21: "240 1n", unimarc: "500 10", subfields: uniform, indicators: significant, toUNIMARC: uniformTitleToUNIMARC, toMARC21: uniformTitleToMARC21, logic: "130 where it is the main entry, 240 after a name, and otherwise 730"},
		{name: "Uniform title as main entry", marc21: "130 n#", unimarc: "500 11", direction: toUNIMARCOnly, subfields: uniform, toUNIMARC: uniformTitleToUNIMARC, logic: "the numbers of music go to $s"},
		{name: "Uniform title as added entry", marc21: "730 n*", unimarc: "500 10", direction: toUNIMARCOnly, subfields: uniform, toUNIMARC: uniformTitleToUNIMARC, logic: "also kept in 886 where it is analytical, or would come back as 240"},
		{name: "Collective uniform title", marc21: "243 1n", unimarc: "501 0#", subfields: "a k=e f=k l=m m=r n=s r=u o=w h=b"},
		{name: "Title of the work or expression", marc21: "730 n#", unimarc: "506 507", direction: toMARC21Only, subfields: work, approximate: true},
		{name: "Variant title", marc21: "246 3#", unimarc: "517 1#", subfields: variant, indicators: traced, toMARC21: variantTitleToMARC21, logic: "a $n before the title is display text"},
		{name: "Parallel title", marc21: "246 31", unimarc: "510 1#", subfields: variant, indicators: traced},
		{name: "Cover title", marc21: "246 14", unimarc: "512 1#", subfields: brief, indicators: noted},
		{name: "Added title page title", marc21: "246 15", unimarc: "513 1#", subfields: variant, indicators: noted},
		{name: "Caption title", marc21: "246 16", unimarc: "514 1#", subfields: brief, indicators: noted},
		{name: "Running title", marc21: "246 17", unimarc: "515 1#", subfields: "a b>a n>a p>a", indicators: noted},
		{name: "Spine title", marc21: "246 18", unimarc: "516 1#", subfields: brief, indicators: noted},
		{name: "Half, modernized, expanded, additional and artificial titles", marc21: "246 3#", unimarc: "511 518 532 540 560", direction: toMARC21Only, subfields: variant + " 5", indicators: traced},
		{name: "Former title", marc21: "247 10", unimarc: "520 1#", subfields: variant + " x", indicators: significant},
		{name: "Key title", marc21: "222 #n", unimarc: "530 0#", subfields: "a b", toUNIMARC: keyTitleToUNIMARC, toMARC21: qualifiedTitleToMARC21, logic: "indicator 1 says whether it differs from the title proper"},
		{name: "Abbreviated title", marc21: "210 0#", unimarc: "531", subfields: "a b", toMARC21: qualifiedTitleToMARC21, logic: "the qualifier is in parentheses"},
		{name: "Translated title", marc21: "242 1n", unimarc: "541 1#", subfields: "a b=e n=h p=i y=z", indicators: significant},
		{name: "Related title", marc21: "740 n#", unimarc: "517 1#", direction: toUNIMARCOnly, subfields: "a n=h p=i"},
		{name: "Analytical title", marc21: "740 n2", unimarc: "464 #0", direction: toUNIMARCOnly, subfields: "a=t n=h p=i h=b 5", approximate: true},
		{name: "Section title", marc21: "740 n#", unimarc: "545", direction: toMARC21Only, subfields: "a"},
	}
}
