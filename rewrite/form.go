package rewrite

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

// visit rewrites the multiple subscripts in expressions, inner ones first. An expression may be nil.
func (s site) visit(exprs ...syntax.Expr) {
	for _, e := range exprs {
		switch e := e.(type) {
		case nil, *syntax.Name, *syntax.Literal:
		case *syntax.Apply:
			s.visit(syntax.Operands(e)...)
			s.subscripts(e)
			s.maxRank(e)
		case *syntax.ImpliedDo:
			inner := s
			inner.scope, inner.obstacle = s.scope.Within(e), "within an implied DO"
			inner.visit(e.Items...)
			s.visit(append(e.Type.Parts(), e.Start, e.End, e.Step)...)
		case *syntax.Conditional:
			inner := s
			inner.obstacle = "within a conditional expression"
			inner.visit(syntax.Operands(e)...)
		default:
			s.visit(syntax.Operands(e)...)
		}
	}
}

func (s site) subscripts(e *syntax.Apply) {
	hasEmpty := false
	for _, item := range e.Args {
		if !item.Multiple {
			continue
		}
		if form := s.scope.Subscript(e, item); form != nil {
			s.dropped = append(s.dropped, source.Span{Start: item.Start, End: item.Start + 1})
			s.replace(item.Span, strings.Join(s.dimensions(form), ", "))
			hasEmpty = hasEmpty || form.Size == 0
		}
	}
	if hasEmpty {
		s.dropEmptyItems(e)
	}
}

// dropEmptyItems takes out the commas of items that have become nothing, and the parentheses if all have.
func (s site) dropEmptyItems(e *syntax.Apply) {
	var items []string
	for _, arg := range e.Args {
		if text := s.text(arg); text != "" {
			items = append(items, text)
		}
	}
	list := ""
	if len(items) > 0 {
		list = "(" + strings.Join(items, ", ") + ")"
	}
	s.replace(source.Span{Start: e.X.Where().End, End: e.End}, list)
}

func (s site) allocate(stmt *syntax.Allocate) {
	s.visit(stmt.Type.Parts()...)
	for _, arg := range stmt.Args {
		object := arg.Value
		if coarray, ok := object.(*syntax.Coindexed); ok && arg.Keyword == nil {
			object = coarray.X
			s.visit(syntax.Parts(coarray.Args...)...)
		}
		if array, ok := object.(*syntax.Apply); ok && arg.Keyword == nil {
			s.bounds(array, true)
		} else {
			s.visit(object)
		}
	}
}

func (s site) pointerAssignment(stmt *syntax.PointerAssign) {
	if pointer, ok := stmt.Pointer.(*syntax.Apply); ok {
		inBounds := s
		inBounds.pointer = lastName(pointer.X)
		inBounds.bounds(pointer, false)
	} else {
		s.visit(stmt.Pointer)
	}
	s.visit(stmt.Target)
}

func lastName(e syntax.Expr) string {
	switch e := e.(type) {
	case *syntax.Name:
		return e.Text
	case *syntax.Select:
		return e.Name.Text
	}
	return ""
}

func mentions(e syntax.Expr, name string) bool {
	return lastName(e) == name || slices.ContainsFunc(syntax.Operands(e), func(part syntax.Expr) bool { return mentions(part, name) })
}

// bounds rewrites the bounds that ALLOCATE or => gives an array.
func (s site) bounds(e *syntax.Apply, isAllocation bool) {
	s.visit(syntax.Operands(e)...)
	form := s.scope.Bounds(e, isAllocation)
	if form == nil {
		return
	}
	s.replace(form.Item.Span, strings.Join(s.dimensions(form), ", "))
	if form.Size == 0 {
		s.dropEmptyItems(e)
	}
}

// dimensions returns the classic item for each dimension of a form.
func (s site) dimensions(form *sema.Form) []string {
	stem := "upper"
	if form.Item.Multiple && !form.Item.IsRange() {
		stem = "at"
	}
	lower, upper, stride := s.column(form.Lower, form.Size, "lower"), s.column(form.Upper, form.Size, stem), s.column(form.Stride, form.Size, "stride")
	dims := upper
	for i := range dims {
		if form.Item.IsRange() && (form.Item.Multiple || form.Lower.Expr != nil) {
			dims[i] = lower[i] + ":" + upper[i]
		}
		if form.Stride.Expr != nil {
			dims[i] += ":" + stride[i]
		}
	}
	return dims
}

// column returns what an operand is in each dimension. It is spelt out in place if that repeats
// nothing costly, or else evaluated ahead; where that cannot be, a pure one may be repeated after all.
func (s site) column(operand sema.Operand, size int, stem string) []string {
	e, column := operand.Expr, make([]string, size)
	if e == nil {
		return column
	}
	x := expander{site: s, size: size, repeated: new(sema.Effect)}
	terms := x.operand(operand)
	// A compiler may itself evaluate a bound twice, or set a pointer's bounds one by one.
	isDelicate := x.effect(e) == sema.Impure || s.pointer != "" && size > 1 && mentions(e, s.pointer)
	switch {
	case s.obstacle == "" && (terms == nil || *x.repeated > sema.Cheap || isDelicate):
		name := s.guardOptionals(e)
		if name == "" {
			a := s.evaluateAhead(e, stem)
			name, s.ahead = a.name, append(s.ahead, a)
		}
		for i := range column {
			column[i] = name
			if operand.IsVector {
				column[i] += "(" + number(int64(i)+1).text + ")"
			}
		}
	case terms == nil:
		s.refuse(e.Where(), diag.CannotRewrite, "cannot rewrite this "+s.obstacle+": taking its elements needs DOT_PRODUCT or SUM, and those names mean something else here",
			"rename one of them")
	case *x.repeated == sema.Impure:
		s.refuse(e.Where(), diag.CannotRewrite, "cannot rewrite this "+s.obstacle+": it may have side effects, and Fortran 2018 cannot evaluate it just once there",
			"make its functions PURE, or assign it to a variable in a statement of its own")
	default:
		for i := range column {
			column[i] = terms[i].text
		}
	}
	return column
}
