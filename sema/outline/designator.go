package outline

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// member looks up the name after a %.
func (s *Scope) member(e *syntax.Select) meaning {
	base := s.Value(e.X)
	if base.record == nil {
		return meaning{gap: cmp.Or(base.typeGap, base.Gap)}
	}
	return base.record.members(e.Name.Text)
}

// Part returns what is known of the last part of a designator: of b in a%b, whatever the rank of a.
func (s *Scope) Part(e syntax.Expr) Value {
	selection, ok := e.(*syntax.Select)
	if !ok {
		return s.Value(e)
	}
	base, name := s.Value(selection.X), selection.Name.Text
	m := s.member(selection)
	switch field, isGiven := base.fields[name]; {
	case len(m.entities) > 0 && isGiven:
		return m.value(name).initialized(field)
	case len(m.entities) > 0:
		return m.value(name)
	case base.Type.Class == typed.Complex && (name == "re" || name == "im"):
		return Value{dataType: dataType{Type: typed.DefaultReal, isVague: true}, layout: scalar}
	}
	return unknown(cmp.Or(m.gap, unreadable.about(name)))
}

func (s *Scope) selection(e *syntax.Select) Value {
	base, name := s.Value(e.X), e.Name.Text
	if class := base.Type.Class; class != typed.Invalid && class != typed.Derived && (name == "kind" || name == "len") {
		return s.intrinsicCall(name, []*syntax.Arg{{Value: e.X}})
	}
	return within(base, s.Part(e))
}

// within returns a part as it is when selected from base: only one of the two can be an array.
func within(base, part Value) Value {
	if !base.IsScalar() && len(part.Shape) == 0 {
		part.layout, part.Const = layout{HasRank: base.HasRank, Shape: base.Shape}, nil
	}
	part.IsVariable = true
	return part.from(base)
}

// meaningOf looks up what stands before a parenthesis. It finds nothing for a substring of an element.
func (s *Scope) meaningOf(head syntax.Expr) meaning {
	switch head := head.(type) {
	case *syntax.Name:
		return s.lookup(head.Text)
	case *syntax.Select:
		return s.member(head)
	}
	return meaning{}
}

// IsSubscripted reports whether X(...) is certainly an element or a section of an array.
func (s *Scope) IsSubscripted(e *syntax.Apply) bool {
	switch e.X.(type) {
	case *syntax.Name, *syntax.Select:
		part := s.Part(e.X)
		return len(part.Shape) > 0 || part.Type.Class != typed.Character && slices.ContainsFunc(e.Args, isSection)
	}
	return false
}

func isSection(arg *syntax.Arg) bool { return arg.IsRange() || arg.Multiple }

func (s *Scope) apply(e *syntax.Apply) Value {
	arguments := s.valuesOf(syntax.Parts(e.Args...))
	if !s.IsSubscripted(e) {
		if slices.ContainsFunc(e.Args, isSection) {
			return s.substring(e).from(arguments...)
		}
		return s.call(e).from(arguments...)
	}
	value := s.subscripted(s.Part(e.X), e).from(arguments...)
	if selection, ok := e.X.(*syntax.Select); ok {
		return within(s.Value(selection.X), value)
	}
	return value
}

func (s *Scope) substring(e *syntax.Apply) Value {
	if value, ok := s.constantPart(e); ok {
		return value
	}
	value := s.Value(e.X)
	value.Type.Len, value.Const, value.lower = typed.Unknown, nil, nil
	return value
}

func (s *Scope) constantPart(e *syntax.Apply) (Value, bool) {
	if s.Value(e.X).Const == nil {
		return Value{}, false
	}
	o := operation{Scope: s}
	value, ok := o.evaluate(&syntax.Apply{X: o.standIn(e.X), Args: o.standIns(e.Args)})
	value.isVague = s.Value(e.X).isVague
	return value, ok && value.Const != nil
}

func (s *Scope) subscripted(array Value, e *syntax.Apply) Value {
	if value, ok := s.constantPart(e); ok {
		return value
	}
	value := Value{dataType: array.dataType, layout: scalar, IsVariable: true}.from(array)
	forms, problem := s.Subscripts(e)
	if problem != nil {
		return Value{dataType: array.dataType, Gap: &Gap{Reason: problem.Message, IsEcho: true}}
	}
	dim := 0
	for _, arg := range e.Args {
		subscripts := []subscript{s.subscript(arg)}
		if arg.Multiple {
			subscripts, forms = s.spread(forms[0]), forms[1:]
		}
		for _, each := range subscripts {
			if arg.IsRange() {
				value.Shape = append(value.Shape, each.extent(array, dim))
			}
			dim++
		}
		if !isSection(arg) {
			index := s.Value(arg.Value)
			value.Shape, value.HasRank = append(value.Shape, index.Shape...), value.HasRank && index.HasRank
		}
	}
	if !value.HasRank {
		value.Shape = nil
	}
	return value
}

// subscript is the bounds of one dimension, in a declaration or a section.
type subscript struct{ lower, upper, stride bound }

// bound is one integer of a subscript, which may be left out.
type bound struct {
	isGiven, isConstant bool
	value               int64
	gap                 *Gap
}

// or returns the constant value of b, or the default if b is left out.
func (b bound) or(byDefault int64, hasDefault bool) (int64, bool) {
	if !b.isGiven {
		return byDefault, hasDefault
	}
	return b.value, b.isConstant
}

func (s *Scope) bound(e syntax.Expr) bound { return s.boundAt(e, 0) }

func (s *Scope) boundAt(e syntax.Expr, i int) bound {
	if e == nil {
		return bound{}
	}
	value := s.Value(e)
	n, isConstant := value.IntAt(i)
	return bound{true, isConstant, n, value.Gap}
}

func (s *Scope) subscript(arg *syntax.Arg) subscript {
	return subscript{s.bound(arg.Lower), s.bound(cmp.Or(arg.Value, arg.Upper)), s.bound(arg.Stride)}
}

// spread returns a subscript for each dimension of a form.
func (s *Scope) spread(form *Form) []subscript {
	dims := make([]subscript, form.Size)
	for i := range dims {
		dims[i] = subscript{s.boundAt(form.Lower.Expr, i), s.boundAt(form.Upper.Expr, i), s.boundAt(form.Stride.Expr, i)}
	}
	return dims
}

// extent returns how many elements a triplet selects from a dimension of an array.
func (t subscript) extent(array Value, dim int) int64 {
	whole := int64(typed.Unknown)
	if dim < len(array.Shape) {
		whole = array.Shape[dim]
	}
	stride, hasStride := t.stride.or(1, true)
	if !t.lower.isGiven && !t.upper.isGiven && hasStride && stride == 1 {
		return whole
	}
	lower, hasLower := array.Lower(dim)
	first, hasFirst := t.lower.or(lower, hasLower)
	last, hasLast := t.upper.or(lower+whole-1, hasLower && whole != typed.Unknown)
	if !hasFirst || !hasLast || !hasStride {
		return typed.Unknown
	}
	return tripCount(first, last, stride)
}
