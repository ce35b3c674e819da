package mapping

import (
	"sync"

	"github.com/marcconv/marcconv/record"
)

func codedElements() []element {
	var (
		flag        = codeList{"011", "01l"}
		nature      = codeList{" bciaderyspolwgvhn6kq|", " abcdefghijklmnoprtaaz"}
		soundOn     = codeList{"ab u", "abyu"}
		soundMedium = codeList{"abcdefghi uz", "abcdefghixuz"}
		colour      = codeList{"bcmuzah", "abcuzzz"}
		support     = codeList{"abcdefghopqrstumzilnvw", "abcdefghijklmnuvzeefff"}
		medium      = valuePairs("a=aa b=ab c=ac d=ad e=ae f=af g=ag p=ap u=au z=az q=ba r=bb s=bc t=bd y=bz i=ae l=ae n=af v=af w=af a=aj a=ak")
	)
	return []element{
		{marc21: books.span(18, 4), unimarc: u105.span(0, 4), codes: codeList{"abcdefghijklmpoa", "abcdefghijklmoan"}, none: 'y'},
		{marc21: books.span(24, 4), unimarc: u105.span(4, 4), codes: codeList{"bciaderspjumltnz6kqm|", "abcdefgijklmnprstaavz"}},
		{marc21: books.at(29), unimarc: u105.at(8), codes: flag},
		{marc21: books.at(30), unimarc: u105.at(9), codes: flag},
		{marc21: books.at(31), unimarc: u105.at(10), codes: flag},
		{marc21: books.at(33), unimarc: u105.at(11), codes: codeList{"1dehijps0mfd", "abcdefghyzai"}},
		{marc21: books.at(34), unimarc: u105.at(12), codes: codeList{"abcd ", "abcdy"}},

		{marc21: continuing.at(21), unimarc: u110.at(0), codes: codeList{"pmnldw gjshrt", "abcefgzaaagff"}},
		{marc21: continuing.at(18), unimarc: u110.at(1), codes: codeList{"dcwesmbqtfaghijku z", "abcdefghijklmnopuyz"}},
		{marc21: continuing.at(19), unimarc: u110.at(2), codes: codeList{"rnux", "abuy"}},
		{marc21: continuing.at(24), unimarc: u110.at(3), codes: nature},
		{marc21: continuing.span(25, 3), unimarc: u110.span(4, 3), codes: nature},
		{marc21: continuing.at(29), unimarc: u110.at(7), codes: flag},

		{marc21: maps.at(31), unimarc: u120.at(1), codes: codeList{"1011", "cyab"}},
		{marc21: maps.span(18, 4), unimarc: u120.span(3, 4), codes: codeList{"abcdefgijkzz", "abcdefgijkzh"}, none: 'x'},
		{marc21: maps.span(22, 2), unimarc: u120.span(7, 2), values: valuePairs(
			"##=uu ##=xx aa ab ac ad ae af au az ba bb bc bd be bf bg bh bi bj bl=bk bo=bm bu bz ca cb cc cp cu cz da db dc dd de df dg dh zz ce=cd ap=af am=af")},
		{marc21: maps.at(25), unimarc: u121.at(8), codes: codeList{"abefgzcd", "abcdezba"}},
		{marc21: map007.at(1), unimarc: u124b.at(0), codes: codeList{"dgjqkrsyzj", "abdefghizj"}},
		{marc21: map007.at(3), unimarc: u120.at(0), codes: codeList{"ac", "ab"}},
		{marc21: map007.at(4), unimarc: u121.span(3, 2), values: medium},
		{marc21: map007.at(5), unimarc: u121.at(6), codes: codeList{"nfff", "ybac"}},
		{marc21: globe007.at(1), unimarc: u124b.at(0), codes: codeList{"uabce", "ccccc"}},
		{marc21: globe007.at(3), unimarc: u120.at(0), codes: codeList{"ac", "ab"}},
		{marc21: globe007.at(4), unimarc: u121.span(3, 2), values: medium},
		{marc21: sensing007.at(3), unimarc: u121b.at(0), codes: same("abc")},
		{marc21: sensing007.at(4), unimarc: u121b.at(1), codes: same("abc")},

		{marc21: music.at(20), unimarc: u125.at(0), codes: codeList{"abcdegmnuzlkhijp", "abcdegmxuzacdeee"}},
		{marc21: music.at(21), unimarc: u125.at(1), codes: codeList{"defun ", "abcuxy"}},
		{marc21: music.span(24, 6), unimarc: u126.span(7, 6), codes: codeList{"abcdefghikrszi", "abcdefghikrszj"}},
		{marc21: music.span(30, 2), unimarc: u125b.span(0, 2), codes: codeList{"pdfhlisabegmrtjckoz", "abcdefghijklmnpqrsz"}},
		{marc21: sound007.at(1), unimarc: u126.at(0), codes: codeList{"dtsgweqizrb", "abcdefghzzz"}},
		{marc21: sound007.at(3), unimarc: u126.at(1), codes: codeList{"abcdefhilkmoprunz", "abcdeghiklmnopuxz"}},
		{marc21: sound007.at(4), unimarc: u126.at(2), codes: codeList{"msquz", "abcuz"}},
		{marc21: sound007.at(5), unimarc: u126.at(3), codes: codeList{"smunz", "abuxz"}},
		{marc21: sound007.at(6), unimarc: u126.at(4), codes: codeList{"abcdefgjosunz", "abcdefhjosuxz"}},
		{marc21: sound007.at(7), unimarc: u126.at(5), codes: codeList{"moplunz", "abcduxz"}},
		{marc21: sound007.at(8), unimarc: u126.at(6), codes: codeList{"abcdefunz", "abcdefuxz"}},
		{marc21: sound007.at(9), unimarc: u126b.at(0), codes: codeList{"imabdrstunz", "abcdefghuxz"}},
		{marc21: sound007.at(10), unimarc: u126b.at(1), codes: codeList{"alspmwcunzp", "abcdegjuxzh"}},
		{marc21: sound007.at(11), unimarc: u126b.at(2), codes: codeList{"lhun", "abux"}},
		{marc21: sound007.at(12), unimarc: u126.at(14), codes: codeList{"abdefcghnuz", "abcdefghxuz"}},
		{marc21: sound007.at(13), unimarc: u126.at(13), codes: codeList{"aeduzb", "abcuzb"}},

		{marc21: visual.span(18, 3), unimarc: u115.span(1, 3)},
		{marc21: visual.at(33), unimarc: u115.at(0), codes: codeList{"m|vfst", "abcbbb"}},
		{marc21: visual.at(34), unimarc: u115.at(9), codes: codeList{"alcunz", "abcuxz"}},
		{marc21: visual.at(33), unimarc: u116.at(0), codes: codeList{"ilakaaiikco", "hkbzacefidz"}},
		{marc21: visual.at(33), unimarc: u117.span(0, 2), values: valuePairs("r=zz b=aa p=ag g=ap w=aq q=as d=ba a=bc c=bb g=ah w=ar q=at r=bj r=bg r=bh")},
		{marc21: video007.at(1), unimarc: u115.at(15), codes: codeList{"cdfrz", "abcdz"}},
		{marc21: video007.at(3), unimarc: u115.at(4), codes: colour},
		{marc21: video007.at(4), unimarc: u115.at(16), codes: codeList{"abcdefghpvuzs", "abcdefghjkuzz"}},
		{marc21: video007.at(5), unimarc: u115.at(5), codes: soundOn},
		{marc21: video007.at(6), unimarc: u115.at(6), codes: soundMedium},
		{marc21: video007.at(7), unimarc: u115.at(7), codes: codeList{"armopqz", "amnopqz"}},
		{marc21: film007.at(1), unimarc: u115.at(8), codes: codeList{"rcfzuo", "abcdud"}},
		{marc21: film007.at(3), unimarc: u115.at(4), codes: colour},
		{marc21: film007.at(4), unimarc: u115.at(10), codes: codeList{"abcdfeuz", "abcdefuz"}},
		{marc21: film007.at(5), unimarc: u115.at(5), codes: soundOn},
		{marc21: film007.at(6), unimarc: u115.at(6), codes: soundMedium},
		{marc21: film007.at(7), unimarc: u115.at(7), codes: same("abcdefgz")},
		{marc21: film007.at(8), unimarc: u115b.at(5), codes: codeList{"msquknz", "abcuvxz"}},
		{marc21: film007.at(9), unimarc: u115b.at(1), codes: codeList{"abcdefgnz", "abcdeghxz"}},
		{marc21: film007.at(10), unimarc: u115b.at(3), codes: codeList{"abunz", "abuxz"}},
		{marc21: film007.at(11), unimarc: u115b.at(0), codes: codeList{"oedruz", "abcduz"}},
		{marc21: film007.at(12), unimarc: u115b.at(4), codes: codeList{"tidpumz", "abcduvz"}},
		{marc21: film007.at(13), unimarc: u115b.at(2), codes: codeList{"abcdefghijklmpqrstvunz", "abcdefghijklmnopqrsuxz"}},
		{marc21: film007.at(14), unimarc: u115b.at(6), codes: codeList{"abcdunz", "abcduxz"}},
		{marc21: film007.at(15), unimarc: u115b.at(7), codes: codeList{"abcdefghklm", "ybcdefghklm"}},
		{marc21: film007.at(16), unimarc: u115b.at(8), codes: codeList{"icun", "abux"}},
		{marc21: film007.span(17, 6), unimarc: u115b.span(9, 6)},
		{marc21: projected007.at(1), unimarc: u115.at(8), codes: codeList{"cdfostuz", "ghijkluz"}},
		{marc21: projected007.at(3), unimarc: u115.at(4), codes: colour},
		{marc21: projected007.at(4), unimarc: u115.at(17), codes: codeList{"jkeumz", "abcuvz"}},
		{marc21: projected007.at(5), unimarc: u115.at(5), codes: soundOn},
		{marc21: projected007.at(6), unimarc: u115.at(6), codes: soundMedium},
		{marc21: projected007.at(7), unimarc: u115.at(7), codes: codeList{"abcdefgkjvstywxz", "abcdefgklrstuwxz"}},
		{marc21: projected007.at(8), unimarc: u115.at(18), codes: codeList{"cdehjku z", "abcdefuyz"}},
		{marc21: graphic007.at(1), unimarc: u116.at(0), codes: codeList{"cdefghijlzv", "abcdefhikzf"}},
		{marc21: graphic007.at(1), unimarc: u116.span(16, 2), values: valuePairs("k=ad p=ae n=ag o=ai")},
		{marc21: graphic007.at(3), unimarc: u116.at(3), codes: codeList{"abchumz", "abcduvz"}},
		{marc21: graphic007.at(4), unimarc: u116.at(1), codes: support},
		{marc21: graphic007.at(5), unimarc: u116.at(2), codes: codeList{" " + support.marc21, "y" + support.unimarc}},

		{marc21: microform007.at(1), unimarc: u130.at(0), codes: codeList{"abcdefghuzj", "abcdefghuzz"}},
		{marc21: microform007.at(3), unimarc: u130.at(1), codes: codeList{"abmu", "abdu"}},
		{marc21: microform007.at(4), unimarc: u130.at(2), codes: same("adfghlmopuz")},
		{marc21: microform007.at(5), unimarc: u130.at(3), codes: same("abcdeuv")},
		{marc21: microform007.span(6, 3), unimarc: u130.span(4, 3)},
		{marc21: microform007.at(9), unimarc: u130.at(7), codes: codeList{"bcumz", "abuvz"}},
		{marc21: microform007.at(10), unimarc: u130.at(8), codes: codeList{"abcumnz", "abcuvxz"}},
		{marc21: microform007.at(11), unimarc: u130.at(9), codes: codeList{"abcum", "abcuv"}},
		{marc21: microform007.at(12), unimarc: u130.at(10), codes: codeList{"aicdprtun", "abcdefgux"}},

		{marc21: files.at(26), unimarc: u135.at(0), codes: codeList{"abcdefghijumz", "abcdefghijuvz"}},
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

// elementsOf lists the elements that each block of either format holds.
var elementsOf = sync.OnceValue(func() map[*block][]element {
	index := map[*block][]element{}
	for _, e := range codedElements() {
		index[e.marc21.block] = append(index[e.marc21.block], e)
		index[e.unimarc.block] = append(index[e.unimarc.block], e)
	}
	return index
})

// places returns where the element is read, and where it is written.
func (e *element) places(from record.Format) (source, target place) {
	if from == record.MARC21 {
		return e.marc21, e.unimarc
	}
	return e.unimarc, e.marc21
}
