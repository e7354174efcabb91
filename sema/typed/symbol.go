package typed

import "fdecl2ll/frontend/source"

// Attrs is a set of attributes.
type Attrs uint32

// The attributes.
const (
	Allocatable Attrs = 1 << iota
	Pointer
	Target
	Contiguous
	Optional
	ByValue
	Volatile
	Parameter
	Protected
	Private
	IntentIn // INTENT(INOUT) is both
	IntentOut
	Dummy
	Result
	// Saved is written or implied: by an initializer, DATA, a bare SAVE or being in a module.
	// The variables of a main program have it only for one of those reasons.
	Saved
	// Captured marks a variable or dummy procedure that an internal procedure uses from its host,
	// in its statements, its declarations or an interface that it calls.
	Captured
	AssumedLen  // CHARACTER(*)
	DeferredLen // CHARACTER(:)
	Asynchronous
)

// Symbol is a variable, named constant, component, associate name or procedure name.
type Symbol struct {
	source.Span // its declaration, or first use
	Name        string
	Type        Type
	Attrs       Attrs
	Len         Expr       // a character length that is neither constant, assumed nor deferred
	Array       *ArraySpec // nil for a scalar
	Module      string     // the module that declares this variable or constant, if one does
	BindName    string     // the binding label of a BIND(C) variable

	// Init is a Const of the symbol's type, length and shape. For a pointer it is Null or the
	// designator of a saved target, or a ProcedureRef. DATA statements are merged into it.
	Init Expr

	// Selector is what an associate name stands for. The name has the selector's type and rank,
	// and an Associated array spec. In a SELECT RANK case it has the case's rank and the selector's
	// Pointer or Allocatable attribute; RANK(*) is AssumedSize. Both inherit Target.
	Selector Expr

	Procedure *Procedure   // for a procedure name, its interface; with Pointer, it is a procedure pointer
	Passing   *Passing     // of a procedure pointer component
	Common    *CommonBlock // the one that holds this variable

	Partial *Partial // what is known of a symbol whose Type is Invalid; it may be nil
}

// CommonBlock is a common block as one scope declares it. Blank common has no name.
type CommonBlock struct {
	Name     string
	BindName string
	Members  []*Symbol
}

// Has reports whether s has any of attrs.
func (s *Symbol) Has(attrs Attrs) bool { return s.Attrs&attrs != 0 }

// IsIndirect reports whether s is a pointer or allocatable.
func (s *Symbol) IsIndirect() bool { return s.Has(Pointer | Allocatable) }

// IsIntentOut reports whether s is INTENT(OUT), as opposed to INOUT.
func (s *Symbol) IsIntentOut() bool { return s.Attrs&(IntentIn|IntentOut) == IntentOut }

// IsIntentIn reports whether s is INTENT(IN), as opposed to INOUT.
func (s *Symbol) IsIntentIn() bool { return s.Attrs&(IntentIn|IntentOut) == IntentIn }

// Is reports whether s is an array of the given kind.
func (s *Symbol) Is(kind ArrayKind) bool { return s.Array != nil && s.Array.Kind == kind }

// Shape returns the extents of s as far as they are constant. An assumed rank has none.
func (s *Symbol) Shape() Shape {
	if s.Array == nil {
		return nil
	}
	return s.Array.Shape
}

// Rank returns the declared rank, and 0 for an assumed rank.
func (s *Symbol) Rank() int { return len(s.Shape()) }

// ArrayKind says where the bounds of an array come from.
type ArrayKind uint8

// The kinds of array.
const (
	Explicit     ArrayKind = iota // static, automatic or a dummy: every Lower and Upper is given
	AssumedShape                  // every Lower is given
	Deferred                      // a pointer or allocatable: no bound is given
	AssumedSize                   // every bound is given but the last Upper
	AssumedRank                   // no Dims
	Associated                    // an associate name: the bounds are the selector's
)

// ArraySpec describes an array, free of any byte layout.
type ArraySpec struct {
	Kind ArrayKind
	Bounds
	Shape Shape
}

// Bounds is a list of dimensions, in a declaration, ALLOCATE or pointer assignment.
type Bounds struct {
	Operands []*Operand // evaluated first, in order
	Dims     []Dim
}

// Dim is the bounds of one dimension: scalar integers of any kind. A default lower bound is the constant 1.
type Dim struct{ Lower, Upper Expr }

// Operand is an integer scalar or vector that several dimensions share. It is evaluated once, and
// the dimensions refer to it through OperandElement. A constant needs no Operand.
type Operand struct {
	Value Expr
	Size  int // the size that a vector must have: checked at run time where it is not constant
}

// ProcedureKind says where a procedure is defined.
type ProcedureKind uint8

// The kinds of procedure.
const (
	External ProcedureKind = iota // also the interface of a dummy procedure
	Main
	InModule
	Internal
	Wrapper // made by sema around an intrinsic that is passed as an argument
)

// Procedure is a main program, a subprogram or the interface of one.
type Procedure struct {
	source.Span // its first statement
	Name        string
	Kind        ProcedureKind
	Module      string     // for InModule
	Host        *Procedure // for Internal
	Specific    *Specific  // if it is one of a generic subprogram, whose name it has

	Dummies  []*Symbol
	Result   *Symbol // nil for a subroutine
	Implicit bool    // the interface is implicit: Dummies is empty

	Pure, Elemental, Recursive bool
	Environment                Environment
	Simple                     bool // such a procedure is Pure too
	BindC                      bool
	BindName                   string // empty under NAME=""

	// Locals is every variable of the scope, with the dummies and the result, and its named
	// constants, each after all those that its bounds and length refer to. An interface has them too.
	Locals    []*Symbol
	Body      []Stmt
	Internals []*Procedure

	Last    source.Span // its END statement
	Imports []Import    // only if sema is asked for them
}

// Import is a variable or constant of a module, and the name by which a procedure knows it.
type Import struct {
	LocalName string
	*Symbol
}

// Specific tells the procedures of generic subprograms of one name apart.
type Specific struct {
	Description string // real(8), rank 2
	Label       string // the same for a name: _r8_2d
	Digest      string // of all its dummies, so it differs where labels do not
}

// Module is what a module or submodule defines. BLOCK DATA is one without a name.
type Module struct {
	source.Span
	Name       string    // its syntax.Unit.ModuleKey
	Variables  []*Symbol // with its named constants
	Procedures []*Procedure
}

// File is what one source file defines.
type File struct {
	Name       string
	Modules    []*Module
	Procedures []*Procedure   // the main program, external procedures and wrappers
	Types      []*DerivedType // of every scope
}
