package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func (s *scope) assignment(stmt *syntax.Assign) typed.Stmt {
	checked := s.checkAssignment(stmt)
	if assign, ok := checked.(*typed.Assign); ok && typed.IsPointerCall(assign.Target) {
		return throughPointer(assign)
	}
	return checked
}

// checkAssignment returns an Assign, the CallStmt of a defined assignment, or nil after an error.
func (s *scope) checkAssignment(stmt *syntax.Assign) typed.Stmt {
	target, value := s.assigned(stmt.Target), s.expr(stmt.Value)
	if isBad(target) || isBad(value) {
		return nil
	}
	if call := s.definedAssignment(stmt.Span, target, value); call != nil {
		return &typed.CallStmt{StmtInfo: stmtInfo(stmt.Span), Call: call}
	}
	if !s.definable(target) {
		return nil
	}
	name, shape := nameOf(target), target.Info().Shape
	if typeOf(target).Polymorphic && !isAllocatable(target) {
		s.diags.Errorf(target.Where(), diag.TypeMismatch, "%s is polymorphic, so only a defined assignment can change it, unless it is allocatable", name).
			Suggest("assign to it within SELECT TYPE")
		return nil
	}
	value = s.converted(value, typeOf(target), name)
	if isBad(value) || !s.fitsShape(value, shape, name) {
		return nil
	}
	s.checkCopy(value)
	s.checkDistinctElements(target)
	s.checkFinalization(target.Where(), name, typeOf(target), len(shape))
	return &typed.Assign{StmtInfo: stmtInfo(stmt.Span), Target: target, Value: value}
}

// assigned checks the left side of an assignment, where an undeclared f(i) is no external function.
func (s *scope) assigned(e syntax.Expr) typed.Expr {
	if element, ok := e.(*syntax.Apply); ok {
		if name, ok := element.X.(*syntax.Name); ok {
			b, _ := s.lookup(name.Text)
			if !b.exists() {
				s.undeclared(name, "as an array")
			} else if b.entity != nil && b.entity.canBeCalled() {
				b.entity.isData = true
			}
		}
	}
	return s.value(e)
}

// throughPointer turns f(x) = value into a BLOCK that holds the result of f in a pointer.
func throughPointer(assign *typed.Assign) typed.Stmt {
	result, at := assign.Target, assign.Target.Where()
	pointer := &typed.Symbol{Span: at, Name: "result", Type: typeOf(result), Attrs: typed.Pointer}
	if pointer.Type.Len == typed.Unknown {
		pointer.Attrs |= typed.DeferredLen
	}
	if result.Rank() > 0 {
		pointer.Array = openArray(typed.Deferred, result.Rank())
	}
	assign.Target = wholeVariable(at, pointer)
	point := &typed.PointerAssign{StmtInfo: assign.StmtInfo, Pointer: wholeVariable(at, pointer), Target: result}
	return &typed.Block{StmtInfo: assign.StmtInfo, Locals: []*typed.Symbol{pointer}, Body: []typed.Stmt{point, assign}}
}

// splitBounds parts p(bounds), in ALLOCATE or left of =>, into p and its bounds.
func splitBounds(e syntax.Expr) (syntax.Expr, []*syntax.Arg) {
	if list, ok := e.(*syntax.Apply); ok && len(list.Args) > 0 {
		return list.X, list.Args
	}
	return e, nil
}

// pointerObject checks a pointer that a statement makes point elsewhere.
func (s *scope) pointerObject(e syntax.Expr) typed.Expr {
	pointer := s.dataOrProcedure(e)
	if procedure, ok := pointer.(*typed.ProcedureRef); ok {
		if !s.mayRetarget(procedure) {
			return bad(e.Where())
		}
		return procedure
	}
	if !isBad(pointer) && !typed.WholeHas(pointer, typed.Pointer) {
		s.diags.Errorf(e.Where(), diag.InvalidAssociation, "%s is not a pointer", nameOf(pointer))
		return bad(e.Where())
	}
	if !s.reassociable(pointer) {
		return bad(e.Where())
	}
	return pointer
}

func (s *scope) nullify(stmt *syntax.Nullify) (list []typed.Stmt) {
	for _, e := range stmt.Pointers {
		pointer := s.pointerObject(e)
		if typed.IsAssumedRank(pointer) {
			s.usable(pointer)
		}
		null := &typed.Null{ExprInfo: *pointer.Info()}
		list = append(list, &typed.PointerAssign{StmtInfo: stmtInfo(stmt.Span), Pointer: pointer, Target: null})
	}
	return list
}

