package note

import (
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestManualListsEveryKind(t *testing.T) {
	page, err := os.ReadFile("../docs/reports.md")
	require.NoError(t, err)
	for kind := range kinds {
		repair := map[bool]string{true: "yes"}[kind.IsRepair()]
		assert.Contains(t, string(page), fmt.Sprintf("| `%s` | %s | %s | %s |\n", kind, kind.Severity(), repair, kind.Meaning()))
	}
}
