package outline

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

type entityKind uint8

const (
	data entityKind = iota // also a name with only a type, which may be a function
	procedure
	intrinsicProcedure
	generic
	derivedType
)

// entity is a named thing, with the syntax that declares it.
type entity struct {
	name  string
	kind  entityKind
	scope *Scope
	owner *entity // the type of which it is a component or binding

	declarations []declaration // its type declarations: more than one only under #if
	amendments   declaration   // what other statements add
	isDummy      bool
	isOptional   bool
	isConstant   bool
	isPointer    bool
	isIndirect   bool // a pointer or allocatable
	isPartlyRead bool // a statement that we could not read names it

	definition    *syntax.Unit
	isInterface   bool
	interfaceName string
	specifics     []string

	typeDef    *syntax.TypeDef
	parentName string
	components []*entity

	compute func() Value // replaces the declarations
	cached  *Value
}

// declaration is what one statement says of an entity.
type declaration struct {
	typeSpec *syntax.TypeSpec
	length   *syntax.Arg
	shape    *syntax.Attr // DIMENSION, BOUNDS or RANK
	init     syntax.Expr
}

func unknownEntity(name string, gap *Gap) *entity {
	value := unknown(cmp.Or(gap, &undeclared).about(name))
	return &entity{name: name, cached: &value}
}

// IsShape reports whether an attribute is DIMENSION, BOUNDS or RANK.
func IsShape(attr *syntax.Attr) bool {
	return attr.Keyword == "dimension" || attr.Keyword == "bounds" || attr.Keyword == "rank"
}

// OwnShape returns the array-spec after the name of an entity as an attribute, or nil.
func OwnShape(item *syntax.Entity) *syntax.Attr {
	if item.Spec == nil {
		return nil
	}
	return &syntax.Attr{Span: item.Spec.Span, Keyword: "dimension", Spec: item.Spec}
}

func (e *entity) declare(stmt *syntax.TypeDecl, item *syntax.Entity) {
	d := declaration{typeSpec: stmt.Type, length: item.Len, shape: OwnShape(item), init: item.Init}
	if at := slices.IndexFunc(stmt.Attrs, IsShape); at >= 0 && d.shape == nil {
		d.shape = stmt.Attrs[at]
	}
	e.declarations = append(e.declarations, d)
}

func (e *entity) declareProcedure(stmt *syntax.ProcedureDecl) {
	e.kind = procedure
	if stmt.Interface != nil {
		e.interfaceName = stmt.Interface.Text
	} else if stmt.Type != nil {
		e.declarations = append(e.declarations, declaration{typeSpec: stmt.Type})
	}
}

func (e *entity) amend(item *syntax.Entity) {
	if item.Spec != nil && e.amendments.shape != nil || item.Init != nil && e.amendments.init != nil {
		e.compute = func() Value { return unknown(ambiguous.about(e.name)) }
	}
	e.amendments.shape = cmp.Or(OwnShape(item), e.amendments.shape)
	e.amendments.init = cmp.Or(item.Init, e.amendments.init)
}

func (e *entity) applyAttr(attr *syntax.Attr) {
	switch attr.Keyword {
	case "parameter":
		e.isConstant = true
	case "optional":
		e.isOptional = true
	case "allocatable":
		e.isIndirect = true
	case "pointer":
		e.isIndirect, e.isPointer = true, true
	case "external":
		e.kind = procedure
	case "intrinsic":
		e.kind = intrinsicProcedure
	case "extends":
		e.parentName = attr.Value.(*syntax.Name).Text
	}
}

// value describes an entity as data, or the result of a function with an implicit interface.
func (e *entity) value() Value {
	if e.cached != nil {
		return *e.cached
	}
	value := unknown(circular.about(e.name))
	e.cached = &value
	if e.compute != nil {
		value = e.compute()
		return value
	}
	declarations := e.declarations
	if len(declarations) == 0 {
		declarations = []declaration{{}}
	}
	var values []Value
	for _, d := range declarations {
		d.shape, d.init = cmp.Or(d.shape, e.amendments.shape), cmp.Or(d.init, e.amendments.init)
		values = append(values, e.declared(d, &value))
	}
	value = agreement(e.name, values)
	return value
}

// declared works out one declaration. It keeps soFar up to date, for an initializer that inquires about e.
func (e *entity) declared(d declaration, soFar *Value) Value {
	s := e.scope
	if e.owner != nil {
		s = s.Components(e.owner.typeDef)
	}
	value := Value{layout: scalar, IsVariable: true}
	switch {
	case d.shape != nil:
		value.layout, value.Gap = s.declaredLayout(e, d.shape)
	case e.isPartlyRead:
		return unknown(unreadable.about(e.name))
	case d.typeSpec == nil && s.hidden != nil:
		return unknown(s.hidden.about(e.name))
	}
	*soFar = value
	if d.typeSpec != nil {
		value.dataType = s.typeOf(d.typeSpec, d.length)
	} else {
		value.dataType = s.implicitType(e.name)
	}
	if *soFar = value; e.isConstant && d.init != nil {
		return value.initialized(s.Value(d.init))
	}
	return value
}

// initialized gives a named constant its value, and its extents if they are implied.
func (v Value) initialized(init Value) Value {
	v.Gap, v.fields = cmp.Or(v.Gap, init.Gap), init.fields
	if v.HasRank && init.HasRank && len(v.Shape) == len(init.Shape) {
		v.Shape = conform(v.Shape, init.Shape)
	}
	if _, isWhole := v.Shape.Size(); isWhole && v.HasRank {
		v.Const = v.converted(init.Const, v.Shape)
	}
	return v
}

