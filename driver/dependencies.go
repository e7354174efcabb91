package driver

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"
)

// Rule says how to write what a source depends on, for make.
type Rule struct {
	Output     string   // the file to write, or Standard
	Object     string   // the target, beside the module files
	Targets    []string // in place of Object, as they are to be written
	EmptyRules bool     // one for each included file, so that make survives its removal
}

// EscapeForMake returns a path as it is written in a rule.
var EscapeForMake = strings.NewReplacer(" ", `\ `, "#", `\#`, "$", "$$").Replace

// WriteRule writes a rule as gfortran's -M does: the module files and the object of a source depend
// on it, on the files that it includes, and on the module files that it reads.
func (d *Driver) WriteRule(path string, rule Rule) error {
	quiet := *d
	quiet.Stderr, quiet.JSON = io.Discard, nil // the warnings are for the compilation to give
	return quiet.compile([]string{path}, func(c *compilation) error {
		out, err := NewNonFortranOutput(rule.Output, c.Stdout, c.inputs)
		if err != nil {
			return err
		}
		return out.Write(strings.NewReader(c.ruleText(rule)))
	})
}

func (c *compilation) ruleText(rule Rule) string {
	var targets, prerequisites []string
	for _, module := range c.library.Stored(c.moduleDir()) {
		targets = append(targets, EscapeForMake(filepath.Join(c.moduleDir(), module.Name)))
	}
	targets = append(targets, cmp.Or(strings.Join(rule.Targets, " "), EscapeForMake(rule.Object)))
	var emptyRules string
	for _, input := range c.inputs[len(c.OtherInputs):] {
		if name := EscapeForMake(input); !slices.Contains(prerequisites, name) {
			prerequisites = append(prerequisites, name)
			if rule.EmptyRules && input != c.paths[0] && !slices.Contains(c.library.Paths(), input) {
				emptyRules += name + ":\n"
			}
		}
	}
	return strings.Join(targets, " ") + ": " + strings.Join(prerequisites, " ") + "\n" + emptyRules
}

// CompileModules checks the sources and writes their module files, but no object.
func (d *Driver) CompileModules(paths []string) error {
	return d.compile(paths, func(c *compilation) error {
		if err := c.report(); err != nil {
			return err
		}
		return c.withModuleFiles(nil, func() error { return nil })
	})
}
