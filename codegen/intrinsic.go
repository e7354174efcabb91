package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/scalars"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// The code of the intrinsic procedures that are not elemental functions, by their names in the typed
// tree. Each table is filled in the file of its functions: since those evaluate arguments, which may
// be intrinsics again, Go takes an initializer for a cycle.
var (
	scalarFunctions map[string]func(*function, *typed.Intrinsic) storage.Scalar
	arrayFunctions  map[string]func(*function, *typed.Intrinsic) *arrays.Array // a scalar result has no extents
	subroutines     map[string]subroutine
)

type subroutine = func(f *function, args []typed.Expr)

// scalarIntrinsic evaluates a reference whose result is a scalar.
func (f *function) scalarIntrinsic(e *typed.Intrinsic) storage.Scalar {
	if result, isMade := f.reduced[e]; isMade {
		return result
	}
	if code := scalarFunctions[e.Name]; code != nil {
		return code(f, e)
	}
	if e.Name == "merge" && !storage.InMemory(e.Type) {
		// Only the chosen value is evaluated, as programs expect of MERGE(x, 0, PRESENT(x)).
		return f.Choose(f.condition(e.Args[2]), func() storage.Scalar { return f.scalar(e.Args[0]) }, func() storage.Scalar { return f.scalar(e.Args[1]) })
	}
	return f.arrayIntrinsic(e).At(storage.Cursor{})
}

func (f *function) arrayIntrinsic(e *typed.Intrinsic) *arrays.Array {
	if code := arrayFunctions[e.Name]; code != nil {
		return code(f, e)
	}
	code, found := scalars.Lookup(e.Name)
	if !found {
		panic("no code for the intrinsic " + e.Name)
	}
	operands, present := f.elementalOperands(e, code)
	a := f.Elementwise(e.Type, operands, func(args []storage.Scalar) storage.Scalar { return code.Apply(f.ReferenceTo(e, args, present)) })
	if e.Type.Class == typed.Character {
		lengths := make([]storage.Scalar, len(operands))
		for i, operand := range operands {
			if operand != nil {
				lengths[i].Length = operand.Length
			}
		}
		a.Length = code.Length(f.ReferenceTo(e, lengths, present))
	}
	a.Costly = a.Costly || code.Costly
	a.MayTrap = a.MayTrap || code.Divides && !facts.IsSafeDivisor(e.Args[1])
	return a
}

// elementalOperands evaluates the arguments as far as their shapes. One that is left out is nil.
func (f *function) elementalOperands(e *typed.Intrinsic, code scalars.Intrinsic) (operands []*arrays.Array, present []ir.Value) {
	operands, present = make([]*arrays.Array, len(e.Args)), slices.Repeat([]ir.Value{ir.True}, len(e.Args))
	for i, arg := range e.Args {
		switch {
		case code.HasMold && i == 1:
			operands[i] = arrays.Uniform(storage.Number(arg.Info().Type, 0))
		case arg == nil || i >= e.Required:
			operands[i], present[i] = f.optionalArray(arg)
		case e.Rank() == 0 && f.control == nil:
			operands[i] = arrays.Uniform(f.scalar(arg))
		default:
			operands[i] = f.array(arg)
		}
	}
	return operands, present
}
