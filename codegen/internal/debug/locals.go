package debug

import (
	"fmt"
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// Within a procedure, addresses, bounds and lengths are SSA values, which last only while they are needed.
// At -O0 each variable therefore gets a copy of them on the stack: a word, or for
//
//	real :: work(0:n, m)
//
// a descriptor in a layout of the debugger's own. Under the optimizer nothing is stored, since more code could change what
// is inlined, and so the order in which SUM adds. The debugger then gets what is in memory or in registers anyway.

// copyLayout can describe any storage.
var copyLayout = func() *layout.Layout {
	field := func(role layout.Role, i, perDim int64) layout.Placement {
		return layout.Placement{Field: layout.Field{Role: role, Width: storage.WordSize}, Start: i * storage.WordSize, PerDim: perDim * storage.WordSize}
	}
	return &layout.Layout{
		ByteStrides: true, TypeAsArgument: true,
		Header:    []layout.Placement{field(layout.Base, 0, 0), field(layout.ElemLen, 1, 0), field(layout.Rank, 2, 0)},
		Dimension: []layout.Placement{field(layout.Lower, 3, 3), field(layout.Extent, 4, 3), field(layout.Stride, 5, 3)},
	}
}()

// local is a variable of the innermost scope that is being described.
type local struct {
	*Procedure
	f      *storage.Function
	symbol *typed.Symbol
}

// Arrived describes a dummy by its caller's descriptor, where no copy will be made.
func (p *Procedure) Arrived(f *storage.Function, d storage.Descriptor) {
	dummy := d.Entity
	if !p.Optimized || !dummy.Is(typed.AssumedShape) && !dummy.Is(typed.AssumedRank) {
		return
	}
	lowers, constant := constantLowers(dummy)
	if dummy.Is(typed.AssumedRank) {
		lowers = []int64{1}
	}
	if constant {
		v := local{p, f, dummy}
		v.at(v.variable(p.described(descriptor{Layout: d.Layout, entity: dummy, lowers: lowers})), d.Address, 0)
	}
}

// Knows reports whether a variable has been described, for the whole procedure or for the innermost scope.
func (p *Procedure) Knows(symbol *typed.Symbol) bool {
	return p.shown[symbol] == p.Node || p.shown[symbol] == p.scope
}

// View describes a variable that stays in place, or a dummy procedure. Its base is null if it is absent.
func (p *Procedure) View(f *storage.Function, symbol *typed.Symbol, view storage.View) {
	v := local{p, f, symbol}
	switch {
	case symbol.Procedure != nil:
		v.is(v.variable(p.pointerTo(p.signature(symbol.Procedure))), view.Base, "")
	case hasConstantShape(view):
		v.inPlace(view)
	case !p.Optimized:
		v.copied(view)
	default:
		v.withoutCopy(view)
	}
}

// Slot describes a pointer or allocatable.
func (p *Procedure) Slot(f *storage.Function, symbol *typed.Symbol, s storage.Slot) {
	v := local{p, f, symbol}
	isText := hasVaryingLength(symbol.Type) && symbol.Procedure == nil
	switch {
	case isText && symbol.Array != nil && !p.Optimized:
		field, _ := s.Layout.Find(layout.ElemLen)
		length := v.companion(field.Width)
		v.at(length, s.Address, field.Start)
		v.at(v.variable(p.described(descriptor{Layout: s.Layout, entity: symbol, length: length})), s.Address, 0)
	case isText && s.Layout == nil && (s.Length.Exists() || symbol.Has(typed.Dummy|typed.Result)):
		v.withLengthApart(s)
	default:
		kind, skip := p.slot(symbol, s.Layout)
		v.at(v.variable(kind), s.Address, skip)
	}
}

func isConstant(v ir.Value) bool {
	_, constant := v.Int()
	return constant
}

func hasConstantShape(v storage.View) bool {
	varies := func(d storage.Dimension) bool {
		return !isConstant(d.Lower) || !isConstant(d.Extent) || !isConstant(d.Stride)
	}
	return !v.Rank.Exists() && !slices.ContainsFunc(v.Dims, varies) && (v.Type.Class != typed.Character || isConstant(v.Length))
}

// inPlace describes a view whose type says all but its address.
func (v local) inPlace(view storage.View) {
	kind := v.fixed(view)
	// If the alloca is the variable's own, LLVM follows its parts into registers.
	if v.f.IsAlloca(view.Base) && !holdsDescriptor(v.symbol) && v.symbol.Selector == nil {
		v.intrinsic("llvm.dbg.declare", view.Base, v.variable(kind), "")
	} else {
		v.at(v.variable(kind), view.Base, 0)
	}
}

// fixed returns the type of a view of constant shape.
func (v local) fixed(view storage.View) ir.Node {
	t := view.Type
	if t.Class == typed.Character {
		t.Len, _ = view.Length.Int()
	}
	element := v.element(t)
	if len(view.Dims) == 0 {
		return element
	}
	ranges := make([]ir.Node, len(view.Dims))
	for k, d := range view.Dims {
		lower, _ := d.Lower.Int()
		extent, _ := d.Extent.Int()
		fields := fmt.Sprintf("lowerBound: %d, count: %d", lower, extent) // to LLVM too, -1 is an assumed size
		if stride, _ := d.Stride.Int(); !view.Contiguous {
			fields += fmt.Sprint(", stride: ", stride)
		}
		ranges[k] = v.node("!DISubrange(%s)", fields)
	}
	if size, _ := v.f.ByteSize(view).Int(); size > 0 && view.Contiguous && !t.Polymorphic {
		return v.array(element, ranges, fmt.Sprint(", size: ", 8*size))
	}
	return v.array(element, ranges)
}

// copied writes a descriptor for the debugger.
func (v local) copied(view storage.View) {
	entity := &typed.Symbol{Type: view.Type, Array: v.symbol.Array, Attrs: typed.Optional}
	d := descriptor{Layout: copyLayout, entity: entity}
	address := v.reserve(copyLayout.Size(len(view.Dims)))
	v.f.WriteDescriptor(storage.Descriptor{Address: address, Layout: copyLayout, Entity: entity}, view)
	if hasVaryingLength(view.Type) && entity.Array != nil {
		d.length = v.companion(storage.WordSize)
		v.is(d.length, view.Length, "")
	}
	v.intrinsic("llvm.dbg.declare", address, v.variable(v.described(d)), "")
}

// withLengthApart describes a string whose slot is a plain address, by a pair of addresses: of that, and of its length.
func (v local) withLengthApart(s storage.Slot) {
	variable := v.variable(v.text(v.symbol.Type, object.then(deref, deref), object.plus(storage.WordSize).then(deref, deref)))
	if v.Optimized {
		return
	}
	length := s.LengthAt
	if !length.Exists() {
		length = v.keep(s.Length)
	}
	v.intrinsic("llvm.dbg.declare", v.keep(s.Address, length), variable, "")
}

// withoutCopy describes an array of which only the last extent varies as one of assumed size, and a string as its
// length and address. A type could refer to variables for those, but where LLVM loses one or inlines the
// procedure, gdb would show the wrong elements and say nothing.
func (v local) withoutCopy(view storage.View) {
	if len(view.Dims) == 0 {
		variable := v.variable(v.lengthAndAddress())
		v.is(variable, view.Length, word(0))
		v.is(variable, view.Base, word(1))
		return
	}
	view.Dims = slices.Clone(view.Dims)
	view.Dims[len(view.Dims)-1].Extent = storage.AssumedSize
	if hasConstantShape(view) {
		v.at(v.variable(v.fixed(view)), view.Base, 0)
	} else {
		v.lost(view)
	}
}

// lost describes an array that has no place. It still hides any outer variable of its name.
func (v local) lost(view storage.View) {
	if hasVaryingLength(view.Type) {
		view.Type.Len = 1
	}
	v.variable(v.array(v.element(view.Type), slices.Repeat([]ir.Node{v.node("!DISubrange(count: -1)")}, len(view.Dims))))
}

// variable returns the node of the variable itself.
func (v local) variable(kind ir.Node) ir.Node {
	v.shown[v.symbol] = v.scope
	return v.newVariable(fmt.Sprintf("name: %s, %s, type: %s", ir.Quote(v.symbol.Name), v.place(v.symbol.Span), kind), 0)
}

// companion returns an integer without a name, for the type of the variable to refer to.
func (v local) companion(width int64) ir.Node {
	return v.newVariable("flags: DIFlagArtificial, type: "+string(v.element(typed.Type{Class: typed.Integer, Kind: uint8(width)})), 1)
}

// newVariable gives dummies the even numbers. LLVM writes arguments first, and a companion must come before its variable.
func (v local) newVariable(fields string, ahead int) ir.Node {
	if i := slices.Index(v.procedure.Dummies, v.symbol); i >= 0 && v.scope == v.Node {
		fields += fmt.Sprint(", arg: ", 2*(i+1)-ahead)
	}
	n := v.node("!DILocalVariable(scope: %s, %s)", v.scope, fields)
	v.Fragment.Append(v.variables, n)
	return n
}

// at says that a variable lies some bytes after an address.
func (v local) at(variable ir.Node, address ir.Value, skip int64) {
	if v.Optimized {
		v.is(variable, address, expression("").plus(skip).then(deref))
	} else {
		v.is(variable, address, deref.plus(skip))
	}
}

// is says that a variable is a value, or is found from it by some steps.
func (v local) is(variable ir.Node, value ir.Value, steps expression) {
	if v.Optimized {
		v.intrinsic("llvm.dbg.value", value, variable, steps)
	} else {
		v.intrinsic("llvm.dbg.declare", v.keep(value), variable, steps)
	}
}

// keep returns the address of a copy of some words.
func (v local) keep(words ...ir.Value) ir.Value {
	address := v.reserve(int64(len(words)) * storage.WordSize)
	for i, word := range words {
		v.f.Store(word, v.f.Offset(address, ir.Int(ir.I64, int64(i)*storage.WordSize)), ir.Access{})
	}
	return address
}

// reserve returns room for a copy. Its first word is null until the variable has been made.
func (v local) reserve(bytes int64) ir.Value {
	address := v.f.Stack(bytes, v.symbol.Name+".debug")
	v.f.AtEntry(func() { v.f.Store(ir.Null, address, ir.Access{}) })
	return address
}
