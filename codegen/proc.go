package codegen

import (
	"fmt"
	"slices"

	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/tuning"
	"fdecl2ll/sema/typed"
)

var linkages = [...]ir.Linkage{typed.Internal: ir.Local, typed.Wrapper: ir.Shared}

// defineProcedure defines p and its internal procedures. For one of those, host is the function that has the host's variables.
func (u *unit) defineProcedure(p *typed.Procedure, host *function) {
	defer func(outer *typed.Procedure, specific string) { u.current, u.Specific = outer, specific }(u.current, u.Specific)
	u.At, u.current = p.Span, p
	if p.Specific != nil && p.Specific.Description != "" {
		u.Specific = fmt.Sprintf("'%s' for %s", p.Name, p.Specific.Description)
	}
	u.noteCommons(p.Locals)
	f := u.newFunction(p)
	name, returns := u.ProcedureName(p), ir.I32
	own := f
	f.startShowing(name, host)
	if p.Kind == typed.Main {
		f.mainProgram()
	} else {
		s := u.SignatureOf(p, p.Dummies)
		returns = s.Result.ReturnType()
		f.receiveAll(s)
		if host != nil {
			f.receiveFrame(host.host.frame)
		}
		if f.Tuning.VersionsOnStrides(p) && f.debug.CanHandOver() {
			own = f.dispatchOnStrides(s, name)
		} else {
			f.subprogram(s)
		}
	}
	attributes := u.FunctionAttributes()
	switch {
	case f.Tuning.KeepsFrameApart(u.calls.IsUnderRecursion(p), own.StackBytes()):
		attributes = "noinline " + attributes
	case own != f:
		attributes += fmt.Sprintf(` "function-inline-threshold"="%d"`, tuning.InlinedWithDescriptors)
	}
	u.Fragment.Define(name, linkages[p.Kind], returns, attributes+f.debug.Attachment(), f.Builder)
	u.defineInternals(p.Internals, own)
	u.At = p.Span
}

// defineInternals leaves out the specifics of generic subprograms that nothing refers to.
func (u *unit) defineInternals(waiting []*typed.Procedure, host *function) {
	for defined := true; defined; {
		defined = false
		waiting = slices.DeleteFunc(slices.Clone(waiting), func(p *typed.Procedure) bool {
			isNeeded := p.Specific == nil || u.Fragment.Knows(u.ProcedureName(p))
			if isNeeded {
				u.defineProcedure(p, host)
				defined = true
			}
			return isNeeded
		})
	}
}

func (f *function) mainProgram() {
	f.Runtime(ir.Void, "fdl_start", f.Parameter(ir.I32, "argument.count"), f.Parameter(ir.Ptr, "argument.values"))
	f.Scoped(func() {
		for _, symbol := range f.procedure.Locals {
			f.declareInMain(symbol)
		}
		f.body()
	})
	f.Runtime(ir.Void, "fdl_finish")
	f.Return(ir.Zero(ir.I32))
}

// subprogram generates a procedure whose arguments have been received.
func (f *function) subprogram(s abi.Signature) {
	p := f.procedure
	var home ir.Value
	f.Scoped(func() {
		f.keepEnvironment()
		if s.Result.Passing == abi.InRegisters {
			home = f.homeForResult()
		}
		for _, symbol := range p.Locals {
			f.At = symbol.Span
			if symbol.Has(typed.Dummy) || symbol == p.Result {
				f.completeDummy(symbol, p.BindC)
				f.showDummy(symbol)
			} else {
				f.declareLocal(symbol)
			}
		}
		for _, dummy := range s.Dummies {
			f.ownValue(dummy) // before an INTENT(OUT) dummy frees what the value came from
		}
		for _, dummy := range s.Dummies {
			f.prepareDummy(dummy)
		}
		f.prepareResult()
		f.body()
	})
	switch words := f.LoadWords(home, s.Result.Registers); len(words) {
	case 0:
		f.Return(ir.Value{})
	case 1:
		f.Return(words[0])
	default:
		f.Return(f.Pair(words[0], words[1]))
	}
}

func (f *function) body() {
	if f.procedure.Internals != nil {
		f.shareWithInternals()
	}
	f.showProcedure()
	f.returns = f.NewLabel("return")
	f.statements(f.procedure.Body)
	f.Enter(f.returns.Block)
	f.debug.MoveTo(f.procedure.Last)
}
