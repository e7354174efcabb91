package rewrite

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/outline"
	"fdecl2ll/sema/typed"
)

// block is a list of statements, and what surrounds it.
type block struct {
	*rewriter
	scope    *outline.Scope
	obstacle string  // as for a site
	loops    []*loop // outermost first
}

func (b block) in(scope *outline.Scope) block {
	b.scope = scope
	return b
}

func (b block) blocked(obstacle string) block {
	b.obstacle = cmp.Or(b.obstacle, obstacle)
	return b
}

// statementSite is the site of a statement that ASSOCIATE may enclose, along with all up to last.
func (b block) statementSite(stmt, last source.Span) site {
	return b.site(b.scope, stmt, cmp.Or(b.obstacle, b.obstacleBefore(stmt), b.obstacleAround(stmt, last)))
}

func (r *rewriter) unit(unit *syntax.Unit, scope *outline.Scope) {
	b := block{rewriter: r, scope: scope}
	header := b.specificationSite(unit.Header)
	header.visit(unit.Type.Parts()...)
	header.commit()
	body := unit.Body
	for ; len(body) > 0 && (isSpecification(body[0]) || b.mayDefineFunction(body[0])); body = body[1:] {
		b.blocked("in what may be a statement function").statement(body[0])
	}
	b.statements(body)
	for _, inner := range unit.Contains {
		r.unit(inner, scope.Contained(inner))
	}
}

func (b block) mayDefineFunction(stmt syntax.Stmt) bool {
	assign, ok := stmt.(*syntax.Assign)
	if !ok {
		return false
	}
	head, ok := assign.Target.(*syntax.Apply)
	if !ok || b.scope.IsSubscripted(head) {
		return false
	}
	return !slices.ContainsFunc(append(syntax.Parts(head.Args...), head.X), func(e syntax.Expr) bool {
		_, isName := e.(*syntax.Name)
		return !isName
	})
}

func (b block) statements(body []syntax.Stmt) {
	for _, stmt := range body {
		b.statement(stmt)
	}
}

func (b block) statement(stmt syntax.Stmt) {
	switch stmt := stmt.(type) {
	case *syntax.If:
		if stmt.Inline {
			b.simple(stmt)
		} else {
			b.ifConstruct(stmt)
		}
	case *syntax.Do:
		b.doConstruct(stmt)
	case *syntax.Block:
		b.in(b.scope.Block(stmt.Body)).statements(stmt.Body)
	case *syntax.Where:
		b.whereConstruct(stmt)
	case *syntax.Forall:
		b.forallConstruct(stmt)
	case *syntax.Associate:
		b.in(b.scope.Associate(stmt.Associations)).statements(stmt.Body)
		var selectors []syntax.Expr
		for _, a := range stmt.Associations {
			selectors = append(selectors, a.Selector)
		}
		b.header(stmt.Span, stmt.End, selectors...)
	case *syntax.SelectCase:
		b.arms(stmt.Cases, func(*syntax.Case) *outline.Scope { return b.scope })
		b.header(stmt.Span, stmt.End, stmt.Selector)
	case *syntax.SelectRank:
		b.arms(stmt.Cases, func(arm *syntax.Case) *outline.Scope { return b.scope.RankCase(stmt.Association, arm) })
		b.header(stmt.Span, stmt.End, stmt.Association.Selector)
	case *syntax.Opaque:
		b.opaque(stmt)
	default:
		if isSpecification(stmt) {
			b.specification(stmt)
		} else {
			b.simple(stmt)
		}
	}
}

// header rewrites the first statement of a construct, whose expressions are evaluated once, on entry.
func (b block) header(first, last source.Span, exprs ...syntax.Expr) {
	s := b.statementSite(first, last)
	s.visit(exprs...)
	s.commit()
	s.enclose(last)
}

func (b block) arms(arms []*syntax.Case, scopeOf func(*syntax.Case) *outline.Scope) {
	for _, arm := range arms {
		s := b.specificationSite(arm.Span)
		s.visit(append(syntax.Parts(arm.Values...), arm.Type.Parts()...)...)
		s.commit()
		b.in(scopeOf(arm)).statements(arm.Body)
	}
}

