package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// optionalArray returns e, or nil for none, as an argument that may turn out to be absent. Its
// elements are then zeros, at any position.
func (f *function) optionalArray(e typed.Expr) (a *arrays.Array, present ir.Value) {
	switch {
	case e == nil:
		return nil, ir.False
	case !facts.MayBeAbsent(e):
		return f.array(e), ir.True
	}
	v, present := f.peek(e)
	if _, call := e.(*typed.Call); call {
		v = v.Rebased()
	}
	v = f.EmptiedUnless(present, v)
	v = f.PickView(present, v, storage.View{Base: f.Zeros(), Dims: slices.Repeat([]storage.Dimension{{Stride: zero}}, len(v.Dims))})
	a = f.ArrayOf(v, e)
	a.Indexed, a.MayBeAbsent = len(v.Dims) > 0, true
	a.Reads[len(a.Reads)-1].MayBeAbsent = true
	return a, present
}

// orElse returns the elements of e, or those of fallback if e is absent.
func (f *function) orElse(e typed.Expr, fallback func() storage.Scalar) *arrays.Array {
	a, present := f.optionalArray(e)
	if present == ir.True {
		return a
	}
	x := fallback()
	if a == nil {
		return f.Broadcast(x)
	}
	either := f.Conforming(a)
	either.Type, either.Length = a.Type, x.Length
	either.At = func(c storage.Cursor) storage.Scalar {
		if storage.InMemory(x.Type) {
			return f.Pick(present, a.At(c), x)
		}
		return f.Pick(present, a.At(c), f.ConvertScalar(x, a.Type))
	}
	return either
}

// integerOrElse returns a scalar integer argument that may be absent.
func (f *function) integerOrElse(e typed.Expr, fallback int64) ir.Value {
	return f.AsIndex(f.orElse(e, func() storage.Scalar { return storage.Number(typed.IndexInteger, fallback) }).At(storage.Cursor{}))
}

// flagOrElse returns a scalar logical argument that may be absent.
func (f *function) flagOrElse(e typed.Expr, fallback bool) ir.Value {
	return f.Truth(f.orElse(e, func() storage.Scalar { return storage.Logical(ir.Bool(fallback)) }).At(storage.Cursor{}))
}

// storeMessage assigns text to a character variable, which may have a deferred length.
func (f *function) storeMessage(variable typed.Expr, text storage.Scalar) {
	if takesItsLength(variable) {
		f.AssignAllocatable(f.slotOf(variable), nil, arrays.Uniform(text))
	} else {
		f.StoreScalar(f.locate(variable), text)
	}
}

// storeNumber assigns n to a numeric variable, unless that is nil or absent.
func (f *function) storeNumber(variable typed.Expr, n ir.Value) {
	f.ifGiven(variable, func(place storage.View) { f.StoreScalar(place, f.IntegerAs(place.Type, n)) })
}

// ifGiven runs body with the storage of an argument, unless that is nil or absent.
func (f *function) ifGiven(e typed.Expr, body func(storage.View)) {
	if e != nil {
		v, present := f.peek(e)
		f.When(present, func() { body(v) })
	}
}
