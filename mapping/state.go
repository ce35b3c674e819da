package mapping

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/internal/codes"
	"github.com/marcconv/marcconv/internal/fixed"
	"github.com/marcconv/marcconv/internal/vocab"
	"github.com/marcconv/marcconv/marc21"
	"github.com/marcconv/marcconv/record"
	"github.com/marcconv/marcconv/unimarc"
)

// recordState is what the rule for one field needs to know of the others.
type recordState struct {
	languageOfCataloguing string // "" where the record does not say
	languageOfText        string
	entered               string // yyyymmdd, or ""
	changed               string // the date in 005, likewise
	punctuated            bool   // a MARC 21 source has ISBD punctuation
	aacr2                 bool
	hasMainName           bool // the source has a name as main entry
	hasUniformTitle       bool // the MARC 21 source has a 240
	hasMainTitle          bool // the UNIMARC source has a 500 as main entry
	has214                bool
	hasSeries             bool // the source has a series statement
	hasSeriesLink         bool // the UNIMARC source has a 410
	sealed                bool // the source is the result of a lossless conversion
	returning             bool // and something of its original was restored
	untouched             bool // and nobody has edited it since

	namedWithTitle map[string]bool    // the names that name-title entries have given
	merged         map[record.Tag]int // the outputs that take several sources
}

// survey looks over the whole input, selected or not, before any rule runs.
func (r *run) survey() {
	st := &r.state
	if date := fixed.At(r.input.Control("005"), 0, 8); isDate(date) {
		st.changed = date
	}
	st.punctuated = !oneOf(r.input.LeaderAt(18), "cn")
	for i := range r.input.Fields {
		if f := &r.input.Fields[i]; r.from == record.MARC21 {
			st.surveyMARC21(f)
		} else {
			st.surveyUNIMARC(f)
		}
	}
	if r.from == record.MARC21 {
		st.aacr2 = r.input.LeaderAt(18) == 'a'
	}
	if !codes.IsLanguage(st.languageOfCataloguing) || st.languageOfCataloguing == undetermined {
		st.languageOfCataloguing = ""
	}
}

const undetermined = "und"

func (st *recordState) surveyMARC21(f *record.Field) {
	switch f.Tag {
	case "008":
		if data := marc21.FixedData(f.Value).Sound(); st.entered == "" {
			st.entered, st.languageOfText = withCentury(data.Entered()), data.Language()
		}
	case "040":
		if st.languageOfCataloguing == "" {
			st.languageOfCataloguing = languageCodes(f.Get('b'))
		}
	case "336", "337", "338":
		if source := f.Get('2'); st.languageOfCataloguing == "" && strings.Contains(source, "/") {
			st.languageOfCataloguing = vocab.ParseSource(source).Language
		}
	case "100", "110", "111":
		st.hasMainName = true
	case "440", "490":
		st.hasSeries = true
	case "245", "260", "264": // some records say that they omit punctuation, and do not
		st.punctuated = st.punctuated || slices.ContainsFunc(f.Subfields, func(s record.Subfield) bool {
			return strings.HasSuffix(s.Value, " :") || strings.HasSuffix(s.Value, " /")
		})
	case "886":
		st.sealed = st.sealed || endsInSeal(f)
	case "240":
		st.hasUniformTitle = true
	}
}

func (st *recordState) surveyUNIMARC(f *record.Field) {
	switch f.Tag {
	case "100":
		if data := unimarc.GeneralData(f.Get('a')).Sound(); st.entered == "" {
			st.languageOfCataloguing = data.Language()
			if isDate(data.Entered()) {
				st.entered = data.Entered()
			}
		}
	case "101":
		st.languageOfText = f.Get('a')
	case "886":
		st.sealed = st.sealed || endsInSeal(f)
	case "214":
		st.has214 = true
	case "225":
		st.hasSeries = true
	case "410":
		st.hasSeriesLink = true
	case "500":
		st.hasMainTitle = st.hasMainTitle || f.Ind2 == '1'
	case "700", "710", "720", "740":
		st.hasMainName = st.hasMainName || !isEmpty(f.Get('a'))
	case "801":
		st.aacr2 = st.aacr2 || f.Ind2 == '0' && isAACR2(f.Get('g'))
	}
}

// termLanguage returns the language that terms are looked up in, or "" where nothing says.
func (r *run) termLanguage() string {
	if r.options.Language != "" {
		return r.options.Language
	}
	return r.state.languageOfCataloguing
}
