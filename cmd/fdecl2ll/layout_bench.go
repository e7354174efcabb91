package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver/layoutbench"
)

func newLayoutBenchCommand() *cobra.Command {
	var flags compileFlags
	var bench layoutbench.Bench
	var names []string
	command := &cobra.Command{
		Use:   "bench FILE... [--layout A --layout B] [-- ARGS]",
		Short: "Build a program with several layouts, and compare size and time",
		Long: `Build a program with each layout, check that the outputs agree, and compare descriptor
size, code size and processor time. Each file becomes its own object, so calls between
files are not inlined.`,
		Example: `  fdecl2ll layout bench main.f90 kernels.f90 --layout flang --layout mine.toml
  fdecl2ll layout bench heat.f90 -O3 --runs 30 --json -- 100 steps`,
		ValidArgsFunction: completeSources,
		RunE: func(command *cobra.Command, words []string) (err error) {
			if bench.Sources, bench.Args, err = splitAtDash(command, words); err != nil {
				return err
			}
			flags.optimize = cmp.Or(flags.optimize, "2")
			return runLayoutBench(command, &flags, &bench, names)
		},
	}
	set := command.Flags()
	set.SortFlags = false
	set.StringArrayVar(&names, "layout", layout.Builtins(), "compare the layout `NAME`, or a file; repeat it for each")
	set.IntVar(&bench.Runs, "runs", 10, "time `N` runs of each")
	set.IntVar(&bench.Rank, "rank", 3, "give the size of a descriptor of rank `N`")
	set.BoolVar(&flags.json, "json", false, "print JSON")
	_ = command.RegisterFlagCompletionFunc("layout", completeLayouts)

	// The flags of a build, but for those above and the place of module files, which are temporary.
	var build cobra.Command
	flags.addSourceFlags(&build)
	flags.addCodeFlags(&build)
	build.Flags().VisitAll(func(flag *pflag.Flag) {
		if set.Lookup(flag.Name) == nil && flag.Name != "module-dir" {
			set.AddFlag(flag)
		}
	})
	set.Lookup("optimize").Usage = "optimize at `LEVEL` 0 to 3; the default is -O2"
	return command
}

func runLayoutBench(command *cobra.Command, flags *compileFlags, bench *layoutbench.Bench, names []string) error {
	if bench.Runs < 1 {
		return fmt.Errorf("--runs is at least 1, not %d", bench.Runs)
	}
	if err := checkRank(bench.Rank); err != nil {
		return err
	}
	d, err := flags.newDriver(command, bench.Sources)
	if err != nil {
		return err
	}
	if bench.Layouts, err = loadLayouts(names); err != nil {
		return err
	}
	progress := newProgressLine(d.Stderr)
	bench.Driver, bench.Progress = *d, progress.show
	bench.Driver.Stderr = progress
	results, err := bench.Run()
	progress.clear()
	if err != nil {
		return err
	}
	if flags.json {
		return printLayoutsJSON(d.Stdout, results)
	}
	_, err = fmt.Fprint(d.Stdout, layoutbench.Table(results))
	return err
}

// progressLine keeps one line of a terminal up to date, and shows nothing elsewhere. Other text
// written through it replaces that line.
type progressLine struct {
	out     io.Writer
	columns int // 0 unless out is a terminal
}

func newProgressLine(out io.Writer) progressLine {
	const usualColumns = 80
	line := progressLine{out: out}
	if file, isFile := out.(*os.File); isFile && os.Getenv("TERM") != "dumb" {
		if columns, _, err := term.GetSize(int(file.Fd())); err == nil {
			line.columns = cmp.Or(columns, usualColumns)
		}
	}
	return line
}

func (p progressLine) show(done, total int, doing string) {
	const width = 20
	if p.columns > 0 {
		filled := width * done / total
		text := fmt.Sprintf("%s%s %d/%d %s", strings.Repeat("█", filled), strings.Repeat("░", width-filled), done, total, doing)
		p.clear()
		fmt.Fprintf(p.out, "%.*s", p.columns-1, text)
	}
}

func (p progressLine) clear() {
	if p.columns > 0 {
		fmt.Fprint(p.out, "\r\x1b[K")
	}
}

func (p progressLine) Write(text []byte) (int, error) {
	p.clear()
	return p.out.Write(text)
}
