package ir

import "fmt"

// Opcode is an instruction of two operands of one type.
type Opcode string

// The opcodes. Those that wrap say so; for the others an overflow is undefined.
const (
	add            Opcode = "add nsw"
	sub            Opcode = "sub nsw"
	mul            Opcode = "mul nsw"
	WrappingAdd    Opcode = "add"
	WrappingSub    Opcode = "sub"
	WrappingMul    Opcode = "mul"
	Divide         Opcode = "sdiv"
	DivideUnsigned Opcode = "udiv"
	Remainder      Opcode = "srem"
	and            Opcode = "and"
	or             Opcode = "or"
	Xor            Opcode = "xor"
	ShiftLeft      Opcode = "shl"
	ShiftRight     Opcode = "lshr"
	ShiftSigned    Opcode = "ashr"
	FloatAdd       Opcode = "fadd"
	FloatSub       Opcode = "fsub"
	FloatMul       Opcode = "fmul"
	FloatDivide    Opcode = "fdiv"
	FloatRemainder Opcode = "frem"
	UnorderedAdd   Opcode = "fadd reassoc" // may be regrouped with its like
	UnorderedMul   Opcode = "fmul reassoc"
)

// Binary returns x op y. Integer constants fold, and so do operations that change nothing.
func (b *Builder) Binary(op Opcode, x, y Value) Value {
	mustMatch(x, y)
	if folded := foldBinary(op, x, y); folded.Exists() {
		return folded
	}
	x, y = b.pinReal(x), b.pinReal(y)
	v := b.begin(x.Type, "")
	b.put(string(op), " ")
	if b.Contracts && x.Type.IsFloat() {
		b.put("contract ")
	}
	b.typed(x).put(", ").bare(y).end(true)
	return b.pinReal(v)
}

func mustMatch(x, y Value) {
	if x.Type != y.Type {
		panic(fmt.Sprintf("ir: operands of types %q and %q", x.Type, y.Type))
	}
}

func foldBinary(op Opcode, x, y Value) Value {
	if y.form != integer {
		if x.form != integer || !commutes(op) {
			return Value{}
		}
		x, y = y, x
	}
	m, n := x.number, y.number
	constant := x.form == integer
	switch op {
	case add, WrappingAdd:
		return firstOf(n == 0, x, constant, Int(x.Type, m+n))
	case sub, WrappingSub:
		return firstOf(n == 0, x, constant, Int(x.Type, m-n))
	case mul, WrappingMul:
		return firstOf(n == 1, x, constant || n == 0, Int(x.Type, m*n))
	case and:
		return firstOf(n == -1, x, constant || n == 0, Int(x.Type, m&n))
	case or:
		return firstOf(n == 0, x, constant || n == -1, Int(x.Type, m|n))
	case Xor:
		return firstOf(n == 0, x, constant, Int(x.Type, m^n))
	case Divide:
		if n != 0 {
			return firstOf(n == 1, x, constant, Int(x.Type, m/n))
		}
	case DivideUnsigned:
		if n > 0 {
			return firstOf(n == 1, x, constant && x.Type == I64, Int(x.Type, int64(uint64(m)/uint64(n))))
		}
	case Remainder:
		if n == 1 || n != 0 && constant {
			return Int(x.Type, m%n)
		}
	}
	return Value{}
}

func commutes(op Opcode) bool {
	return op == add || op == WrappingAdd || op == mul || op == WrappingMul || op == and || op == or || op == Xor
}

func firstOf(useFirst bool, first Value, useSecond bool, second Value) Value {
	switch {
	case useFirst:
		return first
	case useSecond:
		return second
	default:
		return Value{}
	}
}

func (b *Builder) numeric(integral, floating Opcode, x, y Value) Value {
	if x.Type.IsFloat() {
		return b.Binary(floating, x, y)
	}
	return b.Binary(integral, x, y)
}

// Add returns x + y, for integers or reals.
func (b *Builder) Add(x, y Value) Value { return b.numeric(add, FloatAdd, x, y) }

// Sub returns x - y.
func (b *Builder) Sub(x, y Value) Value { return b.numeric(sub, FloatSub, x, y) }

// Mul returns x * y.
func (b *Builder) Mul(x, y Value) Value { return b.numeric(mul, FloatMul, x, y) }

// Div returns x / y.
func (b *Builder) Div(x, y Value) Value { return b.numeric(Divide, FloatDivide, x, y) }

// Negate returns -x.
func (b *Builder) Negate(x Value) Value {
	if !x.Type.IsFloat() {
		return b.Binary(WrappingSub, Zero(x.Type), x)
	}
	v := b.begin(x.Type, "")
	b.put("fneg ").typed(x).end(true)
	return v
}

// And returns the bits that x and y share.
func (b *Builder) And(x, y Value) Value { return b.Binary(and, x, y) }

// Or returns the bits of x and those of y.
func (b *Builder) Or(x, y Value) Value { return b.Binary(or, x, y) }

// Not returns the complement of x.
func (b *Builder) Not(x Value) Value {
	if original, found := b.complemented(x); found {
		return original
	}
	v := b.Binary(Xor, x, Int(x.Type, -1))
	if v.form == instruction && x.form == instruction && x.text == "" {
		b.lines[v.number].complements = int32(x.number) + 1
	}
	return v
}