func (b block) opaque(stmt *syntax.Opaque) {
	switch {
	case stmt.Selector != nil:
		b.arms(stmt.Arms, func(arm *syntax.Case) *outline.Scope { return b.scope.TypeCase(*stmt.Selector, arm) })
		b.header(stmt.Span, stmt.End, stmt.Selector.Selector)
	case len(stmt.Arms) > 0:
		b.arms(stmt.Arms, func(*syntax.Case) *outline.Scope { return b.scope })
		b.header(stmt.Span, stmt.End, stmt.Exprs...)
	case len(stmt.Arrays) > 0:
		b.specification(stmt)
	default:
		b.simple(stmt)
	}
}

func (b block) ifConstruct(stmt *syntax.If) {
	closing := "" // of the constructs that ELSE IF statements have become
	for _, branch := range stmt.Branches {
		if branch != stmt.Branches[0] {
			s := b.site(b.scope, branch.Span, b.obstacleAround(branch.Span, stmt.End))
			s.visit(branch.Cond)
			if len(s.ahead) > 0 {
				closing = s.splitElseIf(branch.Cond) + closing
			} else if closing != "" {
				s.dropName(stmt.Name)
			}
			s.commit()
		}
		b.statements(branch.Body)
	}
	if closing != "" {
		start := b.labelStart(stmt.End)
		b.insert(start, trimIndent(closing)+b.indentAt(start))
	}
	b.header(stmt.Span, stmt.End, stmt.Branches[0].Cond)
}

func (b block) doConstruct(stmt *syntax.Do) {
	if stmt.While != nil {
		s := b.site(b.scope, stmt.Span, "")
		if s.visit(stmt.While); len(s.ahead) > 0 {
			s.testInside(stmt.While)
		} else {
			s.commit()
		}
	}
	own, inner := &loop{label: stmt.EndLabel}, b
	if own.label.Label != 0 {
		inner.loops = append(slices.Clip(b.loops), own)
	}
	if stmt.Concurrent != nil {
		inner.scope = b.scope.Concurrent(stmt.Concurrent)
	}
	if inner.statements(stmt.Body); own.newLabel != "" {
		b.edits = append(b.edits, edit{own.label.Span, own.newLabel})
	}
	s := b.statementSite(stmt.Span, stmt.End)
	if stmt.Range != nil {
		s.visit(stmt.Range.Start, stmt.Range.End, stmt.Range.Step)
	} else if stmt.Concurrent != nil {
		s.concurrentHeader(stmt.Concurrent)
	}
	if s.commit(); s.enclose(stmt.End) {
		s.extendLoops(b.loops, own.label.Label, stmt.End)
	}
}

func (b block) whereConstruct(stmt *syntax.Where) {
	if stmt.Inline {
		b.simple(stmt)
		return
	}
	inner := b.blocked("within a WHERE construct")
	for i, branch := range stmt.Branches {
		if i > 0 {
			inner.header(branch.Span, branch.Span, branch.Cond)
		}
		inner.statements(branch.Body)
	}
	b.header(stmt.Span, stmt.End, stmt.Branches[0].Cond)
}

func (b block) forallConstruct(stmt *syntax.Forall) {
	if stmt.Inline {
		b.simple(stmt)
		return
	}
	b.in(b.scope.Concurrent(stmt.Header)).blocked("within FORALL").statements(stmt.Body)
	s := b.statementSite(stmt.Span, stmt.End)
	s.concurrentHeader(stmt.Header)
	s.commit()
	s.enclose(stmt.End)
}

// concurrentHeader returns the site of the mask and the body.
func (s site) concurrentHeader(header *syntax.ConcurrentHeader) site {
	s.visit(header.Type.Parts()...)
	for _, r := range header.Ranges {
		s.visit(r.Start, r.End, r.Step)
	}
	s.scope, s.obstacle = s.scope.Concurrent(header), "within FORALL or in the mask of DO CONCURRENT"
	s.visit(header.Mask)
	return s
}

