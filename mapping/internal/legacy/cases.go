package legacy

// The engine.
var (
	LocalSubfieldLeftOut = Case{First, "a local $9 had no place in the converted field"}
)

// Numbers and agencies.
var (
	NumbersHadNoAgency     = Case{First, "no 003 was written or read, 033 had no place, and links were copied with or without their agency"}
	SourceCodesCopied      = Case{First, "the codes of rules, classifications and numbers were copied, and few national bibliographies were known"}
	AgenciesIncomplete     = Case{First, "040 could lack $c and leave out agencies and 801 $h, and an 801 repeated the cataloguing agency as the transcribing one"}
	ISSNCopied             = Case{First, "an ISSN kept its qualifier, the ISSN-L went to 022 $l, and 023 and the ISSN centre had no place"}
	ClassesCopied          = Case{First, "a Dewey or UDC edition was copied whole, a Dewey number kept its spaces, and any text was one"}
	NumbersUnplaced        = Case{First, "055 and 088 had no place, and 016 was also kept in 886"}
	DifferenceLeftBlank    = Case{First, "an undefined indicator 2 of 024 gave a blank in 017, 072 and 073"}
	SubjectGroupsWereDewey = Case{First, "the Deutsche Nationalbibliothek's subject groups in 082 and 083 went to 676"}
)

// The leader and coded data.
var (
	UnicodeFlagWasArchival     = Case{First, "any a in UNIMARC's leader/09 made a record archival"}
	ElectronicUnnoticed        = Case{First, "135, 181-183 and 338 did not decide the type of record or the form of item"}
	SecondDateCopied           = Case{First, "date 2 was copied whatever the type of date, and 801 never gave the date entered"}
	CodesMissing               = Case{First, "a magazine or journal gave no 008/21, 008/33 overrode 007/01 in 116, and several forms of music and the key were unknown"}
	TranslationUnnoticed       = Case{First, "only indicator 1 of 041 or 101 told a translation"}
	OtherLanguageListsUnplaced = Case{First, "a 041 or 101 with indicator 2 = 7 had no place, unless it named ISO 639-2"}
	CountriesReadStrictly      = Case{First, "102 was read only as one two-letter code in a subfield, and its $c repeated the country"}
	MisshapenDataUnread        = Case{First, "a 008 or 100 with the other format's entry date, and COMARC's subfields, were not read"}
	CodesUnpadded              = Case{First, "area codes and the numbers of an incipit were copied"}
	CodedFieldsUnplaced        = Case{First, "033, 048, 382-384, 140, 141, 145 and 146 had no place"}
	InvalidCodesCopied         = Case{First, "any text was copied as the type of scale, and 130 had hyphens for an unknown reduction ratio"}
	MonographHadSerialDates    = Case{First, "a monograph kept a type of date that is a continuing resource's"}
	NoLanguageCopied           = Case{First, "xxx was copied as a language"}
	OneYearWasTwoDates         = Case{First, "100 had the type of date for two years though 008 gave one, and an open span could lack 9999"}
	KitCodedAsItsPart          = Case{First, "008/33 of a kit was the type of one of its parts"}
	PlayingTimeCopied          = Case{First, "a playing time kept a final stop, and lost its leading blanks"}
)

// The title, the description, notes, locations, punctuation and other scripts.
var (
	AbbreviationsLostStop    = Case{First, "only a short list of abbreviations kept their full stop"}
	WideMarksUnread          = Case{First, "Arabic and full-width marks counted only at the end of a subfield"}
	HyphenEndedName          = Case{First, "a name that ends in a hyphen took no mark after it, like an open date"}
	BracketWasArticle        = Case{First, "marked punctuation with no article was counted as nonfiling"}
	AsterisksKept            = Case{First, "SBN's filing asterisks stayed in the text"}
	StrayScriptsUnpaired     = Case{First, "a field linked by the number 00, or a title whose link was missing, had no partner"}
	MainEntryTwiceInLatin    = Case{First, "an 880 in Latin script repeated a main entry in that script"}
	CopyInInstitution        = Case{First, "MARC 21 $5 held the copy's number after the institution"}
	AreasMisdivided          = Case{First, "marks inside a subfield were left, any semicolon began a title, and a missing $a was [Untitled]"}
	VolumeLackedSetTitle     = Case{First, "a volume's 245 was its own 200, though that was only a number"}
	ImprintsIncomplete       = Case{First, "a manuscript counted as published, and 210 $r and $s, 260 $3 and the numbers in 262 had no place"}
	FrequencyByPosition      = Case{First, "where no frequency was open, the last in the record was the current one"}
	CoverageLeftOut          = Case{First, "the type of coverage was not carried between 510 and 321"}
	ConstantsOneWay          = Case{First, "display constants were English only, were not read back, and 856 had none"}
	NoteRemaindersUnplaced   = Case{First, "some subfields of notes and locations had no place"}
	OneSourceOfAcquisition   = Case{First, "only the first 037 had a place, and 345 gave only one"}
	CharacteristicsKept      = Case{First, "251, 257, 340, 344-346, 348, 361, 363, 380 and 385 had no place"}
	OtherFormWasReproduction = Case{First, "every 530 said that the item was the original of a reproduction"}
	LocationCodesCopied      = Case{First, "852 lost a classification named by indicator 1, and its country and qualifier were copied"}
	TitleFieldHadNoTitle     = Case{First, "a 246 or 247 with no $a gave a title field with none"}
	PlusWasSeparator         = Case{First, "a plus sign at either end of a title or name was removed, as in a physical description"}
	SystemDetailsObsolete    = Case{First, "753 went to the obsolete 626"}
	PageLeftItsTitle         = Case{First, "in a contents note, a volume had no place, and a page before a title went with the title before"}
	StopBeforeMark           = Case{First, "a full stop after a whole word stayed before the next mark of an imprint"}
)

