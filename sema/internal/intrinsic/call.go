package intrinsic

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// call is one reference to an intrinsic procedure, while it is checked and built.
type call struct {
	*Intrinsic
	at    source.Span
	args  []typed.Expr // one for each dummy, nil where absent
	shape typed.Shape  // of an elemental reference

	diags    *diag.List
	failed   bool
	rejected []int // the positions of the arguments that have had an error
}

func (c *call) typeOf(position int) typed.Type   { return c.args[position].Info().Type }
func (c *call) shapeOf(position int) typed.Shape { return c.args[position].Info().Shape }

func (c *call) bad() typed.Expr { return &typed.Bad{ExprInfo: typed.ExprInfo{Span: c.at}} }

func (c *call) info(t typed.Type, shape typed.Shape) typed.ExprInfo {
	return typed.ExprInfo{Span: c.at, Type: t, Shape: shape}
}

// node returns the reference as the typed tree has it.
func (c *call) node(t typed.Type, shape typed.Shape) typed.Expr {
	if c.generic == "" {
		panic(c.title() + " has no code of its own")
	}
	return &typed.Intrinsic{ExprInfo: c.info(t, shape), Name: c.generic, Args: c.args, Required: c.RequiredCount(), Elemental: c.Class == Elemental}
}

// result is node for a function that is elemental or has a scalar result.
func (c *call) result(t typed.Type) typed.Expr { return c.node(t, c.shape) }

func (c *call) constant(t typed.Type, value typed.Value) typed.Expr {
	return fold.Scalar(c.at, t, value)
}

func (c *call) binary(op syntax.Op, t typed.Type) typed.Expr {
	return &typed.Binary{ExprInfo: c.info(t, c.shape), Op: op, X: c.args[0], Y: c.args[1]}
}

// conversion returns the value of e in type t. Even if nothing changes, it is not a variable.
func (c *call) conversion(e typed.Expr, t typed.Type) typed.Expr {
	return &typed.Convert{ExprInfo: c.info(t, e.Info().Shape), X: e}
}

// finishAs returns a newly built node, converted if its type is not t.
func (c *call) finishAs(t typed.Type, node typed.Expr) typed.Expr {
	if c.failed || node.Info().Type == t {
		return node
	}
	return c.conversion(fold.Expr(node, c.diags), t)
}

// convert gives a type to the arguments at some positions.
func (c *call) convert(t typed.Type, positions ...int) {
	for _, position := range positions {
		c.args[position] = fold.Convert(c.args[position], t, c.diags)
	}
}

// widest returns the type in which an operator would combine two values.
func widest(a, b typed.Type) typed.Type {
	switch {
	case a.Class == typed.Integer && b.Class != typed.Integer:
		return b
	case b.Class == typed.Integer && a.Class != typed.Integer:
		return a
	}
	a.Class, a.Kind = max(a.Class, b.Class), max(a.Kind, b.Kind)
	return a
}

// promotedType returns the type with the greatest kind among the first count arguments, which must be of one class.
func (c *call) promotedType(count int) typed.Type {
	t := c.typeOf(0)
	for position, arg := range c.args[:count] {
		if arg == nil {
			continue
		}
		other := c.typeOf(position)
		if other.Class != t.Class {
			c.reject(position, diag.IntrinsicArgumentType, "must be %s like %s, not %s", t.Class, c.keyword(0), other)
			continue
		}
		t.Kind = max(t.Kind, other.Kind)
	}
	return t
}

// isOptionalDummy reports whether e may be absent when the program runs.
func isOptionalDummy(e typed.Expr) bool {
	v, ok := e.(*typed.Var)
	return ok && v.Subscripts == nil && v.Symbol.Has(typed.Optional)
}

// likeArgument builds a function whose result has the type of its first argument, or the kind that KIND gives.
func likeArgument(c *call) typed.Expr { return c.result(c.chosenKind(c.typeOf(0))) }

// returning builds a function whose result has type t, or the kind that KIND gives.
func returning(t typed.Type) builder {
	return func(c *call) typed.Expr { return c.result(c.chosenKind(t)) }
}

// promoting builds a function of two arguments that may differ in kind, as other compilers allow.
func promoting(c *call) typed.Expr {
	t := c.promotedType(2)
	if !c.failed {
		c.convert(t, 0, 1)
	}
	return c.result(t)
}

var (
	toInteger = returning(typed.DefaultInteger)
	toLogical = returning(typed.DefaultLogical)
	statement = returning(typed.Type{Class: typed.NoType})
)
