package mapping

const (
	personSubfields  = "a b=d c d=f q=g u=p j=k 0=3 2 5 3>8"
	bodySubfields    = "a b n=d c=e d=f g>c u=p 0=3 2 5 3>8"
	meetingSubfields = "a e=b n=d c=e d=f g>c q>b u=p 0=3 2 5 3>8"
	// subdivisionSubfields has $y and $z change places.
	subdivisionSubfields = " v=j x y=z z=y 0=3"
)

func nameRows() []row {
	person, body := []string{"1:2 1 0"}, []string{"1:2 2 1 0"}
	const logic = "the main entry is the first of its tags; authors are 7X1, other roles 7X2; relators by table; a title goes to 464 or 488"
	event := func(name, indicators string) row {
		return row{name: name, marc21: "518", unimarc: "620 " + indicators, direction: toMARC21Only, subfields: "p<a p<b p<c p<d p<e p<k d<f d<g d<i o<h", approximate: true}
	}
	return []row{
		{name: "Family", marc21: "100 700 3*", unimarc: "720 721 722 723", subfields: "a c=d d=f 0=3 2 5 3>8", toUNIMARC: nameToUNIMARC, toMARC21: nameToMARC21, logic: "as a person"},
		{name: "Person", marc21: "100 700 1*", unimarc: "700 701 702 703 #1", subfields: personSubfields, indicators: person, toUNIMARC: nameToUNIMARC, toMARC21: nameToMARC21, logic: "surname and forename apart; " + logic},
		{name: "Corporate body", marc21: "110 710 2*", unimarc: "710 711 712 713 02", subfields: bodySubfields, indicators: body, toUNIMARC: nameToUNIMARC, toMARC21: nameToMARC21, logic: "as a person; a qualifier is $c"},
		{name: "Meeting", marc21: "111 711 2*", unimarc: "710 711 712 713 12", subfields: meetingSubfields, indicators: body, toUNIMARC: nameToUNIMARC, toMARC21: nameToMARC21, logic: "as a corporate body"},
		{name: "Trademark", marc21: "710 2#", unimarc: "716", direction: toMARC21Only, subfields: "a 0=3", toMARC21: nameToMARC21, logic: "as a corporate body"},
		{name: "Legal or religious text", marc21: "110 710 1#", unimarc: "740 741 742", direction: toMARC21Only, subfields: "a b t g<e d<f p<i k<l g<n 0=3", indicators: body, toMARC21: nameToMARC21, logic: "as a corporate body"},
		{name: "Uncontrolled name", marc21: "720", unimarc: "730 0#", subfields: "a", indicators: []string{"1:1 #=0 1 2"}, toUNIMARC: nameToUNIMARC, toMARC21: nameToMARC21, logic: "relators by table"},
		{name: "Name and title of the work or expression", marc21: "700 1#", unimarc: "576 577", direction: toMARC21Only, subfields: "t n<h p<i g<c f<d g<e g<k m<r n<s r<u k<l l<m f<o m<v s<w 0<3", approximate: true, toMARC21: nameTitleToMARC21, logic: "the dates are split from the name"},
		{name: "Place of publication", marc21: "752", unimarc: "620 #*", subfields: placeSubfields},
		event("Place and date of performance", "1*"),
		event("Place and date of first performance", "2*"),
		event("Place and date of recording", "3*"),
		event("Place and date of live recording", "4*"),
		event("Place and date of remastering", "5*"),
		{name: "Technical details", marc21: "753", unimarc: "626", subfields: "a b c"},
	}
}

const placeSubfields = "a b c d f=k g=m h=n a<o 0=3 2"

func subjectRows() []row {
	const logic = "the thesaurus in indicator 2 or $2"
	subject := func(name, marc21, unimarc, subfields string, indicators ...string) row {
		return row{
			name: name, marc21: marc21, unimarc: unimarc, subfields: subfields + subdivisionSubfields, indicators: indicators,
			toUNIMARC: subjectToUNIMARC, toMARC21: subjectToMARC21, logic: logic,
		}
	}
	nearest := func(w row, direction direction) row {
		w.direction, w.approximate = direction, true
		return w
	}
	return []row{
		subject("Family as subject", "600 3*", "602", "a d<f"),
		subject("Person as subject", "600 1*", "600 #1", "a b=d c d=f q=g u=p", "1:2 1 0"),
		subject("Corporate body as subject", "610 2*", "601 02", "a b n=d c=e d=f g>c", "1:2 2 1 0"),
		subject("Meeting as subject", "611 2*", "601 12", "a e=b n=d c=e d=f g>c q>b", "1:2 2 1 0"),
		{name: "Name and title as subject", marc21: "600 1*", unimarc: "604", direction: toMARC21Only, subfields: "t d<f" + subdivisionSubfields, toMARC21: nameTitleToMARC21, logic: "from standard subfields or embedded fields; a 600, 610 or 611 with $t gives embedded fields"},
		subject("Title as subject", "630 n*", "605", "a n=h p=i f=k k=l l=m g=n s=q m=r r=u o=w d>n n<s"),
		subject("Topic", "650", "606", "a b>a c>a d>a g>a", "1:1 0 1 2"),
		nearest(subject("Named event or period", "647 648", "606", "a c>a d>a g>a"), toUNIMARCOnly),
		nearest(subject("Trademark or character as subject", "650", "616 623", "a a<b g<c d<f"), toMARC21Only),
		subject("Place", "651", "607", "a g>a"),
		subject("Genre and form", "655", "608", "a 5"),
		subject("Occupation", "656", "631", "a k=b 3=8"),
		subject("Function", "657", "632", "a 3=8"),
		{name: "Uncontrolled terms", marc21: "653", unimarc: "610 0#", subfields: "a", indicators: []string{"1:1 #=0 1 2"}},
		{name: "Hierarchical place", marc21: "662", unimarc: "617", subfields: placeSubfields},
		{name: "Subject category", marc21: "072 #7", unimarc: "615", subfields: "a=n x=m 2", toUNIMARC: categoryToUNIMARC, toMARC21: categoryToMARC21, logic: "a category in words goes to 650"},
	}
}
