package codegen

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/codegen/internal/alias"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// isVariable reports whether e designates storage.
func isVariable(e typed.Expr) bool {
	return typed.Parent(e) != nil || typed.Root(e) != nil || typed.IsPointerCall(e)
}

// locate returns the storage of a designator. Any other expression is put in memory.
func (f *function) locate(e typed.Expr) view {
	switch e := e.(type) {
	case *typed.Var:
		b := f.lookup(e.Symbol)
		if f.CheckAll {
			f.require(b.presence(), "the optional argument '"+e.Symbol.Name+"' is absent")
		}
		if e.Symbol.IsIndirect() {
			return f.subscript(f.knownTarget(b.slot, e), e.Subscripts, e, e.Symbol)
		}
		return f.subscript(b.view, e.Subscripts, e, e.Symbol)
	case *typed.Component:
		whole := f.locate(e.Base)
		if e.Field.IsIndirect() {
			return f.subscript(f.knownTarget(f.componentSlot(whole, e.Field), e), e.Subscripts, e, e.Field)
		}
		return partOf(whole, f.subscript(f.component(whole, e.Field), e.Subscripts, e, e.Field))
	case *typed.Substring:
		return f.substring(e)
	case *typed.ComplexPart:
		whole := f.locate(e.Base)
		part := whole.scalarAt(whole.base)
		if part.typ = e.Type; e.Imaginary {
			part.base = f.Displace(part.base, i64(int64(e.Type.Kind)))
		}
		return partOf(whole, part)
	case *typed.Const:
		return f.locateConstant(e)
	}
	if typed.IsPointerCall(e) {
		return f.target(f.slotOf(e))
	}
	return f.valueInMemory(e, "it is needed in memory")
}

// valueInMemory returns the value of e in storage that no variable shares.
func (f *function) valueInMemory(e typed.Expr, reason string) view {
	if e.Rank() == 0 {
		return f.spill(f.scalar(e))
	}
	a := f.array(e)
	if a.stored == nil || a.reads != nil {
		a = f.materialize(a, reason)
	}
	return *a.stored
}

// target returns the target of a slot that must have one.
func (f *function) target(s slot) view {
	v := f.readSlot(s)
	if f.CheckAll {
		f.require(f.NonZero(v.base), emptySlotMessage(s.entity))
	}
	return v
}

func emptySlotMessage(entity *typed.Symbol) string {
	if entity.Has(typed.Pointer) {
		return "the pointer '" + entity.Name + "' is not associated"
	}
	return "'" + entity.Name + "' is not allocated"
}

// peek is locate for an object that may be absent, unallocated or disassociated, which it reports.
func (f *function) peek(e typed.Expr) (v view, present ir.Value) {
	if hasSlot(e) {
		v = f.readSlot(f.slotOf(e))
		return v, f.NonZero(v.base)
	}
	if name, ok := e.(*typed.Var); ok && name.Subscripts == nil {
		b := f.lookup(name.Symbol)
		return b.view, b.presence()
	}
	return f.locate(e), ir.True
}

// partOf returns the same part of every element of whole, given that of the first.
func partOf(whole, part view) view {
	if len(whole.dims) > 0 {
		part.dims, part.indices = whole.rebased().dims, whole.indices
		part.contiguous, part.gapped, part.irregular = false, true, true
		for k := range part.dims {
			part.dims[k].likelyUnit = false
		}
	}
	return part
}

func (f *function) substring(e *typed.Substring) view {
	whole := f.locate(e.Base)
	lower, upper := f.integerOr(e.Lower, one), f.integerOr(e.Upper, whole.length)
	if f.CheckBounds {
		within := f.And(f.Compare(lower, ir.GreaterEqual, one), f.Compare(upper, ir.LessEqual, whole.length))
		f.require(f.Or(within, f.Compare(upper, ir.Less, lower)),
			"substring (%lld:%lld) of "+f.quoted(e.Base)+" is outside its length of %lld", lower, upper, whole.length)
	}
	part := whole.scalarAt(f.Displace(whole.base, f.Sub(lower, one)))
	part.typ = e.Type
	if part.length = constantLength(e.Type); !part.length.Exists() {
		part.length = f.extentBetween(lower, upper, false)
	}
	return partOf(whole, part)
}

