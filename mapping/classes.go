package mapping

import "github.com/marcconv/marcconv/record"

// schemes pairs the classifications that have a MARC 21 field of their own with UNIMARC's $2.
var schemes = pairs{{"060", "usnlm"}, {"070", "usnal"}}

func classToUNIMARC(r *run, s *source) {
	d := r.begin(s)
	d.copyRest()
	d.add('2', schemes.translate(string(s.Tag), r.way))
	d.finish()
}

func classToMARC21(r *run, s *source) {
	tag, indicators := s.rule.tag, s.rule.target.indicators
	if own := schemes.translate(s.first('2'), r.way); own != "" {
		s.takeFirst('2')
		if tag = record.Tag(own); tag == "060" {
			indicators[1] = '4' // not assigned by NLM
		}
	}
	d := r.beginAs(s, tag, indicators)
	d.copyRest()
	d.finish()
}

// decimalClassToUNIMARC writes a field for each Dewey or UDC number, each with the
// edition. The auxiliaries of a UDC number join it.
func decimalClassToUNIMARC(r *run, s *source) {
	edition := s.takeFirst('2')
	d := r.begin(s)
	for i, code := range s.unused {
		switch number := d.find('a'); {
		case code == 'x' && number != nil && s.Tag == "080":
			number.Value += s.take(i)
		case code == 'a' && number != nil:
			d.add('v', edition)
			d.finish()
			d = r.begin(s)
			fallthrough
		default:
			d.copy(i)
		}
	}
	if d.has('a') {
		d.add('v', edition)
		d.finish()
	}
}
