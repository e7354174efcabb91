package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
)

// unsupportedModules are the intrinsic modules that we lack.
var unsupportedModules = map[string]bool{"ieee_arithmetic": true, "ieee_exceptions": true, "ieee_features": true}

func (c *compilation) newTask(root *syntax.Unit, file *syntax.File) *task {
	t := &task{compilation: c, root: root, file: file, needs: map[*task]bool{}, done: make(chan struct{})}
	if root.Kind != syntax.Module || root.Name == nil {
		return t
	}
	if c.modules[root.Name.Text] != nil {
		t.diags.Errorf(root.Name.Span, diag.DuplicateGlobal, "module '%s' is already defined", root.Name.Text)
	} else {
		c.modules[root.Name.Text] = t
	}
	return t
}

// schedule puts t in the order of tasks, after the modules that it uses.
func (t *task) schedule() {
	if t.scheduling != pending {
		return
	}
	t.scheduling = underway
	eachUse(t.root, t.need)
	t.scheduling = finished
	t.order = append(t.order, t)
}

func (t *task) need(use *syntax.Use) {
	name := use.Module.Text
	used, sought := t.modules[name]
	switch {
	case t.isIntrinsicUse(use):
		return
	case use.Nature == "intrinsic" || used == nil && unsupportedModules[name]:
		t.refuseIntrinsicModule(use.Module)
		return
	case !sought:
		used = t.findModule(use.Module)
	}
	if used == nil {
		return
	}
	if used.scheduling == underway {
		t.diags.Errorf(use.Module.Span, diag.CircularDefinition,
			"module '%s' uses itself, directly or through others", name)
		return
	}
	used.schedule()
	t.needs[used] = true
}

// isIntrinsicUse reports whether use names an intrinsic module that we have and that no file hides.
func (c *compilation) isIntrinsicUse(use *syntax.Use) bool {
	hidden := use.Nature == "non_intrinsic" || use.Nature == "" && c.modules[use.Module.Text] != nil
	return !hidden && intrinsic.Module(use.Module.Text) != nil
}

func (t *task) refuseIntrinsicModule(name *syntax.Name) {
	if unsupportedModules[name.Text] {
		t.diags.Unsupported(name.Span, "intrinsic module "+name.Text)
	} else {
		t.diags.Errorf(name.Span, diag.UnknownModule, "there is no intrinsic module '%s'", name.Text)
	}
}

func (t *task) findModule(name *syntax.Name) *task {
	t.modules[name.Text] = nil
	var root *syntax.Unit
	reported := false
	if t.options.FindModule != nil {
		root, reported = t.options.FindModule(name.Text, name.Span)
	}
	if root != nil {
		return t.newTask(root, nil)
	}
	if !reported {
		t.diags.Errorf(name.Span, diag.UnknownModule, "cannot find module '%s'", name.Text).
			Suggest("name its source on the command line, or compile it first and give its directory with -I")
	}
	return nil
}

// eachUse visits the USE statements of a unit, at any depth.
func eachUse(unit *syntax.Unit, visit func(*syntax.Use)) {
	walkStatements(unit.Body, func(stmt syntax.Stmt) {
		switch stmt := stmt.(type) {
		case *syntax.Use:
			visit(stmt)
		case *syntax.Interface:
			for _, body := range stmt.Bodies {
				eachUse(body, visit)
			}
		}
	})
	for _, contained := range unit.Contains {
		eachUse(contained, visit)
	}
}

// walkStatements visits each statement of body and of the constructs in it.
func walkStatements(body []syntax.Stmt, visit func(syntax.Stmt)) {
	for _, stmt := range body {
		visit(stmt)
		var branches []*syntax.Branch
		var cases []*syntax.Case
		switch stmt := stmt.(type) {
		case *syntax.If:
			branches = stmt.Branches
		case *syntax.Where:
			branches = stmt.Branches
		case *syntax.SelectCase:
			cases = stmt.Cases
		case *syntax.SelectRank:
			cases = stmt.Cases
		case *syntax.Opaque:
			cases = stmt.Arms
		case *syntax.Do:
			walkStatements(stmt.Body, visit)
		case *syntax.Forall:
			walkStatements(stmt.Body, visit)
		case *syntax.Block:
			walkStatements(stmt.Body, visit)
		case *syntax.Associate:
			walkStatements(stmt.Body, visit)
		}
		for _, branch := range branches {
			walkStatements(branch.Body, visit)
		}
		for _, arm := range cases {
			walkStatements(arm.Body, visit)
		}
	}
}
