package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// optionalArray returns e, or nil for none, as an argument that may turn out to be absent. Its
// elements are then zeros, at any position.
func (f *function) optionalArray(e typed.Expr) (a *array, present ir.Value) {
	switch {
	case e == nil:
		return nil, ir.False
	case !mayBeAbsent(e):
		return f.array(e), ir.True
	}
	v, present := f.peek(e)
	if _, call := e.(*typed.Call); call {
		v = v.rebased()
	}
	v = f.emptiedUnless(present, v)
	v = f.pickView(present, v, view{base: f.zeros(), dims: slices.Repeat([]dimension{{stride: zero}}, len(v.dims))})
	a = f.arrayOf(v, e)
	a.indexed, a.doubtful = len(v.dims) > 0, true
	a.reads[len(a.reads)-1].doubtful = true
	return a, present
}

// orElse returns the elements of e, or those of fallback if e is absent.
func (f *function) orElse(e typed.Expr, fallback func() scalar) *array {
	a, present := f.optionalArray(e)
	if present == ir.True {
		return a
	}
	x := fallback()
	if a == nil {
		return f.broadcast(x)
	}
	either := f.joint(a)
	either.typ, either.length = a.typ, x.length
	either.at = func(c cursor) scalar {
		if inMemory(x.typ) {
			return f.pick(present, a.at(c), x)
		}
		return f.pick(present, a.at(c), f.convert(x, a.typ))
	}
	return either
}

// integerOrElse returns a scalar integer argument that may be absent.
func (f *function) integerOrElse(e typed.Expr, fallback int64) ir.Value {
	return f.index(f.orElse(e, func() scalar { return number(typed.IndexInteger, fallback) }).at(cursor{}))
}

// flagOrElse returns a scalar logical argument that may be absent.
func (f *function) flagOrElse(e typed.Expr, fallback bool) ir.Value {
	return f.truth(f.orElse(e, func() scalar { return logical(ir.Bool(fallback)) }).at(cursor{}))
}

// mayBeAbsent reports whether e, given for an optional dummy, can make that dummy absent.
func mayBeAbsent(e typed.Expr) bool {
	name, ok := e.(*typed.Var)
	return hasSlot(e) || ok && name.Subscripts == nil && name.Symbol.Has(typed.Optional)
}

// storeMessage assigns text to a character variable, which may have a deferred length.
func (f *function) storeMessage(variable typed.Expr, text scalar) {
	if takesItsLength(variable) {
		f.assignAllocatable(f.slotOf(variable), nil, uniform(text))
	} else {
		f.store(f.locate(variable), text)
	}
}

// storeNumber assigns n to a numeric variable, unless that is nil or absent.
func (f *function) storeNumber(variable typed.Expr, n ir.Value) {
	f.ifGiven(variable, func(place view) { f.store(place, f.integerAs(place.typ, n)) })
}

// ifGiven runs body with the storage of an argument, unless that is nil or absent.
func (f *function) ifGiven(e typed.Expr, body func(view)) {
	if e != nil {
		v, present := f.peek(e)
		f.when(present, func() { body(v) })
	}
}
