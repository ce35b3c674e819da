package report

import (
	"slices"
	"strings"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/record"
)

// chart shows the source tags of one format.
type chart struct {
	Format record.Format
	Tags   []convert.TagCount
	Names  map[record.Tag]string
}

func charts(counts []convert.TagCount) ([]chart, error) {
	mapper, err := mapping.New(mapping.Options{})
	if err != nil {
		return nil, err
	}
	var all []chart
	for _, c := range counts {
		if len(all) == 0 || all[len(all)-1].Format != c.Format {
			all = append(all, chart{Format: c.Format, Names: tagNames(mapper.Rows(), c.Format)})
		}
		last := &all[len(all)-1]
		last.Tags = append(last.Tags, c)
	}
	return all, nil
}

// tagNames names each tag after the first row of the crosswalk that has it. A
// row for both directions wins, as the others lead to a tag that is only near.
func tagNames(rows []mapping.Row, format record.Format) map[record.Tag]string {
	twoWay := slices.DeleteFunc(slices.Clone(rows), func(r mapping.Row) bool { return r.Direction != "both" })
	names := map[record.Tag]string{}
	for _, row := range append(twoWay, rows...) {
		tags := row.MARC21
		if format == record.UNIMARC {
			tags = row.UNIMARC
		}
		for tag := range strings.FieldsSeq(tags) {
			if names[record.Tag(tag)] == "" {
				names[record.Tag(tag)] = row.Name
			}
		}
	}
	return names
}
