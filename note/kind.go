package note

// Kind classifies notes. Its values appear in reports and never change.
type Kind string

// Kinds from reading and writing.
const (
	LengthRepaired     Kind = "length-repaired"
	LeaderRepaired     Kind = "leader-repaired"
	TagRepaired        Kind = "tag-repaired"
	IndicatorRepaired  Kind = "indicator-repaired"
	SubfieldRepaired   Kind = "subfield-repaired"
	SyntaxRepaired     Kind = "syntax-repaired"
	RecordsMissing     Kind = "records-missing"
	InputSkipped       Kind = "input-skipped"
	BytesSkipped       Kind = "bytes-skipped"
	ControlCharacter   Kind = "control-character"
	BadByte            Kind = "bad-byte"
	CharsetMislabelled Kind = "charset-mislabelled"
	CharsetUncertain   Kind = "charset-uncertain"
	DoubleEncoded      Kind = "double-encoded"
	CharacterReplaced  Kind = "character-replaced"
	FieldSplit         Kind = "field-split"
	RecordDeleted      Kind = "record-deleted"
	RecordRejected     Kind = "record-rejected"
)

// Kinds from mapping.
const (
	FieldUnmapped     Kind = "field-unmapped"
	FieldApproximated Kind = "field-approximated"
	FieldDropped      Kind = "field-dropped"
	FieldSupplied     Kind = "field-supplied"
	SubfieldUnmapped  Kind = "subfield-unmapped"
	CodeUnmapped      Kind = "code-unmapped"
	CodedDataInvalid  Kind = "coded-data-invalid"
	TypeUnknown       Kind = "type-unknown"
	TypeConflict      Kind = "type-conflict"
	TypeDerived       Kind = "type-derived"
	SourceCorrected   Kind = "source-corrected"
	ProfileFallback   Kind = "profile-fallback"
	NotRestored       Kind = "not-restored"
)

type kindFacts struct {
	severity Severity
	repair   bool
	meaning  string
}

var kinds = map[Kind]kindFacts{
	LengthRepaired:     {Warning, true, "A length or offset was wrong; the record was read by its terminators."},
	LeaderRepaired:     {Warning, true, "The leader was missing, short or malformed."},
	TagRepaired:        {Warning, true, "A tag was malformed."},
	IndicatorRepaired:  {Warning, true, "A field had missing, extra or malformed indicators."},
	SubfieldRepaired:   {Warning, true, "A subfield was empty or had no usable code."},
	SyntaxRepaired:     {Warning, true, "The XML, JSON or text around the data was malformed."},
	RecordsMissing:     {Warning, true, "An XML or JSON document stops early, or a server reports an error in place of records."},
	InputSkipped:       {Warning, true, "A whole file is empty or not MARC."},
	BytesSkipped:       {Info, true, "Line ends, padding or other bytes stood between records."},
	ControlCharacter:   {Warning, true, "The text held a control character that cannot be kept."},
	BadByte:            {Warning, true, "A byte means nothing in the record's character set."},
	CharsetMislabelled: {Info, false, "The bytes are in another character set than the record declares."},
	CharsetUncertain:   {Warning, false, "The bytes fit more than one character set."},
	DoubleEncoded:      {Warning, false, "The text looks as if it was encoded twice."},
	CharacterReplaced:  {Warning, false, "The output character set lacks a character."},
	FieldSplit:         {Info, false, "A note too long for ISO 2709 was split over several fields."},
	RecordDeleted:      {Info, false, "An OAI-PMH reply lists a record as deleted."},
	RecordRejected:     {Error, false, "The record could not be read, converted or written."},

	FieldUnmapped:     {Info, false, "The field has no equivalent, and is kept in 886."},
	FieldApproximated: {Info, false, "The field has no exact equivalent, and went to the nearest."},
	FieldDropped:      {Warning, false, "The field is not in the output."},
	FieldSupplied:     {Info, false, "A mandatory field had no source, and was supplied."},
	SubfieldUnmapped:  {Info, false, "A subfield has no place in the converted field."},
	CodeUnmapped:      {Info, false, "A coded value has no equivalent."},
	CodedDataInvalid:  {Warning, false, "A fixed-length field is short, shifted or holds no valid code."},
	TypeUnknown:       {Warning, false, "A content, media, carrier or issuance value is unknown or ambiguous."},
	TypeConflict:      {Warning, false, "A term and its code contradict each other."},
	TypeDerived:       {Info, false, "A content, media or carrier type was derived from other fields."},
	SourceCorrected:   {Info, false, "$2 was missing or named the wrong list."},
	ProfileFallback:   {Info, false, "The profile has no code for a value, so the RDA code was written."},
	NotRestored:       {Warning, false, "A field kept in 886 was not restored, because the record changed since."},
}

// Severity returns how much attention notes of this kind need.
func (k Kind) Severity() Severity {
	if facts, ok := kinds[k]; ok {
		return facts.severity
	}
	return Warning
}

// IsRepair reports whether the kind stands for damage that was mended.
func (k Kind) IsRepair() bool { return kinds[k].repair }

// Meaning explains the kind in one sentence.
func (k Kind) Meaning() string { return kinds[k].meaning }
