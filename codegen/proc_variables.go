package codegen

import (
	"slices"
	"strconv"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// binding is what a name stands for.
type binding struct {
	view    storage.View // a variable that stays in place; for a dummy procedure, its base is the code
	slot    storage.Slot // a pointer or allocatable
	present ir.Value     // exists for an optional dummy
	counter ir.Value     // within a DO loop, the value of its variable
}

// mapValues returns b with each of its SSA values replaced.
func (b binding) mapValues(replace func(v ir.Value, role string) ir.Value) *binding {
	varying := func(v ir.Value, role string) ir.Value {
		if v.Varies() {
			return replace(v, role)
		}
		return v
	}
	b.view = b.view.MapValues(varying)
	b.slot.Address, b.slot.Length = varying(b.slot.Address, ""), varying(b.slot.Length, ".len")
	b.slot.LengthAt, b.present = varying(b.slot.LengthAt, ".len"), varying(b.present, ".present")
	return &b
}

// address returns that of the slot, if there is one, or else of the first element.
func (b *binding) address() ir.Value { return emit.FirstValue(b.slot.Address, b.view.Base) }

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

// named returns what a variable stands for at one reference. This is the one place that reads VOLATILE:
// every view and slot that is derived from the result inherits it, and so does every access.
func (f *function) named(e *typed.Var) *binding {
	b := f.lookup(e.Symbol)
	if !typed.IsVolatile(e) {
		return b
	}
	volatile := *b
	volatile.view.Volatile, volatile.slot.Volatile = true, true
	return &volatile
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
		f.statics[symbol] = f.bindAt(symbol, f.LocateConstant(symbol.Init.(*typed.Const)).Base)
	case symbol.Common != nil:
		f.noteCommons([]*typed.Symbol{symbol})
		offsets, size := f.CommonOffsets(symbol.Common)
		block := f.Fragment.DeclareVariable(f.CommonName(symbol.Common), size, storage.CommonAlignment)
		f.statics[symbol] = f.bindAt(symbol, f.Offset(block, i64(offsets[slices.Index(symbol.Common.Members, symbol)])))
	case symbol.Module != "":
		name, size := f.VariableName(symbol), typed.Measure(f.SlotFootprint).Object(symbol)
		f.Refer(name, symbol.Name, symbol.Module, symbol.BindName)
		f.statics[symbol] = f.bindAt(symbol, f.Fragment.DeclareVariable(name, size.Size, size.Align))
	default:
		name := f.privateName(symbol)
		f.statics[symbol] = f.bindAt(symbol, ir.Global(name)) // first, since the initializer may point at it
		f.DefineStatic(symbol, name, ir.Local)
	}
	return f.statics[symbol]
}

func (u *unit) defineModuleVariables(module *typed.Module) {
	f := u.newFunction(nil)
	u.noteCommons(module.Variables)
	for _, symbol := range module.Variables {
		u.At = symbol.Span
		if !symbol.Has(typed.Parameter) && symbol.Common == nil && module.Name != "" {
			f.DefineStatic(symbol, u.VariableName(symbol), ir.Exported)
		}
	}
	f.showModule(module)
}

func (u *unit) noteCommons(variables []*typed.Symbol) {
	for _, symbol := range variables {
		if symbol.Common != nil && !slices.Contains(u.commons, symbol.Common) {
			u.commons = append(u.commons, symbol.Common)
		}
	}
}

// privateName returns a symbol for a variable of this procedure, which blocks may have several of.
func (f *function) privateName(symbol *typed.Symbol) string {
	plain := ".." + symbol.Name
	if f.current != nil {
		plain = f.ProcedureName(f.current) + plain
	}
	name := plain
	for i := 2; !f.Fragment.Claim(name); i++ {
		name = plain + "." + strconv.Itoa(i)
	}
	return name
}

