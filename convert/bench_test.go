package convert_test

import (
	"bytes"
	"io"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/internal/testenv"
	"github.com/marcconv/marcconv/record"
)

func BenchmarkStream(b *testing.B) {
	for _, c := range []struct {
		name, file string
		opts       convert.Options
	}{
		{"to UNIMARC", "marc21/gpo-guam.mrc", convert.Options{}},
		{"to MARC 21", "unimarc/sciencespo-serials.mrc", convert.Options{}},
		{"to MARCXML", "marc21/gpo-guam.mrc", convert.Options{Serialization: record.MARCXML}},
		{"one job", "marc21/gpo-guam.mrc", convert.Options{Jobs: 1}},
		{"unmapped", "marc21/gpo-guam.mrc", convert.Options{To: convert.MARC21}},
	} {
		b.Run(c.name, func(b *testing.B) {
			data, err := os.ReadFile(testenv.Shared(b, "corpus/"+c.file))
			require.NoError(b, err)
			b.SetBytes(int64(len(data)))
			b.ReportAllocs()
			for b.Loop() {
				_, err := convert.Stream(b.Context(), io.Discard, bytes.NewReader(data), c.opts)
				require.NoError(b, err)
			}
		})
	}
}
