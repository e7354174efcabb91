package codegen

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

func init() {
	scalarFunctions = map[string]func(*function, *typed.Intrinsic) storage.Scalar{
		"len":           about(func(f *function, x typed.Expr) ir.Value { return f.lengthOf(x) }),
		"rank":          about(func(f *function, x typed.Expr) ir.Value { return storage.RankOf(f.measure(x)) }),
		"storage_size":  about(func(f *function, x typed.Expr) ir.Value { return f.Mul(f.SizeOf(x.Info().Type, f.lengthOf(x)), i64(8)) }),
		"c_sizeof":      about(func(f *function, x typed.Expr) ir.Value { return f.ByteSize(f.measure(x)) }),
		"is_contiguous": about(func(f *function, x typed.Expr) ir.Value { return f.IsContiguous(f.measure(x)) }),
		"present":       about(func(f *function, x typed.Expr) ir.Value { return f.lookup(namedBy(x)).presence() }),
		"allocated":     about(func(f *function, x typed.Expr) ir.Value { return f.NonZero(f.SlotBase(f.slotOf(x))) }),

		"associated":   answering(func(f *function, e *typed.Intrinsic) ir.Value { return f.associated(e.Args[0], e.Args[1]) }),
		"c_associated": answering((*function).sameAddress),
		"same_type_as": answering(func(f *function, e *typed.Intrinsic) ir.Value {
			return f.Compare(f.dynamicTableOf(e.Args[0]), ir.Equal, f.dynamicTableOf(e.Args[1]))
		}),
		"extends_type_of": answering(func(f *function, e *typed.Intrinsic) ir.Value {
			return f.Extends(f.dynamicTableOf(e.Args[0]), f.dynamicTableOf(e.Args[1]))
		}),
		"c_loc": (*function).addressOf,

		"command_argument_count": answering(func(f *function, _ *typed.Intrinsic) ir.Value { return f.Runtime(ir.I32, "fdl_argument_count") }),
		"selected_int_kind":      answering((*function).selectedKind),
		"selected_logical_kind":  answering((*function).selectedKind),
		"selected_real_kind":     answering((*function).selectedRealKind),
		"selected_char_kind":     answering((*function).selectedCharacterKind),

		"max_rank":   answering((*function).maxRank),
		"trim":       (*function).trim,
		"repeat":     (*function).repeat,
		"f_c_string": (*function).cString,
	}
}

// answering is the code of a function whose result is a truth value, or an integer of any width.
func answering(ask func(*function, *typed.Intrinsic) ir.Value) func(*function, *typed.Intrinsic) storage.Scalar {
	return func(f *function, e *typed.Intrinsic) storage.Scalar {
		answer := ask(f, e)
		if answer.Type == ir.I1 {
			return storage.Scalar{Type: e.Type, Value: answer}
		}
		return f.IntegerAs(e.Type, answer)
	}
}

// about is answering for an inquiry about the first argument.
func about(ask func(*function, typed.Expr) ir.Value) func(*function, *typed.Intrinsic) storage.Scalar {
	return answering(func(f *function, e *typed.Intrinsic) ir.Value { return ask(f, e.Args[0]) })
}

func (f *function) selectedKind(e *typed.Intrinsic) ir.Value {
	return f.Compute(ir.I32, "fdl_"+e.Name, f.integer(e.Args[0]))
}

func (f *function) selectedRealKind(e *typed.Intrinsic) ir.Value {
	return f.Compute(ir.I32, "fdl_"+e.Name, f.integerOrElse(e.Args[0], 0), f.integerOrElse(e.Args[1], 0), f.integerOrElse(e.Args[2], 2))
}

func (f *function) selectedCharacterKind(e *typed.Intrinsic) ir.Value {
	name := f.scalar(e.Args[0])
	return f.Runtime(ir.I32, "fdl_"+e.Name, name.Value, name.Length)
}

func (f *function) maxRank(e *typed.Intrinsic) ir.Value {
	rest := f.Sub(i64(typed.MaxRank), f.integerOrElse(e.Args[0], 0))
	return f.Select(f.Compare(rest, ir.Less, zero), i64(-math.MaxInt32), rest)
}

