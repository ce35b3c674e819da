package mapping

func noteRows() []row {
	// Where UNIMARC's note is one text, the MARC 21 subfields run on in it.
	const runOn = "a 3>a i>a b>a c>a d>a e>a f>a g>a h>a j>a k>a l>a m>a n>a o>a p>a q>a r>a s>a t>a z>a"
	const ofCopy = runOn + " u 5"
	const constant = "a display constant that the text needs is written out, and the field is also kept in 886"
	const private = "a private note stays in 886"
	return []row{
		{name: "General note", marc21: "500", unimarc: "300", subfields: runOn, toUNIMARC: noteOrCopyNote, logic: "with $5, a 316"},
		{name: "Notes with no closer equivalent", marc21: "501 513 514 518 522 525 526 532 535 544 545 552 556 565 567 585", unimarc: "300", direction: toUNIMARCOnly, subfields: runOn + " u>a", toUNIMARC: noteOrCopyNote, logic: "with $5, a 316; " + constant},
		{name: "Notes on parts of the description", marc21: "500", unimarc: "301 303 304 305 306 307 308 310 312 313 314 315 360", direction: toMARC21Only, subfields: "a"},
		{name: "Note on the copy", marc21: "500", unimarc: "316", direction: toMARC21Only, subfields: "a 5"},
		{name: "Copy and version", marc21: "562", unimarc: "316", direction: toUNIMARCOnly, subfields: ofCopy},
		{name: "Dissertation", marc21: "502", unimarc: "328", subfields: "a b c=e d g=z o>z g<c g<t", toUNIMARC: dissertationToUNIMARC, logic: "indicator 2 says whether it is structured"},
		{name: "Bibliography and index", marc21: "504", unimarc: "320", subfields: "a b>a"},
		{name: "Cumulative index", marc21: "555", unimarc: "320", direction: toUNIMARCOnly, subfields: runOn + " u", toUNIMARC: withDisplayConstant, logic: constant},
		{name: "Contents", marc21: "505 0#", unimarc: "327 1#", subfields: "u", indicators: []string{"1:1 0=1 1=0 2 8=#"}, toUNIMARC: contentsToUNIMARC, toMARC21: contentsToMARC21, logic: "a $a for each part"},
		{name: "Restrictions on access", marc21: "506", unimarc: "371 0#", subfields: "a b e=c d 3=8 c>a f>a g>a u>a"},
		{name: "Terms of use", marc21: "540", unimarc: "371 1#", subfields: "a b c d 3=8 f>a g>a u>a"},
		{name: "Copyright status", marc21: "542", unimarc: "371 1#", direction: toUNIMARCOnly, subfields: "f=a n=a u=a r=b 3=8", approximate: true, toUNIMARC: unlessPrivate, logic: private},
		{name: "Scale and numbering peculiarities", marc21: "507 515", unimarc: "315", direction: toUNIMARCOnly, subfields: runOn},
		{name: "Credits", marc21: "508", unimarc: "322", subfields: "a", merge: true},
		{name: "Citation", marc21: "510 3#", unimarc: "321", subfields: "a b c u x", toMARC21: citationToMARC21, logic: "indicator 1 is 4 with a location"},
		{name: "Publications about the resource", marc21: "581", unimarc: "321", direction: toUNIMARCOnly, subfields: "a 3>a z>x"},
		{name: "Performers", marc21: "511 0#", unimarc: "323", subfields: "a"},
		{name: "Type of computer file", marc21: "516", unimarc: "336", subfields: "a"},
		{name: "Summary", marc21: "520", unimarc: "330", subfields: "a 3>a b>a c>a", toUNIMARC: withDisplayConstant, logic: constant},
		{name: "Audience", marc21: "521", unimarc: "333", subfields: "a 3>a b>a", toUNIMARC: withDisplayConstant, logic: constant},
		{name: "Preferred citation", marc21: "524", unimarc: "332", subfields: "a 3>a"},
		{name: "Reproduction", marc21: "533", unimarc: "325 #*", subfields: runOn + " a<b b<c c<d d<e e<f f<g m<i n<n"},
		{name: "Other physical form available", marc21: "530", unimarc: "325 1*", subfields: runOn + " u>a a<b b<c b<d b<e a<f a<i a<n u<u"},
		{name: "Original version", marc21: "534", unimarc: "324", subfields: "n<a " + runOn + " x>a", merge: true},
		{name: "Funding", marc21: "536", unimarc: "338", subfields: "a a<b a<c f<d a<e a<f a<g b>a c>a d>a e>a f>a g>a h>a"},
		{name: "System requirements", marc21: "538", unimarc: "337", subfields: "a 3>a i>a u"},
		{name: "Language", marc21: "546", unimarc: "302", subfields: "a 3>a b>a"},
		{name: "Former titles", marc21: "547", unimarc: "312", direction: toUNIMARCOnly, subfields: "a"},
		{name: "Issuing body", marc21: "550", unimarc: "314", direction: toUNIMARCOnly, subfields: "a"},
		{name: "Provenance", marc21: "561", unimarc: "317", subfields: ofCopy, toUNIMARC: unlessPrivate, logic: private},
		{name: "Immediate source of acquisition", marc21: "541", unimarc: "317", direction: toUNIMARCOnly, subfields: ofCopy, toUNIMARC: unlessPrivate, logic: private},
		{name: "Binding", marc21: "563", unimarc: "310", direction: toUNIMARCOnly, subfields: "a 3>a", toUNIMARC: noteOrCopyNote, logic: "with $5, a 316"},
		{name: "Linking note", marc21: "580", unimarc: "311", subfields: "a"},
		{name: "Action", marc21: "583", unimarc: "318", subfields: "a b c d e f h i j k l n o x=p z=r u 5", toUNIMARC: actionToUNIMARC, logic: private + ", or is an 830 where it has only $x"},
		{name: "Cataloguer's note", marc21: "583 0#", unimarc: "830", direction: toMARC21Only, subfields: "x<a"},
		{name: "Accruals and frequency of use", marc21: "584", unimarc: "346", subfields: "a b 5 3=8"},
		{name: "Awards", marc21: "586", unimarc: "334", subfields: "a 3>a a<b a<c a<d"},
		{name: "Source of description", marc21: "588", unimarc: "303", direction: toUNIMARCOnly, subfields: "a", toUNIMARC: withDisplayConstant, logic: constant},
	}
}
