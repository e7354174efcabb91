package sema

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// localities checks the locality specifiers of the DO CONCURRENT that s is the scope of, and calls
// localize for each variable that is LOCAL or LOCAL_INIT.
func (s *scope) localities(stmt *syntax.Do, header typed.Concurrent, localize func(*syntax.Name, typed.Expr, bool)) {
	listed, isDefaultNone := map[*typed.Symbol]bool{}, false
	for _, locality := range stmt.Locality {
		if locality.Keyword == "default" && isDefaultNone {
			s.diags.Errorf(locality.Span, diag.InvalidAttribute, "DEFAULT(NONE) is given twice (C1129)")
		}
		isDefaultNone = isDefaultNone || locality.Keyword == "default"
		for _, name := range locality.Names {
			outside := s.expr(name)
			why := s.localityFault(locality, outside, header)
			if variable := typed.Root(outside); listed[variable] {
				why = "it already has a locality (C1128)"
			} else if variable != nil {
				listed[variable] = true
			}
			if why != "" {
				s.diags.Errorf(name.Span, diag.InvalidAttribute, "'%s' cannot be in %s: %s", name.Text, strings.ToUpper(locality.Keyword), why)
			} else if strings.HasPrefix(locality.Keyword, "local") {
				localize(name, outside, locality.Keyword == "local_init")
			}
		}
	}
	if isDefaultNone {
		s.hasDefaultNone, s.construct.localities = true, listed
	}
}

// localityFault says why a variable cannot have a locality, if it cannot.
func (s *scope) localityFault(locality syntax.Locality, outside typed.Expr, header typed.Concurrent) string {
	keyword, variable := locality.Keyword, typed.Root(outside)
	switch {
	case isBad(outside):
		return ""
	case variable == nil || variable.Has(typed.Parameter):
		return "it is not a variable (C1126)"
	case slices.Contains(s.construct.indices, variable):
		return "it is an index of this loop (C1127)"
	case keyword == "shared":
		return ""
	case keyword == "local" && isUsedBy(header, variable):
		return "the limits or the mask of this loop use it (C1133)"
	}
	_, obstacle := s.obstacle(outside, holderOf(outside))
	if keyword == "reduce" {
		return cmp.Or(reductionFault(locality.Operation, variable), obstacle)
	}
	return cmp.Or(localFault(variable), obstacle)
}

// reducible lists the classes of variable that an operation of REDUCE takes.
func reducible(operation string) []typed.Class {
	switch operation {
	case "+", "*":
		return []typed.Class{typed.Integer, typed.Real, typed.Complex}
	case ".and.", ".or.", ".eqv.", ".neqv.":
		return []typed.Class{typed.Logical}
	case "max", "min":
		return []typed.Class{typed.Integer, typed.Real, typed.Character}
	case "iand", "ior", "ieor":
		return []typed.Class{typed.Integer}
	}
	return nil
}

func reductionFault(operation string, variable *typed.Symbol) string {
	const excluded = typed.Asynchronous | typed.Optional | typed.Volatile
	switch {
	case variable.Has(excluded):
		return "it is " + attrName(variable.Attrs&excluded) + " (C1131)"
	case variable.Is(typed.AssumedSize):
		return "it has assumed size (C1131)"
	case variable.Type.Class > typed.Character:
		return "it is not of an intrinsic type (C1132)"
	case reducible(operation) != nil && !slices.Contains(reducible(operation), variable.Type.Class):
		return strings.ToUpper(operation) + " does not take " + variable.Type.String() + " (C1132)"
	}
	return ""
}

func localFault(variable *typed.Symbol) string {
	const excluded = typed.Allocatable | typed.Optional
	switch t := variable.Type; {
	case variable.Has(excluded):
		return "it is " + attrName(variable.Attrs&excluded) + " (C1130)"
	case variable.Is(typed.AssumedSize) || variable.Is(typed.AssumedRank) || t.Class == typed.AssumedType:
		return "its size is unknown (C1130)"
	case !variable.Has(typed.Pointer) && (t.Polymorphic || isFinalizable(t) || t.HasComponent(typed.Allocatable)):
		return "it " + workOnEntry(t) + " (C1130)"
	}
	return ""
}

func isUsedBy(header typed.Concurrent, variable *typed.Symbol) (isUsed bool) {
	parts := []typed.Expr{header.Mask}
	for _, r := range header.Ranges {
		parts = append(parts, r.Start, r.End, r.Step)
	}
	for _, part := range parts {
		typed.Inspect(part, func(e typed.Expr) bool {
			v, ok := e.(*typed.Var)
			isUsed = isUsed || ok && v.Symbol == variable
			return !isUsed
		})
	}
	return isUsed
}

// checkLocalityIsGiven checks a variable against each DEFAULT(NONE) between its use and its declaration.
func (s *scope) checkLocalityIsGiven(v *typed.Var) {
	name := v.Symbol.Name
	for at := s; at != s.top && at != nil; at = at.parent {
		if e := at.find(name).entity; e != nil && e.Symbol == v.Symbol {
			return
		}
		if c := at.construct; c != nil && c.localities != nil && !c.localities[v.Symbol] {
			c.localities[v.Symbol] = true // one message is enough
			s.diags.Errorf(v.Span, diag.UndeclaredName, "'%s' has no locality, which DEFAULT(NONE) demands (C1134)", name).
				Suggest("list it in SHARED, LOCAL, LOCAL_INIT or REDUCE")
			return
		}
	}
}
