package marcxml

import (
	"github.com/marcconv/marcconv/internal/marcio/repair"
	"github.com/marcconv/marcconv/internal/text/scan"
	"github.com/marcconv/marcconv/record"
)

// What stands around the records of a document.
const (
	Header            = declaration + `<collection xmlns="` + Namespace + "\">\n"
	MarcXchangeHeader = declaration + `<collection xmlns="` + MarcXchangeNamespace + "\">\n"
	Footer            = "</collection>\n"

	declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"
)

// Append encodes a record that has been through repair.Log.Clean. A format is
// written as MarcXchange's attribute; for MARCXML it is "".
func Append(dst []byte, rec record.Record, format record.Format) []byte {
	return new(textCheck).appendRecord(dst, rec, format)
}

// AppendSound encodes a record of sound structure as MARCXML, and reports false for one whose text needed cleaning.
func AppendSound(dst []byte, rec record.Record) ([]byte, bool) {
	var check textCheck
	dst = check.appendRecord(dst, rec, "")
	return dst, !check.unclean
}

// A textCheck looks at each value as it is written.
type textCheck struct{ unclean bool }

func (c *textCheck) appendRecord(dst []byte, rec record.Record, format record.Format) []byte {
	switch format {
	case record.MARC21:
		dst = append(dst, `<record format="MARC21">`...)
	case record.UNIMARC:
		dst = append(dst, `<record format="UNIMARC">`...)
	default:
		dst = append(dst, "<record>"...)
	}
	dst = append(dst, "\n  <leader>"...)
	dst = append(c.appendText(dst, rec.Leader), "</leader>\n"...)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		if len(f.Subfields) == 0 && f.IsControl() {
			dst = append(append(dst, `  <controlfield tag="`...), f.Tag...)
			dst = c.appendText(append(dst, `">`...), f.Value)
			dst = append(dst, "</controlfield>\n"...)
			continue
		}
		dst = appendDataField(dst, f)
		for _, s := range f.Subfields {
			if dst = append(dst, "    "+subfield...); isPlain(s.Code) {
				dst[len(dst)-len(`.">`)] = s.Code
			} else {
				dst = append(appendCode(dst[:len(dst)-len(`.">`)], s.Code), `">`...)
			}
			dst = append(c.appendText(dst, s.Value), "</subfield>\n"...)
		}
		dst = append(dst, "  </datafield>\n"...)
	}
	return append(dst, "</record>\n"...)
}

// appendDataField fills in the usual start tag where it can, which is measurably faster than joining its parts.
func appendDataField(dst []byte, f *record.Field) []byte {
	if len(f.Tag) == 3 && isPlain(f.Ind1) && isPlain(f.Ind2) {
		dst = append(dst, "  "+dataField+"\n"...)
		tag := dst[len(dst)-len(dataField+"\n"):]
		tag[36], tag[27], tag[18], tag[17], tag[16] = f.Ind2, f.Ind1, f.Tag[2], f.Tag[1], f.Tag[0]
		return dst
	}
	dst = append(append(dst, `  <datafield tag="`...), f.Tag...)
	dst = appendCode(append(dst, `" ind1="`...), f.Ind1)
	dst = appendCode(append(dst, `" ind2="`...), f.Ind2)
	return append(dst, "\">\n"...)
}

var references = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\r': "&#13;"}

func appendCode(dst []byte, c byte) []byte {
	if references[c] != "" {
		return append(dst, references[c]...)
	}
	return append(dst, c)
}

func (c *textCheck) appendText(dst []byte, text string) []byte {
	if scan.IsPrintableWithoutMarkup(text) {
		return append(dst, text...)
	}
	escaped := appendEscaped(dst, text)
	c.unclean = c.unclean || !repair.HasCleanText(escaped[len(dst):], 0)
	return escaped
}

func appendEscaped(dst []byte, text string) []byte {
	if !scan.HasMarkup(text) {
		return append(dst, text...)
	}
	for i := range len(text) {
		if text[i] == '"' {
			dst = append(dst, '"')
		} else {
			dst = appendCode(dst, text[i])
		}
	}
	return dst
}
