package report_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"strings"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/report"
)

func Example() {
	in := strings.NewReader(`LDR 00000nam a2200000 i 4500
001 marsh-1
008 200101s2020    xxk           000 0 eng d
245 10$aSalt marshes.
`)
	var page strings.Builder

	account := report.NewHTML(&page)
	stats, err := convert.Stream(context.Background(), io.Discard, in, convert.Options{Observe: account.Add})
	if err != nil {
		log.Fatal(err)
	}
	if err := account.Finish(stats); err != nil {
		log.Fatal(err)
	}

	totals, _, _ := strings.Cut(report.Summary(stats), "\n")
	fmt.Println(totals)
	// Output: 1 record read: 1 written as UNIMARC, 0 rejected
}
