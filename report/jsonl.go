package report

import (
	"bufio"
	"encoding/json"
	"io"

	"github.com/marcconv/marcconv/convert"
	"github.com/marcconv/marcconv/note"
	"github.com/marcconv/marcconv/record"
)

// NewJSONL returns a report with one JSON object to a line for each note.
// Values are exact and whole.
func NewJSONL(w io.Writer) Report {
	out := bufio.NewWriterSize(w, bufferSize)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return jsonl{out, encoder}
}

type jsonl struct {
	out     *bufio.Writer
	encoder *json.Encoder
}

type jsonNote struct {
	File     string        `json:"file"`
	Position int           `json:"position"`
	ID       string        `json:"001"`
	Tag      record.Tag    `json:"tag"`
	Subfield string        `json:"subfield"`
	Kind     note.Kind     `json:"kind"`
	Severity note.Severity `json:"severity"`
	Value    string        `json:"value"`
	Action   string        `json:"action"`
}

func (j jsonl) Add(o convert.Outcome) error {
	line := jsonNote{File: o.File, Position: o.Position, ID: o.Source.ID()}
	for _, n := range o.Notes {
		line.Tag, line.Subfield, line.Value = n.Tag, subfieldCode(n.Subfield), n.Value
		line.Kind, line.Severity, line.Action = n.Kind, n.Severity(), n.Action
		if err := j.encoder.Encode(&line); err != nil {
			return err
		}
	}
	return nil
}

func (j jsonl) Finish(convert.Stats) error { return j.out.Flush() }
