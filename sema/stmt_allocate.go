package sema

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// specifiers are the values of keyword=value items.
type specifiers map[string]syntax.Expr

// specifiers parts a list into the items without a keyword and the values of those with one.
func (s *scope) specifiers(args []*syntax.Arg, statement string, known ...string) ([]syntax.Expr, specifiers) {
	var plain []syntax.Expr
	var byKeyword specifiers
	for _, arg := range args {
		switch {
		case arg.IsRange() || arg.Multiple:
			s.diags.Errorf(arg.Span, diag.InvalidSpecifier, "a colon or @ is not allowed here")
		case arg.Keyword == nil:
			plain = append(plain, arg.Value)
		case !slices.Contains(known, arg.Keyword.Text):
			s.diags.Errorf(arg.Keyword.Span, diag.InvalidSpecifier,
				"%s has no specifier %s=", statement, strings.ToUpper(arg.Keyword.Text))
		case byKeyword[arg.Keyword.Text] != nil:
			s.diags.Errorf(arg.Keyword.Span, diag.InvalidSpecifier,
				"%s= is given twice", strings.ToUpper(arg.Keyword.Text))
		case byKeyword == nil:
			byKeyword = specifiers{arg.Keyword.Text: arg.Value}
		default:
			byKeyword[arg.Keyword.Text] = arg.Value
		}
	}
	return plain, byKeyword
}

func (s *scope) status(code, message syntax.Expr) typed.Status {
	return typed.Status{
		Code:    s.outputVariable(code, typed.Integer, "a status variable"),
		Message: s.outputVariable(message, typed.Character, "a message variable"),
	}
}

// allocationModel is what gives the objects of ALLOCATE their type, length and perhaps shape.
type allocationModel struct {
	given    bool
	typ      typed.Type
	assumed  bool       // the type-spec has length *
	value    typed.Expr // SOURCE= or MOLD=
	isSource bool
}

func (s *scope) allocate(stmt *syntax.Allocate) typed.Stmt {
	objects, options := s.specifiers(stmt.Args, "ALLOCATE", "stat", "errmsg", "source", "mold")
	result := &typed.Allocate{StmtInfo: stmtInfo(stmt.Span), Status: s.status(options["stat"], options["errmsg"])}
	var model allocationModel
	switch source, mold := options["source"], options["mold"]; {
	case len(objects)+len(options) < len(stmt.Args):
		return nil // the item that was refused may have been meant as the model
	case source != nil && mold != nil, stmt.Type != nil && (source != nil || mold != nil):
		s.diags.Errorf(stmt.Span, diag.InvalidAllocation, "ALLOCATE takes at most one of a type, SOURCE= and MOLD=")
		return nil
	case source != nil:
		result.Source = s.value(source)
		model = allocationModel{given: true, typ: typeOf(result.Source), value: result.Source, isSource: true}
	case mold != nil:
		result.Mold = s.value(mold)
		model = allocationModel{given: true, typ: typeOf(result.Mold), value: result.Mold}
	case stmt.Type != nil:
		t, length := s.completeTypeSpec(stmt.Type)
		if t.Class == typed.Derived && t.Derived.Abstract {
			s.diags.Errorf(stmt.Type.Span, diag.InvalidAllocation, "type '%s' is abstract, so nothing can be allocated as that", t.Derived.Name)
		}
		result.Type = &t
		model = allocationModel{given: true, typ: t, assumed: length.attrs != 0}
		result.Len = length.value
		if t.Class == typed.Character && t.Len != typed.Unknown {
			result.Len = fold.Scalar(stmt.Type.Span, typed.IndexInteger, typed.Int(t.Len))
		}
	}
	if model.given && model.typ.Class == typed.Invalid {
		return nil
	}
	if len(objects) == 0 {
		s.diags.Errorf(stmt.Span, diag.InvalidAllocation, "ALLOCATE needs something to allocate")
	}
	for _, e := range objects {
		result.Objects = append(result.Objects, s.allocation(e, model))
	}
	s.checkAllocationRules(result, model.assumed)
	return result
}

