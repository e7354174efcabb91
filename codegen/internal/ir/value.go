// Package ir builds LLVM IR as text, with opaque pointers, for LLVM 14 to 22. It knows no Fortran.
// A Fragment holds functions and globals, a Builder appends typed instructions to one function,
// and a Module joins fragments that were built in parallel.
package ir

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Type is a type, as LLVM spells it.
type Type string

// The types that have a name.
const (
	Void   Type = "void"
	I1     Type = "i1"
	I8     Type = "i8"
	I16    Type = "i16"
	I32    Type = "i32"
	I64    Type = "i64"
	I128   Type = "i128"
	Float  Type = "float"
	Double Type = "double"
	Quad   Type = "fp128"
	Ptr    Type = "ptr"
)

var integerTypes = [...]Type{1: I8, 2: I16, 4: I32, 8: I64, 16: I128}

// IntegerOf returns the integer type of 1, 2, 4, 8 or 16 bytes.
func IntegerOf(bytes int64) Type { return integerTypes[bytes] }

// ArrayOf returns the type of count elements.
func ArrayOf(count int64, element Type) Type {
	return "[" + Type(strconv.FormatInt(count, 10)) + " x " + element + "]"
}

// VectorOf returns the type of count elements that share a register.
func VectorOf(count int64, element Type) Type {
	return "<" + Type(strconv.FormatInt(count, 10)) + " x " + element + ">"
}

// PairOf returns the structure of two members.
func PairOf(first, second Type) Type { return "{ " + first + ", " + second + " }" }

// Bits returns the width of a number or a pointer.
func (t Type) Bits() int64 {
	switch t {
	case I1:
		return 1
	case I8:
		return 8
	case I16:
		return 16
	case I32, Float:
		return 32
	case I128, Quad:
		return 128
	default:
		return 64
	}
}

// IsFloat reports whether t is Float, Double or Quad.
func (t Type) IsFloat() bool { return t == Float || t == Double || t == Quad }

// Suffix returns t as the name of an overloaded intrinsic spells it.
func (t Type) Suffix() string {
	switch t {
	case Float:
		return "f32"
	case Double:
		return "f64"
	case Quad:
		return "f128"
	default:
		return string(t)
	}
}

type form uint8

const (
	missing     form = iota
	instruction      // number is its index; text is its name, if it has one
	parameter        // text is its name
	integer          // number is the value, sign-extended
	global           // text is the symbol, number a byte offset from it
	literal          // text is the constant
)

// Value is an operand. The zero Value is no value. Equal Values are the same at run time.
type Value struct {
	Type   Type
	form   form
	number int64
	text   string
}

// The constants that have a name.
var (
	True  = Int(I1, 1)
	False = Int(I1, 0)
	Null  = Value{Type: Ptr, form: literal, text: "null"}
)

// Int returns an integer constant, wrapped to its type.
func Int(t Type, n int64) Value {
	spare := max(64-t.Bits(), 0)
	return Value{Type: t, form: integer, number: n << spare >> spare}
}

// LeastInt returns the most negative integer of a type.
func LeastInt(t Type) Value {
	if t == I128 {
		return Value{Type: t, form: literal, text: "-170141183460469231731687303715884105728"}
	}
	return Int(t, -1<<(t.Bits()-1))
}

// Bool returns True or False.
func Bool(b bool) Value {
	if b {
		return True
	}
	return False
}

// Real returns a floating-point constant. For Float, x must be exact in 32 bits, and for Quad not subnormal.
func Real(t Type, x float64) Value {
	if t == Quad {
		return widened(x)
	}
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return Value{Type: t, form: literal, text: fmt.Sprintf("0x%016X", math.Float64bits(x))}
	}
	text := strconv.FormatFloat(x, 'g', -1, 64)
	if !strings.Contains(text, ".") {
		digits := strings.IndexByte(text+"e", 'e')
		text = text[:digits] + ".0" + text[digits:]
	}
	return Value{Type: t, form: literal, text: text}
}

// QuadBits returns the Quad that has these bits.
func QuadBits(high, low uint64) Value {
	if high == 0 && low == 0 {
		return Zero(Quad)
	}
	return Value{Type: Quad, form: literal, text: fmt.Sprintf("0xL%016X%016X", low, high)}
}

func widened(x float64) Value {
	bits := math.Float64bits(x)
	exponent := bits >> 52 & 0x7ff
	switch {
	case exponent == 0x7ff:
		exponent = 0x7fff
	case x != 0:
		exponent += 16383 - 1023
	}
	return QuadBits(bits>>63<<63|exponent<<48|bits<<12>>16, bits<<60)
}

