package sema

import (
	"cmp"
	"fmt"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// global is a name that the linker sees: that of an external procedure, or a binding label.
type global struct {
	at      source.Span
	name    string
	isLabel bool
}

func (t *task) noteGlobal(g global) {
	if g.name != "" {
		t.globals = append(t.globals, g)
	}
}

func (s *scope) noteGlobalProcedure() {
	switch proc := s.proc; {
	case proc.BindName != "":
		s.noteGlobal(global{proc.Span, proc.BindName, true})
	case proc.Kind == typed.External:
		s.noteGlobal(global{proc.Span, proc.Name, false})
	}
}

// checkGlobals checks the units of one file against each other.
func checkGlobals(tasks []*task) {
	defined := map[global]bool{}
	externals := map[string]*typed.Procedure{}
	hasMain := false
	for _, t := range tasks {
		for _, g := range t.globals {
			key := global{name: g.name, isLabel: g.isLabel}
			if defined[key] && g.isLabel {
				t.diags.Errorf(g.at, diag.DuplicateGlobal, "the binding label %q is already defined", g.name)
			} else if defined[key] {
				t.diags.Errorf(g.at, diag.DuplicateGlobal, "procedure '%s' is already defined", g.name)
			}
			defined[key] = true
		}
		switch proc := t.procedure; {
		case proc == nil || t.root.Damaged:
		case proc.Kind == typed.Main && hasMain:
			t.diags.Errorf(proc.Span, diag.DuplicateGlobal, "there is already a main program")
		case proc.Kind == typed.Main:
			hasMain = true
		case externals[proc.Name] == nil:
			externals[proc.Name] = proc
		}
	}
	for _, t := range tasks {
		for _, call := range t.externalCalls {
			if definition := externals[call.Callee.Procedure.Name]; definition != nil {
				t.checkExternalCall(call, definition)
			}
		}
	}
}

// checkExternalCall compares a call with a definition that the caller cannot see, but we can.
func (t *task) checkExternalCall(call *typed.Call, definition *typed.Procedure) {
	declared := call.Callee.Procedure
	if declared == definition || declared.BindName != definition.BindName {
		return // the call is to itself, or to another procedure as the linker sees it
	}
	if feature := needsInterface(definition); feature != "" && declared.Implicit {
		t.diags.Errorf(call.Span, diag.InterfaceNeeded,
			"'%s' has %s, so a call needs its explicit interface", definition.Name, feature).
			Suggest("move it into a module, or add an interface block")
		return
	}
	promised := *declared
	promised.Pure = false
	if why := procedureMismatch(&promised, definition); why != "" || declared.Result == nil && definition.Result != nil {
		t.diags.Errorf(call.Span, diag.ArgumentMismatch, "'%s' is not defined as this call assumes: it %s",
			definition.Name, cmp.Or(why, "must be a subroutine, not a function"))
		return
	}
	if declared.Implicit {
		t.checkImplicitArguments(call, definition)
	}
}

func (t *task) checkImplicitArguments(call *typed.Call, definition *typed.Procedure) {
	if len(call.Args) != len(definition.Dummies) {
		t.diags.Errorf(call.Span, diag.ArgumentMismatch, "'%s' takes %s, but is given %d",
			definition.Name, plural(len(definition.Dummies), "argument"), len(call.Args))
		return
	}
	for i, actual := range call.Args {
		dummy := definition.Dummies[i]
		if dummy.Type.Class == typed.Invalid {
			continue
		}
		_, isProcedure := actual.(*typed.ProcedureRef)
		why := sortMismatch(dummy, actual)
		switch {
		case isProcedure && mayBeProcedure(dummy) && dummy.Procedure == nil:
			why = "" // a dummy that is only passed on needs no declaration
		case why != "" || isProcedure:
		case dummy.Has(typed.IntentOut) && typed.Root(actual) == nil && !typed.IsPointerCall(actual):
			why = "may be changed, so it must be a variable"
		default:
			why = dataMismatch(dummy, actual, false)
		}
		if why != "" {
			refuseArgument(&t.diags, definition, dummy, actual, why)
		}
	}
}

// needsInterface names what makes a call through an implicit interface go wrong, if anything.
func needsInterface(proc *typed.Procedure) string {
	if result := proc.Result; result != nil && (result.Array != nil || result.IsIndirect()) {
		return "an array, pointer or allocatable result"
	}
	if proc.Elemental {
		return "the prefix ELEMENTAL"
	}
	for _, dummy := range proc.Dummies {
		const telling = typed.Pointer | typed.Allocatable | typed.ByValue | typed.Optional | typed.Target | typed.Volatile | typed.Asynchronous
		if attrs := dummy.Attrs & telling; attrs != 0 {
			return fmt.Sprintf("the %s argument '%s'", attrName(attrs), dummy.Name)
		}
		if dummy.Type.Polymorphic {
			return fmt.Sprintf("the polymorphic argument '%s'", dummy.Name)
		}
		if hasDescriptor(dummy) {
			return fmt.Sprintf("the argument '%s' of %s", dummy.Name, arrayKindNames[dummy.Array.Kind])
		}
	}
	return ""
}
