package sema

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// declaredType is a type-spec that several entities may share. It is evaluated once, on demand.
type declaredType struct {
	spec  *syntax.TypeSpec
	scope *scope
	state progress

	typ    typed.Type
	length charLength
	named  *entity // the derived type

	mayBeGeneric bool             // it is that of a type declaration,
	names        []*syntax.Entity // which declares these
	isGeneric    bool
	choice       TypeChoice
}

// charLength is a length that the type cannot hold: assumed, deferred or computed.
type charLength struct {
	attrs typed.Attrs
	value typed.Expr
}

var typesByKeyword = map[string]typed.Type{
	"integer": typed.DefaultInteger, "real": typed.DefaultReal, "complex": typed.DefaultComplex,
	"logical": typed.DefaultLogical, "character": typed.CharacterType(1),
	"doubleprecision": typed.DoublePrecision, "doublecomplex": {Class: typed.Complex, Kind: 8},
}

// kinds lists, for each class, the kinds that we have and those that only other compilers do.
var kinds = map[typed.Class]struct{ ours, others []int64 }{
	typed.Integer:   {[]int64{1, 2, 4, 8}, []int64{16}},
	typed.Logical:   {[]int64{1, 2, 4, 8}, []int64{16}},
	typed.Real:      {[]int64{4, 8, 16}, []int64{2, 3, 10}},
	typed.Complex:   {[]int64{4, 8, 16}, []int64{2, 3, 10}},
	typed.Character: {[]int64{1}, []int64{2, 4}},
}

// evaluate works out the type of a declaration, and reports whether it is valid.
func (d *declaredType) evaluate() bool {
	switch d.state {
	case underway:
		d.scope.diags.Errorf(d.spec.Span, diag.CircularDefinition, "this type depends on an entity that it declares")
		return false
	case pending:
		d.state = underway
		d.typ, d.length, d.named = d.scope.typeSpec(d.spec, d)
		if !d.scope.isRestricted(d.length.value) {
			d.typ = typed.Type{}
		}
		d.state = finished
	default:
	}
	return d.typ.Class != typed.Invalid
}

// typeSpec evaluates a type as written. A derived type comes with its entity, perhaps not yet resolved.
func (s *scope) typeSpec(spec *syntax.TypeSpec, d *declaredType) (typed.Type, charLength, *entity) {
	d.choice.Item = spec
	switch {
	case spec.Choices != nil:
		if item := s.chooseType(spec, d); item != nil {
			return s.typeSpec(item, d)
		}
	case spec.Of != nil:
		t, length := s.typeOfReference(spec)
		return t, length, nil
	case spec.Keyword == "class":
		return s.classSpec(spec)
	case spec.Keyword == "character":
		t, length := s.characterSpec(spec, d)
		return t, length, nil
	case spec.Keyword != "type":
		return s.kindedSpec(spec, d), charLength{}, nil
	case spec.Derived.Text == "*":
		return typed.Type{Class: typed.AssumedType}, charLength{}, nil
	default:
		if e := s.findType(spec.Derived); e != nil && len(spec.Params) > 0 && !e.isPartlyRead {
			s.diags.Errorf(spec.Span, diag.InvalidTypeParameter, "type '%s' has no parameters", e.Name)
		} else if e != nil {
			return e.Type, charLength{}, e
		}
	}
	return typed.Type{}, charLength{}, nil
}

func (s *scope) classSpec(spec *syntax.TypeSpec) (typed.Type, charLength, *entity) {
	if spec.Derived.Text == "*" {
		return typed.Type{Class: typed.Derived, Derived: typed.Unlimited, Polymorphic: true}, charLength{}, nil
	}
	plain := *spec
	plain.Keyword = "type"
	t, _, named := s.typeSpec(&plain, &declaredType{})
	if named != nil && !named.Type.Derived.IsExtensible() {
		s.diags.Errorf(spec.Span, diag.TypeMismatch, "type '%s' is SEQUENCE or BIND(C), so it cannot be extended, and has no CLASS", named.Name)
		return typed.Type{}, charLength{}, nil
	}
	t.Polymorphic = named != nil
	return t, charLength{}, named
}

