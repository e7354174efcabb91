package main

import (
	"fmt"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fdecl2ll/driver"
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

// newRootCommand returns the tree of commands, ready to execute args.
func newRootCommand(args []string) *cobra.Command {
	var flags compileFlags
	var preprocess preprocessFlags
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
			if preprocess.isWanted {
				return preprocess.run(command, &flags, paths, output)
			}
			return emitIR(command, &flags, paths, output)
		},
	}
	root.Flags().StringVarP(&output, "output", "o", "", "write to `FILE`; - is standard output")
	preprocess.add(root)
	flags.addSourceFlags(root)
	flags.addCodeFlags(root)
	root.SetVersionTemplate("fdecl2ll {{.Version}}\n")
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error { return explainFlagError(command, args, err) })
	cobra.AddTemplateFunc("respellUsage", respellUsage)
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages", ".FlagUsages | respellUsage"))
	root.AddCommand(newRunCommand(), newBuildCommand(), newCheckCommand(), newExplainCommand(), newLayoutCommand(),
		newRewriteCommand(), newWrapCommand(), newToolchainCommand(), newFCCommand(), newRuntimeCommand(),
		newDoctorCommand(), newManualCommand())
	root.SetArgs(respell(root, args))
	return root
}

func emitIR(command *cobra.Command, flags *compileFlags, paths []string, output string) error {
	d, err := flags.newDriver(command, paths)
	if err != nil {
		return err
	}
	if err := d.EmitIR(paths, output); err != nil {
		return err
	}
	if isNamedLikeMachineCode(output) {
		command.PrintErrf("fdecl2ll: warning: %s holds LLVM IR; for a program or an object, use 'fdecl2ll build'\n", output)
	}
	return nil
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

// isNamedLikeMachineCode recognizes the output of a command line that was meant for gfortran.
func isNamedLikeMachineCode(path string) bool {
	if path == "" || path == driver.Standard || strings.HasPrefix(path, "/dev/") {
		return false
	}
	return isLinkable(path) || slices.Contains([]string{"", ".exe", ".x"}, filepath.Ext(path))
}
