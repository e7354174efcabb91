package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

func (s *scope) areRestricted(items []listItem) bool {
	for _, item := range items {
		if !s.isRestricted(item.lower) || !s.isRestricted(item.upper) {
			return false
		}
	}
	return true
}

// isRestricted reports whether e, which may be nil, can be evaluated on entry to s (10.1.11).
func (s *scope) isRestricted(e typed.Expr) bool {
	r := restriction{scope: s}
	typed.Inspect(e, r.visit)
	return !r.broken
}

// restriction walks a specification expression and reports its first fault.
type restriction struct {
	*scope
	broken bool
}

func (r *restriction) refuse(e typed.Expr, name, what string) {
	r.fail(e, "'"+name+"', which is "+what)
}

func (r *restriction) fail(e typed.Expr, what string) {
	if !r.broken {
		r.diags.Errorf(e.Where(), diag.NotRestricted, "a specification expression cannot use %s (10.1.11)", what)
	}
	r.broken = true
}

func (r *restriction) visit(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Var:
		r.read(e)
	case *typed.Call:
		if proc := e.Callee.Procedure; !proc.Pure {
			r.refuse(e, e.Callee.Name, "not a pure function")
		} else if proc.Kind == typed.Internal && proc.Host == r.proc && r.scope == r.top {
			r.refuse(e, e.Callee.Name, "an internal function")
		}
	case *typed.Let:
		r.fail(e, "a statement function")
	case *typed.Intrinsic:
		for i, arg := range e.Args {
			switch {
			case arg == nil || e.Name == "present":
			case intrinsic.InquiresOnly(e, i) && typed.Root(arg) != nil:
				r.inquire(arg, e.Name)
			default:
				typed.Inspect(arg, r.visit)
			}
		}
		return false
	}
	return !r.broken
}

func (r *restriction) read(v *typed.Var) {
	switch symbol := v.Symbol; {
	case !r.declares(symbol) || symbol.Has(typed.Parameter) || symbol.Common != nil:
	case symbol.Has(typed.Optional):
		r.refuse(v, symbol.Name, "an OPTIONAL dummy argument")
	case symbol.IsIntentOut():
		r.refuse(v, symbol.Name, "an INTENT(OUT) dummy argument")
	case symbol.Has(typed.Dummy) || r.names[symbol.Name].entity.isPartlyRead:
	case r.names[symbol.Name].entity.declaredType == nil && r.proc != nil:
		r.refuse(v, symbol.Name, "a local variable, by implicit typing")
	case r.proc != nil: // the variables of a module are left to the demand for constant bounds
		r.refuse(v, symbol.Name, "a local variable")
	}
}

// inquire checks a designator whose bounds or length are asked for, and not its value.
func (r *restriction) inquire(designator typed.Expr, inquiry string) {
	root := typed.Root(designator)
	undefined := r.declares(root) && (!root.Has(typed.Dummy) || root.IsIntentOut())
	if r.declares(root) && root.Has(typed.Optional) {
		r.refuse(designator, root.Name, "an OPTIONAL dummy argument")
	}
	for part := designator; part != nil; part = typed.Parent(part) {
		var symbol *typed.Symbol
		switch part := part.(type) {
		case *typed.Var:
			symbol = part.Symbol
			part.Subscripts.Inspect(r.visit)
		case *typed.Component:
			symbol = part.Field
			part.Subscripts.Inspect(r.visit)
		case *typed.Substring:
			typed.Inspect(part.Lower, r.visit)
			typed.Inspect(part.Upper, r.visit)
		}
		if undefined && symbol != nil && symbol.IsIndirect() && (inquiry != "len" || symbol.Has(typed.DeferredLen)) {
			r.refuse(designator, symbol.Name, "not yet allocated or associated")
		}
	}
}