// bindAt returns the binding of a variable whose storage, or slot, is at an address.
func (f *function) bindAt(symbol *typed.Symbol, address ir.Value) *binding {
	if symbol.IsIndirect() {
		s := f.SlotAt(address, symbol)
		s.Length = f.declaredLength(symbol)
		return &binding{slot: s}
	}
	v := f.LaidOut(f.declared(symbol))
	v.Base = address
	return &binding{view: v}
}

// needsStorage reports whether a scope makes a name's storage each time it is entered.
func needsStorage(symbol *typed.Symbol) bool {
	return !isStatic(symbol) && (symbol.Procedure == nil || symbol.Has(typed.Pointer))
}

// declareLocal makes a variable that lasts to the end of the scope, and is then finalized.
func (f *function) declareLocal(symbol *typed.Symbol) {
	if !needsStorage(symbol) {
		return
	}
	f.makeVariable(symbol)
	switch b := f.bindings[symbol]; {
	case symbol.Has(typed.Pointer) || !f.IsFinalizable(symbol.Type):
	case symbol.Has(typed.Allocatable):
		f.OnLeaving(func() { f.Deallocate(b.slot) })
	default:
		f.OnLeaving(func() { f.Finalize(b.view) })
	}
}

// makeVariable makes a variable that is freed at the end of the scope.
func (f *function) makeVariable(symbol *typed.Symbol) {
	f.At = symbol.Span
	if symbol.IsIndirect() {
		s := f.EmptySlot(storage.SlotLayout(f.Layout, symbol, false), symbol)
		s.Length = f.declaredLength(symbol)
		f.bindings[symbol] = &binding{slot: s}
		if symbol.Has(typed.Allocatable) {
			f.OnLeaving(func() { f.Release(s) })
		}
		return
	}
	v := f.LaidOut(f.declared(symbol))
	if storage.InMemory(v.Type) || v.Dims != nil || v.Type.Class == typed.Complex {
		var place storage.Place
		v.Base, place = f.Scratch(f.CheckedSize(v), storage.StackRoomFor(len(v.Dims)), symbol.Name)
		f.recordPlace(symbol, place)
	} else {
		v.Base = f.Alloca(storage.MachineType(v.Type), int64(v.Type.Kind), symbol.Name)
		if f.Tuning.DefinesScalars() {
			f.StoreScalar(v, storage.Number(v.Type, 0))
		}
	}
	if f.Tuning.IsIndexVector(symbol) {
		v.Dims[0].AtMost = symbol.Shape()[0]
	}
	f.bindings[symbol] = &binding{view: v}
	f.Initialize(v)
	if f.Owns(v.Type) {
		f.OnLeaving(func() { f.ReleaseComponents(v) })
	}
}

// declareInMain makes a variable of the main program, which is never finalized. It is static if it is large, or if an
// internal procedure uses it; a huge one goes on the heap.
func (f *function) declareInMain(symbol *typed.Symbol) {
	if !needsStorage(symbol) {
		return
	}
	const largestInMain = storage.LargestStatic / 16
	size := typed.Measure(f.SlotFootprint).Object(symbol).Size
	if _, sized := symbol.Shape().Size(); !symbol.IsIndirect() && (!sized || size > largestInMain) {
		f.makeVariable(symbol)
		return
	}
	if size <= storage.SmallObject && !symbol.Has(typed.Captured) || symbol.IsIndirect() && !symbol.Has(typed.Captured) {
		f.makeVariable(symbol)
		return
	}
	name := f.privateName(symbol)
	f.bindings[symbol] = f.bindAt(symbol, ir.Global(name))
	f.DefineStatic(symbol, name, ir.Local)
	f.recordPlace(symbol, storage.Static)
}

func (u *unit) recordPlace(symbol *typed.Symbol, place storage.Place) {
	if symbol.Array != nil {
		if u.locals == nil {
			u.locals = map[*typed.Symbol]storage.Place{}
		}
		u.locals[symbol] = place
	}
}
