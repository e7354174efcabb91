package syntax

import "fdecl2ll/frontend/source"

// Stmt is a statement or a whole construct.
type Stmt interface {
	Node
	Base() *StmtBase
}

// StmtBase is embedded in every statement. The span of a construct is its first statement.
type StmtBase struct {
	source.Span     // without the label
	Label       int // 0 for none
}

// Base returns the part that all statements share.
func (s *StmtBase) Base() *StmtBase { return s }

// Construct is embedded in every construct.
//
// A label on the END statement of a DO or BLOCK construct is a labelled Continue at the end of
// its body; on any other END statement it is a labelled Continue after the construct.
type Construct struct {
	StmtBase
	Name   *Name
	End    source.Span // the END statement
	Inline bool        // an IF, WHERE or FORALL statement, which has no END
}

// Branch is one arm of IF or WHERE. Cond is nil for a plain ELSE or ELSEWHERE.
type Branch struct {
	source.Span // the statement that opens it
	Cond        Expr
	Body        []Stmt
	NameAt      source.Span // the construct's name on an ELSE or ELSE IF, with the blanks before it
}

// Case is one arm of a SELECT construct. Values is nil for DEFAULT; RANK(*) holds a Star.
type Case struct {
	source.Span
	Values  []*Arg
	Type    *TypeSpec // of TYPE IS, CLASS IS or DECLARED TYPE IS
	IsClass bool
	Body    []Stmt
}

// Association is Name => Selector.
type Association struct {
	Name     *Name
	Selector Expr
}

// IndexRange is Var = Start:End:Step.
type IndexRange struct {
	Var              *Name
	Start, End, Step Expr
}

// ConcurrentHeader is (Type :: Ranges, Mask), of FORALL and DO CONCURRENT.
type ConcurrentHeader struct {
	source.Span
	Type   *TypeSpec
	Ranges []IndexRange
	Mask   Expr
}

// Locality is LOCAL(Names) and its kin, after DO CONCURRENT.
type Locality struct {
	source.Span
	Keyword   string // local, local_init, shared, reduce or default
	Operation string // of REDUCE, such as + or max
	Names     []*Name
}

// LabelRef is a use of a statement label.
type LabelRef struct {
	source.Span
	Label int
}

// OpaqueKind says what a statement outside our language may do to the names around it.
type OpaqueKind uint8

// The kinds of opaque statement.
const (
	OpaqueAction      OpaqueKind = iota // nothing: SYNC ALL
	OpaqueTransfer                      // nothing, but it reads or writes a list in order: TYPE *, x
	OpaqueStorage                       // its Names keep their types and shapes: EQUIVALENCE
	OpaqueEntry                         // its Names are dummy arguments too
	OpaqueDeclaration                   // it may give its Names any type and shape: BYTE, RECORD
	Unrecognised                        // a tolerant parse could not read it, so likewise
	MissingInclude                      // it may declare any name at all
)

// Simple statements.
type (
	// Assign is Target = Value, or the definition of a statement function.
	Assign struct {
		StmtBase
		Target, Value Expr
	}

	// PointerAssign is Pointer => Target; bounds make Pointer an Apply.
	PointerAssign struct {
		StmtBase
		Pointer, Target Expr
	}

	// Call is CALL Callee(Args).
	Call struct {
		StmtBase
		Callee Expr // a Name, or a Select for a type-bound procedure
		Args   []*Arg
	}

	// Allocate is ALLOCATE(Type :: Args): objects, then options with their keywords.
	Allocate struct {
		StmtBase
		Type *TypeSpec
		Args []*Arg
	}

	// Deallocate is DEALLOCATE(Args).
	Deallocate struct {
		StmtBase
		Args []*Arg
	}

	// Nullify is NULLIFY(Pointers).
	Nullify struct {
		StmtBase
		Pointers []Expr
	}

	// IO is an input or output statement: Keyword (Control) Items. The short forms arrive in this one:
	// PRINT f, Items as WRITE (*, f) Items, and REWIND u as REWIND (u).
	IO struct {
		StmtBase
		Keyword string // read, write, open, close, inquire, rewind, backspace, end file, flush or wait
		Control []*Arg
		Items   []Expr
	}

	// Format is a FORMAT statement; Text has its parentheses.
	Format struct {
		StmtBase
		Text string
	}

	// Continue is CONTINUE.
	Continue struct{ StmtBase }

	// Exit is EXIT Name.
	Exit struct {
		StmtBase
		Name *Name
	}

	// Cycle is CYCLE Name.
	Cycle struct {
		StmtBase
		Name *Name
	}

	// GoTo is GO TO label, or with an Index the computed GO TO (Targets) Index.
	GoTo struct {
		StmtBase
		Targets []LabelRef
		Index   Expr
	}

	// Return is RETURN.
	Return struct{ StmtBase }

	// Stop is STOP or ERROR STOP Code, QUIET=Quiet.
	Stop struct {
		StmtBase
		Error       bool
		Code, Quiet Expr
	}

	// Opaque is a statement or construct outside our language. Sema refuses it by name.
	Opaque struct {
		StmtBase
		Kind  OpaqueKind
		What  string      // for the message alone: "ENTRY statement"
		Names []*Name     // those that it may declare
		Exprs []Expr      // the outermost designators in it that have an @ subscript
		Body  []Stmt      // of a construct, such as CRITICAL
		End   source.Span // the END statement of a construct
	}

	// Bad stands for a statement with a syntax error, already reported. It lists the names in it,
	// so that sema can keep quiet about what the statement might have declared.
	Bad struct {
		StmtBase
		Names []*Name
	}
)

// Constructs.
type (
	// If is an IF construct or statement.
	If struct {
		Construct
		Branches []*Branch
	}

	// Where is a WHERE construct or statement.
	Where struct {
		Construct
		Branches []*Branch
	}

	// Do is any DO construct: counted (Range), WHILE, CONCURRENT, or endless with none of these.
	// The statement that ends a labelled DO is the last of the innermost Body.
	Do struct {
		Construct
		EndLabel   LabelRef // the 10 of DO 10
		Range      *IndexRange
		While      Expr
		Control    source.Span // all that follows DO and its label
		Concurrent *ConcurrentHeader
		Locality   []Locality
		Body       []Stmt
	}

	// Forall is a FORALL construct or statement.
	Forall struct {
		Construct
		Header *ConcurrentHeader
		Body   []Stmt
	}

	// SelectCase is a SELECT CASE construct.
	SelectCase struct {
		Construct
		Selector Expr
		Cases    []*Case
	}

	// SelectRank is a SELECT RANK construct; the association may lack a Name.
	SelectRank struct {
		Construct
		Association Association
		Cases       []*Case
	}

	// SelectType is a SELECT TYPE construct; the association may lack a Name.
	SelectType struct {
		Construct
		Association Association
		Cases       []*Case
	}

	// SelectGeneric is a SELECT GENERIC RANK or SELECT GENERIC TYPE construct.
	SelectGeneric struct {
		Construct
		Selector *Name
		OnType   bool
		Cases    []*Case
	}
	// Block is a BLOCK construct.
	Block struct {
		Construct
		Body []Stmt
	}

	// Associate is an ASSOCIATE construct.
	Associate struct {
		Construct
		Associations []Association
		Body         []Stmt
	}
)
