package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
)

// sample is a file of records, split so that they can be repeated.
type sample struct {
	head, body, tail []byte
	records          int
}

func (s settings) load(ctx context.Context, j job) (sample, error) {
	data, err := os.ReadFile(j.source)
	if err != nil {
		return sample{}, err
	}
	const recordEnd = 0x1D
	records := bytes.Count(data, []byte{recordEnd})
	if records == 0 {
		return sample{}, fmt.Errorf("%s holds no ISO 2709 record", j.source)
	}
	if !j.asXML {
		return sample{body: data[:bytes.LastIndexByte(data, recordEnd)+1], records: records}, nil
	}
	if data, err = output(ctx, s.yaz, "-o", "marcxml", j.source); err != nil {
		return sample{}, err
	}
	start, end := bytes.Index(data, []byte("<record")), bytes.LastIndex(data, []byte("</collection>"))
	if start < 0 || end < start {
		return sample{}, fmt.Errorf("%s made no MARCXML of %s", s.yaz, j.source)
	}
	return sample{data[:start], data[start:end], data[end:], records}, nil
}

// repeat writes a file of about the size, and returns its number of records.
func (s sample) repeat(path string, size int64) (int, error) {
	file, err := os.Create(path)
	if err != nil {
		return 0, err
	}
	length := int64(len(s.body))
	copies := int(max(1, (size+length/2)/length))
	w := bufio.NewWriter(file) // keeps the first error for Flush
	_, _ = w.Write(s.head)
	for range copies {
		_, _ = w.Write(s.body)
	}
	_, _ = w.Write(s.tail)
	return copies * s.records, errors.Join(w.Flush(), file.Close())
}