// converted gives a constant, which may be nil, a type and shape as assignment does, or returns nil.
func (t dataType) converted(c *typed.Const, shape typed.Shape) *typed.Const {
	if c == nil || c.Rank() > 0 && !slices.Equal(c.Shape, shape) || t.isVague && t.Type.Class != typed.Integer {
		return nil
	}
	if c.Type.Class != t.Type.Class && (!c.Type.IsNumeric() || !t.Type.IsNumeric()) {
		return nil
	}
	var diags diag.List
	if c = fold.Conform(c, t.Type, shape, &diags); diags.Errors() > 0 {
		return nil
	}
	return c
}

func (s *Scope) declaredLayout(e *entity, attr *syntax.Attr) (layout, *Gap) {
	var dims []subscript
	switch form, problem := s.Declared(attr); {
	case problem != nil && problem.gap != nil && problem.gap.Reason == circular.Reason:
		return layout{}, problem.gap
	case problem != nil:
		return layout{}, &Gap{Name: e.name, Reason: "has a declaration that cannot be rewritten: " + problem.Message, Fix: problem.Fix, IsEcho: true}
	case attr.Keyword == "rank":
		dims = make([]subscript, form.Size)
	case form != nil:
		dims = s.spread(form)
	case attr.Spec.AssumedRank:
		return layout{isAssumedRank: true}, &Gap{Name: e.name, Reason: "has assumed rank", Fix: "use it within SELECT RANK"}
	default:
		for _, arg := range attr.Spec.Dims {
			dims = append(dims, s.subscript(arg))
		}
	}
	l := deferred(len(dims))
	var gap *Gap
	for i, dim := range dims {
		if e.isIndirect {
			break
		}
		lower, hasLower := dim.lower.or(1, true)
		if hasLower {
			l.lower[i] = lower
		}
		if upper, hasUpper := dim.upper.or(0, false); hasLower && hasUpper {
			l.Shape[i] = tripCount(lower, upper, 1)
		}
		gap = cmp.Or(gap, dim.lower.gap, dim.upper.gap)
	}
	return l, gap
}

// dataType is a type, as far as it is known.
type dataType struct {
	Type    typed.Type // Invalid if unknown
	isVague bool       // the kind is a stand-in for one that we do not know or do not have
	record  *entity    // the definition of a derived type
	typeGap *Gap       // why there is none
}

// someDerived is every derived type, as sema is to see it.
var someDerived = typed.Type{Class: typed.Derived, Derived: &typed.DerivedType{Name: "derived"}}

var intrinsicTypes = map[string]typed.Type{
	"integer": typed.DefaultInteger, "real": typed.DefaultReal, "doubleprecision": typed.DoublePrecision,
	"complex": typed.DefaultComplex, "doublecomplex": {Class: typed.Complex, Kind: 8}, "logical": typed.DefaultLogical,
}

func (s *Scope) typeOf(spec *syntax.TypeSpec, length *syntax.Arg) dataType {
	switch {
	case spec.Derived != nil:
		return s.typeNamed(spec.Derived.Text)
	case spec.Keyword == "character":
		return s.characterType(spec, length)
	}
	t := dataType{Type: intrinsicTypes[spec.Keyword]}
	parts := spec.Parts()
	if len(parts) == 0 {
		return t
	}
	kind, _ := s.Value(parts[0]).Int()
	if spec.Size != nil && t.Type.Class == typed.Complex {
		kind /= 2
	}
	if t.Type.Kind = uint8(kind); kind != 4 && kind != 8 && (kind != 1 && kind != 2 || t.Type.Class != typed.Integer) {
		t.Type.Kind, t.isVague = 8, true
	}
	return t
}

func (s *Scope) characterType(spec *syntax.TypeSpec, length *syntax.Arg) dataType {
	t := dataType{Type: typed.CharacterType(1)}
	length = cmp.Or(length, spec.Size)
	for i, param := range spec.Params {
		if param.Keyword == nil && i == 0 || param.Keyword != nil && param.Keyword.Text == "len" {
			length = cmp.Or(length, param)
		} else {
			t.isVague = true
		}
	}
	if length != nil {
		t.Type.Len = typed.Unknown
		if n, ok := s.bound(length.Value).or(0, false); ok {
			t.Type.Len = max(n, 0)
		}
	}
	return t
}

func (s *Scope) typeNamed(name string) dataType {
	t := dataType{Type: someDerived, isVague: true}
	m := s.lookup(name)
	t.typeGap = cmp.Or(m.gap, &undeclared).about(name)
	for _, e := range m.entities {
		switch {
		case e.kind == derivedType && t.record != nil:
			t.record, t.typeGap = nil, ambiguous.about(name)
			return t
		case e.kind == derivedType:
			t.record = e
		case e.cached != nil:
			t.typeGap = cmp.Or(e.cached.Gap, t.typeGap)
		}
	}
	return t
}

// implicitType is unknown under IMPLICIT NONE.
func (s *Scope) implicitType(name string) dataType {
	for at := s; at != nil; at = at.parent {
		for _, stmt := range at.implicit {
			if stmt.NoType {
				return dataType{}
			}
			for _, rule := range stmt.Rules {
				if rule.First <= name[0] && name[0] <= rule.Last {
					return at.typeOf(rule.Type, nil)
				}
			}
		}
		if at.opensUnit && (at.closed || len(at.unit.Ancestors) > 0) {
			break
		}
	}
	if 'i' <= name[0] && name[0] <= 'n' {
		return dataType{Type: typed.DefaultInteger}
	}
	return dataType{Type: typed.DefaultReal}
}
