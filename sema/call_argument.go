package sema

import (
	"cmp"
	"fmt"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// fault is a mistake that its finder leaves to the caller to report.
type fault struct {
	at      source.Span
	message string
}

func faultf(at source.Span, format string, args ...any) *fault {
	return &fault{at, fmt.Sprintf(format, args...)}
}

// arrange lines up the arguments of a call with the dummies, by position and keyword.
func arrange(proc *typed.Procedure, args []intrinsic.Arg, at source.Span) ([]typed.Expr, *fault) {
	actuals := make([]typed.Expr, len(proc.Dummies))
	for i, arg := range args {
		place := i
		switch {
		case arg.Keyword != "":
			place = slices.IndexFunc(proc.Dummies, func(dummy *typed.Symbol) bool { return dummy.Name == arg.Keyword })
		case i > 0 && args[i-1].Keyword != "":
			return nil, faultf(arg.Span, "an argument without a keyword cannot follow one with a keyword")
		}
		switch {
		case place < 0:
			return nil, faultf(arg.Span, "'%s' has no argument named '%s'", proc.Name, arg.Keyword)
		case place >= len(actuals):
			return nil, faultf(arg.Span, "too many arguments: '%s' takes %d", proc.Name, len(actuals))
		case actuals[place] != nil:
			return nil, faultf(arg.Span, "argument '%s' is given twice", arg.Keyword)
		}
		actuals[place] = arg.Value
	}
	for i, dummy := range proc.Dummies {
		if actuals[i] == nil && !dummy.Has(typed.Optional) {
			return nil, faultf(at, "argument '%s' of '%s' is missing", dummy.Name, proc.Name)
		}
	}
	return actuals, nil
}

func (s *scope) explicitArguments(c call, proc *typed.Procedure) ([]typed.Expr, bool) {
	actuals, problem := arrange(proc, c.args, c.at)
	if problem != nil {
		s.diags.Errorf(problem.at, diag.ArgumentMismatch, "%s", problem.message)
		return nil, false
	}
	valid := true
	for i, actual := range actuals {
		if actual != nil {
			actuals[i] = s.associate(proc, proc.Dummies[i], actual)
			valid = valid && !isBad(actuals[i])
		}
	}
	return actuals, valid
}

func (s *scope) implicitArguments(c call) ([]typed.Expr, bool) {
	actuals := make([]typed.Expr, len(c.args))
	for i, arg := range c.args {
		actuals[i] = arg.Value
		_, isProcedure := arg.Value.(*typed.ProcedureRef)
		switch {
		case arg.Keyword != "":
			s.diags.Errorf(arg.Span, diag.InterfaceNeeded,
				"a keyword argument needs an explicit interface, and '%s' has none", c.name.Text)
			return nil, false
		case isProcedure, typed.IsAssumedSize(arg.Value):
		case isBad(s.usable(arg.Value)):
			return nil, false
		}
	}
	return actuals, true
}

// unsettledArgument went to a dummy that the statements of its procedure may yet show to be a procedure.
type unsettledArgument struct {
	proc   *typed.Procedure
	dummy  *typed.Symbol
	actual typed.Expr
}

func (t *task) settleArguments() {
	for _, arg := range t.unsettled {
		if why := sortMismatch(arg.dummy, arg.actual); why != "" && arg.dummy.Type.Class != typed.Invalid {
			refuseArgument(&t.diags, arg.proc, arg.dummy, arg.actual, why)
		}
	}
}

func refuseArgument(diags *diag.List, proc *typed.Procedure, dummy *typed.Symbol, actual typed.Expr, why string) {
	diags.Errorf(actual.Where(), diag.ArgumentMismatch, "argument '%s' of '%s' %s", dummy.Name, proc.Name, why)
}

// associate checks an actual argument against its dummy. It gives nil for one that counts as absent.
func (s *scope) associate(proc *typed.Procedure, dummy *typed.Symbol, actual typed.Expr) typed.Expr {
	if conditional, ok := actual.(*typed.Conditional); ok {
		return s.associateChoices(proc, dummy, conditional)
	}
	_, isProcedure := actual.(*typed.ProcedureRef)
	if dummy.Procedure == nil && mayBeProcedure(dummy) && (isProcedure || !typed.IsNull(actual)) {
		if !s.isQuiet() {
			s.unsettled = append(s.unsettled, unsettledArgument{proc, dummy, actual})
		}
		if isProcedure {
			return actual
		}
	}
	if dummy.Type.Class == typed.Invalid {
		return actual
	}
	if null, ok := actual.(*typed.Null); ok && !dummy.IsIndirect() && dummy.Has(typed.Optional) {
		return nil
	} else if ok && null.Type.Class == typed.NoType && dummy.IsIndirect() {
		if why := untypedNullFault(dummy); why != "" {
			refuseArgument(s.diags, proc, dummy, actual, why)
			return bad(null.Span)
		}
		actual = &typed.Null{ExprInfo: info(null.Span, dummy.Type, dummy.Shape())}
	}
	why := sortMismatch(dummy, actual)
	if why == "" && dummy.Procedure == nil {
		why = dataMismatch(dummy, actual, proc.Elemental)
	}
	if why != "" {
		refuseArgument(s.diags, proc, dummy, actual, why)
		return bad(actual.Where())
	}
	if dummy.Has(typed.IntentOut) && !s.checkOutputArgument(proc, dummy, actual) || !s.checkArgumentRules(dummy, actual) {
		return bad(actual.Where())
	}
	if length := typeOf(actual).Len; dummy.Array == nil && length != typed.Unknown && length < dummy.Type.Len {
		s.diags.Warnf(actual.Where(), diag.ArgumentMismatch,
			"argument '%s' of '%s' has length %d, but this has only %s",
			dummy.Name, proc.Name, dummy.Type.Len, plural(length, "character"))
	}
	return actual
}

func (s *scope) checkOutputArgument(proc *typed.Procedure, dummy *typed.Symbol, actual typed.Expr) bool {
	if pointer, ok := actual.(*typed.ProcedureRef); ok {
		return s.mayRetarget(pointer)
	}
	switch {
	case typed.Root(actual) == nil && (dummy.IsIndirect() || !typed.IsPointerCall(actual)):
		s.diags.Errorf(actual.Where(), diag.NotDefinable,
			"'%s' may change argument '%s', so that must be a variable", proc.Name, dummy.Name)
		return false
	case dummy.IsIndirect():
		return s.reassociable(actual)
	case proc.Elemental:
		return s.definable(actual)
	}
	return s.definableArgument(actual)
}

// sortMismatch says what is wrong if only one of dummy and actual is a procedure, or both are but differ.
func sortMismatch(dummy *typed.Symbol, actual typed.Expr) string {
	ref, isProcedure := actual.(*typed.ProcedureRef)
	switch {
	case dummy.Procedure == nil && isProcedure:
		return "must be data, not a procedure"
	case dummy.Procedure == nil, dummy.Has(typed.Pointer) && typed.IsNull(actual):
		return ""
	case !isProcedure:
		return "must be a procedure, not " + describeValue(actual)
	case dummy.Has(typed.Pointer) && !dummy.IsIntentIn() && !typed.IsProcedurePointer(actual):
		return "is a procedure pointer without INTENT(IN), so the actual argument must be one too"
	}
	return characteristicsMismatch(dummy.Procedure, ref.Symbol.Procedure)
}

// dataMismatch says what is wrong with passing actual to a dummy data object, if anything.
func dataMismatch(dummy *typed.Symbol, actual typed.Expr, elemental bool) string {
	t := typeOf(actual)
	switch {
	case typed.IsNull(actual) && !dummy.IsIndirect():
		return "is not a pointer, allocatable or optional, so it cannot be NULL()"
	case t.Class == typed.Typeless, dummy.Type.Class != typed.AssumedType && !dummy.Type.Accepts(t):
		return fmt.Sprintf("must be %s, not %s", dummy.Type, t)
	}
	if why := rankMismatch(dummy, actual, elemental); why != "" {
		return why
	}
	if dummy.IsIndirect() && !typed.IsNull(actual) {
		return cmp.Or(indirectMismatch(dummy, actual), argumentFault(dummy, actual))
	}
	return argumentFault(dummy, actual)
}

func rankMismatch(dummy *typed.Symbol, actual typed.Expr, elemental bool) string {
	isSequence := dummy.Is(typed.Explicit) || dummy.Is(typed.AssumedSize)
	switch {
	case dummy.Is(typed.AssumedRank):
		return ""
	case typed.IsAssumedRank(actual):
		return "cannot take an assumed-rank actual argument (C840)"
	case isSequence:
		return sequenceMismatch(dummy, actual)
	case typed.IsAssumedSize(actual) && (elemental || dummy.Array != nil):
		return "needs a shape, which an assumed-size array lacks"
	case !elemental && dummy.Rank() != actual.Rank():
		return fmt.Sprintf("must have rank %d, not %d", dummy.Rank(), actual.Rank())
	}
	return ""
}

// sequenceMismatch checks an actual argument that stands for a sequence of elements.
func sequenceMismatch(dummy *typed.Symbol, actual typed.Expr) string {
	t := typeOf(actual)
	if actual.Rank() == 0 {
		array, subscripts := typed.SymbolOf(typed.Unfolded(actual))
		switch {
		case t.Class == typed.Character, dummy.Type.Class == typed.AssumedType:
		case subscripts == nil:
			return "must be an array or an element of one, not a scalar"
		case t.Polymorphic:
			return "cannot start at an element of the polymorphic array " + quoted(array.Name)
		case !isContiguousArray(array) && array.Selector == nil:
			return "cannot start at an element of " + quoted(array.Name) + ", which may not be contiguous"
		}
		return ""
	}
	needed, isNeedKnown := dummy.Shape().Size()
	given, isKnown := actual.Info().Shape.Size()
	if isNeedKnown && isKnown && given < needed && (t.Class != typed.Character || t.Len == dummy.Type.Len && t.Len > 0) {
		return fmt.Sprintf("has %s, but this has only %d", plural(needed, "element"), given)
	}
	return ""
}

func indirectMismatch(dummy *typed.Symbol, actual typed.Expr) string {
	t := typeOf(actual)
	switch {
	case dummy.Has(typed.Allocatable) && !isAllocatable(actual):
		return "is allocatable, so the actual argument must be too"
	case dummy.Has(typed.Pointer) && !typed.IsPointer(actual):
		if !dummy.IsIntentIn() {
			return "is a pointer without INTENT(IN), so the actual argument must be a pointer"
		}
		if !typed.IsTarget(actual) || typed.HasVectorSubscript(actual) || typed.IsAssumedSize(actual) {
			return "is a pointer, so the actual argument must be a pointer or a valid target"
		}
	case dummy.Type.Polymorphic != t.Polymorphic || !dummy.Type.Matches(t):
		return fmt.Sprintf("is allocatable or a pointer, so the actual argument must be exactly %s, not %s", dummy.Type, t)
	case typed.WholeSymbol(actual) != nil && dummy.Has(typed.DeferredLen) != typed.WholeHas(actual, typed.DeferredLen):
		return "and its actual argument must both have a deferred length, or neither"
	}
	if dummy.Type.Class == typed.Character && dummy.Type.Len != t.Len && dummy.Type.Len != typed.Unknown && t.Len != typed.Unknown {
		return fmt.Sprintf("must have length %d, not %d", dummy.Type.Len, t.Len)
	}
	return ""
}

// procedureMismatch says how an actual procedure differs from the interface that it must have.
func procedureMismatch(wanted, actual *typed.Procedure) string {
	isOpen := func(p *typed.Procedure) bool { return p.Implicit && p.Result == nil } // perhaps only EXTERNAL
	switch {
	case wanted.Pure && !actual.Pure:
		return "must be a pure procedure"
	case isOpen(wanted) || isOpen(actual):
		return ""
	case wanted.Result == nil && actual.Result != nil:
		return "must be a subroutine, not a function"
	case wanted.Result != nil && actual.Result == nil:
		return "must be a function, not a subroutine"
	case wanted.Result != nil && !passedAlike(wanted.Result, actual.Result):
		return fmt.Sprintf("must be a function whose result is %s, with the same length, shape and attributes", wanted.Result.Type)
	case wanted.Implicit || actual.Implicit:
		return ""
	case len(wanted.Dummies) != len(actual.Dummies):
		return fmt.Sprintf("must be a procedure with %s, not %d", plural(len(wanted.Dummies), "argument"), len(actual.Dummies))
	}
	for i, dummy := range wanted.Dummies {
		if !passedAlike(dummy, actual.Dummies[i]) {
			return fmt.Sprintf("must be a procedure whose argument %d is like '%s' in type, rank and attributes", i+1, dummy.Name)
		}
	}
	return ""
}

// passedAlike reports whether two dummies, or two results, agree in all that decides how they are passed.
func passedAlike(a, b *typed.Symbol) bool {
	if a.Type.Class == typed.Invalid || b.Type.Class == typed.Invalid {
		return true
	}
	if a.Procedure != nil || b.Procedure != nil {
		return a.Procedure != nil && b.Procedure != nil && a.Has(typed.Pointer) == b.Has(typed.Pointer) || mayBeProcedure(a) && mayBeProcedure(b)
	}
	const attrs = typed.Pointer | typed.Allocatable | typed.ByValue | typed.DeferredLen
	if !a.Type.Matches(b.Type) || a.Type.Polymorphic != b.Type.Polymorphic || a.Attrs&attrs != b.Attrs&attrs {
		return false
	}
	if a.Has(typed.Result) && (a.Type.Len != b.Type.Len && min(a.Type.Len, b.Type.Len) != typed.Unknown ||
		a.Rank() == b.Rank() && differingDimension(a.Shape(), b.Shape()) >= 0) {
		return false
	}
	if a.Has(typed.Result) || hasDescriptor(a) || hasDescriptor(b) {
		return a.Rank() == b.Rank() && (a.Array == nil) == (b.Array == nil) && (a.Array == nil || a.Array.Kind == b.Array.Kind)
	}
	return true
}

func hasDescriptor(dummy *typed.Symbol) bool {
	return dummy.Array != nil && !dummy.Is(typed.Explicit) && !dummy.Is(typed.AssumedSize)
}
