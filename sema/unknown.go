package sema

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// What sema cannot know is a value too: a typed.Bad, or a symbol of invalid type. Its cause has been
// reported, so every later check keeps quiet about it. It still carries whatever is known, since a
// rewrite for another compiler may need no more than a rank or a size:
//
//	use mpi_things              ! not found
//	real(wp) :: a(n, n)         ! kind and extents unknown, but rank 2
//	real, bounds(shape(a)) :: b ! so this is b(size(a, 1), size(a, 2))

// The causes that are not about a module. Each still needs the name that it is about.
var (
	missingInclude = typed.Cause{
		Reason: "may be declared in an included file that was not read",
		Fix:    "name the directory of an INCLUDE file with -I; for #include, " + preprocessFirst,
	}
	notDeclared     = typed.Cause{Reason: "is not declared", Fix: "declare it; if it is a macro, " + preprocessFirst}
	isMacro         = typed.Cause{Reason: "is a macro", Fix: preprocessFirst}
	severalMeanings = typed.Cause{Reason: "has several meanings that differ", Fix: "if an #if chooses between them, " + preprocessFirst}
	unreadable      = typed.Cause{Reason: "is declared in a way that fdecl2ll cannot follow", Fix: copyFirst}
	circular        = typed.Cause{Reason: "is used in its own declaration"}
	perCompiler     = typed.Cause{Reason: "depends on the compiler", Fix: copyFirst}
)

const (
	preprocessFirst = "preprocess the file first, as 'fdecl2ll wrap' does"
	copyFirst       = "assign the value to a variable whose shape is declared, and use that"
)

func missingModule(name string) *typed.Cause {
	return &typed.Cause{
		Reason: fmt.Sprintf("may come from module '%s', which was not found", name),
		Fix:    fmt.Sprintf("give the source of '%s' with --with, or compile it through 'fdecl2ll wrap' and name its module directory with -I", name),
	}
}

func about(name string, cause typed.Cause) *typed.Cause {
	cause.Name = name
	return &cause
}

// bad is the result of a mistake that was reported, of which nothing is known.
func bad(at source.Span) typed.Expr { return &typed.Bad{ExprInfo: typed.ExprInfo{Span: at}} }

// isBad reports whether e, which may be nil, is the result of a mistake that was reported.
func isBad(e typed.Expr) bool { return e != nil && classOf(e) == typed.Invalid }

// partly is bad, with what is known all the same.
func partly(at source.Span, p typed.Partial) typed.Expr {
	return onDemand(at, func() typed.Partial { return p })
}

// onDemand is partly for knowledge that takes work, which is seldom asked for.
func onDemand(at source.Span, work func() typed.Partial) typed.Expr {
	return &typed.Bad{ExprInfo: typed.ExprInfo{Span: at}, Known: sync.OnceValue(work)}
}

// known returns what is known of any expression.
func known(e typed.Expr) typed.Partial {
	if unknown, ok := e.(*typed.Bad); ok && unknown.Known != nil {
		return unknown.Known()
	}
	if isBad(e) {
		return typed.Partial{}
	}
	p := typed.Partial{Type: typeOf(e), HasRank: !typed.IsAssumedRank(e), Shape: e.Info().Shape}
	if whole := typed.WholeSymbol(e); whole != nil {
		p.Array = whole.Array
	}
	if c, ok := e.(*typed.Const); ok && c.Type.Class == typed.Integer {
		p.Value = c
	}
	return p
}

// knownOf returns what is known of a variable, component or function result.
func knownOf(symbol *typed.Symbol) typed.Partial {
	if symbol.Partial != nil {
		return *symbol.Partial
	}
	if symbol.Type.Class == typed.Invalid {
		return typed.Partial{Because: about(symbol.Name, unreadable)}
	}
	p := typed.Partial{Type: symbol.Type, HasRank: !symbol.Is(typed.AssumedRank), Shape: symbol.Shape(), Array: symbol.Array}
	if c, ok := symbol.Init.(*typed.Const); ok && symbol.Has(typed.Parameter) && c.Type.Class == typed.Integer {
		p.Value = c
	}
	return p
}

// asValue returns what is known of (x), given what is known of x.
func asValue(p typed.Partial) typed.Partial {
	p.Array = nil
	return p
}

func someInteger(because *typed.Cause) typed.Partial {
	return typed.Partial{Because: because, Type: typed.Type{Class: typed.Integer}, HasRank: true}
}

// causeOf returns the cause of the first unknown one among some expressions, which may be nil.
func causeOf(operands ...typed.Expr) *typed.Cause {
	for _, e := range operands {
		if isBad(e) && known(e).Because != nil {
			return known(e).Because
		}
	}
	return nil
}

// agreement returns what several possibilities have in common.
func agreement(possible []typed.Partial) typed.Partial {
	if len(possible) == 0 {
		return typed.Partial{}
	}
	p := possible[0]
	for _, other := range possible[1:] {
		p.Because, p.Type = cmp.Or(p.Because, other.Because), commonType(p.Type, other.Type)
		if p.OtherKind != other.OtherKind {
			p.OtherKind = 0
		}
		if p.Array != other.Array && !haveSameConstantBounds(p.Array, other.Array) {
			p.Array = nil
		}
		if p.Value == nil || other.Value == nil || !slices.Equal(p.Shape, other.Shape) || !slices.Equal(p.Value.Elements, other.Value.Elements) {
			p.Value = nil
		}
		if !other.HasRank || len(p.Shape) != len(other.Shape) {
			p.HasRank, p.Shape = false, nil
		}
		p.Shape = slices.Clone(p.Shape)
		for k := range p.Shape {
			if p.Shape[k] != other.Shape[k] {
				p.Shape[k] = typed.Unknown
			}
		}
	}
	return p
}

func haveSameConstantBounds(a, b *typed.ArraySpec) bool {
	isSame := func(x, y typed.Expr) bool {
		first, isConstant := typed.IntValue(x)
		second, isAlsoConstant := typed.IntValue(y)
		return isConstant && isAlsoConstant && first == second
	}
	return a != nil && b != nil && a.Kind == b.Kind &&
		slices.EqualFunc(a.Dims, b.Dims, func(x, y typed.Dim) bool { return isSame(x.Lower, y.Lower) && isSame(x.Upper, y.Upper) })
}

func commonType(a, b typed.Type) typed.Type {
	switch {
	case a.Class != b.Class || a.Derived != b.Derived:
		return typed.Type{}
	case a.Kind != b.Kind:
		a.Kind = 0
	}
	if a.Len != b.Len {
		a.Len = typed.Unknown
	}
	return a
}

// quiet returns a scope like s whose mistakes are not reported, for checks that rest on guesses.
func (s *scope) quiet() *scope { return &scope{unit: s.unit, diags: &diag.List{}, parent: s} }

// isQuiet reports whether s serves a guess, or a copy of text that has had its messages.
func (s *scope) isQuiet() bool { return s.diags != &s.task.diags }
