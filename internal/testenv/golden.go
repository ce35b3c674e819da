package testenv

import (
	"flag"
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

var update = flag.Bool("update", false, "rewrite golden files and generated pages")

// Golden compares a file with what it should hold, or with -update rewrites it.
func Golden(t testing.TB, path, want string) {
	t.Helper()
	if *update {
		require.NoError(t, os.WriteFile(path, []byte(want), 0o666))
	}
	stored, err := os.ReadFile(path)
	require.NoError(t, err)
	require.Equal(t, string(stored), want, "%s is not current: run the test with -update, and check the difference", path)
}
