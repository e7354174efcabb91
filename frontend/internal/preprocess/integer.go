package preprocess

import "cmp"

// integer is a value in a condition: C's intmax_t or uintmax_t. Overflow wraps around.
type integer struct {
	bits       int64
	isUnsigned bool
}

func truth(holds bool) integer {
	if holds {
		return integer{bits: 1}
	}
	return integer{}
}

func (a integer) isTrue() bool { return a.bits != 0 }

// apply computes a binary operation. A divisor is not zero.
func (a integer) apply(operator string, b integer) integer {
	switch operator {
	case "&&":
		return truth(a.isTrue() && b.isTrue())
	case "||":
		return truth(a.isTrue() || b.isTrue())
	case "<<", ">>":
		return a.shift(operator == "<<", b)
	}
	if a.isUnsigned || b.isUnsigned {
		return compute(uint64(a.bits), operator, uint64(b.bits), true)
	}
	return compute(a.bits, operator, b.bits, false)
}

func compute[T int64 | uint64](a T, operator string, b T, isUnsigned bool) integer {
	switch operator {
	case "+":
		a += b
	case "-":
		a -= b
	case "*":
		a *= b
	case "/":
		a /= b
	case "%":
		a %= b
	case "&":
		a &= b
	case "|":
		a |= b
	case "^":
		a ^= b
	default:
		return truth(satisfies(cmp.Compare(a, b), operator))
	}
	return integer{int64(a), isUnsigned}
}

func satisfies(order int, comparison string) bool {
	switch {
	case order == 0:
		return comparison == "==" || comparison == "<=" || comparison == ">="
	case order < 0:
		return comparison == "!=" || comparison[0] == '<'
	}
	return comparison == "!=" || comparison[0] == '>'
}

// shift goes the other way for a negative count.
func (a integer) shift(isLeft bool, by integer) integer {
	count := uint64(by.bits)
	if by.bits < 0 && !by.isUnsigned {
		isLeft, count = !isLeft, -count
	}
	switch {
	case isLeft:
		a.bits <<= count
	case a.isUnsigned:
		a.bits = int64(uint64(a.bits) >> count)
	default:
		a.bits >>= count
	}
	return a
}
