package convert_test

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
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

// BenchmarkCorpus does the usual jobs on the bibliographic files. Its profile guides the command's build.
func BenchmarkCorpus(b *testing.B) {
	for _, from := range []record.Format{convert.MARC21, convert.UNIMARC} {
		paths, err := filepath.Glob(filepath.Join(testenv.Shared(b, "corpus/"+string(from)), "*"))
		require.NoError(b, err)
		var files []convert.Input
		for _, path := range paths {
			files = append(files, convert.Input{Name: path, Open: func() (io.ReadCloser, error) { return os.Open(path) }})
		}
		var iso bytes.Buffer
		_, err = convert.StreamAll(b.Context(), &iso, files, convert.Options{To: from, Serialization: record.ISO2709})
		require.NoError(b, err)
		export := []convert.Input{{Open: func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(iso.Bytes())), nil }}}

		run := func(name string, inputs []convert.Input, opts convert.Options) {
			opts.To, inputs = from.Other(), slices.Repeat(inputs, 5) // so that starting takes little of the time
			b.Run(string(from)+"/"+name, func(b *testing.B) {
				for b.Loop() {
					_, err := convert.StreamAll(b.Context(), io.Discard, inputs, opts)
					require.NoError(b, err)
				}
			})
		}
		run("ISO 2709", export, convert.Options{})
		run("as published to MARCXML", files, convert.Options{Serialization: record.MARCXML})
	}
}
