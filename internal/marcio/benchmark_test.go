package marcio

import (
	"bytes"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/record"
)

// eachSerialization runs a benchmark whose operation is one real record.
func eachSerialization(b *testing.B, run func(b *testing.B, e Encoder, records []record.Record, data []byte)) {
	records := readCorpus(b, "marc21/gpo-guam.mrc").records
	for _, serialization := range writable {
		b.Run(string(serialization), func(b *testing.B) {
			e := Encoder{Serialization: serialization}
			data := []byte(write(b, e, records...))
			b.SetBytes(int64(len(data) / len(records)))
			b.ReportAllocs()
			run(b, e, records, data)
		})
	}
}

func scanAgainAndAgain(b *testing.B, data []byte, use func(Chunk)) {
	var scanner *Scanner
	for b.Loop() {
		if scanner == nil {
			var err error
			scanner, err = NewScanner(bytes.NewReader(data), "")
			require.NoError(b, err)
		}
		if c, err := scanner.Next(); err == nil {
			use(c)
		} else {
			scanner = nil
		}
	}
}

func BenchmarkFrame(b *testing.B) {
	eachSerialization(b, func(b *testing.B, _ Encoder, _ []record.Record, data []byte) {
		scanAgainAndAgain(b, data, func(Chunk) {})
	})
}

func BenchmarkRead(b *testing.B) {
	eachSerialization(b, func(b *testing.B, _ Encoder, _ []record.Record, data []byte) {
		var d Decoder
		scanAgainAndAgain(b, data, func(c Chunk) {
			if _, err := d.Decode(&c); err != nil {
				b.Fatal(err)
			}
		})
	})
}

func BenchmarkReadMARC8(b *testing.B) {
	var d Decoder
	scanAgainAndAgain(b, corpusFile(b, "marc21/uva-marc8.mrc"), func(c Chunk) {
		if _, err := d.Decode(&c); err != nil {
			b.Fatal(err)
		}
	})
}

func BenchmarkWrite(b *testing.B) {
	eachSerialization(b, func(b *testing.B, e Encoder, records []record.Record, out []byte) {
		for i := 0; b.Loop(); i++ {
			out, _, _ = e.Append(out[:0], records[i%len(records)], record.MARC21)
		}
	})
}
