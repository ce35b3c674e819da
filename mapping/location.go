package mapping

func locationToUNIMARC(r *run, s *source) {
	d := r.begin(s)
	for i, code := range s.unused {
		if code == 'h' || code == 'i' || code == 'j' {
			d.join('j', "", s.take(i))
		} else {
			d.copy(i)
		}
	}
	d.finish()
}

// electronicLocationToUNIMARC keeps a link that is not to the resource itself, which UNIMARC cannot say.
func electronicLocationToUNIMARC(r *run, s *source) {
	if copyByTable(r, s); s.converted && oneOf(s.Ind2, "234") {
		r.approximate(s, s.rule.tag)
	}
}