// typeOfReference evaluates TYPEOF(x) and CLASSOF(x).
func (s *scope) typeOfReference(spec *syntax.TypeSpec) (typed.Type, charLength) {
	x := s.expr(spec.Of)
	t, isClass := typeOf(x).Declared(), spec.Keyword == "classof"
	var why string
	root := typed.Root(x)
	switch {
	case isBad(x):
		return typed.Type{}, charLength{}
	case !isDesignator(x):
		why = "a variable or a named constant, or a part of one"
	case root != nil && s.isDeclaredAfter(root, spec.Span):
		why = "an entity whose type is declared earlier (C710)"
	case isClass && (t.Class != typed.Derived || !t.Derived.IsExtensible()):
		why = "an entity of a type that can be extended (C712)"
	case !isClass && t.Class == typed.Derived && (t.IsUnlimited() || t.Derived.Abstract):
		why = "an entity that is neither CLASS(*) nor of an abstract type (C711)"
	case root != nil && root.Has(typed.Optional) && t.Len == typed.Unknown && typed.HasPart(x, typed.AssumedLen|typed.DeferredLen):
		why = "no OPTIONAL argument whose length is assumed or deferred (C713)"
	case isClass:
		t.Polymorphic = true
		return t, charLength{}
	case t.Len != typed.Unknown:
		return t, charLength{}
	default:
		if last, _ := typed.SymbolOf(x); last != nil && last.Has(typed.DeferredLen) {
			return t, charLength{attrs: typed.DeferredLen}
		}
		return t, charLength{value: s.callIntrinsic(spec.Span, "len", x)}
	}
	s.diags.Errorf(spec.Of.Where(), diag.TypeMismatch, "%s takes %s", strings.ToUpper(spec.Keyword), why)
	return typed.Type{}, charLength{}
}

func (s *scope) isDeclaredAfter(symbol *typed.Symbol, at source.Span) bool {
	return s.declares(symbol) && s.names[symbol.Name].entity.declaredType != nil && at.Start < symbol.Start && symbol.Start < s.syntax.Span.End
}

// refuseTypeOf reports TYPEOF or CLASSOF outside a type declaration.
func (s *scope) refuseTypeOf(spec *syntax.TypeSpec) {
	if spec != nil && spec.Of != nil {
		s.diags.Errorf(spec.Span, diag.InvalidTypeParameter, "%s is allowed only in the declaration of a variable or component (C709)", strings.ToUpper(spec.Keyword))
	}
}

// knownOfSpec returns what is known of an entity whose type, as written, could not be worked out.
func (s *scope) knownOfSpec(spec *syntax.TypeSpec) typed.Partial {
	p := typed.Partial{Because: &typed.Cause{Reason: "a kind is one that only the other compiler knows", Fix: copyFirst}, HasRank: true}
	switch {
	case spec.Derived != nil:
		b, _ := s.lookup(spec.Derived.Text)
		if e := b.entity; e != nil && e.kind == derivedType {
			p.Because, p.Type = about(e.Name, unreadable), e.Type
		} else if e != nil {
			p.Because = knownOf(e.Symbol).Because
		}
	case spec.Of != nil:
		of := known(s.quiet().expr(spec.Of))
		p.Because, p.Type, p.OtherKind = cmp.Or(of.Because, p.Because), of.Type, of.OtherKind
	case spec.Keyword == "character":
		p.Type = typed.CharacterType(typed.Unknown)
	default:
		p.Type.Class = typesByKeyword[spec.Keyword].Class
	}
	return p
}

// completeTypeSpec evaluates the type-spec of a constructor or an executable statement.
func (s *scope) completeTypeSpec(spec *syntax.TypeSpec) (typed.Type, charLength) {
	t, length, named := s.typeSpec(spec, &declaredType{})
	if named != nil && !named.isWholeType(spec.Span) {
		t = typed.Type{}
	}
	if t.Class == typed.AssumedType || length.attrs == typed.DeferredLen {
		s.diags.Errorf(spec.Span, diag.InvalidTypeParameter, "an assumed type or deferred length is not allowed here")
		t = typed.Type{}
	}
	return t, length
}

func (s *scope) findType(name *syntax.Name) *entity {
	b, home := s.lookup(name.Text)
	for b.entity == nil && b.generic != nil { // a generic here may be the constructor of the host's type
		b, home = home.outer(name.Text).lookup(name.Text)
	}
	switch {
	case b.ambiguous:
		s.reference(name)
	case b.entity == nil:
		s.undeclared(name, "as a type")
	case b.entity.kind != derivedType:
		s.misuse(name, b, "a type")
	default:
		return b.entity
	}
	return nil
}

func (s *scope) kindedSpec(spec *syntax.TypeSpec, d *declaredType) typed.Type {
	t := typesByKeyword[spec.Keyword]
	selector := spec.Size
	if len(spec.Params) > 0 {
		selector = spec.Params[0]
	}
	if selector == nil {
		return t
	}
	if len(spec.Params) > 1 || selector.IsRange() || selector.Keyword != nil && selector.Keyword.Text != "kind" {
		s.diags.Errorf(spec.Span, diag.InvalidTypeParameter, "%s has one type parameter, KIND", t.Class)
		return typed.Type{}
	}
	kind, ok := s.kindOf(selector.Value, d)
	if !ok {
		return typed.Type{}
	}
	if selector == spec.Size && t.Class == typed.Complex && kind%2 == 0 {
		kind /= 2 // COMPLEX*16 counts both parts
	}
	return s.withKind(t, kind, selector.Span)
}

