package driver

import (
	"bytes"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/rewrite"
	"fdecl2ll/sema/modfile"
)

// Rewrite writes a source as Fortran 2018. The companions are sources whose modules it may use.
// kindsOf names the compiler whose kinds REAL_KINDS and its kin stand for.
func (d *Driver) Rewrite(path string, companions []string, kindsOf, output string) error {
	kinds := rewrite.KindsOf[kindsOf]
	if kinds == nil {
		return fmt.Errorf("--kinds takes %s, not %q", strings.Join(slices.Sorted(maps.Keys(rewrite.KindsOf)), ", "), kindsOf)
	}
	c := &compilation{Driver: d, paths: append([]string{path}, companions...), inputs: slices.Clone(d.OtherInputs)}
	return Guard(&c.files, func() error {
		texts, err := c.readSources()
		if err != nil {
			return err
		}
		modules := modfile.NewLibraryForOthers(&c.files, modfile.WrappedSuffix, modfile.Suffix)
		modules.Search(slices.Concat([]string{".", filepath.Dir(path)}, d.IncludeDirs, []string{d.ModuleDir}))
		for i, companion := range companions {
			modules.Add(c.parseTolerantly(companion, texts[i+1], &diag.List{}))
		}
		tree := c.parseTolerantly(path, texts[0], &c.diags)
		result := rewrite.File(&c.files, tree, rewrite.Options{FindModule: modules.Find, Kinds: func() rewrite.Kinds { return kinds }}, &c.diags)
		rewrite.FollowMarkers(&c.files, &c.diags)
		if err := modules.Err(); err != nil {
			return err
		}
		if err := c.report(); err != nil {
			return err
		}
		destination, err := NewOutput(output, d.Stdout, c.inputs)
		if err != nil {
			return err
		}
		if !result.Changed {
			return destination.Write(bytes.NewReader(texts[0]))
		}
		return destination.Write(bytes.NewReader(tree.Source.Encode(result.Text)))
	})
}

func (c *compilation) parseTolerantly(path string, text []byte, diags *diag.List) *syntax.File {
	tree := frontend.Parse(&c.files, displayName(path), text, frontend.Options{IncludeDirs: c.IncludeDirs, Tolerant: true}, diags)
	c.addInputs(tree.Includes)
	return tree
}
