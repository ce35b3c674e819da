package convert_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"strings"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/mapping"
	"github.com/marcconv/marcconv/record"
)

const export = `LDR 00000nam a2200000 i 4500
001 marsh-1
008 200101s2020    xxk           000 0 eng d
245 10$aSalt marshes.
338 ##$avolume$bnc$2rdacarrier

LDR 00000nz  a2200000n  4500
001 reed-1
008 200101n| azannaabn          |a aaa      
100 1#$aReed, Alma
`

func ExampleStream() {
	in, out := strings.NewReader(export), io.Discard

	stats, err := convert.Stream(context.Background(), out, in, convert.Options{To: convert.UNIMARC})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(stats.Read, "read,", stats.Written, "written,", stats.Rejected, "rejected")
	// Output: 2 read, 1 written, 1 rejected
}

func ExampleOptions_observe() {
	opts := convert.Options{
		Mapping: mapping.Options{Only: []record.Tag{"338"}},
		Observe: func(o convert.Outcome) error {
			fmt.Println(o.Position, o.Source.ID(), o.Status)
			for field := range o.Result.Tagged("183") {
				fmt.Println(field)
			}
			return nil
		},
	}
	if _, err := convert.Stream(context.Background(), io.Discard, strings.NewReader(export), opts); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 1 marsh-1 written
	// 183 #0$anc$2rdacarrier
	// 2 reed-1 rejected
}

func ExampleStreamAll() {
	var inputs []convert.Input
	for _, name := range []string{"books.mrc", "serials.xml.gz"} {
		open := func() (io.ReadCloser, error) { return os.Open(name) }
		inputs = append(inputs, convert.Input{Name: name, Open: open})
	}
	opts := convert.Options{To: convert.MARC21, Serialization: record.MARCXML}
	if _, err := convert.StreamAll(context.Background(), os.Stdout, inputs, opts); err != nil {
		log.Fatal(err)
	}
}
