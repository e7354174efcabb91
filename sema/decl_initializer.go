package sema

import (
	"math"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// resolveValue evaluates the initializer of a resolved object, or the defaults of a type, unless that has already begun.
func (e *entity) resolveValue() {
	if e.valueState != pending || e.kind != object && e.kind != derivedType && !e.Has(typed.Pointer) {
		return
	}
	e.valueState = underway
	for _, component := range e.components {
		component.resolve(component.Span) // a procedure pointer waits until now: its interface may refer to e
		component.resolveValue()
	}
	switch item := e.initializer; {
	case item == nil:
	case e.Type.Class != typed.Invalid:
		if !e.scope.initialize(e, item) {
			e.invalidate()
		}
	case e.Has(typed.Parameter) && e.Partial != nil && e.doubt == nil && item.Init != nil:
		e.learnValue(e.scope.quiet().expr(item.Init))
	}
	e.valueState = finished
}

func (s *scope) initialize(e *entity, item *syntax.Entity) bool {
	switch {
	case e.enumerator:
		return s.initializeEnumerator(e, item)
	case e.Has(typed.Dummy | typed.Result | typed.Allocatable):
		s.diags.Errorf(item.Span, diag.InvalidInitializer,
			"'%s' is %s, so it cannot have an initializer", e.Name, attrName(e.Attrs))
	case item.Data != nil && !e.Has(typed.Parameter):
		s.initializeFromList(e.Symbol, item)
		return true
	case item.Init == nil, item.PointerInit && !e.Has(typed.Pointer):
		s.diags.Errorf(item.Span, diag.InvalidInitializer, "the value of '%s' must follow =", e.Name)
	case !item.PointerInit && e.Has(typed.Pointer):
		s.diags.Errorf(item.Span, diag.InvalidInitializer,
			"'%s' is a pointer, so its initial target must follow =>", e.Name)
	case e.Procedure != nil:
		e.Init = s.initialProcedure(e.Symbol, s.procedureOrNull(item.Init))
	case item.PointerInit:
		e.Init = s.initialTarget(e.Symbol, s.expr(item.Init))
	default:
		value := s.expr(item.Init)
		if c := s.initialValue(e.Symbol, value); c != nil {
			e.Init = c
		} else if e.Has(typed.Parameter) {
			e.invalidate()
			e.learnValue(value)
		}
	}
	return e.Init != nil
}

func (s *scope) initializeEnumerator(e *entity, item *syntax.Entity) bool {
	value, ok := int64(0), true
	if item.Init != nil {
		value, ok = s.integerConstant(item.Init, "an enumerator")
	} else if previous := e.previous; previous != nil {
		previous.resolve(e.Span)
		previous.resolveValue()
		value, ok = typed.IntValue(previous.Init)
		value++
	}
	if ok && (value < math.MinInt32 || value > math.MaxInt32) {
		s.diags.Errorf(item.Span, diag.InvalidInitializer,
			"the value of enumerator '%s' does not fit in %s", e.Name, e.Type)
		return false
	}
	e.Init = fold.NewInt(item.Span, e.Type, value)
	return ok
}

// initialValue fits a constant to symbol, which takes an assumed length or implied shape from it.
// It returns nil after an error.
func (s *scope) initialValue(symbol *typed.Symbol, value typed.Expr) *typed.Const {
	c := s.constant(s.converted(value, symbol.Type, quoted(symbol.Name)), "the value of "+quoted(symbol.Name))
	if c == nil {
		return nil
	}
	if symbol.Has(typed.AssumedLen) {
		symbol.Attrs &^= typed.AssumedLen
		symbol.Type.Len = c.Type.Len
	}
	if symbol.Is(typed.AssumedSize) && !s.implyShape(symbol, c) || !s.fitsShape(c, symbol.Shape(), quoted(symbol.Name)) {
		return nil
	}
	return fold.Conform(c, symbol.Type, symbol.Shape(), s.diags)
}

func (s *scope) implyShape(symbol *typed.Symbol, c *typed.Const) bool {
	if c.Rank() != symbol.Rank() {
		s.diags.Errorf(c.Span, diag.RankMismatch,
			"'%s' has rank %d and takes its shape from this value, which has rank %d",
			symbol.Name, symbol.Rank(), c.Rank())
		return false
	}
	dims := slices.Clone(symbol.Array.Dims)
	for i := range dims {
		lower, _ := typed.IntValue(dims[i].Lower)
		if lower > math.MaxInt64-c.Shape[i] {
			s.diags.Errorf(symbol.Span, diag.ObjectTooLarge, "an upper bound of '%s' overflows", symbol.Name)
			return false
		}
		dims[i].Upper = fold.NewInt(symbol.Span, typed.IndexInteger, lower+c.Shape[i]-1)
	}
	symbol.Array = &typed.ArraySpec{Kind: typed.Explicit, Bounds: typed.Bounds{Dims: dims}, Shape: c.Shape}
	return true
}

// initialTarget checks what a pointer starts out with. It returns nil after an error.
func (s *scope) initialTarget(pointer *typed.Symbol, target typed.Expr) typed.Expr {
	target = s.pointerTarget(pointer, target, false)
	if typed.IsNull(target) {
		return target
	}
	if isBad(target) {
		return nil
	}
	if !typed.HasFixedOffset(target) || !s.save(typed.Root(target)) {
		s.diags.Errorf(target.Where(), diag.InvalidInitializer,
			"the initial target of '%s' must be a saved variable, not allocatable or a pointer, with constant subscripts",
			pointer.Name)
		return nil
	}
	return target
}

// save reports whether a variable lives as long as the program, and marks it if that was only implied.
func (s *scope) save(variable *typed.Symbol) bool {
	if variable.Has(typed.Saved) {
		return true
	}
	for at := s; at != nil; at = at.parent {
		if at.part == nil || !at.declares(variable) {
			continue
		}
		lasting := at.part.saveAll || at == at.top && (at.proc == nil || at.proc.Kind == typed.Main)
		if lasting && !variable.Has(typed.Dummy|typed.Result) && !isAutomatic(variable) {
			variable.Attrs |= typed.Saved
		}
	}
	return variable.Has(typed.Saved)
}
