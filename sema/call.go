package sema

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// call is a function reference, structure constructor or CALL, with its arguments checked one by one.
type call struct {
	at           source.Span
	name         *syntax.Name
	args         []intrinsic.Arg
	isSubroutine bool
}

func (c *call) values() []typed.Expr {
	values := make([]typed.Expr, len(c.args))
	for i, arg := range c.args {
		values[i] = arg.Value
	}
	return values
}

func (c *call) valid() bool {
	return !slices.ContainsFunc(c.args, func(arg intrinsic.Arg) bool { return isBad(arg.Value) })
}

func (c *call) wanted() string {
	if c.isSubroutine {
		return "subroutine"
	}
	return "function"
}

// call checks a reference to whatever b, found in home, makes of a name that is not an array.
func (s *scope) call(c call, args []*syntax.Arg, b binding, home *scope) typed.Expr {
	in := intrinsicNamed(c.name, b)
	if e := b.entity; b.generic == nil && e != nil && e.canBeCalled() && !e.Has(typed.Dummy) {
		in = intrinsic.Lookup(c.name.Text) // a type alone does not hide an intrinsic
	}
	if in != nil && isSubroutine(in) != c.isSubroutine && (b.entity == nil || b.entity.kind == object) {
		in = nil // the name is free for an external procedure of the other sort
	}
	if b.generic == nil && in == nil {
		b.entity = s.callee(c, args, b)
		if b.entity == nil {
			return s.unknownCallee(c, args)
		}
	}
	c.args = s.actualArguments(args)
	switch {
	case b.generic != nil:
		return s.genericCall(c, b, home)
	case in != nil:
		return s.intrinsicCall(c, in)
	case b.entity.kind == derivedType:
		return s.structConstructor(c, b.entity)
	case b.entity.kind == statementFunction:
		return s.expandStatementFunction(c, b.entity)
	}
	return s.procedureCall(c, b.entity)
}

// unknownCallee checks a reference to a name that is unknown, or was a mistake.
func (s *scope) unknownCallee(c call, args []*syntax.Arg) typed.Expr {
	b, _ := s.quiet().reference(c.name)
	p := typed.Partial{Because: about(c.name.Text, unreadable)}
	switch e := b.entity; {
	case e == nil || e.kind != object && e.kind != unknown:
	case e.kind == unknown && e.alternatives != nil && !slices.ContainsFunc(e.alternatives, func(other *entity) bool { return other.definition == nil }):
		var functions []*typed.Symbol
		for _, other := range e.alternatives {
			s.quiet().prepare(other, c.at)
			functions = append(functions, other.Symbol)
		}
		c.args = s.actualArguments(args)
		s.record.noteCall(c.at, functions...)
		return unknownResult(c, functions...)
	default:
		p = knownOf(e.Symbol)
	}
	return s.unknownReference(p, &syntax.Apply{ExprBase: syntax.ExprBase{Span: c.at}, X: c.name, Args: args})
}

// intrinsicNamed returns the intrinsic procedure that a name stands for, or nil.
func intrinsicNamed(name *syntax.Name, b binding) *intrinsic.Intrinsic {
	if !b.exists() {
		return intrinsic.Lookup(name.Text)
	}
	if b.entity != nil && b.entity.kind == intrinsicProcedure {
		return b.entity.intrinsic
	}
	return nil
}

func isSubroutine(in *intrinsic.Intrinsic) bool {
	return in.Class == intrinsic.Subroutine || in.Class == intrinsic.PureSubroutine || in.Class == intrinsic.ElementalSubroutine
}

// canBeCalled reports whether e is an object that may yet turn out to be a procedure.
func (e *entity) canBeCalled() bool {
	return e.kind == object && e.scope != nil && e.scope.proc != nil && !e.isData && mayBeProcedure(e.Symbol)
}

// callee returns the entity to call, declaring an external procedure if the name is no more than
// typed. It returns nil after an error.
func (s *scope) callee(c call, args []*syntax.Arg, b binding) *entity {
	e := b.entity
	isSection := !c.isSubroutine && slices.ContainsFunc(args, func(arg *syntax.Arg) bool { return arg.IsRange() || arg.Multiple })
	switch {
	case e == nil:
		return s.declareExternal(c, isSection)
	case e.canBeCalled() && !isSection && (!c.isSubroutine || e.declaredType == nil):
		return s.turnIntoProcedure(c, e)
	case e.kind == object && !c.isSubroutine && e.Type.Class != typed.Invalid:
		d := s.diags.Errorf(c.at, diag.MisusedName, "'%s' is a scalar, not an array or a function", e.Name)
		if e.Has(typed.Result) && e.Name == e.scope.proc.Name {
			d.Suggest("to call '%s' from within itself, give it a RESULT of another name", e.Name)
		}
	case e.kind == procedure && e.abstract:
		s.diags.Errorf(c.name.Span, diag.MisusedName, "'%s' is an abstract interface, which cannot be called", e.Name)
	case e.kind == procedure, !c.isSubroutine && (e.kind == derivedType || e.kind == statementFunction):
		return e
	default:
		s.misuse(c.name, b, "a "+c.wanted())
	}
	return nil
}

