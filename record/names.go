package record

// Format says what a record's tags mean. The zero value means "detect".
type Format string

// The formats.
const (
	MARC21  Format = "marc21"
	UNIMARC Format = "unimarc"
)

// Other returns the format that f converts to.
func (f Format) Other() Format {
	if f == UNIMARC {
		return MARC21
	}
	return UNIMARC
}

// Title returns the format's name as its standard spells it.
func (f Format) Title() string {
	if f == UNIMARC {
		return "UNIMARC"
	}
	return "MARC 21"
}

// Serialization says how records are laid out in a file.
type Serialization string

// The serializations. Aleph sequential is read only.
const (
	ISO2709     Serialization = "iso2709"
	MARCXML     Serialization = "marcxml"
	MarcXchange Serialization = "marcxchange"
	JSON        Serialization = "json"
	MRK         Serialization = "mrk"
	Text        Serialization = "text"
	Aleph       Serialization = "aleph"
)

// Charset names a character set. Readers also take the names of code pages,
// such as "windows-1251". The zero value means "detect" when reading and UTF-8
// when writing.
type Charset string

// The character sets that can be written.
const (
	UTF8    Charset = "utf-8"
	MARC8   Charset = "marc-8"
	ISO5426 Charset = "iso5426"
)

// Normalization is the Unicode form of written text. The zero value means NFC.
type Normalization string

// The normalization forms.
const (
	NFC          Normalization = "nfc"
	NFD          Normalization = "nfd"
	Unnormalized Normalization = "none"
)
