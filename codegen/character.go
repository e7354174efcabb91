package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

func (f *function) characterCode(x scalar) ir.Value {
	return f.Unsigned(f.Load(ir.I8, x.value, f.access(view{})), ir.I32)
}

func (f *function) trimmedLength(x scalar) ir.Value {
	return f.runtime(ir.I64, "fdl_len_trim", x.value, x.length)
}

// characterIntrinsic returns no value for an intrinsic that is not about characters.
func (f *function) characterIntrinsic(op elementalOperands) scalar {
	t, x := op.result, op.args[0]
	switch op.name {
	case "char":
		result := f.temporary(t, one, nil)
		f.Store(f.Convert(x.value, ir.I8), result.base, f.access(result))
		return f.freshValue(result)
	case "ichar":
		return f.integerAs(t, f.characterCode(x))
	case "len_trim":
		return f.integerAs(t, f.trimmedLength(x))
	case "index", "scan", "verify":
		other, back := op.args[1], ir.False
		if op.args[2].value.Exists() {
			back = f.truth(op.args[2])
		}
		return f.integerAs(t, f.runtime(ir.I64, "fdl_"+op.name, x.value, x.length, other.value, other.length, f.Unsigned(back, ir.I32)))
	case "adjustl", "adjustr":
		result := f.temporary(t, x.length, nil)
		f.runtime(ir.Void, "fdl_"+op.name, result.base, x.value, x.length)
		return f.freshValue(result)
	case "max", "min":
		if t.Class == typed.Character {
			return f.extremeString(op)
		}
	}
	return scalar{}
}

func (f *function) extremeString(op elementalOperands) scalar {
	best, length := op.args[0], op.args[0].length
	for i, x := range op.args {
		if i > 0 && x.value.Exists() {
			x = f.pick(op.present[i], x, best)
			best, length = f.pick(f.compare(x, beats(op.name), best), x, best), f.Max(length, x.length)
		}
	}
	result := f.temporary(op.result, length, nil)
	f.store(result, best)
	return f.freshValue(result)
}

// beats returns the comparison by which MAX, MINVAL, MAXLOC or the like prefers one value to another.
func beats(name string) ir.Predicate {
	if name[:3] == "max" {
		return ir.Greater
	}
	return ir.Less
}

// stringTransformation does TRIM and REPEAT.
func (f *function) stringTransformation(e *typed.Intrinsic) (scalar, bool) {
	switch e.Name {
	case "trim":
		x := f.scalar(e.Args[0])
		x.typ, x.length = e.Type, f.trimmedLength(x)
		return x, true
	case "repeat":
		x, copies := f.scalar(e.Args[0]), f.integer(e.Args[1])
		f.require(f.Compare(copies, ir.GreaterEqual, zero), "NCOPIES of REPEAT is negative: %lld", copies)
		result := f.temporary(e.Type, f.saturatingProduct(x.length, f.Max(copies, zero)), nil)
		f.runtime(ir.Void, "fdl_repeat", result.base, x.value, x.length, copies)
		return f.freshValue(result), true
	default:
		return scalar{}, false
	}
}
