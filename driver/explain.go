package driver

import (
	"strings"

	"fdecl2ll/driver/explain"
)

// Explain describes the arrays and temporaries of the sources: as tables of some width on Stdout
// or, if JSON is set, in the object that holds the diagnostics.
func (d *Driver) Explain(paths []string, width int) error {
	return d.compile(paths, func(c *compilation) error {
		modules := c.lower(true)
		if c.diags.Errors() == 0 {
			program := explain.Program{Files: &c.files, Layout: c.layout(), IncludeDirs: c.IncludeDirs, FindModule: c.library.Find}
			for i, m := range modules {
				program.Sources = append(program.Sources, explain.Source{Parsed: c.trees[i], Checked: c.units[i], Generated: m.Output})
			}
			c.explanation = program.Report()
		}
		if err := c.report(); err != nil || c.JSON != nil {
			return err
		}
		return Output{Standard, c.Stdout}.Write(strings.NewReader(c.explanation.Text(width)))
	})
}
