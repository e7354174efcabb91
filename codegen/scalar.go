package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// scalar is one value.
type scalar struct {
	typ typed.Type
	// value is a number, a real part, or the address of characters or of a structure. A logical is
	// an i1 once computed, and keeps its stored bits until then, for TRANSFER.
	value  ir.Value
	imag   ir.Value
	length ir.Value
	fresh  bool // it lies in a temporary that nothing else refers to
}

// inMemory reports whether values of type t are handled by address.
func inMemory(t typed.Type) bool {
	return t.Class == typed.Character || t.Class == typed.Derived || t.Class == typed.AssumedType
}

// machineType returns how a number, a logical or one part of a complex is stored.
func machineType(t typed.Type) ir.Type {
	switch {
	case t.Class != typed.Real && t.Class != typed.Complex:
		return ir.IntegerOf(int64(t.Kind))
	case t.Kind == 4:
		return ir.Float
	default:
		return ir.Double
	}
}

func partType(t typed.Type) typed.Type { return typed.Type{Class: typed.Real, Kind: t.Kind} }

// combine applies an operation to the corresponding parts of two scalars of one type.
func combine(x, y scalar, op func(a, b ir.Value) ir.Value) scalar {
	result := scalar{typ: x.typ, value: op(x.value, y.value)}
	if x.imag.Exists() {
		result.imag = op(x.imag, y.imag)
	}
	if x.length.Exists() {
		result.length = op(x.length, y.length)
	}
	return result
}

// widened returns x with a logical in its stored form.
func (f *function) widened(x scalar) scalar {
	if x.typ.Class == typed.Logical && x.value.Type == ir.I1 {
		x.value = f.Unsigned(x.value, machineType(x.typ))
	}
	return x
}

// pick returns x if cond holds, and otherwise y.
func (f *function) pick(cond ir.Value, x, y scalar) scalar {
	if x.value.Type != y.value.Type {
		x, y = f.widened(x), f.widened(y)
	}
	return combine(x, y, func(a, b ir.Value) ir.Value { return f.Select(cond, a, b) })
}

func (f *function) truth(x scalar) ir.Value { return f.NonZero(x.value) }

func (f *function) index(x scalar) ir.Value { return f.Convert(x.value, ir.I64) }

// integerAs returns an integer of any width as a scalar of the numeric type t.
func (f *function) integerAs(t typed.Type, n ir.Value) scalar {
	return scalar{typ: t, value: f.Convert(n, machineType(t))}
}

// number returns a small whole number as a scalar of the numeric or logical type t.
func number(t typed.Type, n int64) scalar {
	machine := machineType(t)
	switch t.Class {
	case typed.Real:
		return scalar{typ: t, value: ir.Real(machine, float64(n))}
	case typed.Complex:
		return scalar{typ: t, value: ir.Real(machine, float64(n)), imag: ir.Zero(machine)}
	default:
		return scalar{typ: t, value: ir.Int(machine, n)}
	}
}

// convert returns a number or logical as another type.
func (f *function) convert(x scalar, t typed.Type) scalar {
	if t.Class == typed.Logical {
		if x.typ.Kind != t.Kind || x.typ.Class != t.Class {
			x.value = f.truth(x)
		}
		return scalar{typ: t, value: x.value}
	}
	machine := machineType(t)
	result := scalar{typ: t, value: f.Convert(f.widened(x).value, machine)}
	if t.Class == typed.Complex {
		result.imag = ir.Zero(machine)
		if x.imag.Exists() {
			result.imag = f.Convert(x.imag, machine)
		}
	}
	return result
}

func (f *function) access(place view) ir.Access {
	tag := dataTag
	if place.independent {
		tag = independentTag
	}
	return ir.Access{Volatile: place.volatile, Metadata: f.hint(tag)}
}

// load returns the value of a scalar in memory.
func (f *function) load(place view) scalar {
	if place.choice != nil {
		return f.loadChoice(place.choice)
	}
	if inMemory(place.typ) {
		return scalar{typ: place.typ, value: place.base, length: place.length}
	}
	machine, access := machineType(place.typ), f.access(place)
	x := scalar{typ: place.typ, value: f.Load(machine, place.base, access)}
	if place.typ.Class == typed.Complex {
		x.imag = f.Load(machine, f.Offset(place.base, i64(int64(place.typ.Kind))), access)
	}
	return x
}

// store assigns x, of the same type and kind, to a scalar in memory. The two may overlap.
func (f *function) store(place view, x scalar) {
	switch {
	case place.choice != nil:
		f.storeChoice(place.choice, x)
	case place.typ.Class == typed.Character:
		f.storeString(place, x)
	case place.typ.Class == typed.Derived:
		f.storeStructure(place, x)
	default:
		access := f.access(place)
		f.Store(f.widened(x).value, place.base, access)
		if x.imag.Exists() {
			f.Store(x.imag, f.Offset(place.base, i64(int64(place.typ.Kind))), access)
		}
	}
}

func (f *function) storeString(place view, x scalar) {
	switch {
	case f.Compare(place.length, ir.LessEqual, x.length) == ir.True:
		f.moveBytes(place.base, x.value, place.length)
	case f.Compare(place.length, ir.Greater, x.length) == ir.True:
		f.moveBytes(place.base, x.value, x.length)
		f.fillBytes(f.Offset(place.base, x.length), ' ', f.Sub(place.length, x.length))
	default:
		f.runtime(ir.Void, "fdl_string_assign", place.base, place.length, x.value, x.length)
	}
}

// storage returns the memory that holds a character value or structure.
func (x scalar) storage() view {
	return view{typ: x.typ, base: x.value, length: x.length, contiguous: true}
}

// spill returns x in memory that no variable shares.
func (f *function) spill(x scalar) view {
	if x.fresh {
		return x.storage()
	}
	copied := f.temporary(x.typ, x.length, nil)
	f.store(copied, x)
	return copied
}

// freshValue returns the value in a scalar temporary.
func (f *function) freshValue(temporary view) scalar {
	x := f.load(temporary)
	x.fresh = inMemory(x.typ)
	return x
}

func logical(truth ir.Value) scalar { return scalar{typ: typed.DefaultLogical, value: truth} }
