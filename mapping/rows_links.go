package mapping

const linkSubfields = "a t b=e g=v h=p k=s x y=z z=y w=0"

func linkRows() []row {
	link := func(name, marc21, unimarc string) row {
		return row{
			name: name, marc21: marc21, unimarc: unimarc + " #1", subfields: linkSubfields, indicators: []string{"1:2 0=1 1=0"},
			toUNIMARC: linkToUNIMARC, toMARC21: linkToMARC21, logic: "$d is place, publisher and date; embedded fields are read",
		}
	}
	oneWay := func(w row, direction direction) row {
		w.direction = direction
		return w
	}
	series := link("Series", "760 0*", "410")
	series.toUNIMARC, series.toMARC21 = mainSeriesToUNIMARC, seriesLinkToMARC21
	series.logic = "760 for a serial with no series statement; otherwise 830, or with an author 800 or 810"
	const entry = "v x w=0 0=3"
	return []row{
		series,
		{name: "Series entry", marc21: "830 #n", unimarc: "410 #0", direction: toUNIMARCOnly, subfields: "a=t n=h p=i " + entry, toUNIMARC: seriesEntryToUNIMARC, logic: "the other parts of the title join $t"},
		{name: "Series entry under a name", marc21: "800 810 811", unimarc: "410 #0", direction: toUNIMARCOnly, subfields: entry, approximate: true, toUNIMARC: copyNameTitle, logic: "the name is $a and the title $t"},
		link("Subseries", "762 0*", "411"),
		link("Translation of", "765 0*", "454"),
		link("Translated as", "767 0*", "453"),
		link("Supplement", "770 0*", "421"),
		link("Parent of supplement", "772 0*", "422"),
		link("Host item or set", "773 0*", "461"),
		oneWay(link("Subset or piece; 774 where it is below the record", "773 0*", "462 463"), toMARC21Only),
		link("Constituent unit", "774 0*", "464"),
		link("Other edition", "775 0*", "451"),
		link("Other physical form", "776 0*", "452"),
		oneWay(link("Reproduction", "776 0*", "455 456"), toMARC21Only),
		link("Issued with", "777 0*", "423"),
		link("Continues", "780 00", "430"),
		link("Continues in part", "780 01", "431"),
		link("Supersedes", "780 02", "432"),
		link("Supersedes in part", "780 03", "433"),
		link("Formed by merger of", "780 04", "436"),
		link("Absorbed", "780 05", "434"),
		link("Absorbed in part", "780 06", "435"),
		link("Separated from", "780 07", "437"),
		link("Continued by", "785 00", "440"),
		link("Continued in part by", "785 01", "441"),
		link("Superseded by", "785 02", "442"),
		link("Superseded in part by", "785 03", "443"),
		link("Absorbed by", "785 04", "444"),
		link("Absorbed in part by", "785 05", "445"),
		link("Split into", "785 06", "446"),
		link("Merged with, to form", "785 07", "447"),
		link("Changed back to", "785 08", "448"),
		link("Other related work", "787 0*", "488"),
		oneWay(link("Data source", "786 0*", "488"), toUNIMARCOnly),
		oneWay(link("Other relations, named in $i", "787 08", "412 413 424 425 470 481 482"), toMARC21Only),
	}
}
