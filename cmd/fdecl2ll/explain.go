package main

import (
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/term"
)

func newExplainCommand() *cobra.Command {
	var flags compileFlags
	command := &cobra.Command{
		Use:   "explain FILE...",
		Short: "Show what each array declaration means, and how the array is stored",
		Long: `Show each array's rank, bounds, storage, size and descriptor, with the classic
declaration that it is equivalent to. Then list the array temporaries and the
copy-in/out that the generated code makes, each with its reason.`,
		Example: `  fdecl2ll explain heat.f90
  fdecl2ll explain --layout gfortran --json grid.f90 main.f90`,
		ValidArgsFunction: completeSources,
		RunE: func(command *cobra.Command, paths []string) error {
			d, err := flags.newDriver(command, paths)
			if err != nil {
				return err
			}
			if flags.json {
				d.JSON = d.Stdout
			}
			return d.Explain(paths, tableWidth(d.Stdout))
		},
	}
	flags.addSourceFlags(command)
	flags.addCodeFlags(command)
	command.Flags().Lookup("json").Usage = "print JSON"
	return command
}

func tableWidth(w io.Writer) int {
	const least, usual = 80, 100
	if file, isFile := w.(*os.File); isFile {
		if width, _, err := term.GetSize(int(file.Fd())); err == nil {
			return max(width, least)
		}
	}
	return usual
}
