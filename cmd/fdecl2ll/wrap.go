package main

import (
	"strings"

	"github.com/spf13/cobra"

	"fdecl2ll/driver"
	"fdecl2ll/driver/toolchain"
)

func newWrapCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "wrap COMPILER ARGS...",
		Short: "Call another Fortran compiler on rewritten sources",
		Long: `Call another Fortran compiler, with the sources among its arguments rewritten in
Fortran 2018. Every argument is that compiler's, and so is the exit status.`,
		Example: `  fdecl2ll wrap gfortran -O2 grid.f90 main.f90 -o main
  make FC="fdecl2ll wrap gfortran"
  cmake -B build -DCMAKE_Fortran_COMPILER_LAUNCHER="fdecl2ll;wrap"`,
		DisableFlagParsing:    true,
		DisableFlagsInUseLine: true,
		RunE: func(command *cobra.Command, words []string) error {
			if len(words) > 0 && words[0] == "--" {
				words = words[1:]
			}
			switch {
			case len(words) > 0 && (words[0] == "--help" || words[0] == "-h"):
				return command.Help()
			case len(words) == 0 || strings.HasPrefix(words[0], "-"):
				return usageError(command, "name a compiler first, such as gfortran")
			}
			if err := toolchain.HideAliases(); err != nil {
				return err
			}
			d := &driver.Driver{
				Stdin: command.InOrStdin(), Stdout: command.OutOrStdout(), Stderr: command.ErrOrStderr(),
				Color: wantsColor(command.ErrOrStderr()),
			}
			status, err := d.Wrap(words[0], words[1:])
			if err == nil && status != 0 {
				return exitError(status)
			}
			return err
		},
	}
}
