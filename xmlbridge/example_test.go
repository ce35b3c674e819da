package xmlbridge_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/antchfx/xmlquery"
	"github.com/beevik/etree"

	"github.com/marcconv/marcconv/record"
	"github.com/marcconv/marcconv/xmlbridge"
)

const reply = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><GetRecord><record>
  <header><identifier>oai:example.org:7</identifier></header>
  <metadata><marc:record xmlns:marc="http://www.loc.gov/MARC21/slim">
    <marc:leader>00000nam a2200000 i 4500</marc:leader>
    <marc:controlfield tag="001">7</marc:controlfield>
    <marc:datafield tag="338" ind1=" " ind2=" "><marc:subfield code="b">nc</marc:subfield></marc:datafield>
  </marc:record></metadata>
</record></GetRecord></OAI-PMH>`

func ExampleFromNode() {
	doc, err := xmlquery.Parse(strings.NewReader(reply))
	if err != nil {
		log.Fatal(err)
	}
	for _, node := range xmlquery.Find(doc, "//metadata") {
		rec, _, err := xmlbridge.FromNode(node)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Print(rec)
	}
	// Output:
	// LDR 00000nam a2200000 i 4500
	// 001 7
	// 338 ##$bnc
}

func ExampleFromElement() {
	doc := etree.NewDocument()
	if err := doc.ReadFromString(reply); err != nil {
		log.Fatal(err)
	}
	rec, _, err := xmlbridge.FromElement(doc.FindElement("//marc:record"))
	fmt.Println(rec.ID(), err)
	// Output: 7 <nil>
}

func ExampleToElement() {
	element, _ := xmlbridge.ToElement(record.Record{
		Leader: "00000nam a2200000 i 4500",
		Fields: []record.Field{{Tag: "338", Subfields: []record.Subfield{{Code: 'b', Value: "nc"}}}},
	})
	doc := etree.NewDocument()
	doc.CreateElement("delivery").AddChild(element)
	doc.Indent(2)
	if _, err := doc.WriteTo(os.Stdout); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <delivery>
	//   <record xmlns="http://www.loc.gov/MARC21/slim">
	//     <leader>00000nam a2200000 i 4500</leader>
	//     <datafield tag="338" ind1=" " ind2=" ">
	//       <subfield code="b">nc</subfield>
	//     </datafield>
	//   </record>
	// </delivery>
}
