package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// transformational returns the code for an intrinsic function that is not elemental, or nil.
// A scalar result is an array without extents.
func transformational(name string) func(*function, *typed.Intrinsic) *array {
	switch name {
	case "sum", "product", "maxval", "minval", "iall", "iany", "iparity", "all", "any", "parity", "count":
		return (*function).reduction
	case "norm2":
		return (*function).norm2
	case "reduce":
		return (*function).userReduction
	case "dot_product":
		return (*function).dotProduct
	case "matmul":
		return (*function).matmul
	case "maxloc", "minloc", "findloc":
		return (*function).location
	case "transpose":
		return (*function).transpose
	case "reshape":
		return (*function).reshape
	case "spread":
		return (*function).spread
	case "cshift":
		return (*function).cshift
	case "eoshift":
		return (*function).eoshift
	case "pack":
		return (*function).packIntrinsic
	case "unpack":
		return (*function).unpackIntrinsic
	case "transfer":
		return (*function).transfer
	case "size", "shape", "lbound", "ubound":
		return (*function).boundsInquiry
	default:
		return nil
	}
}

func (f *function) scalarIntrinsic(e *typed.Intrinsic) scalar {
	if x, ok := f.inquiry(e); ok {
		return x
	}
	if x, ok := f.stringTransformation(e); ok {
		return x
	}
	if e.Name == "merge" && !inMemory(e.Type) {
		// Only the chosen value is evaluated, as programs expect of MERGE(x, 0, PRESENT(x)).
		return f.choose(f.condition(e.Args[2]), func() scalar { return f.scalar(e.Args[0]) }, func() scalar { return f.scalar(e.Args[1]) })
	}
	return f.arrayIntrinsic(e).at(cursor{})
}

// firstOptional is where the optional arguments of an elemental intrinsic start.
var firstOptional = map[string]int{"max": 2, "min": 2, "cmplx": 1, "ishftc": 2, "index": 2, "scan": 2, "verify": 2, "out_of_range": 2}

// elementalOperands is the arguments of an elemental intrinsic at one position. An absent one has
// no value if it is left out, and is zero otherwise.
type elementalOperands struct {
	name    string
	result  typed.Type
	args    []scalar
	present []ir.Value
}

func (f *function) arrayIntrinsic(e *typed.Intrinsic) *array {
	if transform := transformational(e.Name); transform != nil {
		return transform(f, e)
	}
	operands, present := make([]*array, len(e.Args)), make([]ir.Value, len(e.Args))
	optional, hasOptional := firstOptional[e.Name]
	for i, arg := range e.Args {
		switch present[i] = ir.True; {
		case e.Name == "out_of_range" && i == 1:
			operands[i] = uniform(number(arg.Info().Type, 0)) // a mold
		case arg == nil || hasOptional && i >= optional:
			operands[i], present[i] = f.optionalArray(arg)
		case e.Rank() == 0:
			operands[i] = uniform(f.scalar(arg))
		default:
			operands[i] = f.array(arg)
		}
	}
	a := f.elementwise(e.Type, operands, func(args []scalar) scalar {
		return f.elementalIntrinsic(elementalOperands{e.Name, e.Type, args, present})
	})
	if e.Type.Class == typed.Character {
		a.length = f.elementalLength(e, operands, present)
	}
	_, inLibrary := libraryFunctions[e.Name]
	divides := e.Name == "mod" || e.Name == "modulo"
	a.costly = a.costly || inLibrary
	a.mayTrap = a.mayTrap || divides && !isSafeDivisor(e.Args[1])
	return a
}

func (f *function) elementalIntrinsic(op elementalOperands) scalar {
	if op.name == "merge" {
		return f.pick(f.truth(op.args[2]), op.args[0], op.args[1])
	}
	families := [...]func(elementalOperands) scalar{f.characterIntrinsic, f.numericIntrinsic, f.bitIntrinsic, f.realModelIntrinsic}
	for _, family := range families {
		if x := family(op); x.value.Exists() {
			return x
		}
	}
	return f.mathIntrinsic(op)
}

// elementalLength returns the length of the result of a character intrinsic.
func (f *function) elementalLength(e *typed.Intrinsic, operands []*array, present []ir.Value) ir.Value {
	if e.Name == "char" {
		return one
	}
	length := operands[0].length
	if e.Name == "max" || e.Name == "min" {
		for i, operand := range operands {
			if operand != nil {
				length = f.Max(length, f.Select(present[i], operand.length, zero))
			}
		}
	}
	return length
}
