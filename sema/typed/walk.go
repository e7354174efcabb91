package typed

// Inspect calls visit for e and, while visit returns true, for the expressions within it.
func Inspect(e Expr, visit func(Expr) bool) {
	if e == nil || !visit(e) {
		return
	}
	each := func(list ...Expr) {
		for _, operand := range list {
			Inspect(operand, visit)
		}
	}
	switch e := e.(type) {
	case *Var:
		e.Subscripts.Inspect(visit)
	case *Component:
		each(e.Base)
		e.Subscripts.Inspect(visit)
	case *Substring:
		each(e.Base, e.Lower, e.Upper)
	case *ComplexPart:
		each(e.Base)
	case *Unary:
		each(e.X)
	case *Binary:
		each(e.X, e.Y)
	case *Paren:
		each(e.X)
	case *Convert:
		each(e.X)
	case *ArrayConstructor:
		each(e.Len)
		each(e.Items...)
	case *ImpliedDo:
		each(e.Start, e.End, e.Step)
		each(e.Items...)
	case *StructConstructor:
		each(e.Fields...)
	case *Call:
		each(e.Args...)
		if e.Via != nil && e.Via.Passed < 0 {
			each(e.Via.Object)
		}
	case *ProcedureRef:
		each(e.Base)
		if e.From != nil {
			each(e.From)
		}
	case *Conditional:
		each(e.Conditions...)
		each(e.Choices...)
	case *Intrinsic:
		each(e.Args...)
	case *Let:
		for _, name := range e.Names {
			each(name.Selector)
		}
		each(e.Body)
	}
}

// Inspect visits the expressions of the subscripts, which may be nil.
func (s *Subscripts) Inspect(visit func(Expr) bool) {
	if s == nil {
		return
	}
	for _, operand := range s.Operands {
		Inspect(operand.Value, visit)
	}
	for _, subscript := range s.List {
		for _, e := range [...]Expr{subscript.Index, subscript.Lower, subscript.Upper, subscript.Stride} {
			Inspect(e, visit)
		}
	}
}

// Inspect visits the expressions of the bounds, which may be nil.
func (b *Bounds) Inspect(visit func(Expr) bool) {
	if b == nil {
		return
	}
	for _, operand := range b.Operands {
		Inspect(operand.Value, visit)
	}
	for _, dim := range b.Dims {
		Inspect(dim.Lower, visit)
		Inspect(dim.Upper, visit)
	}
}

// InspectSpecification visits the expressions in the length and bounds of s.
func (s *Symbol) InspectSpecification(visit func(Expr) bool) {
	Inspect(s.Len, visit)
	if s.Array != nil {
		s.Array.Inspect(visit)
	}
}

// Blocks returns the lists of statements directly within a construct.
func Blocks(s Stmt) (blocks [][]Stmt) {
	branches := func(list []Branch) {
		for _, branch := range list {
			blocks = append(blocks, branch.Body)
		}
	}
	switch s := s.(type) {
	case *If:
		branches(s.Branches)
	case *Where:
		branches(s.Branches)
	case *SelectCase:
		for _, arm := range s.Cases {
			blocks = append(blocks, arm.Body)
		}
	case *SelectRank:
		for _, arm := range s.Cases {
			blocks = append(blocks, arm.Body)
		}
	case *SelectType:
		for _, arm := range s.Cases {
			blocks = append(blocks, arm.Body)
		}
	case *Do:
		return [][]Stmt{s.Body}
	case *DoWhile:
		return [][]Stmt{s.Body}
	case *DoConcurrent:
		return [][]Stmt{s.Body}
	case *Forall:
		return [][]Stmt{s.Body}
	case *Block:
		return [][]Stmt{s.Body}
	case *Associate:
		return [][]Stmt{s.Body}
	}
	return blocks
}

// Walk calls visit for each statement of body, at any depth.
func Walk(body []Stmt, visit func(Stmt)) {
	for _, s := range body {
		visit(s)
		for _, block := range Blocks(s) {
			Walk(block, visit)
		}
	}
}

// Sides returns the variable and the value of an Assign, or of the CallStmt of a defined assignment.
func Sides(assignment Stmt) (target, value Expr) {
	if s, ok := assignment.(*Assign); ok {
		return s.Target, s.Value
	}
	args := assignment.(*CallStmt).Call.(*Call).Args
	return args[0], args[1]
}
