package marcxml

import "github.com/marcconv/marcconv/record"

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
	switch format {
	case record.MARC21:
		dst = append(dst, `<record format="MARC21">`...)
	case record.UNIMARC:
		dst = append(dst, `<record format="UNIMARC">`...)
	default:
		dst = append(dst, "<record>"...)
	}
	dst = append(dst, "\n  <leader>"...)
	dst = append(appendText(dst, rec.Leader), "</leader>\n"...)
	for i := range rec.Fields {
		f := &rec.Fields[i]
		if len(f.Subfields) == 0 && f.IsControl() {
			dst = append(append(dst, `  <controlfield tag="`...), f.Tag...)
			dst = appendText(append(dst, `">`...), f.Value)
			dst = append(dst, "</controlfield>\n"...)
			continue
		}
		dst = append(append(dst, `  <datafield tag="`...), f.Tag...)
		dst = appendCode(append(dst, `" ind1="`...), f.Ind1)
		dst = appendCode(append(dst, `" ind2="`...), f.Ind2)
		dst = append(dst, "\">\n"...)
		for _, s := range f.Subfields {
			dst = appendCode(append(dst, `    <subfield code="`...), s.Code)
			dst = appendText(append(dst, `">`...), s.Value)
			dst = append(dst, "</subfield>\n"...)
		}
		dst = append(dst, "  </datafield>\n"...)
	}
	return append(dst, "</record>\n"...)
}

// Lines returns how many lines the encoded record has, where its text has no line ends.
func Lines(rec record.Record) int {
	count := 3
	for i := range rec.Fields {
		if count++; !rec.Fields[i].IsControl() {
			count += len(rec.Fields[i].Subfields) + 1
		}
	}
	return count
}

var references = [256]string{'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\r': "&#13;"}

func appendCode(dst []byte, c byte) []byte {
	if references[c] != "" {
		return append(dst, references[c]...)
	}
	return append(dst, c)
}

var escapedInText = [256]bool{'&': true, '<': true, '>': true, '\r': true}

func appendText(dst []byte, text string) []byte {
	for {
		end := 0
		for end < len(text) && !escapedInText[text[end]] {
			end++
		}
		if dst = append(dst, text[:end]...); end == len(text) {
			return dst
		}
		dst, text = append(dst, references[text[end]]...), text[end+1:]
	}
}
