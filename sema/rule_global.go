package sema

import (
	"cmp"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

func (s *scope) hasCommonBlock(name string) bool {
	for _, block := range s.part.commons {
		if block.Name == name && len(block.Members) > 0 {
			return true
		}
	}
	return false
}

// noteCommonBlocks hands the names of the scope's common blocks to checkGlobalNames.
func (s *scope) noteCommonBlocks() {
	for _, block := range s.part.commons {
		if block.Name != "" && block.BindName == "" && len(block.Members) > 0 {
			s.commonNames = append(s.commonNames, global{at: block.Members[0].Span, name: block.Name})
		}
	}
}

// checkGlobalNames sees that the units, common blocks and binding labels of a file have different
// names (19.2). Two of one sort are left to checkGlobals.
func checkGlobalNames(tasks []*task) {
	checkBlockDataNames(tasks)
	sorts := map[string]string{}
	claim := func(t *task, at source.Span, name, sort string) {
		if earlier := sorts[name]; earlier == "" {
			sorts[name] = sort
		} else if earlier != sort {
			t.diags.Errorf(at, diag.DuplicateGlobal, "'%s' names both %s and %s (19.2)", name, earlier, sort)
		}
	}
	unitSorts := map[syntax.UnitKind]string{syntax.Program: "the main program", syntax.Module: "a module", syntax.BlockData: "BLOCK DATA"}
	for _, t := range tasks {
		if t.options.OtherCompiler {
			return
		}
		if sort := unitSorts[t.root.Kind]; sort != "" && t.root.Name != nil && !t.root.Damaged {
			claim(t, t.root.Name.Span, t.root.Name.Text, sort)
		}
		for _, g := range t.globals {
			if !g.isLabel {
				claim(t, g.at, g.name, "an external procedure")
			} else if sorts[g.name] != "the main program" && sorts[g.name] != "a module" { // the linker sees neither name
				claim(t, g.at, g.name, "a binding label")
			}
		}
		for _, g := range t.commonNames {
			claim(t, g.at, g.name, "a common block")
		}
	}
	for _, t := range tasks {
		for _, call := range t.externalCalls {
			if proc := call.Callee.Procedure; proc.BindName == "" && sorts[proc.Name] != "a binding label" {
				claim(t, call.Span, proc.Name, "an external procedure")
			}
		}
	}
}

// checkBlockDataNames sees that no two BLOCK DATA units of a file have the same name, or none.
func checkBlockDataNames(tasks []*task) {
	seen := map[string]bool{}
	for _, t := range tasks {
		if t.root.Kind != syntax.BlockData || t.root.Damaged {
			continue
		}
		name := cmp.Or(t.root.Name, &syntax.Name{}).Text
		if seen[name] {
			t.diags.Errorf(t.root.Header, diag.DuplicateGlobal, "there is already a BLOCK DATA with this name, or without one")
		}
		seen[name] = true
	}
}
