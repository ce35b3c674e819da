package mapping

import "sync"

func codedElements() []element {
	var (
		flag        = pairCodes("011", "01l")
		nature      = pairCodes(" bciaderyspolwgvhn6kq|", " abcdefghijklmnoprtaaz")
		soundOn     = pairCodes("ab u", "abyu")
		soundMedium = pairCodes("abcdefghi uz", "abcdefghixuz")
		colour      = pairCodes("bcmuzah", "abcuzzz")
		support     = pairCodes("abcdefghopqrstumzilnvw", "abcdefghijklmnuvzeefff")
		medium      = valuePairs("a=aa b=ab c=ac d=ad e=ae f=af g=ag p=ap u=au z=az q=ba r=bb s=bc t=bd y=bz i=ae l=ae n=af v=af w=af a=aj a=ak")
	)
	return []element{
		{marc21: books.span(18, 4), unimarc: u105.span(0, 4), codes: pairCodes("abcdefghijklmpoa", "abcdefghijklmoan"), none: 'y'},
		{marc21: books.span(24, 4), unimarc: u105.span(4, 4), codes: pairCodes("bciaderspjumltnz6kqm|", "abcdefgijklmnprstaavz")},
		{marc21: books.at(29), unimarc: u105.at(8), codes: flag},
		{marc21: books.at(30), unimarc: u105.at(9), codes: flag},
		{marc21: books.at(31), unimarc: u105.at(10), codes: flag},
		{marc21: books.at(33), unimarc: u105.at(11), codes: pairCodes("1dehijps0mfd", "abcdefghyzai")},
		{marc21: books.at(34), unimarc: u105.at(12), codes: pairCodes("abcd ", "abcdy")},

		{marc21: continuing.at(21), unimarc: u110.at(0), codes: pairCodes("pmnldw gjshrt", "abcefgzaaagff")},
		{marc21: continuing.at(18), unimarc: u110.at(1), codes: pairCodes("dcwesmbqtfaghijku z", "abcdefghijklmnopuyz")},
		{marc21: continuing.at(19), unimarc: u110.at(2), codes: pairCodes("rnux", "abuy")},
		{marc21: continuing.at(24), unimarc: u110.at(3), codes: nature},
		{marc21: continuing.span(25, 3), unimarc: u110.span(4, 3), codes: nature},
		{marc21: continuing.at(29), unimarc: u110.at(7), codes: flag},

		{marc21: maps.at(31), unimarc: u120.at(1), codes: pairCodes("1011", "cyab")},
		{marc21: maps.span(18, 4), unimarc: u120.span(3, 4), codes: pairCodes("abcdefgijkzz", "abcdefgijkzh"), none: 'x'},
		{marc21: maps.span(22, 2), unimarc: u120.span(7, 2), values: valuePairs(
			"##=uu ##=xx aa ab ac ad ae af au az ba bb bc bd be bf bg bh bi bj bl=bk bo=bm bu bz ca cb cc cp cu cz da db dc dd de df dg dh zz ce=cd ap=af am=af")},
		{marc21: maps.at(25), unimarc: u121.at(8), codes: pairCodes("abefgzcd", "abcdezba")},
		{marc21: map007.at(1), unimarc: u124b.at(0), codes: pairCodes("dgjqkrsyzj", "abdefghizj")},
		{marc21: map007.at(3), unimarc: u120.at(0), codes: pairCodes("ac", "ab")},
		{marc21: map007.at(4), unimarc: u121.span(3, 2), values: medium},
		{marc21: map007.at(5), unimarc: u121.at(6), codes: pairCodes("nfff", "ybac")},
		{marc21: globe007.at(1), unimarc: u124b.at(0), codes: pairCodes("uabce", "ccccc")},
		{marc21: globe007.at(3), unimarc: u120.at(0), codes: pairCodes("ac", "ab")},
		{marc21: globe007.at(4), unimarc: u121.span(3, 2), values: medium},
		{marc21: sensing007.at(3), unimarc: u121b.at(0), codes: same("abc")},
		{marc21: sensing007.at(4), unimarc: u121b.at(1), codes: same("abc")},

		{marc21: music.at(20), unimarc: u125.at(0), codes: pairCodes("abcdegmnuzlkhijp", "abcdegmxuzacdeee")},
		{marc21: music.at(21), unimarc: u125.at(1), codes: pairCodes("defun ", "abcuxy")},
		{marc21: music.span(24, 6), unimarc: u126.span(7, 6), codes: pairCodes("abcdefghikrszi", "abcdefghikrszj")},
		{marc21: music.span(30, 2), unimarc: u125b.span(0, 2), codes: pairCodes("pdfhlisabegmrtjckoz", "abcdefghijklmnpqrsz")},
		{marc21: sound007.at(1), unimarc: u126.at(0), codes: pairCodes("dtsgweqizrb", "abcdefghzzz")},
		{marc21: sound007.at(3), unimarc: u126.at(1), codes: pairCodes("abcdefhilkmoprunz", "abcdeghiklmnopuxz")},
		{marc21: sound007.at(4), unimarc: u126.at(2), codes: pairCodes("msquz", "abcuz")},
		{marc21: sound007.at(5), unimarc: u126.at(3), codes: pairCodes("smunz", "abuxz")},
		{marc21: sound007.at(6), unimarc: u126.at(4), codes: pairCodes("abcdefgjosunz", "abcdefhjosuxz")},
		{marc21: sound007.at(7), unimarc: u126.at(5), codes: pairCodes("moplunz", "abcduxz")},
		{marc21: sound007.at(8), unimarc: u126.at(6), codes: pairCodes("abcdefunz", "abcdefuxz")},
		{marc21: sound007.at(9), unimarc: u126b.at(0), codes: pairCodes("imabdrstunz", "abcdefghuxz")},
		{marc21: sound007.at(10), unimarc: u126b.at(1), codes: pairCodes("alspmwcunzp", "abcdegjuxzh")},
		{marc21: sound007.at(11), unimarc: u126b.at(2), codes: pairCodes("lhun", "abux")},
		{marc21: sound007.at(12), unimarc: u126.at(14), codes: pairCodes("abdefcghnuz", "abcdefghxuz")},
		{marc21: sound007.at(13), unimarc: u126.at(13), codes: pairCodes("aeduzb", "abcuzb")},

		{marc21: visual.span(18, 3), unimarc: u115.span(1, 3)},
		{marc21: visual.at(33), unimarc: u115.at(0), codes: pairCodes("m|vfst", "abcbbb")},
		{marc21: visual.at(34), unimarc: u115.at(9), codes: pairCodes("alcunz", "abcuxz")},
		{marc21: visual.at(33), unimarc: u116.at(0), codes: pairCodes("ilakaaiikco", "hkbzacefidz")},
		{marc21: visual.at(33), unimarc: u117.span(0, 2), values: valuePairs("r=zz b=aa p=ag g=ap w=aq q=as d=ba a=bc c=bb g=ah w=ar q=at r=bj r=bg r=bh")},
		{marc21: video007.at(1), unimarc: u115.at(15), codes: pairCodes("cdfrz", "abcdz")},
		{marc21: video007.at(3), unimarc: u115.at(4), codes: colour},
		{marc21: video007.at(4), unimarc: u115.at(16), codes: pairCodes("abcdefghpvuzs", "abcdefghjkuzz")},
		{marc21: video007.at(5), unimarc: u115.at(5), codes: soundOn},
		{marc21: video007.at(6), unimarc: u115.at(6), codes: soundMedium},
		{marc21: video007.at(7), unimarc: u115.at(7), codes: pairCodes("armopqz", "amnopqz")},
		{marc21: film007.at(1), unimarc: u115.at(8), codes: pairCodes("rcfzuo", "abcdud")},
		{marc21: film007.at(3), unimarc: u115.at(4), codes: colour},
		{marc21: film007.at(4), unimarc: u115.at(10), codes: pairCodes("abcdfeuz", "abcdefuz")},
		{marc21: film007.at(5), unimarc: u115.at(5), codes: soundOn},
		{marc21: film007.at(6), unimarc: u115.at(6), codes: soundMedium},
		{marc21: film007.at(7), unimarc: u115.at(7), codes: same("abcdefgz")},
		{marc21: film007.at(8), unimarc: u115b.at(5), codes: pairCodes("msquknz", "abcuvxz")},
		{marc21: film007.at(9), unimarc: u115b.at(1), codes: pairCodes("abcdefgnz", "abcdeghxz")},
		{marc21: film007.at(10), unimarc: u115b.at(3), codes: pairCodes("abunz", "abuxz")},
		{marc21: film007.at(11), unimarc: u115b.at(0), codes: pairCodes("oedruz", "abcduz")},
		{marc21: film007.at(12), unimarc: u115b.at(4), codes: pairCodes("tidpumz", "abcduvz")},
		{marc21: film007.at(13), unimarc: u115b.at(2), codes: pairCodes("abcdefghijklmpqrstvunz", "abcdefghijklmnopqrsuxz")},
		{marc21: film007.at(14), unimarc: u115b.at(6), codes: pairCodes("abcdunz", "abcduxz")},
		{marc21: film007.at(15), unimarc: u115b.at(7), codes: pairCodes("abcdefghklm", "ybcdefghklm")},
		{marc21: film007.at(16), unimarc: u115b.at(8), codes: pairCodes("icun", "abux")},
		{marc21: film007.span(17, 6), unimarc: u115b.span(9, 6)},
		{marc21: projected007.at(1), unimarc: u115.at(8), codes: pairCodes("cdfostuz", "ghijkluz")},
		{marc21: projected007.at(3), unimarc: u115.at(4), codes: colour},
		{marc21: projected007.at(4), unimarc: u115.at(17), codes: pairCodes("jkeumz", "abcuvz")},
		{marc21: projected007.at(5), unimarc: u115.at(5), codes: soundOn},
		{marc21: projected007.at(6), unimarc: u115.at(6), codes: soundMedium},
		{marc21: projected007.at(7), unimarc: u115.at(7), codes: pairCodes("abcdefgkjvstywxz", "abcdefgklrstuwxz")},
		{marc21: projected007.at(8), unimarc: u115.at(18), codes: pairCodes("cdehjku z", "abcdefuyz")},
		{marc21: graphic007.at(1), unimarc: u116.at(0), codes: pairCodes("cdefghijlzv", "abcdefhikzf")},
		{marc21: graphic007.at(1), unimarc: u116.span(16, 2), values: valuePairs("k=ad p=ae n=ag o=ai")},
		{marc21: graphic007.at(3), unimarc: u116.at(3), codes: pairCodes("abchumz", "abcduvz")},
		{marc21: graphic007.at(4), unimarc: u116.at(1), codes: support},
		{marc21: graphic007.at(5), unimarc: u116.at(2), codes: pairCodes(" "+support.marc21, "y"+support.unimarc)},

		{marc21: microform007.at(1), unimarc: u130.at(0), codes: pairCodes("abcdefghuzj", "abcdefghuzz")},
		{marc21: microform007.at(3), unimarc: u130.at(1), codes: pairCodes("abmu", "abdu")},
		{marc21: microform007.at(4), unimarc: u130.at(2), codes: same("adfghlmopuz")},
		{marc21: microform007.at(5), unimarc: u130.at(3), codes: same("abcdeuv")},
		{marc21: microform007.span(6, 3), unimarc: u130.span(4, 3)},
		{marc21: microform007.at(9), unimarc: u130.at(7), codes: pairCodes("bcumz", "abuvz")},
		{marc21: microform007.at(10), unimarc: u130.at(8), codes: pairCodes("abcumnz", "abcuvxz")},
		{marc21: microform007.at(11), unimarc: u130.at(9), codes: pairCodes("abcum", "abcuv")},
		{marc21: microform007.at(12), unimarc: u130.at(10), codes: pairCodes("aicdprtun", "abcdefgux")},

		{marc21: files.at(26), unimarc: u135.at(0), codes: pairCodes("abcdefghijumz", "abcdefghijuvz")},
		{marc21: file007.at(1), unimarc: u135.at(1), codes: same("abcfhjmoruz")},
		{marc21: file007.at(3), unimarc: u135.at(2), codes: same("abcgmnuz")},
		{marc21: file007.at(4), unimarc: u135.at(3), codes: same("aegijnouvz")},
		{marc21: file007.at(5), unimarc: u135.at(4), codes: same(" au")},
		{marc21: file007.span(6, 3), unimarc: u135.span(5, 3)},
		{marc21: file007.at(9), unimarc: u135.at(8), codes: same("amu")},
		{marc21: file007.at(10), unimarc: u135.at(9), codes: same("anpu")},
		{marc21: file007.at(11), unimarc: u135.at(10), codes: same("abcdmnu")},
		{marc21: file007.at(12), unimarc: u135.at(11), codes: same("abdmu")},
		{marc21: file007.at(13), unimarc: u135.at(12), codes: same("anpru")},
	}
}

// elementsOf lists the elements that a block of either format holds.
func elementsOf(b *block) []element {
	indexElements()
	return b.elements
}

var indexElements = sync.OnceFunc(func() {
	for _, e := range codedElements() {
		e.marc21.block.elements = append(e.marc21.block.elements, e)
		e.unimarc.block.elements = append(e.unimarc.block.elements, e)
	}
})

// places returns where the element is read, and where it is written.
func (e *element) places(w way) (source, target *place) {
	if w == toUNIMARC {
		return &e.marc21, &e.unimarc
	}
	return &e.unimarc, &e.marc21
}
