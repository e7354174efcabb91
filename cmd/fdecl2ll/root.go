package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

const release = "0.1.0"

// version is the release, with the commit that it was built from.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s (%.12s)", release, setting.Value)
			}
		}
	}
	return release
}

func newRootCommand() *cobra.Command {
	var flags compileFlags
	var output string
	root := &cobra.Command{
		Use:   "fdecl2ll FILE...",
		Short: "Compile Fortran with rank-agnostic arrays to LLVM IR",
		Long: `fdecl2ll compiles the array core of Fortran 2023, with the BOUNDS and RANK attributes.

Without a command it writes the LLVM IR of each NAME.f90 to NAME.ll in the current
directory, or that of all the files to -o. The file - is standard input.`,
		Example: `  fdecl2ll run heat.f90                compile and execute
  fdecl2ll build -O3 heat.f90 -o heat  make a program
  fdecl2ll check heat.f90              only look for mistakes
  fdecl2ll heat.f90 -o -               show the IR`,
		Version:                    version(),
		Args:                       cobra.ArbitraryArgs,
		ValidArgsFunction:          completeSources,
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
		RunE: func(command *cobra.Command, paths []string) error {
			if len(paths) > 0 && filepath.Ext(paths[0]) == "" && isMissing(paths[0]) {
				return unknownCommand(command, paths[0])
			}
			d, err := flags.newDriver(command, paths)
			if err != nil {
				return err
			}
			return d.EmitIR(paths, output)
		},
	}
	root.Flags().StringVarP(&output, "output", "o", "", "write to `FILE`; - is standard output")
	flags.addSourceFlags(root)
	flags.addCodeFlags(root)
	root.SetVersionTemplate("fdecl2ll {{.Version}}\n")
	root.SetFlagErrorFunc(explainFlagError)
	cobra.AddTemplateFunc("respellUsage", respellUsage)
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages", ".FlagUsages | respellUsage"))
	root.AddCommand(newRunCommand(), newBuildCommand(), newCheckCommand(), newExplainCommand(), newLayoutCommand(),
		newRewriteCommand(), newWrapCommand(), newRuntimeCommand(), newDoctorCommand(), newManualCommand())
	return root
}

func isMissing(path string) bool {
	_, err := os.Lstat(path)
	return path != "-" && errors.Is(err, os.ErrNotExist)
}

func unknownCommand(root *cobra.Command, word string) error {
	if similar := root.SuggestionsFor(word); len(similar) > 0 {
		return fmt.Errorf("%q is neither a command nor a file; did you mean %q?", word, similar[0])
	}
	return usageError(root, "%q is neither a command nor a file", word)
}

func usageError(command *cobra.Command, format string, args ...any) error {
	return fmt.Errorf("%s; see '%s --help'", fmt.Sprintf(format, args...), command.CommandPath())
}

func completeSources(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	return []cobra.Completion{"f90", "F90", "f95", "f03", "f08"}, cobra.ShellCompDirectiveFilterFileExt
}

// isLinkable tells the linker's files from sources.
func isLinkable(path string) bool {
	return slices.Contains([]string{".o", ".a", ".so", ".dylib"}, filepath.Ext(path)) ||
		strings.Contains(filepath.Base(path), ".so.")
}
