package mapping_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/record"
)

func BenchmarkConvertInto(b *testing.B) {
	for _, c := range []struct {
		name, file string
		from       record.Format
		options    mapping.Options
	}{
		{"toUNIMARC", "marc21/gpo-guam.mrc", record.MARC21, mapping.Options{}},
		{"toMARC21", "unimarc/sciencespo-serials.mrc", record.UNIMARC, mapping.Options{}},
		{"lossless", "marc21/gpo-guam.mrc", record.MARC21, mapping.Options{Lossless: true}},
	} {
		b.Run(c.name, func(b *testing.B) {
			records, mapper := corpusRecords(b, c.file), newMapper(b, c.options)
			var result mapping.Result
			var err error
			b.ReportAllocs()
			for i := 0; b.Loop() && err == nil; i++ {
				err = mapper.ConvertInto(&result, records[i%len(records)], c.from, c.from.Other())
			}
			require.NoError(b, err)
		})
	}
}
