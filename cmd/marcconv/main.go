// Command marcconv converts catalogue records between MARC 21 and UNIMARC.
// Run "marcconv --help" for its subcommands.
package main

import (
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// version is set for a release, with -ldflags "-X main.version=...".
var version string

func main() {
	survivePipeClosing()
	cmd, err := newRootCommand().ExecuteC()
	os.Exit(conclude(cmd, err))
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "marcconv",
		Short: "Convert catalogue records between MARC 21 and UNIMARC",
		Long: `Convert catalogue records between MARC 21 and UNIMARC.

Format, serialization and character set are detected from the content.
Data goes to standard output, and messages to standard error.

` + exitCodesHelp,
		Example: `  marcconv convert export.mrc -o unimarc.mrc --report report.html
  marcconv field '338 ##$avolume$bnc$2rdacarrier'
  marcconv show export.mrc --id 000123
  marcconv rules 245`,
		Version:       currentVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(newConvertCommand(), newFieldCommand(), newShowCommand(), newRulesCommand())
	return root
}

func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
