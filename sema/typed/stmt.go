package typed

import "fdecl2ll/frontend/source"

// Stmt is an executable statement or construct. An absent part is nil.
type Stmt interface {
	Where() source.Span
	stmt()
}

// StmtInfo is embedded in every statement.
type StmtInfo struct{ source.Span }

func (StmtInfo) stmt() {}

// Branch is one arm of If or Where. Cond is nil for the last, plain ELSE.
type Branch struct {
	Cond Expr
	Body []Stmt
}

// Status is the STAT= and ERRMSG=, or IOSTAT= and IOMSG=, variables of a statement.
type Status struct{ Code, Message Expr }

// Allocation is one object of ALLOCATE. Bounds is nil for a scalar, and for an array that takes its
// bounds from SOURCE= or MOLD=.
type Allocation struct {
	Object Expr // a Var or Component without subscripts
	Bounds *Bounds
}

// CaseRange is Lower:Upper, in the selector's type and kind. An open end is nil; a single value is both.
type CaseRange struct{ Lower, Upper *Const }

// Case is one arm of SelectCase. Ranges is nil for DEFAULT.
type Case struct {
	Ranges []CaseRange
	Body   []Stmt
}

// RankCase is one arm of SelectRank. The array spec of Name says which: none for RANK(0),
// AssumedSize for RANK(*), AssumedRank for RANK DEFAULT.
type RankCase struct {
	Name *Symbol
	Body []Stmt
}

// TypeCase is one arm of SelectType. The type of Name is its guard: CLASS IS if that is polymorphic.
type TypeCase struct {
	Name      *Symbol
	IsDefault bool
	Body      []Stmt
}

// Concurrent is the header of FORALL or DO CONCURRENT. The indices are symbols of their own, in no Locals.
type Concurrent struct {
	Ranges []Range
	Mask   Expr
}

// Simple statements.
type (
	// Assign is Target = Value. They match in type and kind, unless Target is a polymorphic allocatable.
	Assign struct {
		StmtInfo
		Target, Value Expr
	}

	// PointerAssign is Pointer(Bounds) => Target, or NULLIFY when Target is Null.
	// With upper bounds it remaps.
	PointerAssign struct {
		StmtInfo
		Pointer Expr // a Var or Component without subscripts, or a ProcedureRef
		Bounds  *Bounds
		Target  Expr
	}

	// CallStmt calls a subroutine: Call is a Call or an Intrinsic. Its rank is that of an elemental call.
	CallStmt struct {
		StmtInfo
		Call Expr
	}

	// Allocate is an ALLOCATE statement. Type is its type-spec, if it has one, and Len the character length of that.
	Allocate struct {
		StmtInfo
		Objects           []Allocation
		Type              *Type
		Len, Source, Mold Expr
		Status            Status
	}

	// Deallocate is a DEALLOCATE statement.
	Deallocate struct {
		StmtInfo
		Objects []Expr
		Status  Status
	}

	// Label marks the place that a GoTo leads to.
	Label struct {
		StmtInfo
		Number int
	}

	// GoTo jumps to a Label in its own list of statements or in one that encloses it.
	// The computed GO TO has become a SelectCase.
	GoTo struct {
		StmtInfo
		Target *Label
	}

	// Exit leaves an enclosing construct of any kind.
	Exit struct {
		StmtInfo
		Construct Stmt
	}

	// Cycle starts the next iteration of an enclosing loop.
	Cycle struct {
		StmtInfo
		Loop Stmt
	}

	// Return is RETURN.
	Return struct{ StmtInfo }

	// Stop is STOP or ERROR STOP.
	Stop struct {
		StmtInfo
		Error       bool
		Code, Quiet Expr
	}
)

// Constructs.
type (
	// If is an IF construct or statement.
	If struct {
		StmtInfo
		Branches []Branch
	}

	// Do is a counted loop.
	Do struct {
		StmtInfo
		Range
		Body []Stmt
	}

	// DoWhile is DO WHILE, or without a Cond the endless DO.
	DoWhile struct {
		StmtInfo
		Cond Expr
		Body []Stmt
	}

	// DoConcurrent is DO CONCURRENT. LOCAL and LOCAL_INIT have become a Block in its body.
	DoConcurrent struct {
		StmtInfo
		Concurrent
		Body []Stmt
	}

	// Forall holds only assignments (see Sides), PointerAssign, Where and Forall.
	Forall struct {
		StmtInfo
		Concurrent
		Body []Stmt
	}

	// Where holds only assignments and Where.
	Where struct {
		StmtInfo
		Branches []Branch
	}

	// SelectCase is a SELECT CASE construct.
	SelectCase struct {
		StmtInfo
		Selector Expr
		Cases    []Case
	}

	// SelectRank is a SELECT RANK construct.
	SelectRank struct {
		StmtInfo
		Selector *Var
		Cases    []RankCase
	}

	// SelectType is a SELECT TYPE construct. Its cases are in an order in which the first match is the right one.
	SelectType struct {
		StmtInfo
		Selector Expr
		Cases    []TypeCase
	}

	// Block is a BLOCK construct. Locals are ordered as those of a Procedure.
	Block struct {
		StmtInfo
		Locals []*Symbol
		Body   []Stmt
	}

	// Associate is an ASSOCIATE construct.
	Associate struct {
		StmtInfo
		Names []*Symbol
		Body  []Stmt
	}
)
