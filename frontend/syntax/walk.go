package syntax

// IsSpecification reports whether stmt belongs in a specification part, and nowhere else.
// DATA and FORMAT may also stand among the executable statements.
func IsSpecification(stmt Stmt) bool {
	switch stmt := stmt.(type) {
	case *Use, *Import, *Implicit, *TypeDecl, *AttrStmt, *ProcedureDecl, *TypeDef, *Enum, *Interface,
		*Generic, *Common, *Namelist:
		return true
	case *Opaque:
		return stmt.Kind == OpaqueStorage || stmt.Kind == OpaqueDeclaration
	}
	return false
}

// Blocks returns the lists of statements directly within a construct.
func Blocks(stmt Stmt) (blocks [][]Stmt) {
	var branches []*Branch
	var cases []*Case
	switch stmt := stmt.(type) {
	case *If:
		branches = stmt.Branches
	case *Where:
		branches = stmt.Branches
	case *SelectCase:
		cases = stmt.Cases
	case *SelectRank:
		cases = stmt.Cases
	case *SelectType:
		cases = stmt.Cases
	case *SelectGeneric:
		cases = stmt.Cases
	case *Do:
		return [][]Stmt{stmt.Body}
	case *Forall:
		return [][]Stmt{stmt.Body}
	case *Block:
		return [][]Stmt{stmt.Body}
	case *Associate:
		return [][]Stmt{stmt.Body}
	case *Opaque:
		return [][]Stmt{stmt.Body}
	}
	for _, branch := range branches {
		blocks = append(blocks, branch.Body)
	}
	for _, arm := range cases {
		blocks = append(blocks, arm.Body)
	}
	return blocks
}

// Walk visits each statement of body, and of the constructs in it.
func Walk(body []Stmt, visit func(Stmt)) {
	for _, stmt := range body {
		visit(stmt)
		for _, block := range Blocks(stmt) {
			Walk(block, visit)
		}
	}
}
