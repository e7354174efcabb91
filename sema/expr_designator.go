package sema

import (
	"fmt"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// name checks a name that stands alone for data.
func (s *scope) name(name *syntax.Name) typed.Expr {
	b, _ := s.reference(name)
	return s.wholeObject(name, b)
}

func (s *scope) wholeObject(name *syntax.Name, b binding) typed.Expr {
	if !b.exists() {
		b.entity = s.declareImplicitly(name)
	}
	if b.entity != nil && b.entity.kind == unknown {
		return partly(name.Span, knownOf(b.entity.Symbol))
	}
	if b.entity == nil || b.entity.kind != object {
		s.misuse(name, b, "a variable")
		return bad(name.Span)
	}
	return s.variable(name.Span, b.entity, nil)
}

// variable checks a use of an object, with the subscripts of list if that is not nil.
func (s *scope) variable(at source.Span, e *entity, list *syntax.Apply) typed.Expr {
	if e.scope != nil && e.scope.task == s.task {
		e.isData = true
		if e.isUntyped {
			s.reportUntyped(e)
		}
		if e.Has(typed.Parameter) {
			e.resolveValue()
		}
	}
	if e.Type.Class == typed.Invalid {
		return s.unknownObject(at, knownOf(e.Symbol), list)
	}
	if s.options.OtherCompiler && e.scope == nil && (e.Array != nil || isMissingKind(e.Init)) { // REAL_KINDS, or REAL16
		kinds := s.otherKinds(e)
		if kinds == nil {
			return s.unknownObject(at, typed.Partial{Because: about(e.Name, perCompiler), Type: e.Type, HasRank: true, Shape: typed.UnknownShape(e.Rank())}, list)
		}
		e = kinds
	}
	if e.Has(typed.Parameter) && e.Init == nil && (e.Has(typed.AssumedLen) || e.Is(typed.AssumedSize)) {
		s.diags.Errorf(at, diag.CircularDefinition, "'%s' is used in its own value, which gives it its size", e.Name)
		return bad(at)
	}
	if e.scope == nil && s.root.PredatesKind16 {
		e = &entity{Symbol: intrinsic.BeforeKind16(e.Symbol)}
	}
	v := wholeVariable(at, e.Symbol)
	v.Volatile = s.makesVolatile(e.Symbol)
	if list != nil {
		var failure typed.Expr
		v.Subscripts, v.Shape, failure = s.subscripts(e.Symbol, list)
		if failure != nil {
			return failure
		}
	}
	s.checkUse(v)
	if e.Has(typed.Parameter) && e.Init != nil {
		return fold.Expr(v, s.diags)
	}
	return v
}

// isMissingKind reports whether a value is a kind on which compilers differ: one that we lack, or 16,
// where another may choose 10 or have none.
func isMissingKind(value typed.Expr) bool {
	n, _ := typed.IntValue(value)
	return n < 0 || n == 16
}

// unknownObject is a use of an object that is unknown, with the subscripts of list if that is not nil.
func (s *scope) unknownObject(at source.Span, p typed.Partial, list *syntax.Apply) typed.Expr {
	if list == nil {
		return partly(at, p)
	}
	return s.unknownReference(p, list)
}

func wholeVariable(at source.Span, symbol *typed.Symbol) *typed.Var {
	return &typed.Var{ExprInfo: info(at, symbol.Type, symbol.Shape()), Symbol: symbol}
}

// apply checks X(Args), whichever of its meanings it has.
func (s *scope) apply(e *syntax.Apply) typed.Expr {
	switch x := e.X.(type) {
	case *syntax.Name:
		return s.applyName(x, e)
	case *syntax.Select:
		return s.selection(x, e)
	}
	base := s.value(e.X)
	if !isBad(base) && (classOf(base) != typed.Character || !isDesignator(base)) {
		s.diags.Errorf(e.Span, diag.InvalidSubscript, "only a character variable or constant can have a substring here")
		return bad(e.Span)
	}
	return s.substring(base, e)
}

func (s *scope) applyName(name *syntax.Name, e *syntax.Apply) typed.Expr {
	b, home := s.reference(name)
	if data := b.entity; b.generic == nil && data != nil && data.kind == object {
		switch {
		case data.isPartlyRead && data.Array == nil && data.Type.Class != typed.Character && !data.isMistaken():
			return s.unknownReference(typed.Partial{Because: about(data.Name, unreadable), Type: data.Type}, e)
		case data.Array != nil, data.isMistaken():
			return s.variable(e.Span, data, e)
		case data.Type.Class == typed.Character && isRangeList(e.Args):
			return s.substring(s.variable(name.Span, data, nil), e)
		}
	}
	return s.call(call{at: e.Span, name: name}, e.Args, b, home)
}

func isRangeList(args []*syntax.Arg) bool {
	return len(args) == 1 && args[0].IsRange() && !args[0].Multiple
}

// isDesignator reports whether e is a variable or a constant, or a part of one.
func isDesignator(e typed.Expr) bool {
	switch e.(type) {
	case *typed.Var, *typed.Const, *typed.Component, *typed.Substring, *typed.ComplexPart:
		return true
	}
	return false
}

// selection checks X%Name, with the subscripts or substring range of list if that is not nil.
func (s *scope) selection(e *syntax.Select, list *syntax.Apply) typed.Expr {
	at, base := e.Span, s.expr(e.X)
	if list != nil {
		at = list.Span
	}
	if isBad(base) {
		return s.selectFromUnknown(at, base, e, list)
	}
	return s.selectFromValue(at, base, e, list)
}

func isTypeParameter(t typed.Type, name string) bool {
	return name == "kind" && t.Class != typed.Invalid && t.Class <= typed.Character || name == "len" && t.Class == typed.Character
}

// selectFromUnknown selects from a scalar that stands in for base, if the type of that is known.
func (s *scope) selectFromUnknown(at source.Span, base typed.Expr, e *syntax.Select, list *syntax.Apply) typed.Expr {
	p := known(base)
	switch {
	case isTypeParameter(p.Type, e.Name.Text):
		return partly(at, someInteger(p.Because))
	case p.Type.Class == typed.Derived && !p.Type.IsUnlimited():
		return partOfUnknown(at, base, s.quiet().selectFromValue(at, wholeVariable(at, standInSymbol(p.Type, typed.Partial{})), e, list))
	}
	part := typed.Partial{Because: p.Because, HasRank: p.Type.Class == typed.Complex}
	return partOfUnknown(at, base, s.quiet().unknownObject(at, part, list))
}

func (s *scope) selectFromValue(at source.Span, base typed.Expr, e *syntax.Select, list *syntax.Apply) typed.Expr {
	t, name := typeOf(base), e.Name.Text
	if isTypeParameter(t, name) && list == nil {
		parameter := s.callIntrinsic(at, name, base)
		s.excuseOutsiders(parameter)
		return parameter
	}
	if t.Class == typed.Derived && list != nil && isDesignator(base) && s.namesProcedure(t.Derived, name) {
		return s.memberCall(call{at: at, name: e.Name}, base, list.Args)
	}
	base = s.usable(base)
	switch {
	case isBad(base):
	case !isDesignator(base):
		s.diags.Errorf(e.Name.Span, diag.NoSuchComponent, "only a variable or constant has parts to select with %%").
			Suggest("give the value a name with ASSOCIATE")
	case t.Class == typed.Derived:
		return s.component(base, e, list)
	case t.Class == typed.Complex && (name == "re" || name == "im") && list == nil:
		part := info(at, typed.Type{Class: typed.Real, Kind: t.Kind}, base.Info().Shape)
		return fold.Expr(&typed.ComplexPart{ExprInfo: part, Base: base, Imaginary: name == "im"}, s.diags)
	default:
		s.diags.Errorf(e.Name.Span, diag.NoSuchComponent,
			"%s is %s, so it has no component '%s'", nameOf(base), t, name)
	}
	return bad(at)
}

// callIntrinsic applies an intrinsic function, whatever its name may mean in s.
func (s *scope) callIntrinsic(at source.Span, name string, args ...typed.Expr) typed.Expr {
	list := make([]intrinsic.Arg, len(args))
	for i, arg := range args {
		list[i] = intrinsic.Arg{Span: at, Value: arg}
	}
	return intrinsic.Lookup(name).Call(at, list, s.definable, s.diags)
}

func (s *scope) component(base typed.Expr, e *syntax.Select, list *syntax.Apply) typed.Expr {
	path := s.findComponent(typeOf(base).Derived, e.Name)
	if path == nil {
		return s.quiet().unknownObject(e.Span, typed.Partial{Because: about(e.Name.Text, unreadable)}, list)
	}
	parents, field := path[:len(path)-1], path[len(path)-1]
	for _, parent := range parents {
		base = s.selectField(e.Span, base, parent, nil)
	}
	switch {
	case field.Passing != nil:
		return s.procedureComponent(e.Span, base, field)
	case list == nil:
		return s.selectField(e.Span, base, field, nil)
	case field.Array == nil && field.Type.Class == typed.Character:
		return s.substring(s.selectField(e.Span, base, field, nil), list)
	}
	return s.selectField(list.Span, base, field, list)
}

func (s *scope) selectField(at source.Span, base typed.Expr, field *typed.Symbol, list *syntax.Apply) typed.Expr {
	if isBad(base) || field.Type.Class == typed.Invalid {
		return partOfUnknown(at, base, s.unknownObject(at, knownOf(field), list))
	}
	c := &typed.Component{ExprInfo: info(at, field.Type, field.Shape()), Base: base, Field: field}
	if list != nil {
		var failure typed.Expr
		c.Subscripts, c.Shape, failure = s.subscripts(field, list)
		if failure != nil {
			return partOfUnknown(at, base, failure)
		}
	}
	switch {
	case base.Rank() == 0:
	case c.Rank() > 0:
		s.diags.Errorf(at, diag.RankMismatch,
			"only one part of a designator can be an array, but %s and '%s' both are", nameOf(base), field.Name)
		return bad(at)
	case field.IsIndirect():
		s.diags.Errorf(at, diag.RankMismatch, "'%s' is %s, so it cannot be selected from an array",
			field.Name, attrName(field.Attrs&(typed.Pointer|typed.Allocatable)))
		return bad(at)
	default:
		c.Shape = base.Info().Shape
	}
	return fold.Expr(c, s.diags)
}

func (s *scope) substring(base typed.Expr, e *syntax.Apply) typed.Expr {
	base = s.usable(base)
	if isBad(base) {
		return unknownSubstring(e.Span, base)
	}
	if !isRangeList(e.Args) || e.Args[0].Stride != nil || e.Args[0].Keyword != nil {
		s.diags.Errorf(e.Span, diag.InvalidSubscript, "a substring is written (first:last)")
		return bad(e.Span)
	}
	const what = "a substring bound"
	lower, upper := s.scalar(e.Args[0].Lower, typed.Integer, what), s.scalar(e.Args[0].Upper, typed.Integer, what)
	if isBad(lower) || isBad(upper) {
		return unknownSubstring(e.Span, base)
	}
	whole := typeOf(base).Len
	first, hasFirst := boundOr(lower, 1, true)
	last, hasLast := boundOr(upper, whole, whole != typed.Unknown)
	length := int64(typed.Unknown)
	if hasFirst && hasLast {
		if first > last || first >= 1 && (whole == typed.Unknown || last <= whole) {
			length, _ = typed.TripCount(first, last, 1)
		} else if !s.outOfBounds(e.Args[0].Span, substringOutside, first, last, ofLength(whole)) {
			return bad(e.Span)
		}
	}
	part := info(e.Span, typed.CharacterType(length), base.Info().Shape)
	return fold.Expr(&typed.Substring{ExprInfo: part, Base: base, Lower: lower, Upper: upper}, s.diags)
}

func unknownSubstring(at source.Span, base typed.Expr) typed.Expr {
	return partOfUnknown(at, base, partly(at, typed.Partial{Type: typed.CharacterType(typed.Unknown), HasRank: true}))
}

const substringOutside = "substring (%d:%d) is out of the bounds of the string%s"

func ofLength(length int64) string {
	if length == typed.Unknown {
		return ""
	}
	return fmt.Sprintf(", whose length is %d", length)
}

// boundOr returns the constant value of a bound, or the default if it is left out.
func boundOr(bound typed.Expr, byDefault int64, defaultIsKnown bool) (int64, bool) {
	if bound == nil {
		return byDefault, defaultIsKnown
	}
	return typed.IntValue(bound)
}
