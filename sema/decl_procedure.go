package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// resolveProcedure works out the interface of a procedure name.
func (s *scope) resolveProcedure(e *entity) {
	allowed := typed.Dummy | typed.Optional | typed.Captured
	if e.Has(typed.Pointer) {
		allowed |= typed.Pointer | typed.Result | typed.Saved | typed.Protected | typed.Private | typed.Volatile | anyIntent
	}
	switch {
	case e.component && !e.Has(typed.Pointer):
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' is a procedure component, so it must be a POINTER", e.Name)
	case e.Attrs&^allowed != 0:
		s.diags.Errorf(e.Span, diag.InvalidAttribute,
			"'%s' cannot be both a procedure and %s", e.Name, attrName(e.Attrs&^allowed))
	case e.declaredShape != nil || e.initializer != nil && !e.Has(typed.Pointer):
		s.diags.Errorf(e.Span, diag.InvalidAttribute,
			"'%s' is a procedure, so it has neither bounds nor a value", e.Name)
	case e.Has(typed.Optional|anyIntent) && !e.Has(typed.Dummy):
		s.diags.Errorf(e.Span, diag.DummyNeeded, "'%s' is %s, but it is not a dummy argument", e.Name, attrName(e.Attrs&(typed.Optional|anyIntent)))
	case s.resolveInterface(e):
		e.Type = resultType(e.Procedure)
		if e.Has(typed.Pointer) && !e.component {
			s.placeProcedurePointer(e)
		}
		return
	}
	e.kind = unknown
	e.Procedure, e.Type = nil, typed.Type{}
}

func (s *scope) placeProcedurePointer(e *entity) {
	if s.proc == nil {
		e.Module = s.linkName
	}
	if e.initializer != nil {
		e.Attrs |= typed.Saved
	}
}

func resultType(proc *typed.Procedure) typed.Type {
	if proc.Result == nil {
		return typed.Type{Class: typed.NoType}
	}
	return proc.Result.Type
}

func (s *scope) resolveInterface(e *entity) bool {
	switch {
	case e.definition != nil:
		return !e.definition.syntax.Damaged
	case e.interfaceName != nil:
		return s.copyInterface(e)
	case e.declaredType != nil:
		s.resolveType(e)
		e.becomeFunction()
		return s.checkGenericDummy(e) && e.Type.Class != typed.Invalid
	default:
		e.becomeSubroutine()
		return true
	}
}

// becomeSubroutine gives e an implicit interface without a result.
func (e *entity) becomeSubroutine() {
	e.kind, e.isUntyped, e.Partial = procedure, false, nil
	e.Type = typed.Type{Class: typed.NoType}
	e.Procedure = &typed.Procedure{Span: e.Span, Name: e.Name, Implicit: true}
}

// becomeFunction gives e an implicit interface, with a result of the type that e has.
func (e *entity) becomeFunction() {
	result := &typed.Symbol{Span: e.Span, Name: e.Name, Type: e.Type, Len: e.Len, Attrs: typed.Result | e.Attrs&typed.AssumedLen}
	e.kind = procedure
	e.Attrs &^= typed.AssumedLen
	e.Procedure = &typed.Procedure{Span: e.Span, Name: e.Name, Implicit: true, Result: result}
}

// copyInterface serves PROCEDURE(name).
func (s *scope) copyInterface(e *entity) bool {
	name := e.interfaceName
	model := s.interfaceNamed(e)
	if model == nil {
		return false
	}
	if model.Implicit {
		s.diags.Errorf(name.Span, diag.InterfaceNeeded, "'%s' has no explicit interface to copy", name.Text)
		return false
	}
	e.Procedure = &typed.Procedure{
		Span: e.Span, Name: e.Name, Dummies: model.Dummies, Result: model.Result, Locals: model.Locals,
		Pure: model.Pure, Simple: model.Simple, Elemental: model.Elemental, BindC: model.BindC || e.binding != nil,
	}
	switch {
	case e.Has(typed.Dummy | typed.Pointer):
	case e.binding != nil:
		e.Procedure.BindName = s.bindingLabel(e.binding, e.Name)
	case model.BindC:
		e.Procedure.BindName = e.Name
	}
	return true
}

func (s *scope) interfaceNamed(e *entity) *typed.Procedure {
	name := e.interfaceName
	b, _ := s.reference(name)
	switch in := intrinsicNamed(name, b); {
	case in != nil:
		if wrapper := s.newWrapper(in, name); wrapper != nil {
			return wrapper
		}
	case !b.exists():
		s.undeclared(name, "")
	case b.entity == nil || b.entity.kind != procedure:
		s.misuse(name, b, "a procedure with an interface")
	case s.prepare(b.entity, name.Span):
		return b.entity.Procedure
	}
	return nil
}

// checkSignature checks the dummies and the result of a subprogram against its header.
func (s *scope) checkSignature() {
	proc := s.proc
	if bind := s.syntax.Bind; bind != nil && (proc.Kind != typed.Internal || bind.Value != nil) {
		proc.BindName = s.bindingLabel(bind, proc.Name)
	}
	switch {
	case proc.BindC && proc.Elemental:
		s.refuseSignature(proc.Span, proc.Name, "cannot be both ELEMENTAL and BIND(C)")
	case proc.Kind == typed.Internal && proc.BindName != "":
		s.refuseSignature(proc.Span, proc.Name, "is an internal procedure, so it has no binding label")
	case proc.Kind == typed.Internal && proc.Host.Pure && !proc.Pure:
		s.diags.Errorf(proc.Span, diag.NotPure, "'%s' is inside a pure procedure, so it must be PURE too", proc.Name)
	}
	for _, dummy := range proc.Dummies {
		s.checkSignatureEntry(dummy)
	}
	if proc.Result != nil {
		s.checkSignatureEntry(proc.Result)
	}
}

func (s *scope) checkSignatureEntry(symbol *typed.Symbol) {
	isResult := symbol.Has(typed.Result)
	isDescribed := symbol.Has(typed.AssumedLen) || symbol.IsIndirect() || hasDescriptor(symbol)
	switch {
	case symbol.Type.Class == typed.Invalid:
	case s.proc.Elemental && (symbol.Array != nil || symbol.IsIndirect() || symbol.Procedure != nil):
		s.refuseSignature(symbol.Span, symbol.Name,
			"belongs to an elemental procedure, so it must be a scalar, and not allocatable, a pointer or a procedure")
	case !s.proc.BindC:
	case isResult && (symbol.Array != nil || symbol.IsIndirect()):
		s.refuseSignature(symbol.Span, symbol.Name,
			"is the result of a BIND(C) function, so it must be a scalar, and not allocatable or a pointer")
	case symbol.Type.Class == typed.Character && symbol.Type.Len != 1 && (isResult || !isDescribed || symbol.Has(typed.ByValue)):
		s.refuseSignature(symbol.Span, symbol.Name,
			"belongs to a BIND(C) procedure, so its length must be 1, unless it is a dummy that is passed by descriptor")
	case symbol.Has(typed.ByValue) && (symbol.Array != nil || symbol.Has(typed.Optional)):
		s.refuseSignature(symbol.Span, symbol.Name,
			"is passed by VALUE to a BIND(C) procedure, so it cannot be an array or OPTIONAL")
	}
}

func (s *scope) refuseSignature(at source.Span, name, why string) {
	s.diags.Errorf(at, diag.InvalidProcedure, "'%s' %s", name, why)
}
