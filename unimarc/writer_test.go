package unimarc_test

import (
	"log"
	"os"

	"github.com/marcconv/marcconv/record"
	"github.com/marcconv/marcconv/unimarc"
)

func ExampleWriter() {
	w := unimarc.NewWriter(os.Stdout, record.MARCXML)
	err := w.Write(unimarc.Record{Record: record.Record{
		Leader: "00000nam0 2200000   450 ",
		Fields: []record.Field{{Tag: "001", Value: "a1"}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	if err := w.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <?xml version="1.0" encoding="UTF-8"?>
	// <collection xmlns="http://www.loc.gov/MARC21/slim">
	// <record>
	//   <leader>00041nam0 2200037   450 </leader>
	//   <controlfield tag="001">a1</controlfield>
	// </record>
	// </collection>
}
