package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// open returns the scope of one block of a construct, which is becoming stmt.
func (s *scope) open(text *syntax.Construct, stmt typed.Stmt) *scope {
	inner := s.child()
	inner.construct = &construct{stmt: stmt}
	if text.Name != nil {
		inner.construct.name = text.Name.Text
		s.noteConstructName(text.Name)
		if s.otherNames != nil {
			s.otherNames[text.Name.Text] = true
		}
	}
	return inner
}

func (s *scope) ifConstruct(stmt *syntax.If) typed.Stmt {
	result := &typed.If{StmtInfo: stmtInfo(stmt.Span), Branches: make([]typed.Branch, len(stmt.Branches))}
	decided := false
	for i, branch := range stmt.Branches {
		cond, inner := s.scalar(branch.Cond, typed.Logical, "a condition"), s.open(&stmt.Construct, result)
		c, isConstant := cond.(*typed.Const)
		isFalse := isConstant && c.Elements[0] == typed.Bool(0)
		inner.construct.neverRuns = decided || isFalse
		decided = decided || isConstant && !isFalse
		result.Branches[i] = typed.Branch{Cond: cond, Body: inner.body(branch.Body)}
	}
	return result
}

func (s *scope) block(stmt *syntax.Block) typed.Stmt {
	result := &typed.Block{StmtInfo: stmtInfo(stmt.Span)}
	inner := s.open(&stmt.Construct, result)
	s.record.noteScope(stmt, inner)
	inner.part = &specPart{state: underway}
	inner.collectUses(stmt.Body)
	inner.collect(stmt.Body)
	inner.resolveAll()
	result.Body = inner.body(stmt.Body)
	inner.finish()
	result.Locals = inner.part.variables()
	return result
}

func (s *scope) associateConstruct(stmt *syntax.Associate) typed.Stmt {
	result := &typed.Associate{StmtInfo: stmtInfo(stmt.Span)}
	inner := s.open(&stmt.Construct, result)
	s.record.noteScope(stmt, inner)
	for _, association := range stmt.Associations {
		name := shapedLikeSelector(newAssociateName(association.Name, s.value(association.Selector)))
		result.Names = append(result.Names, name)
		inner.bindSymbol(name)
	}
	result.Body = inner.body(stmt.Body)
	return result
}

func newAssociateName(name *syntax.Name, selector typed.Expr) *typed.Symbol {
	symbol := &typed.Symbol{Span: name.Span, Name: name.Text, Type: typeOf(selector), Selector: selector}
	if typed.IsTarget(selector) && !typed.HasVectorSubscript(selector) {
		symbol.Attrs |= typed.Target
	}
	if typed.HasPart(selector, typed.Volatile) {
		symbol.Attrs |= typed.Volatile
	}
	if isBad(selector) {
		symbol.Partial = new(known(selector))
		symbol.Partial.Value = nil
	}
	return symbol
}

func shapedLikeSelector(name *typed.Symbol) *typed.Symbol {
	if rank := name.Selector.Rank(); rank > 0 {
		name.Array = openArray(typed.Associated, rank)
		name.Array.Shape = name.Selector.Info().Shape
	}
	return name
}

// associateName returns the name that the selector of a SELECT construct has within it, or nil.
func associateName(association syntax.Association) *syntax.Name {
	if association.Name != nil {
		return association.Name
	}
	name, _ := association.Selector.(*syntax.Name)
	return name
}

// The ranks of RANK(*) and RANK DEFAULT, beside the true ones.
const (
	rankStar = -1 - iota
	rankDefault
	rankInvalid
)

func (s *scope) selectRank(stmt *syntax.SelectRank) typed.Stmt {
	result := &typed.SelectRank{StmtInfo: stmtInfo(stmt.Span)}
	selector := s.expr(stmt.Association.Selector)
	if classOf(selector) == typed.AssumedType {
		selector = s.usable(selector)
	}
	if typed.IsAssumedRank(selector) {
		result.Selector, _ = selector.(*typed.Var)
	} else if !isBad(selector) {
		s.diags.Errorf(selector.Where(), diag.RankMismatch,
			"the selector of SELECT RANK must be an assumed-rank variable")
	}
	name := associateName(stmt.Association)
	seen := map[int64]bool{}
	for _, arm := range stmt.Cases {
		inner, rank := s.open(&stmt.Construct, result), s.caseRank(arm, result.Selector)
		if seen[rank] && rank != rankInvalid {
			s.diags.Errorf(arm.Span, diag.InvalidCase, "an earlier case already has this rank")
		}
		seen[rank] = true
		s.record.noteScope(arm, inner)
		var symbol *typed.Symbol
		if result.Selector != nil && name != nil && rank != rankInvalid {
			symbol = rankedName(name, result.Selector, rank)
			inner.bindSymbol(symbol)
		} else if name != nil {
			*inner.poison(name).Partial = knownAtRank(known(selector), rank)
		}
		result.Cases = append(result.Cases, typed.RankCase{Name: symbol, Body: inner.body(arm.Body)})
	}
	return result
}

// knownAtRank returns what is known of an unknown selector within a case of SELECT RANK.
func knownAtRank(selector typed.Partial, rank int64) typed.Partial {
	p := typed.Partial{Because: selector.Because, Type: selector.Type}
	if rank == rankStar {
		rank = 1
	}
	if rank >= 0 {
		p.HasRank, p.Shape = true, typed.UnknownShape(int(rank))
	}
	return p
}

func (s *scope) caseRank(arm *syntax.Case, selector *typed.Var) int64 {
	switch {
	case arm.Values == nil:
		return rankDefault
	case len(arm.Values) != 1 || arm.Values[0].IsRange():
		s.diags.Errorf(arm.Span, diag.InvalidCase, "a case of SELECT RANK has one value")
	case !syntax.IsStar(arm.Values[0].Value):
		if rank, ok := s.rankValue(s.value(arm.Values[0].Value), arm.Values[0].Span, ""); ok {
			return int64(rank)
		}
	case selector != nil && selector.Symbol.IsIndirect():
		s.diags.Errorf(arm.Span, diag.InvalidCase, "RANK(*) cannot match a pointer or allocatable")
	default:
		return rankStar
	}
	return rankInvalid
}

func rankedName(name *syntax.Name, selector *typed.Var, rank int64) *typed.Symbol {
	const inherited = typed.Pointer | typed.Allocatable | typed.Target | typed.Contiguous | typed.Volatile |
		typed.AssumedLen | typed.DeferredLen
	symbol := newAssociateName(name, selector)
	symbol.Attrs = selector.Symbol.Attrs & inherited
	switch rank {
	case 0:
		symbol.Attrs &^= typed.Contiguous
	case rankDefault:
		symbol.Array = &typed.ArraySpec{Kind: typed.AssumedRank}
	case rankStar:
		symbol.Array = openArray(typed.AssumedSize, 1)
		symbol.Array.Dims[0].Lower = one(name.Span)
	default:
		symbol.Array = openArray(typed.Associated, int(rank))
	}
	return symbol
}