func (s *scope) pointerAssignment(stmt *syntax.PointerAssign) typed.Stmt {
	object, args := splitBounds(stmt.Pointer)
	result := &typed.PointerAssign{StmtInfo: stmtInfo(stmt.Span), Pointer: s.pointerObject(object)}
	if isBad(result.Pointer) {
		return nil
	}
	if procedure, ok := result.Pointer.(*typed.ProcedureRef); ok {
		if args != nil {
			s.diags.Errorf(args[0].Span, diag.InvalidAssociation, "a procedure pointer has no bounds")
		}
		result.Target = s.procedureTarget(procedure.Symbol, s.procedureOrNull(stmt.Target))
		s.checkBothHaveInterfaces(procedure.Symbol, result.Target)
		return result
	}
	pointer := typed.WholeSymbol(result.Pointer)
	target := s.expr(stmt.Target)
	if pointer.Is(typed.AssumedRank) {
		s.usable(result.Pointer)
		return nil
	}
	if args != nil {
		result.Bounds = s.newBounds(result.Pointer, args, false)
		if result.Bounds == nil {
			return nil
		}
	}
	remaps := pointer.Array != nil && args != nil && args[0].Upper != nil
	result.Target = s.pointerTarget(pointer, target, remaps)
	if remaps && !isBad(result.Target) {
		s.checkRemapping(result)
	}
	if typed.IsNull(result.Target) || pointer.Array == nil {
		result.Bounds = nil
	}
	return result
}

// arePointerBounds reports whether a list is that of p(L:) or of p(L:U).
func (s *scope) arePointerBounds(items []listItem) bool {
	remaps := items[0].upper != nil
	for _, item := range items {
		if item.lower == nil || item.hasStar() || (item.upper != nil) != remaps {
			s.diags.Errorf(item.Span, diag.InvalidAssociation,
				"the bounds of a pointer are all written lower: or all lower:upper (R1034)")
			return false
		}
	}
	return true
}

// pointerTarget checks what a pointer is made to point at. NULL() takes the pointer's type and rank.
func (s *scope) pointerTarget(pointer *typed.Symbol, target typed.Expr, remaps bool) typed.Expr {
	at := target.Where()
	if typed.IsNull(target) && classOf(target) == typed.NoType {
		return &typed.Null{ExprInfo: info(at, pointer.Type, pointer.Shape())}
	}
	if !typed.IsNull(target) {
		target = s.usable(target)
	}
	t := typeOf(target)
	switch {
	case isBad(target):
	case !typed.IsNull(target) && !typed.IsTarget(target):
		s.diags.Errorf(at, diag.InvalidAssociation,
			"%s is neither a TARGET nor a pointer, so '%s' cannot point at it", nameOf(target), pointer.Name)
	case typed.HasVectorSubscript(target):
		s.diags.Errorf(at, diag.InvalidAssociation, "a pointer cannot point at a section with a vector subscript")
	case !pointer.Type.Accepts(t) && (!t.IsUnlimited() || pointer.Type.Class != typed.Derived || pointer.Type.Derived.IsExtensible()):
		s.diags.Errorf(at, diag.TypeMismatch, "'%s' is %s, but its target is %s", pointer.Name, pointer.Type, t)
	case t.Class == pointer.Type.Class && t.Len != pointer.Type.Len && t.Len != typed.Unknown && pointer.Type.Len != typed.Unknown:
		s.diags.Errorf(at, diag.TypeMismatch,
			"'%s' has length %d, but its target has length %d", pointer.Name, pointer.Type.Len, t.Len)
	case !remaps && target.Rank() != pointer.Rank():
		s.diags.Errorf(at, diag.RankMismatch,
			"'%s' has rank %d, but its target has rank %d", pointer.Name, pointer.Rank(), target.Rank())
	default:
		s.checkTargetRules(pointer, target)
		return target
	}
	return bad(at)
}

func (s *scope) checkRemapping(stmt *typed.PointerAssign) {
	target := stmt.Target
	if typed.IsNull(target) {
		return
	}
	if target.Rank() == 0 || target.Rank() > 1 && !isSimplyContiguous(target) {
		s.diags.Errorf(target.Where(), diag.InvalidAssociation,
			"the target of a remapping must be of rank 1 or a simply contiguous array (10.2.2.3)")
		return
	}
	shape, _ := shapeOf(stmt.Bounds)
	needed, isNeedKnown := shape.Size()
	if size, known := target.Info().Shape.Size(); known && isNeedKnown && size < needed {
		s.diags.Errorf(target.Where(), diag.InvalidAssociation,
			"the bounds cover %d elements, but the target has only %d", needed, size)
	}
}