func (s *scope) declareExternal(c call, isSection bool) *entity {
	switch {
	case s.isIncomplete(), isSection, !c.isSubroutine && s.implicitType(c.name.Text) == nil:
		s.undeclaredAmong(s.callableNames, c.name, "")
		return nil
	case c.isSubroutine:
		e := s.top.declareNew(c.name, object)
		e.state = finished
		return s.turnIntoProcedure(c, e)
	}
	return s.turnIntoProcedure(c, s.declareImplicitly(c.name))
}

func (s *scope) turnIntoProcedure(c call, e *entity) *entity {
	switch {
	case s.needsExternalAttribute():
		s.diags.Errorf(c.name.Span, diag.UndeclaredName,
			"'%s' is not declared as a procedure, as IMPLICIT NONE (EXTERNAL) demands", e.Name)
	case c.isSubroutine:
		e.becomeSubroutine()
		return e
	case e.isUntyped:
		s.reportUntyped(e)
	case e.Type.Class != typed.Invalid:
		e.becomeFunction()
		return e
	}
	e.kind = unknown
	return nil
}

func (s *scope) actualArguments(args []*syntax.Arg) []intrinsic.Arg {
	actuals := make([]intrinsic.Arg, len(args))
	for i, arg := range args {
		actuals[i] = intrinsic.Arg{Span: arg.Span, Value: s.actualArgument(arg)}
		if arg.Keyword != nil {
			actuals[i].Keyword = arg.Keyword.Text
		}
	}
	return actuals
}

// checkAlone looks for further mistakes in the list after a name that was itself a mistake.
func (s *scope) checkAlone(args []*syntax.Arg) {
	for _, arg := range args {
		for _, e := range [...]syntax.Expr{arg.Value, arg.Lower, arg.Upper, arg.Stride} {
			if e != nil && !syntax.IsStar(e) {
				s.actualArgument(&syntax.Arg{Span: e.Where(), Value: e})
			}
		}
	}
}

func (s *scope) actualArgument(arg *syntax.Arg) typed.Expr {
	if arg.IsRange() || arg.Multiple {
		defer s.aboutForm(arg.Multiple)()
		s.diags.Errorf(arg.Span, diag.ArgumentMismatch,
			"an argument cannot have a colon or @: only an array has sections")
		return bad(arg.Span)
	}
	return s.dataOrProcedure(arg.Value)
}

// dataOrProcedure is expr for a place that can take the name of a procedure too.
func (s *scope) dataOrProcedure(e syntax.Expr) typed.Expr {
	name, ok := e.(*syntax.Name)
	if !ok {
		return s.expr(e)
	}
	value := s.namedDataOrProcedure(name)
	s.record.noteValue(e, value)
	return value
}

func (s *scope) namedDataOrProcedure(name *syntax.Name) typed.Expr {
	b, _ := s.reference(name)
	switch e := b.entity; {
	case e != nil && e.kind == intrinsicProcedure:
		return s.wrapperFor(e.intrinsic, name)
	case e == nil || e.kind != procedure || e.abstract:
		return s.wholeObject(name, b)
	case !s.prepare(e, name.Span) || e.kind != procedure:
		return bad(name.Span)
	case e.Procedure.Elemental:
		s.diags.Errorf(name.Span, diag.ArgumentMismatch, "'%s' is elemental, so it cannot be an argument", e.Name)
		return bad(name.Span)
	default:
		return procedureRef(name.Span, e.Symbol)
	}
}

func procedureRef(at source.Span, symbol *typed.Symbol) *typed.ProcedureRef {
	return &typed.ProcedureRef{ExprInfo: info(at, resultType(symbol.Procedure), nil), Symbol: symbol}
}

func (s *scope) intrinsicCall(c call, in *intrinsic.Intrinsic) typed.Expr {
	s.record.noteIntrinsic(c.at, in)
	if !c.valid() {
		return s.unknownIntrinsicCall(c, in)
	}
	if isSubroutine(in) != c.isSubroutine {
		s.diags.Errorf(c.name.Span, diag.MisusedName, "intrinsic '%s' is not a %s", c.name.Text, c.wanted())
		return bad(c.at)
	}
	if in.Class == intrinsic.Subroutine {
		s.checkImpureCall(c.name.Span, c.name.Text)
	}
	definable := s.definableArgument
	if in.Class == intrinsic.ElementalSubroutine {
		definable = s.definable // it is given one element at a time, so a vector subscript is no obstacle
	}
	if c.isSubroutine && s.proc != nil && touchesEnvironment(in) {
		s.proc.Environment = typed.UsesEnvironment
	}
	if in.Name == "max_rank" && s.options.Std == StdF2023 {
		s.refuseDraft(c.at, "MAX_RANK")
	}
	result := in.Call(c.at, c.args, definable, s.diags)
	switch {
	case isBad(result):
		return unknownIntrinsic(c, in)
	case s.options.OtherCompiler && strings.Contains(in.Name, "selected_") && isMissingKind(result):
		return s.otherSelectedKind(c, in.Name, result)
	case s.root.PredatesKind16 && in.Name == "selected_real_kind" && isMissingKind(result):
		return fold.NewInt(c.at, typed.DefaultInteger, -1)
	}
	s.checkIntrinsicRules(c, in, result)
	return result
}