func (s *scope) withKind(t typed.Type, kind int64, at source.Span) typed.Type {
	switch known := kinds[t.Class]; {
	case slices.Contains(known.ours, kind):
		t.Kind = uint8(kind)
		return t
	case slices.Contains(known.others, kind):
		s.diags.Unsupported(at, fmt.Sprintf("%s(kind=%d)", t.Class, kind))
	case -5 <= kind && kind < 0: // what SELECTED_REAL_KIND and its kin answer when they find none
		what := fmt.Sprintf("%s of a kind other than %s (the kind here is %d)", t.Class, spellKinds(known.ours), kind)
		s.diags.Unsupported(at, what)
	default:
		s.diags.Errorf(at, diag.InvalidTypeParameter,
			"there is no %s of kind %d; use %s", t.Class, kind, spellKinds(known.ours))
	}
	return typed.Type{}
}

func spellKinds(list []int64) string {
	text := fmt.Sprint(list[0])
	for i, kind := range list[1:] {
		separator := ", "
		if i == len(list)-2 {
			separator = " or "
		}
		text += fmt.Sprint(separator, kind)
	}
	return text
}

func (s *scope) characterSpec(spec *syntax.TypeSpec, d *declaredType) (typed.Type, charLength) {
	selectors := map[string]*syntax.Arg{"len": spec.Size, "kind": nil}
	for i, param := range spec.Params {
		keyword := [...]string{"len", "kind", ""}[min(i, 2)]
		if param.Keyword != nil {
			keyword = param.Keyword.Text
		}
		if earlier, known := selectors[keyword]; !known || earlier != nil || keyword == "kind" && param.IsRange() {
			s.diags.Errorf(param.Span, diag.InvalidTypeParameter, "character has two type parameters, LEN and KIND")
			return typed.Type{}, charLength{}
		}
		selectors[keyword] = param
	}
	if selector := selectors["kind"]; selector != nil {
		kind, ok := s.kindOf(selector.Value, d)
		if !ok || s.withKind(typed.CharacterType(1), kind, selector.Span).Class == typed.Invalid {
			return typed.Type{}, charLength{}
		}
	}
	if selectors["len"] == nil {
		return typed.CharacterType(1), charLength{}
	}
	return s.lengthSelector(selectors["len"])
}

func (s *scope) lengthSelector(selector *syntax.Arg) (typed.Type, charLength) {
	open := typed.CharacterType(typed.Unknown)
	switch {
	case syntax.IsStar(selector.Value):
		return open, charLength{attrs: typed.AssumedLen}
	case selector.IsRange() && selector.Lower == nil && selector.Upper == nil && selector.Stride == nil:
		return open, charLength{attrs: typed.DeferredLen}
	case selector.IsRange():
		s.diags.Errorf(selector.Span, diag.InvalidTypeParameter, "a length is an expression, * or :")
		return typed.Type{}, charLength{}
	}
	length := s.folded(s.scalar(selector.Value, typed.Integer, "a length"))
	if n, ok := typed.IntValue(length); ok {
		return typed.CharacterType(max(n, 0)), charLength{}
	}
	if isBad(length) {
		return typed.Type{}, charLength{}
	}
	return open, charLength{value: length}
}

// resolveType gives e its declared or implicit type and its length.
func (s *scope) resolveType(e *entity) {
	declared := e.declaredType
	switch {
	case e.Partial != nil:
		return
	case declared == nil && s.hasUnreadText:
		e.Partial = &typed.Partial{Because: about(e.Name, missingInclude)}
		return
	case declared == nil:
		declared = s.implicitType(e.Name)
	}
	if declared == nil {
		e.isUntyped = true
		if e.kind != object || !e.Has(typed.Dummy) || e.declaredShape != nil || !mayBeProcedure(e.Symbol) {
			s.reportUntyped(e)
		}
	} else if !s.takeType(e, declared) && declared.spec != nil {
		e.Partial = new(declared.scope.knownOfSpec(cmp.Or(declared.choice.Item, declared.spec)))
		e.Partial.OtherKind = cmp.Or(e.Partial.OtherKind, declared.choice.Kind)
	}
}

// takeType gives e a type, with its own *len if it has one, and reports whether it could.
func (s *scope) takeType(e *entity, declared *declaredType) bool {
	if !declared.evaluate() {
		return false
	}
	// A type may hold a pointer to itself, or to a type that is defined further down.
	if named := declared.named; named != nil && (!e.component || !e.IsIndirect()) && !named.isWholeType(declared.choice.Item.Derived.Span) {
		return false
	}
	t, length := declared.typ, declared.length
	if e.length != nil {
		if t.Class != typed.Character {
			s.diags.Errorf(e.length.Span, diag.InvalidTypeParameter, "'%s' is %s, so it has no length", e.Name, t)
			return false
		}
		t, length = s.lengthSelector(e.length)
		if !s.isRestricted(length.value) || t.Class == typed.Invalid {
			return false
		}
	}
	e.Type, e.Len = t, length.value
	e.Attrs |= length.attrs
	return true
}
