package sema

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// maxInterfaceDepth ends the comparison of dummy procedures, whose interfaces may refer to each other.
const maxInterfaceDepth = 3

// characteristicsMismatch is procedureMismatch, with the characteristics too that do not change
// how a procedure is called (15.3).
func characteristicsMismatch(wanted, actual *typed.Procedure) string {
	return mismatchAtDepth(wanted, actual, 0)
}

func mismatchAtDepth(wanted, actual *typed.Procedure, depth int) string {
	if why := procedureMismatch(wanted, actual); why != "" || wanted.Implicit || actual.Kind == typed.Wrapper {
		return why
	}
	switch {
	case wanted.Simple && !actual.Simple:
		return "must be a simple procedure"
	case actual.Implicit:
		return ""
	case wanted.BindC && !actual.BindC:
		return "must be a BIND(C) procedure"
	case !wanted.BindC && actual.BindC:
		return "must be a procedure without BIND(C)"
	case wanted.Result != nil && (wanted.Result.Attrs^actual.Result.Attrs)&typed.Contiguous != 0:
		return "must be a function whose result agrees in being CONTIGUOUS"
	}
	for i, dummy := range wanted.Dummies {
		if what := dummyDifference(dummy, actual.Dummies[i], depth); what != "" {
			return fmt.Sprintf("must be a procedure whose argument %d is like '%s' in %s", i+1, dummy.Name, what)
		}
	}
	return ""
}

// dummyDifference names a characteristic in which two dummies that are passed alike differ, if any.
func dummyDifference(a, b *typed.Symbol, depth int) string {
	const compared = typed.Optional | typed.Target | typed.Volatile | typed.Asynchronous | typed.Contiguous
	differing := a.Attrs ^ b.Attrs
	switch {
	case a.Type.Class == typed.Invalid || b.Type.Class == typed.Invalid:
	case differing&anyIntent != 0:
		return "its INTENT"
	case differing&compared != 0:
		return "being " + attrName(differing&compared)
	case a.Procedure != nil || b.Procedure != nil:
		if a.Procedure != nil && b.Procedure != nil && a.Procedure != b.Procedure && depth < maxInterfaceDepth &&
			mismatchAtDepth(b.Procedure, a.Procedure, depth+1) != "" {
			return "its interface"
		}
	case differing&typed.AssumedLen != 0, lengthsDiffer(a.Type, b.Type):
		return "its length"
	case a.Rank() != b.Rank() || a.Is(typed.AssumedSize) != b.Is(typed.AssumedSize) || differingDimension(a.Shape(), b.Shape()) >= 0:
		return "its shape"
	}
	return ""
}

// checkBothHaveInterfaces checks a pointer assignment in which one side has an implicit interface (10.2.2.4).
func (s *scope) checkBothHaveInterfaces(pointer *typed.Symbol, target typed.Expr) {
	ref, ok := target.(*typed.ProcedureRef)
	if !ok || pointer.Procedure.Implicit == ref.Symbol.Procedure.Implicit {
		return
	}
	explicit, implicit := pointer, ref.Symbol
	if pointer.Procedure.Implicit {
		explicit, implicit = implicit, explicit
	}
	if feature := needsInterface(explicit.Procedure); feature != "" {
		s.diags.Errorf(ref.Span, diag.InterfaceNeeded, "'%s' has %s, so '%s' needs an explicit interface too", explicit.Name, feature, implicit.Name)
	}
}

// separateMismatch says how the definition of a separate module procedure differs from its interface body.
func separateMismatch(declared, defined *scope) string {
	a, b := declared.proc, defined.proc
	if why := characteristicsMismatch(a, b); why != "" {
		return why
	}
	if a.Pure != b.Pure || a.Simple != b.Simple || a.Elemental != b.Elemental ||
		declared.syntax.HasPrefix("non_recursive") != defined.syntax.HasPrefix("non_recursive") {
		return "must agree in being PURE, SIMPLE, ELEMENTAL and NON_RECURSIVE"
	}
	return ""
}

// checkProcedureRules checks a name that the scope declares as a procedure.
func (s *scope) checkProcedureRules(e *entity) {
	proc, isIndirect := e.Procedure, e.Has(typed.Dummy|typed.Pointer)
	bind := e.binding
	if e.definition != nil {
		bind = e.definition.syntax.Bind
	}
	why := ""
	switch {
	case e.abstract && isIndirect:
		why = "is an abstract interface, so it cannot be a dummy argument or a POINTER"
	case e.abstract && isSeparate(e.definition.syntax):
		s.tolerate(e.Span, diag.InvalidProcedure, "'%s' is an abstract interface, so it cannot have the prefix MODULE (C1556)", e.Name)
	case e.abstract && isTypeKeyword(e.Name):
		why = "is an intrinsic type, so it cannot name an abstract interface (C1503)"
	case e.Common != nil && !e.Has(typed.Pointer):
		why = "is a procedure, so it cannot be in a common block"
	case proc.Elemental && isIndirect:
		why = "is a dummy procedure or a pointer, so it cannot be ELEMENTAL (C1517)"
	case bind != nil && bind.Value != nil && (isIndirect || e.abstract):
		why = "is an abstract interface, a dummy procedure or a pointer, so it has no binding label (C1520, C1561)"
	case e.binding != nil && !s.copiesBindC(e):
		why = "can be given BIND(C) only in a PROCEDURE statement that names a BIND(C) interface (C1521)"
	case !e.Has(typed.Dummy):
	case s.proc.BindC && !proc.BindC && !e.Has(typed.Pointer):
		why = "is a dummy procedure of a BIND(C) procedure, so it must be BIND(C) too (C1563)"
	default:
		s.checkPureDummyProcedure(e)
	}
	if why != "" {
		s.refuseSignature(e.Span, e.Name, why)
	}
}