// definableArgument is definable for an actual argument, which cannot be changed through a vector subscript.
func (s *scope) definableArgument(e typed.Expr) bool {
	if typed.HasVectorSubscript(e) {
		s.diags.Errorf(e.Where(), diag.NotDefinable,
			"a section with a vector subscript cannot be changed by a procedure")
		return false
	}
	return s.definable(e)
}

func (s *scope) procedureCall(c call, callee *entity) typed.Expr { return s.callVia(nil, c, callee) }

// callVia checks a call of a specific procedure. The selection is nil if no object is needed to find it.
func (s *scope) callVia(via *typed.Selection, c call, callee *entity) typed.Expr {
	s.record.noteCall(c.at, callee.Symbol)
	if !c.valid() {
		return unknownResult(c, callee.Symbol)
	}
	callee = s.asCalled(c, callee)
	if callee == nil {
		return bad(c.at)
	}
	proc := callee.Procedure
	result := &typed.Call{ExprInfo: info(c.at, resultType(proc), nil), Callee: callee.Symbol, Via: via}
	if proc.Result != nil {
		result.Shape = proc.Result.Shape()
	}
	var valid bool
	if proc.Implicit {
		result.Args, valid = s.implicitArguments(c)
	} else {
		result.Args, valid = s.explicitArguments(c, proc)
	}
	if valid && proc.Elemental {
		result.Shape, valid = s.elementalShape(c, proc, result.Args)
	}
	if !valid || isBad(result) {
		return unknownResult(c, callee.Symbol)
	}
	if !proc.Pure {
		s.checkImpureCall(c.name.Span, callee.Name)
	} else {
		s.checkSimpleCall(c.name.Span, callee)
	}
	if proc.Kind == typed.External && via == nil && !callee.Has(typed.Dummy|typed.Pointer) && !s.isQuiet() {
		s.externalCalls = append(s.externalCalls, result)
	}
	if proc.Result != nil && proc.Result.Procedure != nil {
		pointer := procedureRef(c.at, proc.Result)
		pointer.From = result
		return pointer
	}
	return result
}

// asCalled returns callee if it is the sort of procedure that c needs. A bare EXTERNAL name takes
// its sort from the call.
func (s *scope) asCalled(c call, callee *entity) *entity {
	proc := callee.Procedure
	if !c.isSubroutine && proc.Implicit && proc.Result == nil && !callee.isCalled && callee.scope != nil &&
		(!callee.Has(typed.Pointer) || !callee.component && callee.scope.proc != nil) {
		if callee.scope.proc == nil { // other units may be reading a module's entity
			callee = newEntity(c.name, callee.scope)
		}
		s.typeImplicitly(callee)
	}
	if callee.scope != nil && callee.scope.proc != nil {
		callee.isCalled = true
	}
	switch result := callee.Procedure.Result; {
	case (result == nil) != c.isSubroutine:
		s.misuse(c.name, binding{entity: callee}, "a "+c.wanted())
	case result != nil && result.Has(typed.AssumedLen) && !callee.Has(typed.Dummy):
		s.diags.Unsupported(c.name.Span, "a call of a CHARACTER(*) function whose length the caller does not declare")
	default:
		return callee
	}
	return nil
}

// typeImplicitly makes a function of a procedure that was only declared EXTERNAL.
func (s *scope) typeImplicitly(e *entity) {
	e.Type = typed.Type{}
	if declared := e.scope.implicitType(e.Name); declared == nil {
		s.reportUntyped(e)
	} else if e.scope.task == s.task && declared.evaluate() || declared.state == finished {
		e.Type, e.Len = declared.typ, declared.length.value
		e.Attrs |= declared.length.attrs
	}
	e.becomeFunction()
}

func (s *scope) elementalShape(c call, proc *typed.Procedure, actuals []typed.Expr) (shape typed.Shape, ok bool) {
	for _, actual := range actuals {
		if actual == nil {
			continue
		}
		shape, ok = s.conform(actual.Where(), shape, actual.Info().Shape, "the arguments of an elemental procedure")
		if !ok {
			return nil, false
		}
	}
	for i, actual := range actuals {
		if actual != nil && len(shape) > 0 && actual.Rank() == 0 && proc.Dummies[i].Has(typed.IntentOut) {
			s.diags.Errorf(actual.Where(), diag.RankMismatch,
				"'%s' changes argument '%s', so that must be an array when another is",
				c.name.Text, proc.Dummies[i].Name)
			return nil, false
		}
	}
	return shape, true
}
