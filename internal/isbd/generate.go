package isbd

import "strings"

// End adds a mark such as " :" or "." to a text, where the text does not
// already end in it or in something that stands for it.
func End(text, mark string) string {
	if text == "" || mark == "" {
		return text
	}
	last := text[len(text)-1]
	switch mark {
	case ".":
		if last == '.' || last == '?' || last == '!' || strings.HasSuffix(text, "。") {
			return text
		}
	case ",":
		if last == ',' {
			return text
		}
	}
	return text + mark
}

// Join puts a mark and a space between two texts.
func Join(text, mark, more string) string {
	if text == "" || more == "" {
		return text + more
	}
	return End(text, mark) + " " + more
}

// Close adds the final full stop of a field that needs none after a bracket, a
// quotation mark or an open date.
func Close(text string) string {
	if text == "" || strings.IndexByte(`)]->"`, text[len(text)-1]) >= 0 {
		return text
	}
	return End(text, ".")
}

// Parenthesize encloses a text in parentheses, unless it begins with one.
func Parenthesize(text string) string {
	if text == "" || text[0] == '(' {
		return text
	}
	return "(" + text + ")"
}
