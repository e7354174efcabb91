package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
)

const manualEnd = `.SH EXIT STATUS
0 on success, 1 for errors in the source, 2 for wrong usage or a missing tool, 3 for an internal error.
The run command returns the status of the program.
.SH ENVIRONMENT
.TP
.B FDECL2LL_LLVM
The LLVM to use: a major version, or a directory. The default is the newest on PATH.
.TP
.BR FDECL2LL_CLANG ", " FDECL2LL_LLI
The clang and the lli to use.
.TP
.B FDECL2LL_CACHE
Where the built runtime library is kept. The default is ~/.cache/fdecl2ll.
.TP
.B NO_COLOR
If set, diagnostics have no colour.
`

// newManualCommand makes the manual page from the help, so that the two cannot disagree.
func newManualCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "manual",
		Short:  "Print the manual page, as roff",
		Hidden: true,
		Args:   cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			root := command.Root()
			var page strings.Builder
			fmt.Fprintf(&page, ".TH FDECL2LL 1 \"\" \"fdecl2ll %s\"\n.SH NAME\nfdecl2ll \\- %s\n.SH DESCRIPTION\n", release, root.Short)
			describeInManual(&page, root)
			_, err := io.WriteString(command.OutOrStdout(), page.String()+manualEnd)
			return err
		},
	}
}

func describeInManual(page io.Writer, command *cobra.Command) {
	escape := strings.NewReplacer(`\`, `\e`, "-", `\-`, "\n.", "\n\\&.", "\n'", "\n\\&'").Replace
	fmt.Fprintf(page, ".SS %s\n%s\n", escape(command.UseLine()), escape(cmp.Or(command.Long, command.Short)))
	for _, block := range []string{respellUsage(command.LocalFlags().FlagUsages()), command.Example} {
		if block != "" {
			fmt.Fprintf(page, ".PP\n.nf\n%s\n.fi\n", escape(strings.TrimRight(block, "\n")))
		}
	}
	for _, child := range command.Commands() {
		if child.IsAvailableCommand() && child.Name() != "completion" {
			describeInManual(page, child)
		}
	}
}