// simple rewrites an executable statement that opens no construct.
func (b block) simple(stmt syntax.Stmt) {
	span := stmt.Where()
	s, grew := b.statementSite(span, span), false
	if test, ok := stmt.(*syntax.If); ok {
		branch := test.Branches[0]
		s.visit(branch.Cond)
		action := b.site(b.scope, span, b.obstacleAround(span, span))
		action.named = s.named
		action.action(branch.Body[0])
		action.commit()
		s.commit()
		grew = action.encloseAction(branch.Body[0].Where(), s)
	} else {
		s.action(stmt)
		s.commit()
	}
	if s.enclose(span) || grew {
		s.extendLoops(b.loops, stmt.Base().Label, span)
	}
}

func (s site) action(stmt syntax.Stmt) {
	switch stmt := stmt.(type) {
	case *syntax.Assign:
		s.visit(stmt.Target, stmt.Value)
	case *syntax.PointerAssign:
		s.pointerAssignment(stmt)
	case *syntax.Call:
		s.visit(stmt.Callee)
		s.visit(syntax.Parts(stmt.Args...)...)
	case *syntax.Allocate:
		s.allocate(stmt)
	case *syntax.Deallocate:
		s.visit(syntax.Parts(stmt.Args...)...)
	case *syntax.Nullify:
		s.visit(stmt.Pointers...)
	case *syntax.Write:
		s.visit(syntax.Parts(stmt.Control...)...)
		s.outputList(stmt.Items)
	case *syntax.Flush:
		s.visit(syntax.Parts(stmt.Control...)...)
	case *syntax.GoTo:
		s.visit(stmt.Index)
	case *syntax.Stop:
		s.visit(stmt.Code, stmt.Quiet)
	case *syntax.Where:
		mask := stmt.Branches[0].Cond
		if s.visit(mask); len(s.ahead) == 0 && s.scope.Value(mask).Effect == outline.Impure {
			s.obstacle = "after a mask that may have side effects"
		}
		s.action(stmt.Branches[0].Body[0])
	case *syntax.Forall:
		s.concurrentHeader(stmt.Header).action(stmt.Body[0])
	case *syntax.Opaque:
		hasList := slices.Contains([]string{"READ statement", "INQUIRE statement", "TYPE statement"}, stmt.What)
		for _, e := range stmt.Exprs {
			if hasList && s.isLaterItem(stmt.Span, e) {
				s.obstacle = "in an input list, where it may depend on the items before it"
			}
			s.visit(e)
		}
	}
}

// isLaterItem reports whether a designator in READ or its kin comes after the first item, or in an implied DO.
func (s site) isLaterItem(stmt source.Span, e syntax.Expr) bool {
	words := frontend.Words(s.files, source.Span{Start: stmt.Start, End: e.Where().Start})
	depth, commas, groups := 0, 0, 0
	hasControlList := len(words) > 1 && words[1].Text == "("
	if !hasControlList {
		commas, groups = -1, 1
	}
	for _, word := range words {
		switch {
		case word.Text == "(":
			if depth++; depth == 1 {
				groups++
			}
		case word.Text == ")":
			depth--
		case word.Text == "," && depth == 0:
			commas++
		}
	}
	return commas > 0 || groups > 1
}

// outputList keeps the calls in the items in order: those before an operand that goes ahead go too.
func (s site) outputList(items []syntax.Expr) {
	if !strings.Contains(s.files.Text(s.stmt), "@") {
		return
	}
	var calls []syntax.Expr
	for _, item := range items {
		mark := len(s.ahead)
		if s.visit(item); len(s.ahead) > mark {
			for i, call := range calls {
				a := s.evaluateAhead(call, "item")
				s.ahead = slices.Insert(s.ahead, mark+i, a)
				s.replace(call.Where(), a.name)
			}
			calls = nil
			continue
		}
		value := s.scope.Value(item)
		_, isLoop := item.(*syntax.ImpliedDo)
		switch {
		case value.Effect != outline.Impure:
		case isLoop || !value.Type.IsNumeric() && value.Type.Class != typed.Logical:
			s.obstacle = "after an output item that may have side effects"
		default:
			calls = append(calls, item)
		}
	}
}
