package marcconv_test

import (
	"bytes"
	"go/build"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/marcconv/marcconv/"

// layers lists the public packages from the bottom up. One may import only from a lower layer.
var layers = [][]string{{"record"}, {"note"}, {"marc21", "unimarc", "xmlbridge"}, {"mapping"}, {"convert"}, {"report"}}

func layerOf(name string) int {
	return slices.IndexFunc(layers, func(layer []string) bool { return slices.Contains(layer, name) })
}

// imports returns what each package imports, with this module's packages under their short names.
func imports(t *testing.T) map[string][]string {
	all := map[string][]string{}
	require.NoError(t, filepath.WalkDir(".", func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() || dir == "." {
			return err
		}
		if strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		if pkg, _ := build.ImportDir(dir, 0); len(pkg.GoFiles) > 0 {
			name := filepath.ToSlash(dir)
			assert.NotEmpty(t, pkg.Doc, "%s has no doc comment", name)
			for _, path := range pkg.Imports {
				all[name] = append(all[name], strings.TrimPrefix(path, module))
			}
		}
		return nil
	}))
	require.Contains(t, all["convert"], "mapping")
	return all
}

func TestImportsPointDownward(t *testing.T) {
	for name, imported := range imports(t) {
		for _, path := range imported {
			switch {
			case layerOf(name) >= 0:
				assert.Less(t, layerOf(path), layerOf(name), "%s imports %s", name, path)
			case strings.HasPrefix(name, "internal/"), strings.HasPrefix(name, inMapping):
				assert.Less(t, layerOf(path), layerOf("mapping"), "%s imports %s", name, path)
			}
		}
	}
}

const inMapping = "mapping/internal/"

// mappingLayers lists the packages under mapping from the bottom up, as layers does.
var mappingLayers = [][]string{
	{"isbd", "derive", "legacy", "lookup", "tagpattern"},
	{"arena"},
	{"engine"},
	{"music", "relation", "translation"},
	{"keep", "coded", "extent", "heading", "overlay", "engine/enginetest"},
	{"rulefile", "explain", "types", "control", "link", "place"},
	{"enrich", "description"},
	{"bib", "authority", "holdings"},
}

func TestTheEngineKnowsNoTopicAndNoTopicACrosswalk(t *testing.T) {
	layer := func(name string) int {
		return slices.IndexFunc(mappingLayers, func(layer []string) bool {
			return slices.Contains(layer, strings.TrimPrefix(name, inMapping))
		})
	}
	for name, imported := range imports(t) {
		if !strings.HasPrefix(name, inMapping) {
			continue
		}
		require.GreaterOrEqual(t, layer(name), 0, "%s is in no layer", name)
		for _, path := range imported {
			if strings.HasPrefix(path, inMapping) {
				assert.Less(t, layer(path), layer(name), "%s imports %s", name, path)
			}
		}
	}
}

func TestNoPackageIsTooLong(t *testing.T) {
	for name := range imports(t) {
		pkg, err := build.ImportDir(name, 0)
		require.NoError(t, err)
		lines := 0
		for _, file := range pkg.GoFiles {
			source, err := os.ReadFile(filepath.Join(name, file))
			require.NoError(t, err)
			lines += bytes.Count(source, []byte("\n"))
		}
		assert.LessOrEqual(t, lines, 2500, name)
	}
}

func TestSomeImportsStayInTheirPlace(t *testing.T) {
	for name, imported := range imports(t) {
		if strings.HasPrefix(name, "mapping") {
			for _, path := range []string{"os", "log", "internal/marcio"} {
				assert.NotContains(t, imported, path, "%s does no I/O", name)
			}
		}
		assert.NotContains(t, imported, "unsafe", name)
		if name != "xmlbridge" && name != "convert/internal/where" {
			assert.NotContains(t, imported, "github.com/antchfx/xmlquery", "%s is on the bulk path", name)
			assert.NotContains(t, imported, "github.com/beevik/etree", "%s is on the bulk path", name)
		}
	}
}