// Access points.
var (
	SubjectSourceCopied     = Case{First, "a thesaurus code in $2 was copied, not translated"}
	CategoryWordsAsCodes    = Case{First, "words in 072 went to the code subfields of 615, and 615 lost its words beside a code"}
	NamePartsMisread        = Case{First, "a forename in $g was a fuller form, a king had a surname, and stray punctuation stayed in a name"}
	RolesMisread            = Case{First, "a performer's code was a relator term, and few terms of other languages were known"}
	IdentifiersLeftOut      = Case{First, "a heading had one identifier, and a work's further ones went to its author"}
	NamesMergedWhenUnplaced = Case{First, "equal names were merged whenever the second had a subfield without a place"}
	RelationshipIgnored     = Case{First, "$i chose the link only in nine fixed phrases, and every 730 was the item's own title"}
	TitleLeftItsAuthor      = Case{First, "an author's second uniform title was a 730, 243 had no 1XX, and the title in a 1XX was left out"}
	OpusNumberAsPart        = Case{First, "the number of a musical work was that of a part, unless a medium or key stood beside it"}
	UntitledSubjectWasName  = Case{First, "all of a 604 with no $t was a name"}
	KeyKeptStop             = Case{First, "a musical key of one letter kept the stop that closed the heading"}
	WorkNeverMainEntry      = Case{First, "506, 507, 576 and 577 were always added entries, with their qualifiers in $g"}
	HeadingsHadNoPlace      = Case{First, "688, 751, 758 and 503, and the subdivisions in 610, were only kept in 886"}
	EventKindLeftOut        = Case{First, "518 did not say what kind of event a 620 was, and any other 620 was a 752"}
	TitleLanguageLeftOut    = Case{First, "the language of a variant title had no place"}
	LinkedTitleRunOn        = Case{First, "the parts, language and date of a work's title were joined in the $t of its link"}
	EditorHadTheWork        = Case{First, "a uniform title stood under the main entry, though that was only an editor or translator"}
)

// Links and series.
var (
	LinkPartsLeftOut       = Case{First, "a link had one number and one title, no volume from $q, and a lone place as its publisher"}
	LinkedNameRunOn        = Case{First, "the parts of the name in a link or series entry were joined by commas in one $a"}
	ArticleHadTwoHosts     = Case{First, "461 and 463 gave one 773 only where an embedded 200 was not significant"}
	SeriesTracingGuessed   = Case{First, "indicator 1 of 490 and 225 did not follow from the entries, and a subseries shared one entry and its $v"}
	SeriesCoverageUnplaced = Case{First, "490 $3 had no place"}
	SeriesKeptStrayStop    = Case{First, "a full stop after a series title stayed before the next mark"}
	SeriesNumberInTitle    = Case{First, "a number or ISSN that stood in the title of a series stayed there"}
	SeriesHadNoTitle       = Case{First, "a 225 or 410 with only a number gave an 830 or 760"}
	MeetingSeriesUnmarked  = Case{First, "811 had no marks before its number and ISSN"}
	PlateContainedBook     = Case{First, "the 463 of a print or map named a part of it, and not its host"}
)

// Holdings inside a bibliographic record.
var (
	HoldingsUnstated = Case{First, "853-855 and 863-868 had no place"}
)

// Content, media and carrier type.
var (
	FewFrenchCarriers   = Case{First, "only eleven French carrier codes were known, and any audio disc was written as a CD and any videodisc as a DVD"}
	MediaWithoutContent = Case{First, "a 203 could name a media type and no content form"}
	CarriersMultiplied  = Case{First, "any number of carriers was repeated for each of any number of materials"}
	WordedMediumApart   = Case{First, "a media type in ISBD terms was linked to another part than its carrier"}
	DesignationRepeated = Case{First, "for Sudoc, 200 $b repeated what 181-183 said"}
)