func (f *function) trim(e *typed.Intrinsic) storage.Scalar {
	x := f.scalar(e.Args[0])
	x.Type, x.Length = e.Type, f.TrimmedLength(x)
	return x
}

func (f *function) repeat(e *typed.Intrinsic) storage.Scalar {
	x, copies := f.scalar(e.Args[0]), f.integer(e.Args[1])
	f.Require(f.Compare(copies, ir.GreaterEqual, zero), "NCOPIES of REPEAT is negative: %lld", copies)
	result := f.Temporary(e.Type, f.SaturatingProduct(x.Length, f.Max(copies, zero)), nil)
	f.Runtime(ir.Void, "fdl_repeat", result.Base, x.Value, x.Length, copies)
	return f.FreshValue(result)
}

// sameAddress is C_ASSOCIATED.
func (f *function) sameAddress(e *typed.Intrinsic) ir.Value {
	address := f.addressIn(f.scalar(e.Args[0]))
	answer := f.NonZero(address)
	if other, present := f.optionalArray(e.Args[1]); other != nil {
		answer = f.And(answer, f.Or(f.Not(present), f.Compare(address, ir.Equal, f.addressIn(other.At(storage.Cursor{})))))
	}
	return answer
}

func namedBy(e typed.Expr) *typed.Symbol {
	if procedure, ok := e.(*typed.ProcedureRef); ok {
		return procedure.Symbol
	}
	return typed.Root(e)
}

// addressOf is C_LOC and C_FUNLOC, or LOC if the result is an integer.
func (f *function) addressOf(e *typed.Intrinsic) storage.Scalar {
	var address ir.Value
	if _, ok := e.Args[0].(*typed.ProcedureRef); ok {
		address = f.procedureValue(e.Args[0])
	} else {
		v, _ := f.peek(e.Args[0])
		address = v.Base
	}
	if e.Type.Class == typed.Integer {
		return f.IntegerAs(e.Type, f.Reinterpret(address, ir.I64))
	}
	result := f.Temporary(e.Type, ir.Value{}, nil)
	f.Store(address, result.Base, f.Access(result))
	return f.FreshValue(result)
}

// addressIn returns what a C_PTR holds.
func (f *function) addressIn(pointer storage.Scalar) ir.Value {
	return f.Load(ir.Ptr, pointer.Value, f.Access(storage.View{}))
}

func (f *function) associated(pointer, target typed.Expr) ir.Value {
	if typed.IsNull(pointer) || typed.IsNull(target) {
		return ir.False
	}
	if typed.IsProcedurePointer(pointer) {
		code := f.procedureValue(pointer)
		if target == nil {
			return f.NonZero(code)
		}
		return f.And(f.NonZero(code), f.Compare(code, ir.Equal, f.procedureValue(target)))
	}
	p, associated := f.peek(pointer)
	if target == nil {
		return associated
	}
	t, _ := f.peek(target)
	size := f.ElementSize(p)
	same := f.And(f.Compare(p.Base, ir.Equal, t.Base), f.Compare(storage.RankOf(p), ir.Equal, storage.RankOf(t)))
	if p.Type.Class == typed.Character {
		same = f.And(same, f.And(f.NonZero(size), f.Compare(size, ir.Equal, t.Length)))
	}
	for k := range min(len(p.Dims), len(t.Dims)) {
		a, b := p.Dims[k], t.Dims[k]
		sameSteps := f.Or(f.Compare(a.Stride, ir.Equal, b.Stride), f.Compare(a.Extent, ir.Equal, one))
		same = f.And(same, f.And(sameSteps, f.And(f.NonZero(a.Extent), f.Compare(a.Extent, ir.Equal, b.Extent))))
	}
	if name, ok := target.(*typed.Var); ok && name.Subscripts == nil {
		same = f.Or(same, f.Not(f.lookup(name.Symbol).presence()))
	}
	return f.Select(associated, same, ir.False)
}

func (f *function) dynamicTableOf(e typed.Expr) ir.Value {
	v := storage.View{Type: e.Info().Type}
	if typed.IsNull(e) {
		v.Type.Polymorphic = false
	} else {
		v.Length = f.lengthOf(e)
	}
	return f.DynamicTable(v)
}