// Zero returns the constant of any type whose bits are all zero.
func Zero(t Type) Value {
	switch t {
	case I1, I8, I16, I32, I64, I128:
		return Int(t, 0)
	case Float, Double:
		return Real(t, 0)
	case Ptr:
		return Null
	default:
		return Value{Type: t, form: literal, text: "zeroinitializer"}
	}
}

// Bytes returns the constant array of the bytes of text.
func Bytes(text string) Value {
	return Value{Type: ArrayOf(int64(len(text)), I8), form: literal, text: "c" + Quote(text)}
}

// Aggregate returns the constant that has these members, end to end without padding.
func Aggregate(members []Value) Value {
	if len(members) == 1 {
		return members[0]
	}
	var types, values []byte
	uniform := len(members) > 0
	for i, member := range members {
		if i > 0 {
			types, values = append(types, ", "...), append(values, ", "...)
		}
		uniform = uniform && member.Type == members[0].Type
		types, values = append(types, member.Type...), member.appendTyped(values)
	}
	if uniform {
		return Value{Type: ArrayOf(int64(len(members)), members[0].Type), form: literal, text: "[" + string(values) + "]"}
	}
	return Value{Type: "<{" + Type(types) + "}>", form: literal, text: "<{" + string(values) + "}>"}
}

// Sequence returns the constant array of count numbers of one type. It is Aggregate for a long list.
func Sequence(count int64, member func(i int64) Value) Value {
	text, allZero := []byte{'['}, true
	for i := range count {
		v := member(i)
		text, allZero = append(v.appendTyped(text), ", "...), allZero && v.IsZero()
	}
	t := ArrayOf(count, member(0).Type)
	if allZero {
		return Zero(t)
	}
	return Value{Type: t, form: literal, text: string(append(text[:len(text)-2], ']'))}
}

// Global returns the address of a function or variable.
func Global(name string) Value { return Value{Type: Ptr, form: global, text: identifier(name)} }

// AddressAsInteger returns the address of a function or variable as a constant of 64 bits.
func AddressAsInteger(global Value) Value {
	return Value{Type: I64, form: literal, text: "ptrtoint (" + global.String() + " to i64)"}
}

// Exists reports whether v is a value at all.
func (v Value) Exists() bool { return v.form != missing }

// Int returns the value of an integer constant.
func (v Value) Int() (int64, bool) { return v.number, v.form == integer }

// Is reports whether v is the integer constant n.
func (v Value) Is(n int64) bool { return v.form == integer && v.number == n }

// Varies reports whether v is known only in its own function, at run time.
func (v Value) Varies() bool { return v.form == instruction || v.form == parameter }

// IsZero reports whether v is a constant whose bits are all zero.
func (v Value) IsZero() bool {
	return v.Is(0) || v.form == literal && (v.text == "0.0" || v.text == "null" || v.text == "zeroinitializer")
}

// With returns v with a parameter attribute. The result can serve only as an argument.
func (v Value) With(attribute string) Value {
	v.Type += " " + Type(attribute)
	return v
}

func (v Value) String() string { return string(v.appendTyped(nil)) }

func (v Value) appendTyped(out []byte) []byte {
	return v.appendBare(append(append(out, v.Type...), ' '))
}

func (v Value) appendBare(out []byte) []byte {
	switch {
	case v.form == missing:
		panic("ir: an operand is missing")
	case v.form == instruction && v.text == "":
		return strconv.AppendInt(append(out, "%."...), v.number, 10)
	case v.Varies():
		return append(append(out, '%'), v.text...)
	case v.form == integer && v.Type == I1:
		return strconv.AppendBool(out, v.number != 0)
	case v.form == integer:
		return strconv.AppendInt(out, v.number, 10)
	case v.form == global && v.number != 0:
		return fmt.Appendf(out, "getelementptr (i8, ptr @%s, i64 %d)", v.text, v.number)
	case v.form == global:
		return append(append(out, '@'), v.text...)
	default:
		return append(out, v.text...)
	}
}

// identifier returns name as it must follow % or @.
func identifier(name string) string {
	for i := range len(name) {
		c := name[i]
		letter := 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c == '.' || c == '$'
		if !letter && (i == 0 || c < '0' || c > '9') {
			return Quote(name)
		}
	}
	return name
}

// Quote returns text as a string of LLVM.
func Quote(text string) string {
	const hex = "0123456789ABCDEF"
	out := append(make([]byte, 0, len(text)+8), '"')
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			out = append(out, '\\', hex[c>>4], hex[c&15])
		} else {
			out = append(out, c)
		}
	}
	return string(append(out, '"'))
}
