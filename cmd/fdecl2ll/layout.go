package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/codegen/layout/cheader"
	"fdecl2ll/codegen/layout/diagram"
	"fdecl2ll/driver"
	"fdecl2ll/sema/typed"
)

// layoutJSONVersion is the version of the objects that the layout commands print.
const layoutJSONVersion = 1

var completeLayouts = cobra.FixedCompletions(layout.Builtins(), cobra.ShellCompDirectiveDefault)

func newLayoutCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "layout",
		Short: "List, draw and compare descriptor layouts, and write their C headers",
		Long: `A layout says how an array descriptor lies in memory, and how procedures are named
and called. It is built in, or a TOML file; --layout selects one when compiling.`,
		Example: `  fdecl2ll layout show flang gfortran --rank 2
  fdecl2ll layout source compact -o mine.toml
  fdecl2ll layout bench heat.f90 --layout flang --layout mine.toml`,
		Args: cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, words []string) error {
			if len(words) > 0 {
				return usageError(command, "%q is not one of list, show, source, header and bench", words[0])
			}
			return command.Help()
		},
	}
	command.AddCommand(newLayoutListCommand(), newLayoutShowCommand(), newLayoutSourceCommand(),
		newLayoutHeaderCommand(), newLayoutBenchCommand())
	return command
}

// listedLayout is a row of the list.
type listedLayout struct {
	Name        string  `json:"name"`
	Description string  `json:"description"`
	Default     bool    `json:"default"`
	BindC       string  `json:"bind_c"`
	Fingerprint string  `json:"fingerprint"`
	Sizes       []int64 `json:"sizes"` // by rank, from 0
}

func newLayoutListCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:     "list",
		Short:   "List the built-in layouts",
		Example: "  fdecl2ll layout list",
		Args:    noArguments,
		RunE: func(command *cobra.Command, _ []string) error {
			layouts, err := loadLayouts(layout.Builtins())
			if err != nil {
				return err
			}
			rows := make([]listedLayout, len(layouts))
			for i, l := range layouts {
				rows[i] = listedLayout{l.Name, l.Description, l.Name == layout.Default, l.BindC.Name, l.Fingerprint(), nil}
				for rank := range typed.MaxRank + 1 {
					rows[i].Sizes = append(rows[i].Sizes, l.Size(rank))
				}
			}
			if asJSON {
				return printLayoutsJSON(command.OutOrStdout(), rows)
			}
			return printLayoutList(command.OutOrStdout(), rows)
		},
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func printLayoutList(w io.Writer, rows []listedLayout) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "name\tbytes at rank 1, 2, 3\tunder BIND(C)\tdescription")
	for _, row := range rows {
		if row.Default {
			row.Name += " (default)"
		}
		fmt.Fprintf(table, "%s\t%d, %d, %d\t%s\t%s\n", row.Name, row.Sizes[1], row.Sizes[2], row.Sizes[3], row.BindC, row.Description)
	}
	return table.Flush()
}

func newLayoutShowCommand() *cobra.Command {
	var rank int
	var asJSON, bindC bool
	command := &cobra.Command{
		Use:   "show NAME|FILE...",
		Short: "Draw the bytes of descriptors, side by side",
		Long: `Draw the bytes of descriptors, side by side. Each field has its offset, a bar for its
place in an 8-byte word, its width and its name.`,
		Example: `  fdecl2ll layout show flang gfortran compact --rank 2
  fdecl2ll layout show mine.toml --bind-c --json`,
		Args:              needLayouts(false),
		ValidArgsFunction: completeLayouts,
		RunE: func(command *cobra.Command, names []string) error {
			if err := checkRank(rank); err != nil {
				return err
			}
			layouts, err := loadLayouts(names)
			if err != nil {
				return err
			}
			descriptors := make([]diagram.Descriptor, len(layouts))
			for i, l := range layouts {
				if bindC {
					l = l.BindC
				}
				descriptors[i] = diagram.New(l, rank)
			}
			if asJSON {
				return printLayoutsJSON(command.OutOrStdout(), descriptors)
			}
			_, err = fmt.Fprint(command.OutOrStdout(), diagram.Draw(descriptors))
			return err
		},
	}
	command.Flags().IntVar(&rank, "rank", 1, "the rank `N` of the array, 0 to 15")
	command.Flags().BoolVar(&bindC, "bind-c", false, "draw the descriptors used under BIND(C)")
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

func newLayoutSourceCommand() *cobra.Command {
	return writesFile(&cobra.Command{
		Use:     "source NAME",
		Short:   "Print the file of a built-in layout, to start your own from",
		Example: "  fdecl2ll layout source compact -o mine.toml",
	}, func(name string) ([]byte, []string, error) {
		text, found := layout.BuiltinSource(name)
		if !found {
			return nil, nil, fmt.Errorf("%q is not a built-in layout: those are %s", name, strings.Join(layout.Builtins(), ", "))
		}
		return text, nil, nil
	})
}

func newLayoutHeaderCommand() *cobra.Command {
	return writesFile(&cobra.Command{
		Use:   "header NAME|FILE",
		Short: "Write the ISO_Fortran_binding.h of a layout",
		Long: `Write an ISO_Fortran_binding.h for the descriptor that a layout uses under BIND(C).
The standard's CFI_ functions are inline, so C code needs nothing else.`,
		Example: "  fdecl2ll layout header compact -o ISO_Fortran_binding.h",
	}, func(name string) ([]byte, []string, error) {
		l, err := layout.Load(name)
		if err != nil {
			return nil, nil, err
		}
		text, err := cheader.Generate(l)
		return text, l.Files, err
	})
}

// writesFile completes a command that makes a text from one layout, reading the files in inputs.
func writesFile(command *cobra.Command, produce func(name string) (text []byte, inputs []string, err error)) *cobra.Command {
	path := command.Flags().StringP("output", "o", driver.Standard, "write to `FILE`; - is standard output")
	command.Args, command.ValidArgsFunction = needLayouts(true), completeLayouts
	command.RunE = func(command *cobra.Command, names []string) error {
		text, inputs, err := produce(names[0])
		if err != nil {
			return err
		}
		output, err := driver.NewNonFortranOutput(*path, command.OutOrStdout(), inputs)
		if err != nil {
			return err
		}
		return output.Write(bytes.NewReader(text))
	}
	return command
}

func needLayouts(justOne bool) cobra.PositionalArgs {
	return func(command *cobra.Command, names []string) error {
		switch {
		case len(names) == 0:
			return usageError(command, "name a layout, such as %s", layout.Default)
		case len(names) > 1 && justOne:
			return usageError(command, "name one layout, not %d", len(names))
		}
		return nil
	}
}

func loadLayouts(names []string) (layouts []*layout.Layout, err error) {
	layouts = make([]*layout.Layout, len(names))
	for i, name := range names {
		if layouts[i], err = layout.Load(name); err != nil {
			return nil, err
		}
	}
	return layouts, nil
}

func checkRank(rank int) error {
	if rank < 0 || rank > typed.MaxRank {
		return fmt.Errorf("--rank is 0 to %d, not %d", typed.MaxRank, rank)
	}
	return nil
}

func printLayoutsJSON(w io.Writer, layouts any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Version int `json:"version"`
		Layouts any `json:"layouts"`
	}{layoutJSONVersion, layouts})
}
