package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/debug"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// This file hands names and their bindings to package debug. Without -g each method returns at once.

// moveTo starts the code of a statement, or of a part of one that has its own line.
func (f *function) moveTo(at source.Span) {
	f.At = at
	f.debug.MoveTo(at)
}

// startShowing starts the description of a procedure that has a source.
func (f *function) startShowing(linkerName string, host *function) {
	if f.debugUnit == nil || f.procedure.Kind == typed.Wrapper {
		return
	}
	var outer *debug.Procedure
	if host != nil {
		outer = host.debug
	}
	f.debug = f.debugUnit.Procedure(f.Builder, f.procedure, linkerName, outer)
}

// showArrival describes a dummy that its declaration adds nothing to. Of an array, it offers the caller's
// descriptor, if the procedure will use just what that says.
func (f *function) showArrival(p abi.Parameter, values []ir.Value) {
	switch dummy := p.Dummy; {
	case f.debug == nil || dummy.Len != nil:
	case dummy.Array == nil || dummy.IsIndirect():
		f.showDummy(dummy)
	case p.Passing == abi.ByDescriptor && !p.TakesOriginal() && !f.mayBeCopiedIn(dummy):
		f.debug.Arrived(f.data(), storage.Descriptor{Address: values[0], Layout: p.Layout, Entity: dummy})
	}
}

// showDummy describes a dummy as soon as its bounds are known.
func (f *function) showDummy(dummy *typed.Symbol) {
	if f.debug != nil && !f.mayBeCopiedIn(dummy) {
		f.show([]*typed.Symbol{dummy})
	}
}

func (f *function) mayBeCopiedIn(dummy *typed.Symbol) bool {
	return f.procedure.BindC && dummy.Has(typed.Contiguous)
}

// data returns the layer of f that package debug writes with.
func (f *function) data() *storage.Function { return f.Function.Function.Function }

// showProcedure describes the names of the procedure, once each has its storage.
func (f *function) showProcedure() {
	if f.debug == nil {
		return
	}
	p := f.procedure
	f.show(p.Dummies) // with the dummy procedures
	var names []*typed.Symbol
	for _, symbol := range p.Locals {
		if b := f.bindings[symbol]; b != nil && !b.address().Varies() { // a static one of the main program
			f.debug.Static(f.debug.Node, symbol.Name, symbol, b.address())
		} else if isStatic(symbol) {
			f.showStatic(f.debug.Node, symbol.Name, symbol)
		} else {
			names = append(names, symbol)
		}
	}
	for _, used := range p.Imports {
		isPlain := !used.Has(typed.Parameter) && used.Common == nil
		if !isPlain || !f.debug.Import(f.debug.Node, used.LocalName, used.Symbol, f.VariableName(used.Symbol)) {
			f.showStatic(f.debug.Node, used.LocalName, used.Symbol)
		}
	}
	f.show(names)
}

// showModule describes the variables and constants of a module.
func (f *function) showModule(module *typed.Module) {
	if f.debugUnit == nil || module.Name == "" {
		return
	}
	for _, symbol := range module.Variables {
		f.showStatic(f.debugUnit.Module(module.Name), symbol.Name, symbol)
	}
}

// showStatic makes the variable if no statement has, unless it is too large to be made.
func (f *function) showStatic(scope ir.Node, name string, symbol *typed.Symbol) {
	if f.canShow(symbol) && !f.debugUnit.Constant(scope, name, symbol) {
		f.debugUnit.Static(scope, name, symbol, f.static(symbol).address())
	}
}

func (f *function) canShow(symbol *typed.Symbol) bool {
	if isStatic(symbol) {
		return typed.Measure(f.SlotFootprint).Object(symbol).Size <= storage.LargestStatic
	}
	return f.bindings[symbol] != nil
}

// show describes variables of the innermost scope.
func (f *function) show(names []*typed.Symbol) {
	for _, symbol := range names {
		if !f.canShow(symbol) || f.debug.Knows(symbol) {
			continue
		}
		if b := f.lookup(symbol); b.slot.Address.Exists() {
			f.debug.Slot(f.data(), symbol, b.slot)
		} else {
			v := b.view
			v.Base = f.Select(b.presence(), v.Base, ir.Null)
			f.debug.View(f.data(), symbol, v)
		}
	}
}

// withNames runs body in the scope of some names of a construct, which have their bindings.
func (f *function) withNames(names []*typed.Symbol, body func()) {
	if f.debug != nil {
		defer f.debug.OpenScope()()
		f.show(names)
	}
	body()
}
