package syntax

import (
	"slices"

	"fdecl2ll/frontend/source"
)

// File is the program units of one source file, with its INCLUDE lines expanded.
type File struct {
	Source *source.File
	Units  []*Unit

	Includes      []*source.File  // the files that INCLUDE lines brought in
	IncludedAt    []source.Span   // the line that brought in each of those
	Directives    []source.Span   // the preprocessor lines, which only a tolerant parse passes over
	Macros        map[string]bool // those that they define, each with whether it is always an integer
	HasUnreadText bool            // they have an #include

	Headers     []*source.File // the files that the preprocessor's #include lines brought into Source
	LostModules []string       // if the file is refused whole: the key of each module that it seems to define
}

// UnitKind tells program units and subprograms apart.
type UnitKind uint8

// The kinds of unit.
const (
	Program UnitKind = iota
	Module
	Subroutine
	Function
	Submodule
	BlockData
	SeparateProcedure // MODULE PROCEDURE name, which takes the rest of its header from an interface body
)

// Unit is a program unit, a contained subprogram or an interface body.
type Unit struct {
	source.Span // the whole unit
	Header      source.Span
	End         source.Span
	EndName     *Name       // the one on END
	BodyEnd     source.Span // CONTAINS, or else END
	Kind        UnitKind
	Name        *Name     // nil for a main program without a PROGRAM statement
	Prefixes    []*Name   // recursive, non_recursive, pure, impure, simple, elemental, module, generic
	Type        *TypeSpec // of a function, when the header gives it
	Dummies     []*Name   // an alternate return is named *
	Result      *Name
	Bind        *Attr
	Ancestors   []*Name // of a submodule: its module, then its parent if it names one
	Damaged     bool    // the header has a syntax error, already reported

	// Body is the specification and execution parts together: only sema can tell a statement
	// function from an assignment. A label on END is a last, labelled Continue.
	Body     []Stmt
	Contains []*Unit

	// PredatesKind16 marks a module from a module file whose code was compiled when no real had kind 16.
	// Its constants must keep the values that they had then.
	PredatesKind16 bool
}

// HasPrefix reports whether the header has a word such as pure.
func (u *Unit) HasPrefix(word string) bool {
	return slices.ContainsFunc(u.Prefixes, func(prefix *Name) bool { return prefix.Text == word })
}

// ModuleKey names a module, or a submodule as module@submodule. It is empty for any other unit.
func (u *Unit) ModuleKey() string {
	switch {
	case u.Name == nil:
		return ""
	case u.Kind == Module:
		return u.Name.Text
	case len(u.Ancestors) > 0:
		return u.Ancestors[0].Text + "@" + u.Name.Text
	}
	return ""
}

// ParentKey returns the ModuleKey of what a submodule extends, and is empty for any other unit.
func (u *Unit) ParentKey() string {
	switch len(u.Ancestors) {
	case 0:
		return ""
	case 1:
		return u.Ancestors[0].Text
	}
	return u.Ancestors[0].Text + "@" + u.Ancestors[1].Text
}

// TypeSpec is a type as written: REAL(8), REAL*8, CHARACTER(LEN=*), TYPE(point).
// TYPE(REAL) arrives as REAL.
type TypeSpec struct {
	source.Span
	// Keyword is integer, real, doubleprecision, complex, doublecomplex, logical, character,
	// type, class, typeof or classof. A bare derived-type name, in a constructor or ALLOCATE, has type.
	Keyword string
	Derived *Name       // after type or class; * for TYPE(*) and CLASS(*)
	Choices []*TypeSpec // of TYPE(a, b) or CLASS(a, b)
	Of      Expr        // after typeof or classof
	Params  []*Arg      // the kind and length selectors; a deferred length is a range with no bounds
	Size    *Arg        // *8, *(n), *(*) or *(:)
}

// ArraySpec is the parenthesised bounds of a declaration. A * is a Star, as Value or Upper.
type ArraySpec struct {
	source.Span // with the parentheses
	Dims        []*Arg
	AssumedRank bool // (..)
}

// Attr is one attribute.
type Attr struct {
	source.Span
	Keyword string     // allocatable, bind, bounds, dimension, intent, rank, ...
	Spec    *ArraySpec // DIMENSION, BOUNDS
	Value   Expr       // RANK, the NAME= of BIND, the parent of EXTENDS, the dummy of PASS
	Ranks   []*Arg     // of a generic RANK, which has a range or several items in place of Value
	Intent  string     // in, out or inout
}

