package mapping

import "github.com/marcconv/marcconv/record"

func timePeriodToUNIMARC(r *run, s *source) {
	for i, code := range s.unused {
		if code == 'a' {
			d := r.begin(s)
			d.copy(i)
			d.finish()
		}
	}
	d := r.open(s, "122", [2]byte{'0', record.Blank})
	if oneOf(s.Ind1, "12") {
		d.indicators[0] = s.Ind1
	}
	for i, code := range s.unused {
		if code == 'b' {
			d.copyTo(i, 'a')
		}
	}
	d.finish()
}