// subscript returns an element or section of an array. The designator e ends in these subscripts.
func (f *function) subscript(whole view, subscripts *typed.Subscripts, e typed.Expr, name *typed.Symbol) view {
	if subscripts == nil {
		return whole
	}
	f.evaluateOperands(subscripts.Operands)
	v := whole
	v.dims = nil
	offsets := make([]ir.Value, len(whole.dims))
	for k, s := range subscripts.List {
		d := whole.dims[k]
		check := func(i, needed ir.Value) { f.checkSubscript(i, needed, d, k, name) }
		first := d.lower
		switch {
		case s.Index == nil:
			var part dimension
			first, part = f.triplet(d, s, check)
			v.dims = append(v.dims, part)
		case s.Index.Rank() == 0:
			first = f.integer(s.Index)
			check(first, ir.True)
		default:
			vector := f.subscriptVector(s.Index, e)
			v.indices = append(slices.Clip(v.indices), unaligned(vector.reads)...)
			v.dims = append(v.dims, dimension{lower: one, extent: vector.extents[0], stride: d.stride, vector: func(position ir.Value) ir.Value {
				i := f.index(vector.at(cursorAt(position)))
				check(i, ir.True)
				return f.Sub(i, d.lower)
			}})
		}
		offsets[k] = f.Mul(f.Sub(first, d.lower), d.stride)
	}
	total := zero
	for _, offset := range slices.Backward(offsets) {
		total = f.Add(total, offset)
	}
	if v.dims == nil {
		element := whole.scalarAt(f.Offset(whole.base, total))
		if d := whole.dims[0]; d.atMost > 0 && total.Varies() && d.extent.Is(d.atMost) {
			element.choice = &choice{whole, f.Div(total, d.stride)}
		}
		return element
	}
	v.base = f.Displace(whole.base, total)
	simple := selectsOneRun(subscripts.List)
	v.contiguous, v.gapped = whole.contiguous && simple, whole.gapped || !simple
	return v
}

// selectsOneRun reports whether subscripts keep a contiguous array contiguous (9.5.4).
func selectsOneRun(list []typed.Subscript) bool {
	leading := true
	for _, s := range list {
		if s.Index != nil && s.Index.Rank() > 0 || s.Index == nil && (!leading || s.Stride != nil && !isOne(s.Stride)) {
			return false
		}
		leading = leading && s == typed.Subscript{}
	}
	return true
}

func isOne(e typed.Expr) bool {
	n, constant := typed.IntValue(e)
	return constant && n == 1
}

// triplet returns the first subscript and the dimension of a triplet.
func (f *function) triplet(d dimension, s typed.Subscript, check func(i, needed ir.Value)) (ir.Value, dimension) {
	first, last, step := f.integerOr(s.Lower, d.lower), f.integerOr(s.Upper, f.upper(d)), f.integerOr(s.Stride, one)
	part := dimension{
		lower: one, extent: d.extent, stride: f.Binary(ir.WrappingMul, d.stride, step),
		likelyUnit: d.likelyUnit && step.Is(1), atMost: d.atMost,
	}
	if s.Lower == nil && s.Upper == nil && step.Is(1) {
		return first, part
	}
	if f.CheckBounds {
		f.require(f.NonZero(step), "the stride of an array section is zero")
	}
	part.extent = f.tripCount(first, last, step)
	if f.CheckBounds {
		needed := f.NonZero(part.extent)
		check(first, needed)
		check(f.Add(first, f.Mul(f.Sub(part.extent, one), step)), needed)
	}
	return first, part
}

// tripCount returns how many of first, first+step, ... do not pass last.
func (f *function) tripCount(first, last, step ir.Value) ir.Value {
	if step.Is(1) {
		return f.extentBetween(first, last, false)
	}
	return f.Max(f.Div(f.Add(f.Sub(last, first), step), step), zero)
}

// subscriptVector returns a vector subscript whose elements stay the same while e is assigned.
func (f *function) subscriptVector(index, e typed.Expr) *array {
	vector := f.array(index)
	if slices.ContainsFunc(vector.reads, func(r read) bool { return alias.MayShare(e, r.designator) }) {
		return f.materialize(vector, "the vector subscript may overlap the array")
	}
	return f.reusable(vector)
}

func (f *function) checkSubscript(i, needed ir.Value, d dimension, dim int, name *typed.Symbol) {
	if !f.CheckBounds {
		return
	}
	message := fmt.Sprintf("subscript %%lld of '%s' in dimension %d is ", name.Name, dim+1)
	if d.extent == assumedSize {
		f.require(f.Or(f.Not(needed), f.Compare(i, ir.GreaterEqual, d.lower)), message+"below its lower bound %lld", i, d.lower)
		return
	}
	within := f.Compare(f.Binary(ir.WrappingSub, i, d.lower), ir.Below, d.extent)
	f.require(f.Or(f.Not(needed), within), message+"outside its bounds %lld:%lld", i, d.lower, f.upper(d))
}

// quoted returns the source of e, for a run-time message.
func (u *unit) quoted(e typed.Expr) string {
	const longest = 60
	text := u.files.Text(e.Where())
	if len(text) > longest || text == "" || strings.Contains(text, "\n") {
		return "an operand"
	}
	return "'" + escaped(text) + "'"
}

// escaped returns text as it must appear in the format of a run-time message.
func escaped(text string) string { return strings.ReplaceAll(text, "%", "%%") }
