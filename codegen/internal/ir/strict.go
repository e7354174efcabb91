package ir

// Pin returns v by way of an empty piece of assembler, if the Builder is Strict.
//
// LLVM takes floating-point operations to have no effects and to round to nearest, so it folds them,
// moves them past calls and computes them ahead of need. It can do none of that to an operation whose
// operands and result are pinned, even after inlining, and all else is optimised as usual.
func (b *Builder) Pin(v Value) Value {
	if !b.Strict || b.hoisting || !v.Exists() {
		return v
	}
	register := "r"
	if v.Type.IsFloat() {
		register = "x"
	} else if v.Type != I8 && v.Type != I16 && v.Type != I32 && v.Type != I64 {
		return v
	}
	pinned := b.begin(v.Type, "")
	b.put("call ", string(v.Type), ` asm sideeffect "", "=`, register, `,0"(`).typed(v).put(")").end(false)
	return pinned
}

// pinReal is Pin for a real, and leaves any other value as it is.
func (b *Builder) pinReal(v Value) Value {
	if v.Type.IsFloat() {
		return b.Pin(v)
	}
	return v
}
