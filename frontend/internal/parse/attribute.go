package parse

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/syntax"
)

// attributeSet is the attributes that one sort of statement takes.
type attributeSet struct {
	what  string
	words []string
}

var (
	entityAttributes = attributeSet{"an attribute of a variable", strings.Fields(`allocatable asynchronous bind bounds
		codimension contiguous dimension external intent intrinsic kind len optional parameter pointer private
		protected public rank save target value volatile`)}
	procedureAttributes = attributeSet{"an attribute of a procedure", strings.Fields(`bind deferred intent
		non_overridable nopass optional pass pointer private protected public save`)}
	typeAttributes    = attributeSet{"an attribute of a derived type", strings.Fields("abstract bind extends private public")}
	genericAttributes = attributeSet{"PUBLIC or PRIVATE", []string{"private", "public"}}
	enumAttributes    = attributeSet{"BIND(C)", []string{"bind"}}

	subroutineSuffixes = attributeSet{"BIND(C) or the end of the statement", []string{"bind"}}
	functionSuffixes   = attributeSet{"RESULT, BIND(C) or the end of the statement", []string{"bind", "result"}}
)

func (p *Parser) attributes(list []grammar.IAttributeContext, set attributeSet) []*syntax.Attr {
	return each(list, func(ctx grammar.IAttributeContext) *syntax.Attr {
		// Other compilers have attributes of their own.
		if word := firstToken(ctx); !slices.Contains(set.words, word.Text) && !p.tolerant {
			panic(mistakeAt(word.Span, "expected %s, found '%s'", set.what, word.Text).offer(word.Text, set.words))
		}
		return p.attribute(ctx)
	})
}

func (p *Parser) attribute(ctx grammar.IAttributeContext) *syntax.Attr {
	attr := &syntax.Attr{Span: spanOf(ctx), Keyword: firstToken(ctx).Text}
	require := func(ok bool, form string) {
		if !ok {
			panic(mistakeAt(attr.Span, "expected %s", form))
		}
	}
	spec := ctx.GetSpec()
	switch attr.Keyword {
	case "codimension":
		return attr
	case "dimension", "bounds":
		require(spec != nil, "bounds in parentheses after "+strings.ToUpper(attr.Keyword))
		attr.Spec = p.arraySpec(spec)
	case "rank":
		require(spec != nil && spec.GetDots() == nil, "RANK(n), or a list of ranks such as RANK(0, 2:4)")
		attr.Ranks = p.arguments(spec.GetDims(), rangePart, 0)
		require(!slices.ContainsFunc(attr.Ranks, isOpenRange), "RANK(n), or ranges of ranks that have both their ends")
		if len(attr.Ranks) == 1 && !attr.Ranks[0].IsRange() {
			attr.Value, attr.Ranks = attr.Ranks[0].Value, nil
		}
	case "intent":
		attr.Intent = nameText(p.soleValue(spec))
		require(attr.Intent == "in" || attr.Intent == "out" || attr.Intent == "inout", "INTENT(IN), INTENT(OUT) or INTENT(INOUT)")
	case "extends", "result":
		attr.Value = p.soleValue(spec)
		require(nameText(attr.Value) != "", "a name in parentheses after "+strings.ToUpper(attr.Keyword))
	case "bind":
		var ok bool
		attr.Value, ok = p.bindingName(spec)
		require(ok, "BIND(C) or BIND(C, NAME='name')")
	case "pass":
		attr.Value = p.soleValue(spec)
		require(spec == nil || nameText(attr.Value) != "", "PASS, or PASS(name) with the name of a dummy argument")
	default:
		require(spec == nil, "no parentheses after "+strings.ToUpper(attr.Keyword))
	}
	require(ctx.GetCospec() == nil, "no brackets after "+strings.ToUpper(attr.Keyword))
	return attr
}

func isOpenRange(item *syntax.Arg) bool {
	return item.IsRange() && (item.Lower == nil || item.Upper == nil)
}

// soleValue returns the expression in parentheses, or nil if they hold anything else.
func (p *Parser) soleValue(spec grammar.IArraySpecContext) syntax.Expr {
	if spec == nil || len(spec.GetDims()) != 1 {
		return nil
	}
	return p.argument(spec.GetDims()[0], rangePart, 0).Value
}

func (p *Parser) bindingName(spec grammar.IArraySpecContext) (name syntax.Expr, ok bool) {
	if spec == nil {
		return nil, false
	}
	args := p.arguments(spec.GetDims(), keywordPart, 0)
	switch {
	case len(args) == 0 || args[0].Keyword != nil || nameText(args[0].Value) != "c":
		return nil, false
	case len(args) == 1:
		return nil, true
	}
	return args[1].Value, len(args) == 2 && args[1].Keyword != nil && args[1].Keyword.Text == "name"
}

// nameText returns "" for anything but a name.
func nameText(x syntax.Expr) string {
	if name, ok := x.(*syntax.Name); ok {
		return name.Text
	}
	return ""
}
