package main

import (
	"cmp"
	"fmt"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"fdecl2ll/driver"
	"fdecl2ll/driver/llvm"
)

func newRuntimeCommand() *cobra.Command {
	var shared bool
	command := &cobra.Command{
		Use:   "runtime",
		Short: "Print the path of the runtime library, to link with another compiler",
		Example: `  gfortran main.f90 grid.o "$(fdecl2ll runtime)"
  cc main.c grid.o "$(fdecl2ll runtime)" -lm
  lli --dlopen="$(fdecl2ll runtime --so)" heat.ll`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			library, err := new(driver.Driver).Runtime()
			if err != nil {
				return err
			}
			path := library.Archive
			if shared {
				path = library.Shared
			}
			_, err = fmt.Fprintln(command.OutOrStdout(), path)
			return err
		},
	}
	command.Flags().BoolVar(&shared, "so", false, "print the shared object, not the archive")
	return command
}

func newDoctorCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "doctor",
		Short: "Show the tools found, and how to get a missing one",
		Example: `  fdecl2ll doctor
  FDECL2LL_LLVM=14 fdecl2ll doctor`,
		Args: noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			table := tabwriter.NewWriter(command.OutOrStdout(), 0, 0, 2, ' ', 0)
			fmt.Fprintf(table, "fdecl2ll\tok\t%s\n", version())
			var verdict error
			for _, need := range []struct {
				name    string
				examine func() (string, error)
			}{
				{"clang", examineTool(llvm.Clang)},
				{"lli", examineTool(llvm.LLI)},
				{"ld", examineTool(llvm.Linker)},
				{"runtime", examineRuntime},
			} {
				if finding, err := need.examine(); err != nil {
					fmt.Fprintf(table, "%s\tmissing\t%v\n", need.name, err)
					verdict = exitError(statusUsage)
				} else {
					fmt.Fprintf(table, "%s\tok\t%s\n", need.name, finding)
				}
			}
			return cmp.Or(table.Flush(), verdict)
		},
	}
}

func examineTool(find func() (llvm.Tool, error)) func() (string, error) {
	return func() (string, error) {
		tool, err := find()
		if err != nil {
			return "", err
		}
		banner := tool.Banner()
		if banner == "" {
			return "", fmt.Errorf("%s does not run: install it again", tool.Path)
		}
		return fmt.Sprintf("%s (%s)", tool.Path, banner), nil
	}
}

func examineRuntime() (string, error) {
	library, err := new(driver.Driver).Runtime()
	return library.Archive, err
}
