package scalars

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

func (f *Function) characterCode(x storage.Scalar) ir.Value {
	return f.Unsigned(f.Load(ir.I8, x.Value, f.Access(storage.View{})), ir.I32)
}

func (f *Function) TrimmedLength(x storage.Scalar) ir.Value {
	return f.Runtime(ir.I64, "fdl_len_trim", x.Value, x.Length)
}

var characterIntrinsics = map[string]Intrinsic{
	"char":     {Apply: Reference.characterOf, Length: func(Reference) ir.Value { return one }},
	"ichar":    givingCount(func(r Reference) ir.Value { return r.characterCode(r.args[0]) }),
	"len_trim": givingCount(func(r Reference) ir.Value { return r.TrimmedLength(r.args[0]) }),
	"index":    givingCount(Reference.search),
	"scan":     givingCount(Reference.search),
	"verify":   givingCount(Reference.search),
	"adjustl":  {Apply: Reference.adjust, Length: Reference.firstLength},
	"adjustr":  {Apply: Reference.adjust, Length: Reference.firstLength},
}

func (r Reference) firstLength() ir.Value { return r.args[0].Length }

func (r Reference) longest() ir.Value {
	length := r.firstLength()
	for i, arg := range r.args {
		if arg.Length.Exists() {
			length = r.Max(length, r.Select(r.present[i], arg.Length, zero))
		}
	}
	return length
}

func (r Reference) characterOf() storage.Scalar {
	result := r.Temporary(r.result, one, nil)
	r.Store(r.Convert(r.x(), ir.I8), result.Base, r.Access(result))
	return r.FreshValue(result)
}

func (r Reference) search() ir.Value {
	text, other, back := r.args[0], r.args[1], ir.False
	if r.args[2].Value.Exists() {
		back = r.Truth(r.args[2])
	}
	return r.Runtime(ir.I64, "fdl_"+r.name, text.Value, text.Length, other.Value, other.Length, r.Unsigned(back, ir.I32))
}

func (r Reference) adjust() storage.Scalar {
	result := r.Temporary(r.result, r.firstLength(), nil)
	r.Runtime(ir.Void, "fdl_"+r.name, result.Base, r.x(), r.firstLength())
	return r.FreshValue(result)
}

func (r Reference) extremeString() storage.Scalar {
	best, length := r.args[0], r.firstLength()
	for i, x := range r.args {
		if i > 0 && x.Value.Exists() {
			x = r.Pick(r.present[i], x, best)
			best, length = r.Pick(r.CompareScalars(x, Beats(r.name), best), x, best), r.Max(length, x.Length)
		}
	}
	result := r.Temporary(r.result, length, nil)
	r.StoreScalar(result, best)
	return r.FreshValue(result)
}

// Beats returns the comparison by which MAX, MINVAL, MAXLOC or the like prefers one value to another.
func Beats(name string) ir.Predicate {
	if name[:3] == "max" {
		return ir.Greater
	}
	return ir.Less
}
