package codegen

import (
	"strconv"
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// binding is what a name stands for.
type binding struct {
	view    view     // a variable that stays in place; for a dummy procedure, its base is the code
	slot    slot     // a pointer or allocatable
	present ir.Value // exists for an optional dummy
	counter ir.Value // within a DO loop, the value of its variable
}

// mapValues returns b with each of its SSA values replaced.
func (b binding) mapValues(replace func(v ir.Value, role string) ir.Value) *binding {
	varying := func(v ir.Value, role string) ir.Value {
		if v.Varies() {
			return replace(v, role)
		}
		return v
	}
	b.view = b.view.mapValues(varying)
	b.slot.address, b.slot.length = varying(b.slot.address, ""), varying(b.slot.length, ".len")
	b.slot.lengthAt, b.present = varying(b.slot.lengthAt, ".len"), varying(b.present, ".present")
	return &b
}

func (b *binding) presence() ir.Value {
	if b.present.Exists() {
		return b.present
	}
	return ir.True
}

func (f *function) lookup(symbol *typed.Symbol) *binding {
	if b := f.bindings[symbol]; b != nil {
		return b
	}
	if isStatic(symbol) {
		return f.static(symbol)
	}
	b := f.fromHost(symbol)
	f.bindings[symbol] = b
	return b
}

// rebind makes a name stand for b, until the returned function is called.
func (f *function) rebind(symbol *typed.Symbol, b *binding) (restore func()) {
	outer := f.bindings[symbol]
	f.bindings[symbol] = b
	return func() { f.bindings[symbol] = outer }
}

func isStatic(symbol *typed.Symbol) bool {
	return symbol.Has(typed.Saved|typed.Parameter) || symbol.Module != ""
}

// static returns a variable or constant that lasts for the whole program, making it on first use.
func (f *function) static(symbol *typed.Symbol) *binding {
	if b := f.statics[symbol]; b != nil {
		return b
	}
	if f.statics == nil {
		f.statics = map[*typed.Symbol]*binding{}
	}
	switch {
	case symbol.Has(typed.Parameter):
		f.statics[symbol] = f.bindAt(symbol, f.locateConstant(symbol.Init.(*typed.Const)).base)
	case symbol.Module != "":
		name, size := f.variableName(symbol), typed.Measure(f.slotFootprint).Object(symbol)
		f.refer(name, symbol.Name, symbol.Module, symbol.BindName)
		f.statics[symbol] = f.bindAt(symbol, f.fragment.DeclareVariable(name, size.Size, size.Align))
	default:
		name := f.privateName(symbol)
		f.statics[symbol] = f.bindAt(symbol, ir.Global(name)) // first, since the initializer may point at it
		f.defineStatic(symbol, name, ir.Local)
	}
	return f.statics[symbol]
}

func (f *function) defineStatic(symbol *typed.Symbol, name string, linkage ir.Linkage) {
	m := image{f: f}
	m.putObject(symbol, symbol.Init)
	m.define(name, linkage)
}

func (u *unit) defineModuleVariables(module *typed.Module) {
	f := u.newFunction(nil)
	for _, symbol := range module.Variables {
		if u.at = symbol.Span; !symbol.Has(typed.Parameter) {
			f.defineStatic(symbol, u.variableName(symbol), ir.Exported)
		}
	}
}

func (u *unit) variableName(symbol *typed.Symbol) string {
	if symbol.BindName != "" {
		return symbol.BindName
	}
	return mangle(u.Layout.Convention.ModuleVariable, symbol.Module, symbol.Name)
}

func mangle(pattern, module, name string) string {
	return strings.Replace(strings.Replace(pattern, "{module}", module, 1), "{name}", name, 1)
}

// privateName returns a symbol for a variable of this procedure, which blocks may have several of.
func (f *function) privateName(symbol *typed.Symbol) string {
	plain := f.procedureName(f.procedure) + ".." + symbol.Name
	name := plain
	for i := 2; !f.fragment.Claim(name); i++ {
		name = plain + "." + strconv.Itoa(i)
	}
	return name
}

// bindAt returns the binding of a variable whose storage, or slot, is at an address.
func (f *function) bindAt(symbol *typed.Symbol, address ir.Value) *binding {
	if symbol.IsIndirect() {
		s := f.slotAt(address, symbol)
		s.length = f.declaredLength(symbol)
		return &binding{slot: s}
	}
	v := f.laidOut(f.declared(symbol))
	v.base = address
	return &binding{view: v}
}

// declareLocal makes a variable that lasts to the end of the scope.
func (f *function) declareLocal(symbol *typed.Symbol) {
	if isStatic(symbol) || symbol.Procedure != nil {
		return
	}
	f.at = symbol.Span
	if symbol.IsIndirect() {
		s := f.emptySlot(slotLayout(f.Layout, symbol, false), symbol)
		s.length = f.declaredLength(symbol)
		f.bindings[symbol] = &binding{slot: s}
		if symbol.Has(typed.Allocatable) {
			f.onLeaving(func() { f.deallocate(s) })
		}
		return
	}
	v := f.laidOut(f.declared(symbol))
	if inMemory(v.typ) || v.dims != nil || v.typ.Class == typed.Complex {
		var storage Storage
		v.base, storage = f.scratch(f.checkedSize(v), bufferFor(len(v.dims)), symbol.Name)
		f.place(symbol, storage)
	} else {
		v.base = f.Alloca(machineType(v.typ), int64(v.typ.Kind), symbol.Name)
		if f.Optimize {
			f.store(v, number(v.typ, 0)) // so that reading it too early cannot derail the optimizer
		}
	}
	if f.isIndexVector(symbol) {
		v.dims[0].atMost = symbol.Shape()[0]
	}
	f.bindings[symbol] = &binding{view: v}
	f.initialize(v)
	if f.owns(v.typ) {
		f.onLeaving(func() { f.releaseComponents(v) })
	}
}

// declareInMain makes a variable of the main program. It is static if it is large, or if an
// internal procedure uses it; a huge one goes on the heap.
func (f *function) declareInMain(symbol *typed.Symbol) {
	if isStatic(symbol) || symbol.Procedure != nil {
		return
	}
	const largestInMain = largestStatic / 16
	size := typed.Measure(f.slotFootprint).Object(symbol).Size
	if _, sized := symbol.Shape().Size(); !symbol.IsIndirect() && (!sized || size > largestInMain) {
		f.declareLocal(symbol)
		return
	}
	if size <= smallObject && !symbol.Has(typed.Captured) || symbol.IsIndirect() && !symbol.Has(typed.Captured) {
		f.declareLocal(symbol)
		return
	}
	name := f.privateName(symbol)
	f.bindings[symbol] = f.bindAt(symbol, ir.Global(name))
	f.defineStatic(symbol, name, ir.Local)
	f.place(symbol, Static)
}

func (u *unit) place(symbol *typed.Symbol, storage Storage) {
	if symbol.Array != nil {
		if u.locals == nil {
			u.locals = map[*typed.Symbol]Storage{}
		}
		u.locals[symbol] = storage
	}
}
