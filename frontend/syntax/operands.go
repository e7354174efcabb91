package syntax

import "slices"

// Operands returns the expressions directly inside e, in the order of the source.
func Operands(e Expr) []Expr {
	switch e := e.(type) {
	case *ComplexLiteral:
		return []Expr{e.Re, e.Im}
	case *Unary:
		return []Expr{e.X}
	case *Binary:
		return []Expr{e.X, e.Y}
	case *Paren:
		return []Expr{e.X}
	case *Apply:
		return append([]Expr{e.X}, Parts(e.Args...)...)
	case *Select:
		return []Expr{e.X}
	case *ArrayConstructor:
		return append(e.Type.Parts(), e.Items...)
	case *ImpliedDo:
		return slices.Concat(e.Items, e.Type.Parts(), present(e.Start, e.End, e.Step))
	case *DefinedOperation:
		return e.Operands
	case *Conditional:
		var parts []Expr
		for i, condition := range e.Conditions {
			parts = append(parts, condition, e.Choices[i])
		}
		return append(parts, e.Choices[len(e.Conditions)])
	case *Coindexed:
		return append([]Expr{e.X}, Parts(e.Args...)...)
	case *OpaqueExpr:
		return e.Operands
	}
	return nil
}

// Parts returns the expressions in the items of a list. An item may be nil.
func Parts(args ...*Arg) []Expr {
	var parts []Expr
	for _, a := range args {
		if a != nil {
			parts = append(parts, present(a.Value, a.Lower, a.Upper, a.Stride)...)
		}
	}
	return parts
}

// Parts returns the expressions in a type, which may be nil.
func (t *TypeSpec) Parts() []Expr {
	if t == nil {
		return nil
	}
	return slices.Concat(Parts(t.Params...), Parts(t.Size), present(t.Of))
}

func present(exprs ...Expr) []Expr {
	return slices.DeleteFunc(exprs, func(e Expr) bool { return e == nil })
}

// IsStar reports whether e, which may be nil, is a lone *.
func IsStar(e Expr) bool {
	_, ok := e.(*Star)
	return ok
}
