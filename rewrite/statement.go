package rewrite

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

// block is a list of statements, and what surrounds it.
type block struct {
	*rewriter
	scope    sema.Scope
	obstacle string  // as for a site
	loops    []*loop // outermost first
}

func (b block) in(scope sema.Scope) block {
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

func (r *rewriter) unit(unit *syntax.Unit, scope sema.Scope) {
	b := block{rewriter: r, scope: scope}
	header := b.specificationSite(unit.Header)
	header.visit(unit.Type.Parts()...)
	header.commit()
	body := unit.Body
	for ; len(body) > 0 && (mayPrecedeAction(body[0]) || b.mayDefineFunction(body[0])); body = body[1:] {
		b.blocked("in what may be a statement function").statement(body[0])
	}
	for _, inner := range unit.Contains {
		b.subprogram(inner, false)
	}
	b.declareGenerics(unit, afterDeclarations(unit))
	b.statements(body)
}

// afterDeclarations returns the statement that follows the last one which declares something.
func afterDeclarations(unit *syntax.Unit) source.Span {
	next := unit.BodyEnd
	for _, stmt := range slices.Backward(unit.Body) {
		if syntax.IsSpecification(stmt) {
			break
		}
		if stmt.Where() != unit.End { // the label of END is a statement too
			next = stmt.Where()
		}
	}
	return next
}

// mayPrecedeAction reports whether the execution part need not have begun with stmt.
func mayPrecedeAction(stmt syntax.Stmt) bool {
	switch stmt := stmt.(type) {
	case *syntax.Data, *syntax.Format:
		return true
	case *syntax.Opaque:
		return len(stmt.Names) > 0
	}
	return syntax.IsSpecification(stmt)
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
		b.in(b.scope.Within(stmt)).statements(stmt.Body)
	case *syntax.Where:
		b.whereConstruct(stmt)
	case *syntax.Forall:
		b.forallConstruct(stmt)
	case *syntax.Associate:
		b.in(b.scope.Within(stmt)).statements(stmt.Body)
		var selectors []syntax.Expr
		for _, a := range stmt.Associations {
			selectors = append(selectors, a.Selector)
		}
		b.header(stmt.Span, stmt.End, selectors...)
	case *syntax.SelectCase:
		b.arms(stmt.Cases)
		b.header(stmt.Span, stmt.End, stmt.Selector)
	case *syntax.SelectRank:
		b.arms(stmt.Cases)
		b.header(stmt.Span, stmt.End, stmt.Association.Selector)
	case *syntax.SelectType:
		b.arms(stmt.Cases)
		b.header(stmt.Span, stmt.End, stmt.Association.Selector)
	case *syntax.SelectGeneric:
		b.selectGeneric(stmt)
	case *syntax.Opaque:
		b.opaque(stmt)
	default:
		if mayPrecedeAction(stmt) {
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

func (b block) arms(arms []*syntax.Case) {
	for _, arm := range arms {
		s := b.specificationSite(arm.Span)
		s.visit(append(syntax.Parts(arm.Values...), arm.Type.Parts()...)...)
		s.commit()
		b.in(b.scope.Within(arm)).statements(arm.Body)
	}
}

func (b block) opaque(stmt *syntax.Opaque) {
	switch {
	case stmt.End != source.Span{} || stmt.Body != nil:
		b.statements(stmt.Body)
		b.header(stmt.Span, stmt.End, stmt.Exprs...)
	case syntax.IsSpecification(stmt):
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
			} else if closing != "" && branch.NameAt.End > branch.NameAt.Start {
				s.replace(branch.NameAt, "")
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
		s.visit(stmt.While)
		if len(s.ahead) > 0 {
			s.testInside(stmt)
		} else {
			s.commit()
		}
	}
	own, inner := &loop{label: stmt.EndLabel}, b
	if own.label.Label != 0 {
		inner.loops = append(slices.Clip(b.loops), own)
	}
	if stmt.Concurrent != nil {
		inner.scope = b.scope.Within(stmt.Concurrent)
	}
	inner.statements(stmt.Body)
	if own.newLabel != "" {
		b.edits = append(b.edits, edit{Span: own.label.Span, text: own.newLabel})
	}
	s := b.statementSite(stmt.Span, stmt.End)
	if stmt.Range != nil {
		s.visit(stmt.Range.Start, stmt.Range.End, stmt.Range.Step)
	} else if stmt.Concurrent != nil {
		s.concurrentHeader(stmt.Concurrent)
	}
	s.commit()
	if s.enclose(stmt.End) {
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
	b.in(b.scope.Within(stmt.Header)).blocked("within FORALL").statements(stmt.Body)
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
	s.scope, s.obstacle = s.scope.Within(header), "within FORALL or in the mask of DO CONCURRENT"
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
	case *syntax.IO:
		s.visit(syntax.Parts(stmt.Control...)...)
		if stmt.Keyword == "read" {
			s.inputList(stmt.Items)
		} else {
			s.outputList(stmt.Items)
		}
	case *syntax.GoTo:
		s.visit(stmt.Index)
	case *syntax.Stop:
		s.visit(stmt.Code, stmt.Quiet)
	case *syntax.Where:
		mask := stmt.Branches[0].Cond
		s.visit(mask)
		if len(s.ahead) == 0 && s.scope.Effect(mask) == sema.Impure {
			s.obstacle = "after a mask that may have side effects"
		}
		s.action(stmt.Branches[0].Body[0])
	case *syntax.Forall:
		s.concurrentHeader(stmt.Header).action(stmt.Body[0])
	case *syntax.Opaque:
		if stmt.Kind == syntax.OpaqueTransfer {
			s.obstacle = afterInput
		}
		s.visit(stmt.Exprs...)
	}
}

const afterInput = "in an input list, where it may depend on the items before it"

func (s site) inputList(items []syntax.Expr) {
	first := min(1, len(items))
	s.visit(items[:first]...)
	s.obstacle = afterInput
	s.visit(items[first:]...)
}

// outputList keeps the calls in the items in order: those before an operand that goes ahead go too.
func (s site) outputList(items []syntax.Expr) {
	var calls []syntax.Expr
	for _, item := range items {
		mark := len(s.ahead)
		s.visit(item)
		if len(s.ahead) > mark {
			for i, call := range calls {
				a := s.evaluateAhead(call, "item")
				s.ahead = slices.Insert(s.ahead, mark+i, a)
				s.replace(call.Where(), a.name)
			}
			calls = nil
			continue
		}
		_, isLoop := item.(*syntax.ImpliedDo)
		switch {
		case s.scope.Effect(item) != sema.Impure:
		case isLoop || !s.scope.Value(item).Type.IsNumeric() && s.scope.Value(item).Type.Class != typed.Logical:
			s.obstacle = "after an output item that may have side effects"
		default:
			calls = append(calls, item)
		}
	}
}
