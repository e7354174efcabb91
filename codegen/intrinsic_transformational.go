package codegen

import (
	"strings"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// These functions evaluate the arguments of a transformational intrinsic. Package arrays makes the loops.
func init() {
	arrayFunctions = map[string]func(*function, *typed.Intrinsic) *arrays.Array{
		"norm2":       (*function).norm2,
		"reduce":      (*function).userReduction,
		"dot_product": (*function).dotProduct,
		"matmul":      (*function).matmul,
		"maxloc":      (*function).extremeLocation,
		"minloc":      (*function).extremeLocation,
		"findloc":     (*function).findloc,
		"transpose":   func(f *function, e *typed.Intrinsic) *arrays.Array { return f.TransposeOf(f.array(e.Args[0])) },
		"reshape":     (*function).reshape,
		"spread":      (*function).spread,
		"cshift":      (*function).cshift,
		"eoshift":     (*function).eoshift,
		"pack":        (*function).packIntrinsic,
		"unpack":      (*function).unpackIntrinsic,
		"transfer":    (*function).transfer,
	}
	for name := range strings.FieldsSeq("sum product maxval minval iall iany iparity all any parity count") {
		arrayFunctions[name] = (*function).reduction
	}
	for name := range strings.FieldsSeq("size shape lbound ubound") {
		arrayFunctions[name] = (*function).boundsInquiry
	}
}

func (f *function) reduction(e *typed.Intrinsic) *arrays.Array {
	source := f.Skippable(f.array(e.Args[0]))
	dim := f.dimensionOf(e, 1, len(source.Extents))
	return f.Reduce(e.Name, e.Type, source, f.reductionMask(e), dim)
}

func (f *function) reductionMask(e *typed.Intrinsic) *arrays.Array {
	if e.Args[0].Info().Type.Class == typed.Logical {
		return nil
	}
	return f.maskOf(e.Args[2])
}

func (f *function) norm2(e *typed.Intrinsic) *arrays.Array {
	source := f.Reusable(f.array(e.Args[0]))
	return f.Norm2Of(source, f.dimensionOf(e, 1, len(source.Extents)))
}

func (f *function) userReduction(e *typed.Intrinsic) *arrays.Array {
	source := f.Skippable(f.array(e.Args[0]))
	dim, mask := f.dimensionOf(e, 2, len(source.Extents)), f.maskOf(e.Args[3])
	var code ir.Value
	if typed.IsProcedurePointer(e.Args[1]) {
		code = f.procedureValue(e.Args[1])
	}
	operation := arrays.UserOperation{Apply: func(total, x storage.View) storage.Scalar {
		return f.scalarResult(f.callOnStorage(namedBy(e.Args[1]), code, []storage.View{total, x}, []ir.Value{ir.True, ir.True}))
	}}
	operation.Identity, operation.HasIdentity = f.optionalArray(e.Args[4])
	return f.ReduceBy(operation, e.Type, source, mask, dim)
}

func (f *function) dotProduct(e *typed.Intrinsic) *arrays.Array {
	return arrays.Uniform(f.ReduceTogether(f.DotProductOf(e.Type, f.array(e.Args[0]), f.array(e.Args[1])))[0])
}

func (f *function) matmul(e *typed.Intrinsic) *arrays.Array {
	if f.Tuning.MultipliesInLibrary(e.Type, e.Args[0].Info().Shape, e.Args[1].Info().Shape) {
		return f.MatmulInLibrary(e.Type, f.array(e.Args[0]), f.array(e.Args[1]))
	}
	left, isIntrinsic := e.Args[0].(*typed.Intrinsic)
	return f.MatmulOf(e.Type, f.Reusable(f.array(e.Args[0])), f.Reusable(f.array(e.Args[1])), isIntrinsic && left.Name == "transpose")
}

func (f *function) extremeLocation(e *typed.Intrinsic) *arrays.Array {
	return f.LocateExtreme(e.Name, f.searchOf(e, f.Searchable(f.array(e.Args[0])), 1))
}

func (f *function) findloc(e *typed.Intrinsic) *arrays.Array {
	source, wanted := f.Searchable(f.array(e.Args[0])), f.array(e.Args[1]).At(storage.Cursor{})
	return f.LocateValue(wanted, f.searchOf(e, source, 2))
}

// searchOf evaluates the arguments DIM, MASK and BACK, of which the first has a place in e's list.
func (f *function) searchOf(e *typed.Intrinsic, source *arrays.Array, dimAt int) arrays.Search {
	return arrays.Search{
		Result: e.Type, Source: source,
		Dim: f.dimensionOf(e, dimAt, len(source.Extents)), Mask: f.maskOf(e.Args[dimAt+1]), Back: f.flagOrElse(e.Args[dimAt+3], false),
	}
}

func (f *function) spread(e *typed.Intrinsic) *arrays.Array {
	return f.SpreadOf(f.Reusable(f.array(e.Args[0])), f.dimensionOf(e, 1, e.Rank()), f.integer(e.Args[2]))
}

func (f *function) reshape(e *typed.Intrinsic) *arrays.Array {
	source := f.Skippable(f.array(e.Args[0]))
	extents := f.ReshapeExtents(f.Integers(f.array(e.Args[1]), e.Rank()), e.Shape)
	pad, _ := f.optionalArray(e.Args[2])
	source = f.ReshapeSource(source, pad, extents)
	if e.Args[3] == nil {
		return f.ReshapeOf(source, extents)
	}
	inOrder := f.ReshapeStored(source, extents)
	order, present := f.optionalArray(e.Args[3])
	return f.Permuted(inOrder, f.Integers(order, e.Rank()), present)
}

func (f *function) cshift(e *typed.Intrinsic) *arrays.Array {
	return f.CircularShift(f.Reusable(f.array(e.Args[0])), f.array(e.Args[1]), f.dimensionOf(e, 2, e.Rank()))
}

func (f *function) eoshift(e *typed.Intrinsic) *arrays.Array {
	boundary := func(byDefault func() storage.Scalar) *arrays.Array { return f.orElse(e.Args[2], byDefault) }
	return f.EndOffShift(f.Reusable(f.array(e.Args[0])), f.array(e.Args[1]), f.dimensionOf(e, 3, e.Rank()), boundary)
}

func (f *function) packIntrinsic(e *typed.Intrinsic) *arrays.Array {
	f.Note(emit.Temporary{Span: e.Span, Reason: "it holds the result of PACK"})
	source, mask := f.Skippable(f.array(e.Args[0])), f.array(e.Args[1])
	vector, hasVector := f.optionalArray(e.Args[2])
	return f.PackOf(source, mask, vector, hasVector)
}

func (f *function) unpackIntrinsic(e *typed.Intrinsic) *arrays.Array {
	f.Note(emit.Temporary{Span: e.Span, Reason: "it holds the result of UNPACK"})
	return f.UnpackOf(f.Skippable(f.array(e.Args[0])), f.array(e.Args[1]), f.Skippable(f.array(e.Args[2])))
}

// maskOf evaluates a MASK argument, and returns nil for none.
func (f *function) maskOf(e typed.Expr) *arrays.Array {
	if e == nil {
		return nil
	}
	return f.Skippable(f.orElse(e, func() storage.Scalar { return storage.Logical(ir.True) }))
}

// dimensionOf evaluates the DIM argument at a place in e's list, counted from 0. It is no value if there is none.
func (f *function) dimensionOf(e *typed.Intrinsic, place, rank int) ir.Value {
	if e.Args[place] == nil {
		return ir.Value{}
	}
	return f.CheckedDimension(f.integerOrElse(e.Args[place], 1), i64(int64(rank)), e.Name)
}

func (f *function) transfer(e *typed.Intrinsic) *arrays.Array {
	var source storage.View
	if e.Args[0].Rank() == 0 {
		source = f.ElementOf(arrays.Uniform(f.scalar(e.Args[0])), storage.Cursor{})
	} else {
		source = f.InOneRun(f.array(e.Args[0]), "TRANSFER needs its source in order")
	}
	bytes, length := f.ByteSize(source), f.lengthOf(e.Args[1])
	var extents []ir.Value
	if e.Rank() > 0 {
		f.Note(emit.Temporary{Span: e.Span, Reason: "it holds the result of TRANSFER"})
		size := f.Max(f.SizeOf(e.Type, length), one)
		count := f.Div(f.Add(bytes, f.Sub(size, one)), size)
		if given, present := f.optionalArray(e.Args[2]); given != nil {
			count = f.Select(present, f.Max(f.AsIndex(given.At(storage.Cursor{})), zero), count)
		}
		extents = []ir.Value{count}
	}
	result := f.RawTemporary(e.Type, length, extents)
	copied := f.Min(bytes, f.ByteSize(result))
	f.CopyBytes(result.Base, source.Base, copied)
	f.FillBytes(f.Offset(result.Base, copied), 0, f.Sub(f.ByteSize(result), copied))
	return f.ArrayOf(result, nil)
}

// boundsInquiry is SIZE, SHAPE, LBOUND and UBOUND.
func (f *function) boundsInquiry(e *typed.Intrinsic) *arrays.Array {
	var v storage.View
	f.Scoped(func() { v = f.measure(e.Args[0]) })
	answers := make([]ir.Value, len(v.Dims))
	for k, d := range v.Dims {
		switch e.Name {
		case "lbound":
			answers[k] = f.Lbound(d)
		case "ubound":
			answers[k] = f.Select(f.NonZero(d.Extent), f.Upper(d), zero)
		default:
			answers[k] = d.Extent
		}
	}
	if e.Rank() > 0 {
		vector := f.VectorOf(e.Type, answers)
		vector.Extents[0], vector.Stored.Dims[0].Extent = storage.RankOf(v), storage.RankOf(v)
		return vector
	}
	whole := f.Product(answers)
	dim, present := f.optionalArray(e.Args[1])
	if dim == nil {
		return arrays.Uniform(f.IntegerAs(e.Type, whole))
	}
	k := f.CheckedDimension(f.Select(present, f.AsIndex(dim.At(storage.Cursor{})), one), storage.RankOf(v), e.Name)
	return arrays.Uniform(f.IntegerAs(e.Type, f.Select(present, f.Nth(answers, k), whole)))
}
