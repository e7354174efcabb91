package main

import (
	"github.com/spf13/cobra"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver"
)

func newRewriteCommand() *cobra.Command {
	flags := compileFlags{std: "20-115", layout: layout.Default}
	var output string
	var companions []string
	var kinds string
	command := &cobra.Command{
		Use:   "rewrite FILE",
		Short: "Write a source again in Fortran 2018, for other compilers",
		Long: `Write a source again in Fortran 2018, without BOUNDS, RANK, vector bounds, @ and generic subprograms.
The file may be any free-form Fortran; all else in it stays as it is.`,
		Example: `  fdecl2ll rewrite heat.f90 -o heat_2018.f90
  fdecl2ll rewrite main.f90 --with grid.f90`,
		ValidArgsFunction: completeSources,
		RunE: func(command *cobra.Command, paths []string) error {
			if len(paths) > 1 {
				return usageError(command, "rewrite takes one file; name the sources of its modules with --with")
			}
			d, err := flags.newDriver(command, paths)
			if err != nil {
				return err
			}
			return d.Rewrite(paths[0], companions, kinds, output)
		},
	}
	set := command.Flags()
	set.SortFlags = false
	set.StringVarP(&output, "output", "o", driver.Standard, "write to `FILE`; - is standard output")
	set.StringArrayVar(&companions, "with", nil, "read the modules in the source `FILE` too")
	set.StringArrayVarP(&flags.options.IncludeDirs, "include-dir", "I", nil, "search `DIR` for INCLUDE files, and for modules that 'fdecl2ll wrap' compiled")
	set.StringVarP(&flags.options.ModuleDir, "module-dir", "J", "", "search `DIR` too for those modules")
	set.StringVar(&kinds, "kinds", "both", "take REAL_KINDS and its kin from `COMPILER`: gfortran, flang, both or fdecl2ll")
	set.BoolVar(&flags.json, "json", false, "print diagnostics as JSON")
	_ = command.MarkFlagDirname("include-dir")
	_ = command.MarkFlagDirname("module-dir")
	return command
}
