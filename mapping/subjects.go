package mapping

import "github.com/marcconv/marcconv/record"

// Indicator 2 of a MARC 21 subject, where it names no thesaurus.
const (
	thesaurusUnstated = '4'
	thesaurusIn2      = '7'
)

// thesauri pairs indicator 2 of a MARC 21 subject with UNIMARC's $2.
var thesauri = pairs{{"0", "lc"}, {"0", "lcsh"}, {"1", "lcshac"}, {"1", "lcch"}, {"2", "mesh"}, {"3", "nal"}, {"5", "cash"}, {"6", "rvm"}}

func subjectToUNIMARC(r *run, s *source) {
	if !s.has('a') {
		return
	}
	d := r.begin(s)
	if s.Tag <= "611" {
		if title := s.titleStart(); title < len(s.Subfields) {
			d.embedNameTitle(title)
		} else if d.tag == "602" {
			d.add('a', runOn(s.Subfields, nameCodes)) // 602 has no subfields for the qualifiers
			s.useAll(nameCodes)
		} else {
			d.copyName(title)
		}
	}
	d.copyUniformTitle()
	if thesaurus := thesauri.translate(string([]byte{s.Ind2}), r.way); thesaurus != "" {
		d.add('2', thesaurus)
		s.useValue('2', thesaurus)
	} else if i := s.find('2'); i >= 0 {
		d.add('2', d.text(i))
	}
	d.finish()
}

func subjectToMARC21(r *run, s *source) {
	if !s.has('a') {
		return
	}
	d := r.begin(s)
	if s.Tag <= "602" {
		d.joinName(0, len(s.Subfields), s.Tag, &s.rule.codes)
	}
	d.copyText()
	d.addThesaurus()
	d.copyRest()
	d.finish()
}

func (d *draft) addThesaurus() {
	thesaurus := d.s.takeFirst('2')
	d.s.useValue('2', thesaurus)
	indicator := thesauri.translate(thesaurus, toMARC21)
	switch {
	case d.tag == "656" || d.tag == "657", thesaurus != "" && indicator == "":
		d.indicators[1] = thesaurusIn2
		d.add('2', thesaurus)
	case thesaurus == "":
		d.indicators[1] = thesaurusUnstated
	default:
		d.indicators[1] = indicator[0]
	}
}

// agricultural is the list of categories that indicator 2 = 0 of 072 names.
const agricultural = "agricola"

func categoryToUNIMARC(r *run, s *source) {
	d := r.begin(s)
	d.copyRest()
	if s.Ind2 == '0' && !d.has('2') {
		d.add('2', agricultural)
	}
	d.finish()
}

func categoryToMARC21(r *run, s *source) {
	if s.has('n') {
		copyByTable(r, s)
		return
	}
	d := r.open(s, "650", [2]byte{record.Blank, thesaurusUnstated})
	for i, code := range s.unused {
		if code == 'a' || code == 'x' {
			d.copyTo(i, code)
		}
	}
	d.addThesaurus()
	if d.finish() {
		r.approximate(s, d.tag)
	}
}
