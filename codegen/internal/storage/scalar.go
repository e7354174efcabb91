package storage

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Scalar is one value.
type Scalar struct {
	Type typed.Type
	// Value is a number, a real part, or the address of characters or of a structure. A logical is
	// an i1 once computed, and keeps its stored bits until then, for TRANSFER.
	Value  ir.Value
	Imag   ir.Value
	Length ir.Value
	Fresh  bool // it lies in a temporary that nothing else refers to
}

// InMemory reports whether values of type t are handled by address.
func InMemory(t typed.Type) bool {
	return t.Class == typed.Character || t.Class == typed.Derived || t.Class == typed.AssumedType
}

// MachineType returns how a number, a logical or one part of a complex is stored.
func MachineType(t typed.Type) ir.Type {
	switch {
	case t.Class != typed.Real && t.Class != typed.Complex:
		return ir.IntegerOf(int64(t.Kind))
	case t.Kind == 4:
		return ir.Float
	case t.Kind == 16:
		return ir.Quad
	default:
		return ir.Double
	}
}

func PartType(t typed.Type) typed.Type { return typed.Type{Class: typed.Real, Kind: t.Kind} }

// Combine applies an operation to the corresponding parts of two scalars of one type.
func Combine(x, y Scalar, op func(a, b ir.Value) ir.Value) Scalar {
	result := Scalar{Type: x.Type, Value: op(x.Value, y.Value)}
	if x.Imag.Exists() {
		result.Imag = op(x.Imag, y.Imag)
	}
	if x.Length.Exists() {
		result.Length = op(x.Length, emit.FirstValue(y.Length, x.Length))
	}
	return result
}

// widened returns x with a logical in its stored form.
func (f *Function) widened(x Scalar) Scalar {
	if x.Type.Class == typed.Logical && x.Value.Type == ir.I1 {
		x.Value = f.Unsigned(x.Value, MachineType(x.Type))
	}
	return x
}

// Pick returns x if cond holds, and otherwise y.
func (f *Function) Pick(cond ir.Value, x, y Scalar) Scalar {
	if x.Value.Type != y.Value.Type {
		x, y = f.widened(x), f.widened(y)
	}
	return Combine(x, y, func(a, b ir.Value) ir.Value { return f.Select(cond, a, b) })
}

func (f *Function) Truth(x Scalar) ir.Value { return f.NonZero(x.Value) }

func (f *Function) AsIndex(x Scalar) ir.Value { return f.Convert(x.Value, ir.I64) }

// IntegerAs returns an integer of any width as a scalar of the numeric type t.
func (f *Function) IntegerAs(t typed.Type, n ir.Value) Scalar {
	return Scalar{Type: t, Value: f.Convert(n, MachineType(t))}
}

// Number returns a small whole number as a scalar of the numeric or logical type t.
func Number(t typed.Type, n int64) Scalar {
	machine := MachineType(t)
	switch t.Class {
	case typed.Real:
		return Scalar{Type: t, Value: ir.Real(machine, float64(n))}
	case typed.Complex:
		return Scalar{Type: t, Value: ir.Real(machine, float64(n)), Imag: ir.Zero(machine)}
	default:
		return Scalar{Type: t, Value: ir.Int(machine, n)}
	}
}

// ConvertScalar returns a number or logical as another type.
func (f *Function) ConvertScalar(x Scalar, t typed.Type) Scalar {
	if t.Class == typed.Logical {
		if x.Type.Kind != t.Kind || x.Type.Class != t.Class {
			x.Value = f.Truth(x)
		}
		return Scalar{Type: t, Value: x.Value}
	}
	machine := MachineType(t)
	result := Scalar{Type: t, Value: f.Convert(f.widened(x).Value, machine)}
	if t.Class == typed.Complex {
		result.Imag = ir.Zero(machine)
		if x.Imag.Exists() {
			result.Imag = f.Convert(x.Imag, machine)
		}
	}
	return result
}

func (f *Function) Access(place View) ir.Access {
	return ir.Access{Volatile: place.Volatile, Metadata: f.Hint(emit.DataTag + string(place.Group))}
}