func isTypeKeyword(name string) bool {
	_, isType := typesByKeyword[name]
	return isType && name != "doublecomplex"
}

func (s *scope) copiesBindC(e *entity) bool {
	if e.interfaceName == nil {
		return false
	}
	model := s.quiet().interfaceNamed(e)
	return model == nil || model.BindC
}

func (s *scope) checkHeader() {
	prefixes := s.syntax.Prefixes
	for i, prefix := range prefixes {
		if slices.ContainsFunc(prefixes[:i], func(earlier *syntax.Name) bool { return earlier.Text == prefix.Text }) {
			s.diags.Errorf(prefix.Span, diag.InvalidProcedure, "%s is given twice (C1552)", strings.ToUpper(prefix.Text))
		}
	}
	if result := s.syntax.Result; result != nil && result.Text == s.proc.Name {
		s.refuseSignature(result.Span, result.Text, "is the name of the function, so RESULT needs another")
	}
	if s.proc != nil && s.proc.Kind == typed.Internal && s.proc.Host.Simple && s.proc.Pure && !s.proc.Simple {
		s.diags.Errorf(s.proc.Span, diag.NotPure, "'%s' is inside a simple procedure, so it must be SIMPLE too (C15113)", s.proc.Name)
	}
}

// signatureFault says how a dummy data object or a result does not suit its procedure, if it does not.
func (s *scope) signatureFault(e *entity) string {
	proc, isResult := s.proc, e.Has(typed.Result)
	switch {
	case isResult && e.Has(typed.AssumedLen) && (proc.Pure || proc.Elemental || proc.Recursive):
		return "has an assumed length, so its function cannot be PURE, ELEMENTAL or RECURSIVE (C728)"
	case isResult && proc.Elemental && readsDummy(e.Len, proc):
		return "is the result of an elemental function, so its length cannot depend on the value of an argument (C15121)"
	case !isResult && proc.Elemental && !proc.Pure && e.Array == nil && !e.IsIndirect() && !e.Has(anyIntent|typed.ByValue):
		return "is a dummy argument of an elemental procedure, so it needs an INTENT or VALUE (C15120)"
	case !proc.BindC:
	case e.Type.Class == typed.Derived && !e.Type.Derived.BindC:
		return fmt.Sprintf("belongs to a BIND(C) procedure, so it cannot be of %s, which is not BIND(C) (C1562, C1565)", e.Type)
	case isResult || !e.IsIndirect():
	case e.Has(typed.Contiguous):
		return "belongs to a BIND(C) procedure, so it cannot be a CONTIGUOUS pointer (18.3.7)"
	case e.Type.Class == typed.Character && !e.Has(typed.DeferredLen):
		return "is allocatable or a pointer in a BIND(C) procedure, so its length must be deferred (C1564)"
	case hasDefaultInitialization(e.Type):
		return "is allocatable or a pointer in a BIND(C) procedure, so its type cannot have default initialization (C1566)"
	}
	return ""
}

// readsDummy reports whether e, which may be nil, needs the value of a dummy of proc.
func readsDummy(e typed.Expr, proc *typed.Procedure) (reads bool) {
	typed.Inspect(e, func(part typed.Expr) bool {
		switch part := part.(type) {
		case *typed.Var:
			reads = reads || slices.Contains(proc.Dummies, part.Symbol)
		case *typed.Intrinsic:
			for i, arg := range part.Args {
				isInquiry := intrinsic.InquiresOnly(part, i) && !typed.HasPart(arg, typed.Pointer|typed.Allocatable)
				reads = reads || !isInquiry && readsDummy(arg, proc)
			}
			return false
		}
		return !reads
	})
	return reads
}

// checkSubmoduleProcedures checks the procedures that a module or submodule defines against each other.
func (s *scope) checkSubmoduleProcedures() {
	defined := map[string]bool{}
	for _, inner := range s.contained {
		proc, identity := inner.proc, inner.proc.Name
		if proc.Specific != nil {
			identity += " " + proc.Specific.Digest
		}
		switch {
		case isSeparate(inner.syntax) && defined[identity]:
			s.diags.Errorf(proc.Span, diag.DuplicateName, "'%s' is already defined", proc.Name)
		case isSeparate(inner.syntax):
			defined[identity] = true
		case s.syntax.Kind == syntax.Submodule && proc.BindName != "":
			s.tolerate(proc.Span, diag.InvalidProcedure,
				"'%s' has no interface in the ancestor module, so it cannot have a binding label (C1807)", proc.Name)
		}
	}
}

func (s *scope) checkIntrinsicName(e *entity) {
	if attrs := e.Attrs &^ (typed.Private | typed.AssumedLen); attrName(attrs) != "" {
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' cannot be both INTRINSIC and %s", e.Name, attrName(attrs))
	} else if e.declaredShape != nil || e.initializer != nil {
		s.diags.Errorf(e.Span, diag.InvalidAttribute, "'%s' is INTRINSIC, so it has neither bounds nor a value", e.Name)
	}
}

func (s *scope) checkFormulaDummies(function *entity) {
	for _, arg := range function.formula.Target.(*syntax.Apply).Args {
		name := arg.Value.(*syntax.Name)
		if e := s.names[name.Text].entity; e != nil && e.kind == object && e.Array != nil {
			s.diags.Errorf(name.Span, diag.RankMismatch, "'%s' is an array, so a statement function cannot have a dummy of that name (C1589)", e.Name)
		}
	}
}
