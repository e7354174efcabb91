package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fdecl2ll/driver"
)

func newFCCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "fc ARGS...",
		Short: "Compile and link with gfortran's command line, for build tools",
		Long: `Compile and link as 'fdecl2ll build' does, but with the arguments and the files that
build tools expect of gfortran: module files are NAME.mod, libraries keep their order,
and C sources go to clang. 'fdecl2ll toolchain' makes the tools call this command.`,
		Example: `  fdecl2ll fc -O2 -MMD -J modules -c grid.f90
  make FC="fdecl2ll fc"`,
		DisableFlagParsing:    true,
		DisableFlagsInUseLine: true,
		RunE: func(command *cobra.Command, words []string) error {
			call, err := readCall(command, words)
			if err != nil {
				return err
			}
			return call.run(command)
		},
	}
}

func (c *fcCall) run(command *cobra.Command) (err error) {
	hasFiles := len(c.sources)+len(c.cSources)+len(c.linkFiles) > 0
	switch {
	case c.has("--help"), c.has("-h"):
		return command.Help()
	case c.has("-dumpversion"), c.has("-dumpfullversion"):
		_, err = fmt.Fprintln(command.OutOrStdout(), release)
		return err
	case c.has("--version"), c.has("-v") && !hasFiles:
		_, err = fmt.Fprintln(command.OutOrStdout(), "fdecl2ll", version())
		return err
	case !hasFiles:
		return usageError(command, "no source file")
	}
	d, err := c.newDriver(command)
	if err != nil {
		return err
	}
	if !c.links() && len(c.sources) == 0 && len(c.cSources) == 0 {
		return fmt.Errorf("%s is not named like a source; for Fortran under another name, give -x f95 first", c.linkFiles[0])
	}
	if !c.links() && c.output != "" && len(c.sources)+len(c.cSources) > 1 {
		return errors.New("-o names one output, but there are several sources and nothing is linked")
	}
	if c.links() {
		return c.link(d)
	}
	return c.compile(d)
}

func (c *fcCall) links() bool {
	return !slices.ContainsFunc([]string{"-c", "-E", "-M", "-MM", "-fsyntax-only"}, c.has)
}

// newDriver reads the flags that every command shares.
func (c *fcCall) newDriver(command *cobra.Command) (*driver.Driver, error) {
	var flags compileFlags
	parser := &cobra.Command{Use: command.Use}
	flags.addSourceFlags(parser)
	flags.addCodeFlags(parser)
	if len(c.sources) == 0 && len(c.cSources) > 0 {
		c.common = nil // they are all for clang to judge
	}
	if err := parser.ParseFlags(c.common); err != nil {
		return nil, explainFlagError(command, c.common, err)
	}
	d, err := flags.newLinkingDriver(command, nil)
	if err != nil {
		return nil, err
	}
	d.ConventionalModules, d.Form = true, c.form
	d.TargetFlags = append(d.TargetFlags, c.targetFlags...)
	d.OtherInputs = slices.Concat(d.OtherInputs, c.linkFiles, c.cSources)
	for _, path := range c.sources {
		if dir := filepath.Dir(path); dir != "." && !slices.Contains(d.IncludeDirs, dir) {
			d.IncludeDirs = append(d.IncludeDirs, dir) // gfortran seeks modules beside the source too
		}
	}
	if c.has("-fpreprocessed") {
		d.Preprocessor, d.Macros = driver.PreprocessNone, nil
		if len(c.sources) == 1 && startsWithLineMarker(c.sources[0]) {
			d.Preprocessor = driver.PreprocessAll // to follow the markers, so that messages cite the file as written
		}
	}
	return d, nil
}

var lineMarker = regexp.MustCompile(`^# \d+ "`)

func startsWithLineMarker(path string) bool {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	start, _ := io.ReadAll(io.LimitReader(file, 32))
	return lineMarker.Match(start)
}

func (c *fcCall) compile(d *driver.Driver) error {
	if len(c.cSources) > 0 {
		if _, err := driver.NewNonFortranOutput(cmp.Or(c.output, driver.Standard), d.Stdout, d.OtherInputs); err != nil {
			return err
		}
		if err := d.CallClang(slices.Concat(c.forC, c.cOutputs, c.cSources)); err != nil || len(c.sources) == 0 {
			return err
		}
	}
	var err error
	switch {
	case c.has("-M"), c.has("-MM"), c.has("-fsyntax-only"):
		err = d.CompileModules(c.sources)
	case c.has("-E"):
		return d.Preprocess(c.sources, c.output, !c.has("-P"))
	default:
		err = d.Compile(c.sources, c.output)
	}
	if err != nil {
		return err
	}
	return c.writeRules(d)
}

func (c *fcCall) link(d *driver.Driver) error {
	link := driver.Link{Flags: c.linkWords}
	if len(c.cSources) > 0 {
		link.Flags = slices.Concat(c.forC, link.Flags)
	}
	for _, path := range c.linkFiles {
		if isMissing(path) {
			return fmt.Errorf("cannot read %s: no such file or directory", path)
		}
	}
	// Plain objects may move to the front. All else keeps its place, as --whole-archive needs.
	for _, path := range c.linkFiles {
		if filepath.Ext(path) == ".o" {
			link.Files = append(link.Files, path)
		}
	}
	if c.has("-v") {
		if err := d.ShowLink(); err != nil {
			return err
		}
	}
	if err := d.Build(c.sources, link, cmp.Or(c.output, "a.out")); err != nil {
		return err
	}
	return c.writeRules(d)
}

// writeRules writes the dependencies of each source where gfortran would.
func (c *fcCall) writeRules(d *driver.Driver) error {
	onlyRules := c.has("-M") || c.has("-MM")
	if !onlyRules && !c.has("-MD") && !c.has("-MMD") {
		return nil
	}
	stem := func(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }
	for _, path := range c.sources {
		rule := c.rule
		rule.EmptyRules, rule.Object = c.has("-MP"), stem(filepath.Base(path))+".o"
		if onlyRules {
			rule.Output = cmp.Or(rule.Output, c.output, driver.Standard)
		} else {
			rule.Object = cmp.Or(c.output, rule.Object)
			rule.Output = cmp.Or(rule.Output, stem(rule.Object)+".d")
		}
		if err := d.WriteRule(path, rule); err != nil {
			return err
		}
	}
	return nil
}
