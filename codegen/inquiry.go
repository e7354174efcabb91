package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// inquiry does the scalar intrinsics that ask about an object or the processor.
func (f *function) inquiry(e *typed.Intrinsic) (scalar, bool) {
	var answer ir.Value
	switch e.Name {
	case "len":
		answer = f.lengthOf(e.Args[0])
	case "rank":
		answer = rankOf(f.measure(e.Args[0]))
	case "storage_size":
		answer = f.Mul(f.sizeOf(e.Args[0].Info().Type, f.lengthOf(e.Args[0])), i64(8))
	case "c_sizeof":
		answer = f.byteSize(f.measure(e.Args[0]))
	case "is_contiguous":
		answer = f.isContiguous(f.measure(e.Args[0]))
	case "present":
		answer = f.lookup(namedBy(e.Args[0])).presence()
	case "allocated":
		answer = f.NonZero(f.slotBase(f.slotOf(e.Args[0])))
	case "associated":
		answer = f.associated(e.Args[0], e.Args[1])
	case "c_loc":
		return f.addressOf(e), true
	case "c_associated":
		address := f.addressIn(f.scalar(e.Args[0]))
		answer = f.NonZero(address)
		if other, present := f.optionalArray(e.Args[1]); other != nil {
			answer = f.And(answer, f.Or(f.Not(present), f.Compare(address, ir.Equal, f.addressIn(other.at(cursor{})))))
		}
	case "command_argument_count":
		answer = f.runtime(ir.I32, "fdl_argument_count")
	case "selected_int_kind", "selected_logical_kind":
		answer = f.compute(ir.I32, "fdl_"+e.Name, f.integer(e.Args[0]))
	case "selected_real_kind":
		answer = f.compute(ir.I32, "fdl_"+e.Name, f.integerOrElse(e.Args[0], 0), f.integerOrElse(e.Args[1], 0), f.integerOrElse(e.Args[2], 2))
	case "selected_char_kind":
		name := f.scalar(e.Args[0])
		answer = f.runtime(ir.I32, "fdl_"+e.Name, name.value, name.length)
	default:
		return scalar{}, false
	}
	if answer.Type == ir.I1 {
		return scalar{typ: e.Type, value: answer}, true
	}
	return f.integerAs(e.Type, answer), true
}

func namedBy(e typed.Expr) *typed.Symbol {
	if procedure, ok := e.(*typed.ProcedureRef); ok {
		return procedure.Symbol
	}
	return typed.Root(e)
}

// addressOf is C_LOC and C_FUNLOC, or LOC if the result is an integer.
func (f *function) addressOf(e *typed.Intrinsic) scalar {
	var address ir.Value
	if procedure, ok := e.Args[0].(*typed.ProcedureRef); ok {
		address = f.code(procedure.Symbol, ir.Void, nil)
	} else {
		v, _ := f.peek(e.Args[0])
		address = v.base
	}
	if e.Type.Class == typed.Integer {
		return f.integerAs(e.Type, f.Reinterpret(address, ir.I64))
	}
	result := f.temporary(e.Type, ir.Value{}, nil)
	f.Store(address, result.base, f.access(result))
	return f.freshValue(result)
}

// addressIn returns what a C_PTR holds.
func (f *function) addressIn(pointer scalar) ir.Value {
	return f.Load(ir.Ptr, pointer.value, f.access(view{}))
}

func (f *function) associated(pointer, target typed.Expr) ir.Value {
	if typed.IsNull(pointer) || typed.IsNull(target) {
		return ir.False
	}
	p, associated := f.peek(pointer)
	if target == nil {
		return associated
	}
	t, _ := f.peek(target)
	size := f.elementSize(p)
	same := f.And(f.Compare(p.base, ir.Equal, t.base), f.Compare(rankOf(p), ir.Equal, rankOf(t)))
	if p.typ.Class == typed.Character {
		same = f.And(same, f.And(f.NonZero(size), f.Compare(size, ir.Equal, t.length)))
	}
	for k := range min(len(p.dims), len(t.dims)) {
		a, b := p.dims[k], t.dims[k]
		sameSteps := f.Or(f.Compare(a.stride, ir.Equal, b.stride), f.Compare(a.extent, ir.Equal, one))
		same = f.And(same, f.And(sameSteps, f.And(f.NonZero(a.extent), f.Compare(a.extent, ir.Equal, b.extent))))
	}
	if name, ok := target.(*typed.Var); ok && name.Subscripts == nil {
		same = f.Or(same, f.Not(f.lookup(name.Symbol).presence()))
	}
	return f.Select(associated, same, ir.False)
}

// boundsInquiry is SIZE, SHAPE, LBOUND and UBOUND.
func (f *function) boundsInquiry(e *typed.Intrinsic) *array {
	var v view
	f.scoped(func() { v = f.measure(e.Args[0]) })
	answers := make([]ir.Value, len(v.dims))
	for k, d := range v.dims {
		switch e.Name {
		case "lbound":
			answers[k] = f.lbound(d)
		case "ubound":
			answers[k] = f.Select(f.NonZero(d.extent), f.upper(d), zero)
		default:
			answers[k] = d.extent
		}
	}
	if e.Rank() > 0 {
		vector := f.listed(e.Type, answers)
		vector.extents[0], vector.stored.dims[0].extent = rankOf(v), rankOf(v)
		return vector
	}
	whole := f.product(answers)
	dim, present := f.optionalArray(e.Args[1])
	if dim == nil {
		return uniform(f.integerAs(e.Type, whole))
	}
	k := f.checkedDimension(f.Select(present, f.index(dim.at(cursor{})), one), rankOf(v), e.Name)
	return uniform(f.integerAs(e.Type, f.Select(present, f.nth(answers, k), whole)))
}
