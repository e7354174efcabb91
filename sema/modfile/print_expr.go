package modfile

import (
	"strings"

	"fdecl2ll/frontend/syntax"
)

// expr needs no rules of precedence: the tree has the parentheses of the source.
func (p *printer) expr(x syntax.Expr) {
	switch x := x.(type) {
	case *syntax.Name:
		p.name(x)
	case *syntax.Literal:
		p.literal(x)
	case *syntax.ComplexLiteral:
		p.enclosed("(", x.Re, ", ")
		p.enclosed("", x.Im, ")")
	case *syntax.Unary:
		p.mentions = append(p.mentions, x.Op.Generic())
		p.put(x.Op.String())
		if x.Op == syntax.Not {
			p.put(" ")
		}
		p.expr(x.X)
	case *syntax.Binary:
		p.mentions = append(p.mentions, x.Op.Generic())
		p.expr(x.X)
		p.enclosed(" "+x.Op.String()+" ", x.Y, "")
	case *syntax.Paren:
		p.enclosed("(", x.X, ")")
	case *syntax.Apply:
		p.expr(x.X)
		p.args(x.Args)
	case *syntax.Select:
		p.enclosed("", x.X, "%"+x.Name.Text)
	case *syntax.ArrayConstructor:
		p.constructor(x)
	case *syntax.ImpliedDo:
		p.impliedDo(x)
	case *syntax.Star:
		p.put("*")
	case *syntax.DefinedOperation:
		p.definedOperation(x)
	case *syntax.Conditional:
		p.put("(")
		for i, condition := range x.Conditions {
			p.enclosed("", condition, " ? ")
			p.enclosed("", x.Choices[i], " : ")
		}
		p.enclosed("", x.Choices[len(x.Conditions)], ")")
	default:
		p.asWritten(x)
	}
}

func (p *printer) definedOperation(x *syntax.DefinedOperation) {
	p.mentions = append(p.mentions, x.Operator.Text)
	if len(x.Operands) == 2 {
		p.enclosed("", x.Operands[0], " ")
	}
	p.put(strings.TrimSuffix(strings.TrimPrefix(x.Operator.Text, "operator("), ")"), " ")
	p.expr(x.Operands[len(x.Operands)-1])
}

// enclosed writes x between two texts, or nothing if x is absent.
func (p *printer) enclosed(before string, x syntax.Expr, after string) {
	if x != nil {
		p.put(before)
		p.expr(x)
		p.put(after)
	}
}

func (p *printer) literal(x *syntax.Literal) {
	switch x.Kind {
	case syntax.StringLiteral:
		p.enclosed("", x.KindParam, "_")
		p.put(`"`, strings.ReplaceAll(x.Text, `"`, `""`), `"`)
		return
	case syntax.BOZLiteral:
		p.put(x.Text[:1], `"`, x.Text[1:], `"`)
	case syntax.LogicalLiteral:
		p.put(".", x.Text, ".")
	default:
		p.put(x.Text)
	}
	p.enclosed("_", x.KindParam, "")
}

func (p *printer) constructor(x *syntax.ArrayConstructor) {
	p.put("[")
	if x.Type != nil {
		p.bareType(x.Type)
		p.put(" :: ")
	}
	list(p, x.Items, p.expr)
	p.put("]")
}

func (p *printer) impliedDo(x *syntax.ImpliedDo) {
	p.put("(")
	list(p, x.Items, p.expr)
	p.put(", ")
	if x.Type != nil {
		p.typeSpec(x.Type)
		p.put(" :: ")
	}
	p.name(x.Var)
	p.enclosed(" = ", x.Start, "")
	p.enclosed(", ", x.End, "")
	p.enclosed(", ", x.Step, "")
	p.put(")")
}

func (p *printer) args(args []*syntax.Arg) {
	p.put("(")
	list(p, args, p.arg)
	p.put(")")
}

func (p *printer) arg(arg *syntax.Arg) {
	if arg.Keyword != nil {
		p.put(arg.Keyword.Text, "=")
	}
	if arg.Multiple {
		p.put("@")
	}
	if !arg.IsRange() {
		p.expr(arg.Value)
		return
	}
	p.enclosed("", arg.Lower, "")
	p.put(":")
	p.enclosed("", arg.Upper, "")
	p.enclosed(":", arg.Stride, "")
}

func (p *printer) arraySpec(spec *syntax.ArraySpec) {
	if spec.AssumedRank {
		p.put("(..)")
	} else {
		p.args(spec.Dims)
	}
}

func (p *printer) typeSpec(spec *syntax.TypeSpec) {
	p.put(strings.Replace(spec.Keyword, "double", "double ", 1))
	switch {
	case spec.Choices != nil:
		p.put("(")
		list(p, spec.Choices, p.bareType)
		p.put(")")
	case spec.Derived != nil:
		p.put("(")
		p.derivedType(spec)
		p.put(")")
	case len(spec.Params) > 0:
		p.args(spec.Params)
	}
	p.enclosed("(", spec.Of, ")")
	p.starred(spec.Size)
}

// bareType writes a type where a derived one has no TYPE( ) around it.
func (p *printer) bareType(spec *syntax.TypeSpec) {
	if spec.Derived != nil {
		p.derivedType(spec)
	} else {
		p.typeSpec(spec)
	}
}

func (p *printer) derivedType(spec *syntax.TypeSpec) {
	p.name(spec.Derived)
	if len(spec.Params) > 0 {
		p.args(spec.Params)
	}
}

// starred writes a size or length such as *8 or *(n), if there is one.
func (p *printer) starred(size *syntax.Arg) {
	if size == nil {
		return
	}
	if number, ok := size.Value.(*syntax.Literal); ok && number.KindParam == nil {
		p.put("*", number.Text)
		return
	}
	p.put("*")
	p.args([]*syntax.Arg{size})
}
