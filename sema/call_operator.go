package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

const assignmentName = "assignment(=)"

func (s *scope) definedOperator(e *syntax.DefinedOperation) typed.Expr {
	operands := make([]typed.Expr, len(e.Operands))
	for i, operand := range e.Operands {
		operands[i] = s.value(operand)
	}
	if result := s.definedOperation(e.Span, e.Operator.Text, operands...); result != nil {
		return result
	}
	c := operatorCall(e.Span, e.Operator.Text, operands)
	if b, _ := s.lookup(e.Operator.Text); !b.exists() && c.valid() {
		s.diags.Errorf(e.Operator.Span, diag.UndeclaredName, "there is no %s for (%s)", e.Operator.Text, describeArguments(c.args))
		return unknownResult(c)
	}
	return s.refuseGenericCall(c)
}

func operatorCall(at source.Span, name string, operands []typed.Expr) call {
	c := call{at: at, name: &syntax.Name{ExprBase: syntax.ExprBase{Span: at}, Text: name}, isSubroutine: name == assignmentName}
	for _, operand := range operands {
		c.args = append(c.args, intrinsic.Arg{Span: operand.Where(), Value: operand})
	}
	return c
}

// definedOperation calls the procedure that a generic specification, such as operator(+), has for some
// operands: a binding of the type of one of them, or else one in scope. It returns nil if there is none.
func (s *scope) definedOperation(at source.Span, name string, operands ...typed.Expr) typed.Expr {
	c := operatorCall(at, name, operands)
	var candidates []candidate
	for i, operand := range operands {
		if classOf(operand) != typed.Derived {
			continue
		}
		others := c
		others.args = slices.Delete(slices.Clone(c.args), i, i+1)
		for _, b := range s.genericBindings(typeOf(operand).Derived, name) {
			if each := s.boundCandidate(others, operand, b); each.kind == unknown || b.Position(each.Procedure) == i {
				candidates = append(candidates, each)
			}
		}
	}
	if result := s.callFitting(c, candidates); result != nil {
		return result
	}
	b, home := s.lookup(name)
	if result := s.callSpecific(c, b, home); result != nil {
		return result
	}
	if b.exists() && len(operands) == 2 && c.valid() {
		if result := intrinsic.Compare(at, name, operands[0], operands[1], s.diags); result != nil {
			return result
		}
	}
	if because := s.whyIncomplete(); because != nil {
		return partly(at, typed.Partial{Because: about(name, *because)})
	}
	return nil
}

// definedAssignment returns the call that an assignment stands for, or nil if it is intrinsic or a mistake.
func (s *scope) definedAssignment(at source.Span, target, value typed.Expr) typed.Expr {
	to, from := typeOf(target), typeOf(value)
	isIntrinsic := to.IsNumeric() && from.IsNumeric() || to.Class == from.Class && to.Class != typed.Derived
	if isIntrinsic && (value.Rank() == 0 || value.Rank() == target.Rank()) || from.Class == typed.Typeless {
		return nil
	}
	// The subroutine gets (value). That makes a difference only if it could change the value through the target.
	if root, other := typed.Root(target), typed.Root(value); root != nil && other != nil &&
		(root == other || root.Selector != nil || other.Selector != nil || typed.IsTarget(target) && typed.IsTarget(value)) {
		value = s.parenthesized(value.Where(), value)
	}
	result := s.definedOperation(at, assignmentName, target, value)
	if isBad(result) && s.isIncomplete() && to.Accepts(from) {
		return nil
	}
	return result
}
