package outline

import (
	"cmp"
	"math"
	"slices"

	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// Effect says what it means to evaluate an expression more than once.
type Effect uint8

// The effects, from the mildest.
const (
	Cheap  Effect = iota
	Costly        // the same value, at the price of a call or a pass over an array
	Impure        // perhaps another value, or a side effect
)

// Value is what is known of an expression.
type Value struct {
	dataType
	layout
	Const  *typed.Const
	Effect Effect
	Gap    *Gap // the first thing that could not be learnt of it or of its parts

	// IsVariable says that it may be one, so that ASSOCIATE would keep its bounds and copy nothing.
	IsVariable bool

	fields map[string]Value // of a structure constructor
}

// layout is the rank and bounds of a value.
type layout struct {
	HasRank       bool
	Shape         typed.Shape
	lower         []int64 // nil if all are 1
	isAssumedRank bool
}

const unknownBound = math.MinInt64

var scalar = layout{HasRank: true}

func deferred(rank int) layout {
	return layout{HasRank: true, Shape: typed.UnknownShape(rank), lower: slices.Repeat([]int64{unknownBound}, rank)}
}

func shaped(shape ...int64) layout { return layout{HasRank: true, Shape: shape} }

// IsScalar reports whether the rank is known to be 0.
func (l layout) IsScalar() bool { return l.HasRank && len(l.Shape) == 0 }

// IsVector reports whether the rank is known to be 1.
func (l layout) IsVector() bool { return l.HasRank && len(l.Shape) == 1 }

// Lower returns the lower bound of a dimension, counted from 0, if it is constant.
func (l layout) Lower(dim int) (int64, bool) {
	if dim < len(l.lower) {
		return l.lower[dim], l.lower[dim] != unknownBound
	}
	return 1, l.HasRank
}

// IsDefaultInteger reports whether the type is certainly that.
func (t dataType) IsDefaultInteger() bool { return t.Type == typed.DefaultInteger && !t.isVague }

// HasTypeOf reports whether two values certainly have one type and kind.
func (v Value) HasTypeOf(other Value) bool {
	return v.Type == other.Type && !v.isVague && !other.isVague
}

// Int returns the value of a scalar integer constant.
func (v Value) Int() (int64, bool) {
	if !v.IsScalar() {
		return 0, false
	}
	return v.IntAt(0)
}

// IntAt returns an element of an integer constant, counted from 0. A scalar has any number of them.
func (v Value) IntAt(i int) (int64, bool) {
	if v.Const == nil || len(v.Const.Elements) == 0 || v.Type.Class != typed.Integer {
		return 0, false
	}
	n, ok := v.Const.At(int64(i)).(typed.Int)
	return int64(n), ok
}

func unknown(gap *Gap) Value { return Value{Gap: gap, IsVariable: true} }

func someInteger() Value {
	return Value{dataType: dataType{Type: typed.DefaultInteger, isVague: true}, layout: scalar}
}

func integer(n int64) Value { return valueOf(fold.NewInt(source.Span{}, typed.DefaultInteger, n)) }

func valueOf(e typed.Expr) Value {
	value := Value{dataType: dataType{Type: e.Info().Type}, layout: shaped(e.Info().Shape...)}
	value.Const, _ = e.(*typed.Const)
	return value
}

// from returns v as the result of an operation, with the effects and gaps of the operands.
func (v Value) from(operands ...Value) Value {
	for _, operand := range operands {
		v.Effect, v.Gap = max(v.Effect, operand.Effect), cmp.Or(v.Gap, operand.Gap)
	}
	return v
}

// agreement returns what all the meanings of a name have in common.
func agreement(name string, values []Value) Value {
	v := values[0]
	for _, other := range values[1:] {
		v = v.from(other)
		v.IsVariable, v.fields = v.IsVariable || other.IsVariable, nil
		if v.Type.Class != other.Type.Class || v.record != other.record {
			v.dataType = dataType{typeGap: ambiguous.about(name)}
		} else if v.Type != other.Type || other.isVague {
			v.isVague = true
		}
		if v.Type.Class == typed.Character && v.Type.Len != other.Type.Len {
			v.Type.Len = typed.Unknown
		}
		sameValue := v.Const != nil && other.Const != nil && slices.Equal(v.Shape, other.Shape) && slices.Equal(v.Const.Elements, other.Const.Elements)
		if !sameValue && (v.Const != nil || other.Const != nil) {
			v.Const, v.Gap = nil, cmp.Or(v.Gap, ambiguous.about(name))
		}
		switch {
		case v.HasRank != other.HasRank || len(v.Shape) != len(other.Shape):
			v.layout, v.Gap = layout{}, cmp.Or(v.Gap, ambiguous.about(name))
		case !slices.Equal(v.Shape, other.Shape):
			v.layout, v.Gap = deferred(len(v.Shape)), cmp.Or(v.Gap, ambiguous.about(name))
		case !slices.Equal(v.lower, other.lower):
			v.lower = deferred(len(v.Shape)).lower
		}
	}
	return v
}

// elementwise returns the layout of an elemental operation. One array among the operands settles it.
func elementwise(operands []Value) layout {
	l, hasUnknown := scalar, false
	for _, operand := range operands {
		switch {
		case !operand.HasRank:
			hasUnknown = true
		case len(l.Shape) == 0:
			l.Shape = operand.Shape
		case len(l.Shape) == len(operand.Shape):
			l.Shape = conform(l.Shape, operand.Shape)
		}
	}
	l.HasRank = len(l.Shape) > 0 || !hasUnknown
	return l
}

// conform fills in the unknown extents of a shape from another of its rank.
func conform(shape, other typed.Shape) typed.Shape {
	shape = slices.Clone(shape)
	for i := range shape {
		if shape[i] == typed.Unknown {
			shape[i] = other[i]
		}
	}
	return shape
}

// tripCount returns the number of values from first to last by step, or Unknown if that is no int64.
func tripCount(first, last, step int64) int64 {
	if step != 0 {
		if count, fits := typed.TripCount(first, last, step); fits {
			return count
		}
	}
	return typed.Unknown
}
