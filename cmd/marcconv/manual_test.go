package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/marcconv/marcconv/internal/testenv"
)

var consoleBlock = regexp.MustCompile("(?s)```console\n.*?```")

// The commands in a page's console blocks run in order, and print what the page shows.
func TestManualShowsWhatCommandsPrint(t *testing.T) {
	shell, root := testenv.Tool(t, "sh"), testenv.Root(t)
	pages, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	require.NoError(t, err)
	for _, path := range append(pages, filepath.Join(root, "README.md")) {
		page, err := os.ReadFile(path)
		require.NoError(t, err)
		if !consoleBlock.Match(page) {
			continue
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			dir := t.TempDir()
			require.NoError(t, os.CopyFS(filepath.Join(dir, "examples"), os.DirFS(filepath.Join(root, "examples"))))
			testenv.Golden(t, path, consoleBlock.ReplaceAllStringFunc(string(page), func(block string) string {
				return "```console\n" + transcript(t, shell, dir, block) + "```"
			}))
		})
	}
}

func transcript(t *testing.T, shell, dir, block string) string {
	var b strings.Builder
	for line := range strings.Lines(block) {
		if text, ok := strings.CutPrefix(line, "$ "); ok {
			command := exec.Command(shell, "-c", text)
			command.Dir = dir
			output, err := command.CombinedOutput()
			require.NoError(t, err, "%s%s", line, output)
			b.WriteString(line + string(output))
		}
	}
	return b.String()
}

func TestTypeCasesHold(t *testing.T) {
	judge := exec.Command(testenv.Tool(t, "python3"), testenv.Shared(t, "tools/type-cases"), testenv.Tool(t, "marcconv"))
	output, err := judge.CombinedOutput()
	require.NoError(t, err, "%s", output)
}
