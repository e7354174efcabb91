package codegen

import (
	"fmt"
	"slices"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// locate returns the storage of a designator. Any other expression is put in memory.
func (f *function) locate(e typed.Expr) storage.View {
	switch e := e.(type) {
	case *typed.Var:
		b := f.named(e)
		if f.CheckAll {
			f.Require(b.presence(), "the optional argument '"+e.Symbol.Name+"' is absent")
		}
		if e.Symbol.IsIndirect() {
			return f.subscript(f.knownTarget(b.slot, e), e.Subscripts, e, e.Symbol)
		}
		return f.subscript(b.view, e.Subscripts, e, e.Symbol)
	case *typed.Component:
		whole := f.locate(e.Base)
		if e.Field.IsIndirect() {
			return f.subscript(f.knownTarget(f.ComponentSlot(whole, e.Field), e), e.Subscripts, e, e.Field)
		}
		return storage.PartOf(whole, f.subscript(f.Component(whole, e.Field), e.Subscripts, e, e.Field))
	case *typed.Substring:
		return f.substring(e)
	case *typed.ComplexPart:
		whole := f.locate(e.Base)
		part := whole.ScalarAt(whole.Base)
		part.Type = e.Type
		if e.Imaginary {
			part.Base = f.Displace(part.Base, i64(int64(e.Type.Kind)))
		}
		return storage.PartOf(whole, part)
	case *typed.Const:
		return f.LocateConstant(e)
	}
	if typed.IsPointerCall(e) {
		return f.TargetOf(f.slotOf(e))
	}
	return f.valueInMemory(e, "it is needed in memory")
}

// valueInMemory returns the value of e in storage that no variable shares.
func (f *function) valueInMemory(e typed.Expr, reason string) storage.View {
	if e.Rank() == 0 {
		return f.Spill(f.scalar(e))
	}
	a := f.array(e)
	if a.Stored == nil || a.Reads != nil {
		a = f.Materialize(a, reason)
	}
	return *a.Stored
}

// peek is locate for an object that may be absent, unallocated or disassociated, which it reports.
func (f *function) peek(e typed.Expr) (v storage.View, present ir.Value) {
	if facts.HasSlot(e) {
		v = f.ReadSlot(f.slotOf(e))
		return v, f.NonZero(v.Base)
	}
	if name, ok := e.(*typed.Var); ok && name.Subscripts == nil {
		b := f.named(name)
		return b.view, b.presence()
	}
	return f.locate(e), ir.True
}

func (f *function) substring(e *typed.Substring) storage.View {
	whole := f.locate(e.Base)
	lower, upper := f.integerOr(e.Lower, one), f.integerOr(e.Upper, whole.Length)
	if f.CheckBounds {
		within := f.And(f.Compare(lower, ir.GreaterEqual, one), f.Compare(upper, ir.LessEqual, whole.Length))
		f.Require(f.Or(within, f.Compare(upper, ir.Less, lower)),
			"substring (%lld:%lld) of "+f.Quoted(e.Base)+" is outside its length of %lld", lower, upper, whole.Length)
	}
	part := whole.ScalarAt(f.Displace(whole.Base, f.Sub(lower, one)))
	part.Type = e.Type
	part.Length = storage.ConstantLength(e.Type)
	if !part.Length.Exists() {
		part.Length = f.ExtentBetween(lower, upper, isWide(e.Lower) || isWide(e.Upper))
	}
	return storage.PartOf(whole, part)
}

// subscript returns an element or section of an array. The designator e ends in these subscripts.
func (f *function) subscript(whole storage.View, subscripts *typed.Subscripts, e typed.Expr, name *typed.Symbol) storage.View {
	if subscripts == nil {
		return whole
	}
	f.evaluateOperands(subscripts.Operands)
	v := whole
	v.Dims = nil
	offsets := make([]ir.Value, len(whole.Dims))
	for k, s := range subscripts.List {
		d := whole.Dims[k]
		check := func(i, needed ir.Value) { f.checkSubscript(i, needed, d, k, name) }
		first := d.Lower
		switch {
		case s.Index == nil:
			var part storage.Dimension
			first, part = f.triplet(d, s, check)
			v.Dims = append(v.Dims, part)
		case s.Index.Rank() == 0:
			first = f.integer(s.Index)
			check(first, ir.True)
		default:
			vector := f.subscriptVector(s.Index, e)
			v.Indices = append(slices.Clip(v.Indices), storage.Unaligned(vector.Reads)...)
			v.Dims = append(v.Dims, storage.Dimension{Lower: one, Extent: vector.Extents[0], Stride: d.Stride, Vector: func(position ir.Value) ir.Value {
				i := f.AsIndex(vector.At(storage.CursorAt(position)))
				check(i, ir.True)
				return f.Sub(i, d.Lower)
			}})
		}
		offsets[k] = f.Mul(f.Sub(first, d.Lower), d.Stride)
	}
	total := zero
	for _, offset := range slices.Backward(offsets) {
		total = f.Add(total, offset)
	}
	if v.Dims == nil {
		element := whole.ScalarAt(f.Offset(whole.Base, total))
		if d := whole.Dims[0]; d.AtMost > 0 && total.Varies() && d.Extent.Is(d.AtMost) && !whole.Volatile {
			element.Choice = &storage.Choice{Vector: whole, Position: f.Div(total, d.Stride)}
		}
		return element
	}
	v.Base = f.Displace(whole.Base, total)
	simple := facts.SelectsOneRun(subscripts.List)
	v.Contiguous, v.LikelyHasGaps = whole.Contiguous && simple, whole.LikelyHasGaps || !simple
	return v
}

// triplet returns the first subscript and the dimension of a triplet.
func (f *function) triplet(d storage.Dimension, s typed.Subscript, check func(i, needed ir.Value)) (ir.Value, storage.Dimension) {
	first, last, step := f.integerOr(s.Lower, d.Lower), f.integerOr(s.Upper, f.Upper(d)), f.integerOr(s.Stride, one)
	part := storage.Dimension{Lower: one, Extent: d.Extent, LikelyUnit: d.LikelyUnit && step.Is(1), AtMost: d.AtMost}
	if s.Lower == nil && s.Upper == nil && step.Is(1) {
		part.Stride = d.Stride
		return first, part
	}
	if f.CheckBounds {
		f.Require(f.NonZero(step), "the stride of an array section is zero")
	}
	borrowsBound := (s.Lower == nil) != (s.Upper == nil) && (d.Lower.Varies() || isLarge(d.Lower)) // which may lie anywhere
	wide := isWide(s.Lower) || isWide(s.Upper) || isWide(s.Stride) || borrowsBound
	part.Extent = f.TripCount(first, last, step, wide)
	if f.CheckBounds {
		needed := f.NonZero(part.Extent)
		check(first, needed)
		check(f.Binary(ir.WrappingAdd, first, f.Binary(ir.WrappingMul, f.Sub(part.Extent, one), step)), needed)
	}
	// An empty section may start anywhere, and one element may have any stride. As bytes those could overflow.
	if isWide(s.Lower) || s.Lower != nil && isLarge(d.Lower) {
		first = f.Select(f.NonZero(part.Extent), first, d.Lower)
	}
	if isWide(s.Stride) {
		step = f.Select(f.Compare(part.Extent, ir.Greater, one), step, one)
	}
	part.Stride = f.Binary(ir.WrappingMul, d.Stride, step)
	return first, part
}

// isLarge reports whether n is a constant that needs more than 32 bits.
func isLarge(n ir.Value) bool {
	value, constant := n.Int()
	return constant && value != int64(int32(value))
}

// subscriptVector returns a vector subscript whose elements stay the same while e is assigned.
// The mask of a WHERE applies to it if its elements correspond to those of e.
func (f *function) subscriptVector(index, e typed.Expr) *arrays.Array {
	if e.Rank() > 1 {
		defer f.underControl(nil)()
	}
	switch vector := f.array(index); {
	case slices.ContainsFunc(vector.Reads, func(r storage.Read) bool { return facts.MayShare(e, r.Designator) }):
		return f.evaluateNow(vector, "the vector subscript may overlap the array")
	case !vector.IsReusable():
		return f.evaluateNow(vector, arrays.ReusedReason)
	default:
		return vector
	}
}

func (f *function) checkSubscript(i, needed ir.Value, d storage.Dimension, dim int, name *typed.Symbol) {
	if !f.CheckBounds {
		return
	}
	message := fmt.Sprintf("subscript %%lld of '%s' in dimension %d is ", name.Name, dim+1)
	if d.Extent == storage.AssumedSize {
		f.Require(f.Or(f.Not(needed), f.Compare(i, ir.GreaterEqual, d.Lower)), message+"below its lower bound %lld", i, d.Lower)
		return
	}
	within := f.Compare(f.Binary(ir.WrappingSub, i, d.Lower), ir.Below, d.Extent)
	f.Require(f.Or(f.Not(needed), within), message+"outside its bounds %lld:%lld", i, d.Lower, f.Upper(d))
}

// slotOf returns the slot of a whole pointer or allocatable.
func (f *function) slotOf(e typed.Expr) storage.Slot {
	switch e := e.(type) {
	case *typed.Var:
		return f.named(e).slot
	case *typed.Component:
		return f.ComponentSlot(f.locate(e.Base), e.Field)
	case *typed.ProcedureRef:
		switch {
		case e.Base != nil:
			return f.ComponentSlot(f.locate(e.Base), e.Symbol)
		case e.From != nil:
			return f.call(e.From).slot
		}
		return f.lookup(e.Symbol).slot
	default:
		return f.call(e.(*typed.Call)).slot
	}
}