// IsShape reports whether the attribute is DIMENSION, BOUNDS or RANK.
func (a *Attr) IsShape() bool {
	return a.Keyword == "dimension" || a.Keyword == "bounds" || a.Keyword == "rank"
}

// Entity is Name(Spec)*Len = Init, or => Init.
type Entity struct {
	source.Span
	Name        *Name
	Spec        *ArraySpec
	Len         *Arg
	Init        Expr
	PointerInit bool
	Data        []*DataValue // the old form of initializer, /1, 2/
	Coarray     bool
}

// Group is /Name/ Members, in COMMON or NAMELIST. Blank common has no Name.
type Group struct {
	Name    *Name
	Members []*Entity
}

// DataValue is Repeat*Value.
type DataValue struct{ Repeat, Value Expr }

// DataSet is Objects /Values/.
type DataSet struct {
	Objects []Expr
	Values  []*DataValue
}

// Rename is Local => Remote in a USE statement; for a plain name the two are the same.
type Rename struct{ Local, Remote *Name }

// ImplicitRule is Type (First-Last); a list of letter ranges gives one rule for each.
type ImplicitRule struct {
	source.Span
	Type        *TypeSpec
	First, Last byte
}

type (
	// TypeDecl is Type, Attrs :: Entities.
	TypeDecl struct {
		StmtBase
		Type     *TypeSpec
		Attrs    []*Attr
		Entities []*Entity
	}

	// AttrStmt is an attribute as a statement: DIMENSION a(3), INTENT(IN) :: x, SAVE, PRIVATE,
	// SEQUENCE, and PARAMETER (n = 3), whose entities have an Init.
	AttrStmt struct {
		StmtBase
		Attr     *Attr
		Entities []*Entity
		Blocks   []*Name // the common blocks in the list of SAVE or BIND
	}

	// ProcedureDecl is PROCEDURE(Interface), Attrs :: Entities; Type stands in for a type as interface.
	// Among the bindings of a type, the parentheses may be left out, and => leads to a procedure.
	ProcedureDecl struct {
		StmtBase
		Interface *Name
		Type      *TypeSpec
		Attrs     []*Attr
		Entities  []*Entity
	}

	// Use is USE, Nature :: Module, ONLY: Names.
	Use struct {
		StmtBase
		Nature string // intrinsic, non_intrinsic or empty
		Module *Name
		Only   bool
		Names  []Rename // a generic specification is named as written: operator(+)
	}

	// Import is IMPORT, Mode :: Names.
	Import struct {
		StmtBase
		Mode  string // only, none, all or empty
		Names []*Name
	}

	// Implicit is IMPLICIT Rules or IMPLICIT NONE (TYPE, EXTERNAL).
	Implicit struct {
		StmtBase
		NoType, NoExternal bool
		Rules              []ImplicitRule
	}

	// Data is a DATA statement.
	Data struct {
		StmtBase
		Sets []*DataSet
	}

	// Common is a COMMON statement.
	Common struct {
		StmtBase
		Groups []*Group
	}

	// Namelist is a NAMELIST statement.
	Namelist struct {
		StmtBase
		Groups []*Group
	}

	// Generic is GENERIC, Attrs :: Name => Specifics.
	Generic struct {
		StmtBase
		Attrs     []*Attr
		Name      *Name
		Specifics []*Name
	}

	// Final is FINAL :: Names, among the bindings of a type.
	Final struct {
		StmtBase
		Names []*Name
	}

	// TypeDef is TYPE, Attrs :: Name(Params), Body, CONTAINS, Bindings, END TYPE.
	TypeDef struct {
		StmtBase
		Name     *Name
		Attrs    []*Attr
		Params   []*Name
		Body     []Stmt
		Bindings []Stmt // ProcedureDecl, Generic, Final, and the AttrStmt of PRIVATE
	}

	// Enum is ENUM, BIND(C) ... END ENUM.
	Enum struct {
		StmtBase
		Enumerators []*Entity
	}

	// Interface is an interface block.
	Interface struct {
		StmtBase
		Abstract         bool
		Generic          *Name // a generic specification is named like a call, with == for .eq.: operator(==), assignment(=)
		Bodies           []*Unit
		Procedures       []*Name // from MODULE PROCEDURE and PROCEDURE statements
		ModuleProcedures []*Name // those of them from MODULE PROCEDURE
	}
)
