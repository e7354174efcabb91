package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
)

func (c *compilation) newTask(root *syntax.Unit, file *syntax.File) *task {
	t := &task{compilation: c, root: root, file: file, needs: map[*task]bool{}, done: make(chan struct{})}
	c.hasGenerics = c.hasGenerics || hasGenerics(root)
	switch key := root.ModuleKey(); {
	case key == "":
	case c.modules[key] != nil:
		t.diags.Errorf(root.Name.Span, diag.DuplicateGlobal, "module '%s' is already defined", root.Name.Text)
		c.modules[key].isDefinedTwice = true
	default:
		c.modules[key] = t
	}
	return t
}

// schedule puts t in the order of tasks, after the modules that it uses.
func (t *task) schedule() {
	if t.scheduling != pending {
		return
	}
	t.scheduling = underway
	if parent := t.root.ParentKey(); parent != "" {
		t.needModule(parent, t.root.Ancestors[len(t.root.Ancestors)-1].Span)
	}
	eachUse(t.root, t.need)
	t.scheduling = finished
	t.order = append(t.order, t)
}

func (t *task) need(use *syntax.Use) {
	switch name := use.Module.Text; {
	case name == "omp_lib" || name == "omp_lib_kinds" || name == "openacc":
		t.needModule(name, use.Module.Span) // intrinsic elsewhere; FindModule refuses it unless the user has one
	case t.isIntrinsicUse(use):
	case use.Nature == "intrinsic":
		t.refuseIntrinsicModule(use.Module)
	default:
		t.needModule(name, use.Module.Span)
	}
}

func (t *task) needModule(key string, at source.Span) {
	used, sought := t.modules[key]
	if !sought {
		used = t.findModule(key, at)
	}
	if used == nil {
		return
	}
	if used.scheduling == underway {
		t.diags.Errorf(at, diag.CircularDefinition, "module '%s' uses itself, directly or through others", key)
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
	t.diags.Errorf(name.Span, diag.UnknownModule, "there is no intrinsic module '%s'", name.Text)
}

func (t *task) findModule(key string, at source.Span) *task {
	t.modules[key] = nil
	var root *syntax.Unit
	reported := false
	if t.options.FindModule != nil {
		root, reported = t.options.FindModule(key, at)
	}
	if root != nil {
		return t.newTask(root, nil)
	}
	if !reported {
		t.diags.Errorf(at, diag.UnknownModule, "cannot find module '%s'", key).
			Suggest("name its source on the command line, or compile it first and give its directory with -I")
	}
	return nil
}

// eachUse visits the USE statements of a unit, at any depth.
func eachUse(unit *syntax.Unit, visit func(*syntax.Use)) {
	syntax.Walk(unit.Body, func(stmt syntax.Stmt) {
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