func (s *scope) allocation(e syntax.Expr, model allocationModel) typed.Allocation {
	name, args := splitBounds(e)
	result := typed.Allocation{Object: s.allocateObject(name)}
	if isBad(result.Object) || isBad(s.usable(result.Object)) || !s.fitsModel(result.Object, model) {
		return result
	}
	object := typed.WholeSymbol(result.Object)
	shape := object.Shape()
	switch {
	case args != nil:
		result.Bounds = s.newBounds(result.Object, args, true)
		if result.Bounds == nil {
			return result
		}
		if known, fits := shapeOf(result.Bounds); fits {
			shape = known
		}
		if object.Array == nil {
			result.Bounds = nil
		}
	case object.Array != nil && (model.value == nil || model.value.Rank() == 0):
		s.diags.Errorf(e.Where(), diag.InvalidAllocation,
			"'%s' is an array, so it needs bounds, or an array in SOURCE= or MOLD=", object.Name)
		return result
	}
	if model.value != nil {
		if !model.isSource {
			shape = object.Shape()
		}
		s.fitsShape(model.value, shape, quoted(object.Name))
	}
	return result
}

func (s *scope) allocateObject(e syntax.Expr) typed.Expr {
	object := s.expr(e)
	if !isBad(object) && !typed.WholeHas(object, typed.Pointer|typed.Allocatable) {
		s.diags.Errorf(e.Where(), diag.InvalidAllocation, "%s is not a whole allocatable or pointer", nameOf(object))
		return bad(e.Where())
	}
	if !s.reassociable(object) {
		return bad(e.Where())
	}
	return object
}

func (s *scope) fitsModel(object typed.Expr, model allocationModel) bool {
	t, at, name := typeOf(object), object.Where(), nameOf(object)
	switch {
	case typed.WholeHas(object, typed.DeferredLen) && (!model.given || model.assumed):
		s.diags.Errorf(at, diag.InvalidAllocation,
			"%s has a deferred length, so ALLOCATE needs a type with a length, SOURCE= or MOLD=", name)
	case !model.given && t.Polymorphic && (t.IsUnlimited() || t.Derived.Abstract):
		s.diags.Errorf(at, diag.InvalidAllocation, "%s is %s, so ALLOCATE needs a type, SOURCE= or MOLD=", name, t)
	case !model.given:
		return true
	case !t.Accepts(model.typ):
		s.diags.Errorf(at, diag.TypeMismatch, "%s is %s, but is allocated as %s", name, t, model.typ)
	case model.value == nil && t.Class == typed.Character && t.Len != model.typ.Len && t.Len != typed.Unknown && model.typ.Len != typed.Unknown:
		s.diags.Errorf(at, diag.TypeMismatch,
			"%s has length %d, but is allocated with length %d", name, t.Len, model.typ.Len)
	default:
		return true
	}
	return false
}

func (s *scope) areAllocationBounds(items []listItem) bool {
	for _, item := range items {
		if item.upper == nil || item.IsRange() && item.lower == nil {
			s.diags.Errorf(item.Span, diag.InvalidAllocation, "the bounds in ALLOCATE are written upper or lower:upper (R933)")
			return false
		}
	}
	return true
}

func (s *scope) deallocate(stmt *syntax.Deallocate) typed.Stmt {
	objects, options := s.specifiers(stmt.Args, "DEALLOCATE", "stat", "errmsg")
	result := &typed.Deallocate{StmtInfo: stmtInfo(stmt.Span), Status: s.status(options["stat"], options["errmsg"])}
	for _, e := range objects {
		object := s.allocateObject(e)
		if typed.IsAssumedRank(object) {
			s.usable(object)
		}
		s.checkDeallocation(object)
		result.Objects = append(result.Objects, object)
	}
	s.checkIndependence(result.Objects, result.Status)
	return result
}