// complemented returns the value of which Not made x, if it did.
func (b *Builder) complemented(x Value) (Value, bool) {
	if x.form != instruction || b.lines[x.number].complements == 0 {
		return x, false
	}
	return Value{Type: x.Type, form: instruction, number: int64(b.lines[x.number].complements - 1)}, true
}

// Max returns the greater of two integers.
func (b *Builder) Max(x, y Value) Value { return b.Select(b.Compare(x, Greater, y), x, y) }

// MaxOfNumbers returns the greater of two reals that are not NaNs. If that is a zero, it may have either sign.
func (b *Builder) MaxOfNumbers(x, y Value) Value {
	greater := b.begin(I1, "")
	b.put("fcmp nnan nsz ogt ").typed(x).put(", ").bare(y).end(true)
	v := b.begin(x.Type, "")
	b.put("select nnan nsz ").typed(greater, x, y).end(true)
	return v
}

// Freeze returns x, as a value that LLVM no longer traces to its source.
func (b *Builder) Freeze(x Value) Value {
	v := b.begin(x.Type, "")
	b.put("freeze ").typed(x).end(true)
	return v
}

// Min returns the lesser of two integers.
func (b *Builder) Min(x, y Value) Value { return b.Select(b.Compare(x, Less, y), x, y) }

// Predicate is a comparison. With a NaN only NotEqual holds.
type Predicate uint8

// The predicates. Below and NotAbove take integers as unsigned.
const (
	Equal Predicate = iota
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Below
	NotAbove
)

var (
	integerPredicates = [...]string{"eq", "ne", "slt", "sle", "sgt", "sge", "ult", "ule"}
	floatPredicates   = [...]string{"oeq", "une", "olt", "ole", "ogt", "oge"}
)

// Compare returns whether x and y, numbers or pointers, stand in a relation.
func (b *Builder) Compare(x Value, p Predicate, y Value) Value {
	mustMatch(x, y)
	if !x.Type.IsFloat() && (x == y || x.form == integer && y.form == integer) {
		m, n := x.number, y.number
		return Bool([...]bool{m == n, m != n, m < n, m <= n, m > n, m >= n, uint64(m) < uint64(n), uint64(m) <= uint64(n)}[p])
	}
	x, y = b.pinReal(x), b.pinReal(y)
	v := b.begin(I1, "")
	if x.Type.IsFloat() {
		b.put("fcmp ", floatPredicates[p], " ")
	} else {
		b.put("icmp ", integerPredicates[p], " ")
	}
	b.typed(x).put(", ").bare(y).end(true)
	return v
}

// NonZero returns whether x is other than zero or null.
func (b *Builder) NonZero(x Value) Value {
	if x.Type == I1 {
		return x
	}
	return b.Compare(x, NotEqual, Zero(x.Type))
}

// Select returns x if cond holds, and otherwise y. The one not chosen may be poison.
func (b *Builder) Select(cond, x, y Value) Value {
	mustMatch(x, y)
	switch {
	case cond == True || x == y:
		return x
	case cond == False:
		return y
	}
	v := b.begin(x.Type, "")
	b.put("select ").typed(cond, x, y).end(true)
	return v
}

// Convert returns the signed integer or real x as another such type. A real is cut toward zero.
func (b *Builder) Convert(x Value, t Type) Value {
	widens := t.Bits() > x.Type.Bits()
	switch {
	case x.Type == t:
		return x
	case x.Type.IsFloat() && t.IsFloat() && widens:
		return b.Pin(b.cast("fpext", b.Pin(x), t))
	case x.Type.IsFloat() && t.IsFloat():
		return b.Pin(b.cast("fptrunc", b.Pin(x), t))
	case x.Type.IsFloat():
		return b.Pin(b.cast("fptosi", b.Pin(x), t))
	case t.IsFloat():
		return b.Pin(b.cast("sitofp", b.Pin(x), t))
	case x.form == integer:
		return Int(t, x.number)
	case widens:
		return b.cast("sext", x, t)
	default:
		return b.cast("trunc", x, t)
	}
}

// Unsigned is Convert for an integer without a sign.
func (b *Builder) Unsigned(x Value, t Type) Value {
	switch {
	case t.Bits() <= x.Type.Bits():
		return b.Convert(x, t)
	case x.form == integer:
		return Int(t, x.number&(1<<x.Type.Bits()-1))
	default:
		return b.cast("zext", x, t)
	}
}

// Reinterpret returns the bits of x as another type of the same width.
func (b *Builder) Reinterpret(x Value, t Type) Value {
	switch {
	case x.Type == Ptr:
		return b.cast("ptrtoint", x, t)
	case t == Ptr:
		return b.cast("inttoptr", x, t)
	default:
		return b.cast("bitcast", x, t)
	}
}

func (b *Builder) cast(op string, x Value, t Type) Value {
	v := b.begin(t, "")
	b.put(op, " ").typed(x).put(" to ", string(t)).end(true)
	return v
}

// Pair returns the structure of two values.
func (b *Builder) Pair(first, second Value) Value {
	pair := Zero(PairOf(first.Type, second.Type))
	for i, member := range [...]Value{first, second} {
		v := b.begin(pair.Type, "")
		b.put("insertvalue ").typed(pair, member).put(", ").putInt(int64(i)).end(true)
		pair = v
	}
	return pair
}

// Member returns a member, of type t, of a structure.
func (b *Builder) Member(structure Value, i int, t Type) Value {
	v := b.begin(t, "")
	b.put("extractvalue ").typed(structure).put(", ").putInt(int64(i)).end(true)
	return v
}
