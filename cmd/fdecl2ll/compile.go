package main

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"fdecl2ll/driver"
)

func newRunCommand() *cobra.Command {
	var flags compileFlags
	command := &cobra.Command{
		Use:   "run FILE... [-- ARGS]",
		Short: "Compile a program and execute it under lli",
		Long:  "Compile a program and execute it under lli. The exit status is the program's.",
		Example: `  fdecl2ll run heat.f90
  fdecl2ll run -fcheck=all grid.f90 main.f90 -- 100 steps`,
		ValidArgsFunction: completeSources,
		RunE: func(command *cobra.Command, words []string) error {
			paths, args, err := splitAtDash(command, words)
			if err != nil {
				return err
			}
			d, err := flags.newDriver(command, paths)
			if err != nil {
				return err
			}
			if d.Sanitize {
				return errors.New("-fsanitize=address does not work under lli: use 'fdecl2ll build'")
			}
			status, err := d.Run(paths, args)
			if status != 0 {
				return exitError(status)
			}
			return err
		},
	}
	flags.addSourceFlags(command)
	flags.addCodeFlags(command)
	return command
}

// splitAtDash parts the sources from the arguments for the program.
func splitAtDash(command *cobra.Command, words []string) (paths, args []string, err error) {
	if dash := command.ArgsLenAtDash(); dash >= 0 {
		return words[:dash], words[dash:], nil
	}
	for i, word := range words {
		if i > 0 && isMissing(word) && !strings.ContainsFunc(filepath.Ext(word), unicode.IsLetter) {
			return nil, nil, fmt.Errorf("there is no file %s; arguments for the program go after --", word)
		}
	}
	return words, nil, nil
}

func newBuildCommand() *cobra.Command {
	var flags compileFlags
	var preprocess preprocessFlags
	var output string
	var objectOnly bool
	var libraries, libraryDirs, linkFlags []string
	command := &cobra.Command{
		Use:   "build FILE...",
		Short: "Compile with clang, and link a program",
		Long: `Compile with clang, and link a program with the runtime library. The files are
sources, objects (.o) and libraries (.a, .so).`,
		Example: `  fdecl2ll build -O3 -march=native heat.f90 -o heat
  fdecl2ll build -c grid.f90
  fdecl2ll build main.f90 grid.o -L lib -lblas -o main`,
		RunE: func(command *cobra.Command, files []string) error {
			if preprocess.isWanted {
				return preprocess.run(command, &flags, files, output)
			}
			if objectOnly || len(files) == 0 {
				d, err := flags.newDriver(command, files)
				if err != nil {
					return err
				}
				return d.Compile(files, output)
			}
			var paths []string
			link := driver.Link{Flags: slices.Concat(prefixed("-L", libraryDirs), linkFlags, prefixed("-l", libraries))}
			for _, file := range files {
				if isLinkable(file) {
					link.Files = append(link.Files, file)
				} else {
					paths = append(paths, file)
				}
			}
			d, err := flags.newLinkingDriver(command, paths)
			if err != nil {
				return err
			}
			return d.Build(paths, link, cmp.Or(output, "a.out"))
		},
	}
	set := command.Flags()
	set.StringVarP(&output, "output", "o", "", "write to `FILE` (default a.out, or NAME.o with -c)")
	set.BoolVarP(&objectOnly, "compile-only", "c", false, "write object and module files, and do not link")
	set.StringArrayVarP(&libraries, "library", "l", nil, "link with the library `NAME`")
	set.StringArrayVarP(&libraryDirs, "library-dir", "L", nil, "search `DIR` for libraries")
	set.StringArrayVar(&linkFlags, "link-flag", nil, "pass `FLAG` to clang when it links")
	preprocess.add(command)
	flags.addSourceFlags(command)
	flags.addCodeFlags(command)
	return command
}

func prefixed(prefix string, values []string) (words []string) {
	for _, value := range values {
		words = append(words, prefix+value)
	}
	return words
}

func newCheckCommand() *cobra.Command {
	var flags compileFlags
	command := &cobra.Command{
		Use:   "check FILE...",
		Short: "Report the mistakes in source files, and write nothing",
		Example: `  fdecl2ll check heat.f90
  fdecl2ll check --std f2023 --json grid.f90 main.f90`,
		ValidArgsFunction: completeSources,
		RunE: func(command *cobra.Command, paths []string) error {
			d, err := flags.newDriver(command, paths)
			if err != nil {
				return err
			}
			if flags.json {
				d.JSON = d.Stdout // here the diagnostics are the result
			}
			return d.Check(paths)
		},
	}
	// The flags of a build are accepted, so that one list serves both commands.
	flags.addCodeFlags(command)
	command.Flags().VisitAll(func(flag *pflag.Flag) { flag.Hidden = true })
	flags.addSourceFlags(command)
	return command
}
