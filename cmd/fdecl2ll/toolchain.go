package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver/toolchain"
)

func newToolchainCommand() *cobra.Command {
	options := toolchain.Options{Release: release}
	command := &cobra.Command{
		Use:   "toolchain DIR",
		Short: "Set up make, CMake and fpm to build with fdecl2ll",
		Long: `Write what make, CMake and fpm need into DIR, and print the shell's export lines that
select it. Projects then build unchanged: with fdecl2ll, or with --wrap through another
compiler.`,
		Example: `  eval "$(fdecl2ll toolchain ~/.cache/fortran)" && make
  eval "$(fdecl2ll toolchain ~/.cache/fortran --wrap gfortran)" && fpm test`,
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
		RunE: func(command *cobra.Command, words []string) error {
			switch given := command.Flags().Changed; {
			case len(words) != 1 || words[0] == "":
				return usageError(command, "name one directory, to hold the toolchain")
			case given("wrap") && options.Wrap == "":
				return usageError(command, "--wrap needs a compiler, such as gfortran")
			case given("wrap") && given("layout"):
				return usageError(command, "with --wrap the other compiler lays out descriptors, so --layout has no use")
			}
			exports, err := toolchain.Write(words[0], options)
			if err != nil {
				return err
			}
			_, err = fmt.Fprint(command.OutOrStdout(), exports)
			return err
		},
	}
	command.Flags().StringVar(&options.Wrap, "wrap", "", "build through `COMPILER`, as 'fdecl2ll wrap' does")
	command.Flags().StringVar(&options.Layout, "layout", layout.Default, "the descriptor layout: a built-in `NAME`, or a file")
	_ = command.RegisterFlagCompletionFunc("layout", completeLayouts)
	return command
}