// LoadScalar returns the value of a scalar in memory. A string or structure stays where it is, unless it is
// volatile: then it is read now, into a temporary, so that no user of the value needs to know.
func (f *Function) LoadScalar(place View) Scalar {
	if place.Choice != nil {
		return f.loadChoice(place.Choice)
	}
	if InMemory(place.Type) {
		if place.Volatile {
			snapshot := f.RawTemporary(place.Type, place.Length, nil)
			f.CopyElement(snapshot, place)
			place = snapshot
		}
		return Scalar{Type: place.Type, Value: place.Base, Length: place.Length}
	}
	machine, access := MachineType(place.Type), f.Access(place)
	x := Scalar{Type: place.Type, Value: f.Load(machine, place.Base, access)}
	if place.Type.Class == typed.Complex {
		x.Imag = f.Load(machine, f.Offset(place.Base, i64(int64(place.Type.Kind))), access)
	}
	return x
}

// StoreScalar assigns x, of the same type and kind, to a scalar in memory. The two may overlap.
func (f *Function) StoreScalar(place View, x Scalar) {
	if place.Type.Polymorphic && !x.Type.Polymorphic { // it has the dynamic type of x
		place.Type, place.Length = x.Type, x.Length
	}
	switch {
	case place.Choice != nil:
		f.storeChoice(place.Choice, x)
	case place.Type.Class == typed.Character && place.Volatile:
		f.Scoped(func() {
			padded := f.RawTemporary(place.Type, place.Length, nil)
			f.storeString(padded, x)
			f.CopyElement(place, padded)
		})
	case place.Type.Class == typed.Character:
		f.storeString(place, x)
	case place.Type.Class == typed.Derived:
		f.storeStructure(place, x)
	default:
		access := f.Access(place)
		f.Store(f.widened(x).Value, place.Base, access)
		if x.Imag.Exists() {
			f.Store(x.Imag, f.Offset(place.Base, i64(int64(place.Type.Kind))), access)
		}
	}
}

func (f *Function) storeString(place View, x Scalar) {
	switch {
	case f.Compare(place.Length, ir.LessEqual, x.Length) == ir.True:
		f.moveBytes(place.Base, x.Value, place.Length)
	case f.Compare(place.Length, ir.Greater, x.Length) == ir.True:
		f.moveBytes(place.Base, x.Value, x.Length)
		f.FillBytes(f.Offset(place.Base, x.Length), ' ', f.Sub(place.Length, x.Length))
	default:
		f.Runtime(ir.Void, "fdl_string_assign", place.Base, place.Length, x.Value, x.Length)
	}
}

// Storage returns the memory that holds a character value or structure.
func (x Scalar) Storage() View {
	return View{Type: x.Type, Base: x.Value, Length: x.Length, Contiguous: true}
}

// Spill returns x in memory that no variable shares.
func (f *Function) Spill(x Scalar) View {
	if x.Fresh {
		return x.Storage()
	}
	copied := f.Temporary(x.Type, x.Length, nil)
	f.StoreScalar(copied, x)
	return copied
}

// FreshValue returns the value in a scalar temporary.
func (f *Function) FreshValue(temporary View) Scalar {
	x := f.LoadScalar(temporary)
	x.Fresh = InMemory(x.Type)
	return x
}

func Logical(truth ir.Value) Scalar { return Scalar{Type: typed.DefaultLogical, Value: truth} }

// Choose evaluates one of two scalars. Neither may lie in a temporary that it makes itself.
func (f *Function) Choose(cond ir.Value, then, otherwise func() Scalar) Scalar {
	var x, y Scalar
	var fromX, fromY ir.Block
	f.Either(cond,
		func() { f.Scoped(func() { x = f.widened(then()) }); fromX = f.Current() },
		func() { f.Scoped(func() { y = f.widened(otherwise()) }); fromY = f.Current() })
	switch cond {
	case ir.True:
		return x
	case ir.False:
		return y
	}
	return Combine(x, y, func(a, b ir.Value) ir.Value { return f.Phi(a, fromX, b, fromY) })
}
