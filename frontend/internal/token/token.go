// Package token defines what the scanner hands to the parser. The grammar's vocabulary is
// generated from it.
package token

import "fdecl2ll/frontend/source"

// Token is one word, constant or mark of a statement.
type Token struct {
	Text string // in lower case, except for a string; a keyword has its usual blanks: "end do"
	source.Span
	Kind  Kind
	Reach int32 // of an opening bracket: how many tokens on it is closed, or 0 if it never is
}

// Kind is a terminal symbol of the grammar.
type Kind int32

// The kinds.
const (
	Absorbed Kind = iota // now part of the token before it; the parser never sees it
	EndOfStatement
	Invalid

	Name
	ArgumentName // a name before = or =>, inside brackets
	Integer
	Real
	Logical
	String
	BOZ
	KindSuffix // the _8 of 1_8
	KindPrefix // the ascii_ of ascii_'a'
	Nil

	Plus
	Minus
	Star
	Slash
	Power
	Concat
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	Not
	And
	Or
	Eqv
	Neqv
	DefinedOperator

	Comma
	LeftParen
	RightParen
	LeftBracket
	RightBracket
	LeftArray
	RightArray
	LeftLetters // the parenthesis before the letters of IMPLICIT
	Colon
	DoubleColon
	Equals
	Arrow
	Percent
	At
	Question
	DotDot

	Allocate
	Associate
	Attribute
	Block
	BlockData
	Call
	Case
	Concurrent
	Contains
	Continue
	Cycle
	Data
	Deallocate
	Default
	Derived // TYPE or CLASS before a parenthesis
	DerivedName
	Do
	Else
	ElseIf
	ElseWhere
	End
	Enum
	Enumerator
	Exit
	Final
	Forall
	Format
	Function
	Generic
	GoTo
	Group // COMMON or NAMELIST
	If
	Implicit
	Import
	Include
	InputOutput // before a list of specifiers
	Interface
	IntrinsicType
	Module
	ModuleProcedure
	None
	Nullify
	Only
	Opaque // starts a statement outside the language
	Parameter
	Position // REWIND or its kin, before a bare unit
	Prefix
	Print // or READ, before a bare format
	Procedure
	Program
	Return
	Select
	Stop
	Submodule
	Subroutine
	Then
	Type
	TypeGuard
	TypeOf
	Use
	Where
	While

	Count
)

// Symbol returns the name of the kind in the grammar.
func (k Kind) Symbol() string { return symbols[k] }

// IsOperator reports whether k is an intrinsic or defined operator.
func (k Kind) IsOperator() bool { return Plus <= k && k <= DefinedOperator }

// IsKeyword reports whether k is one that the scanner gives to a name.
func (k Kind) IsKeyword() bool { return k >= Allocate }

// Opens reports whether k is an opening bracket of any sort.
func (k Kind) Opens() bool {
	return k == LeftParen || k == LeftBracket || k == LeftArray || k == LeftLetters
}

// After returns the index of the token after tokens[i], passing over all that a bracket holds.
// It stops at the end of the statement.
func After(tokens []Token, i int) int {
	last := len(tokens) - 1
	if tokens[i].Kind.Opens() && tokens[i].Reach == 0 {
		return last
	}
	i = min(i+int(tokens[i].Reach)+1, last)
	for tokens[i].Kind == Absorbed {
		i++
	}
	return i
}

// AfterDesignator returns the index after the name at i and its subscripts and components.
func AfterDesignator(tokens []Token, i int) int {
	for i++; ; {
		switch kind := tokens[i].Kind; {
		case kind == LeftParen || kind == LeftBracket:
			i = After(tokens, i)
		case kind == Percent && tokens[i+1].Kind == Name:
			i += 2
		default:
			return i
		}
	}
}

var symbols = [Count]string{
	EndOfStatement: "EOS", Invalid: "INVALID", Name: "NAME", ArgumentName: "ARGUMENT_NAME",
	Integer: "INTEGER", Real: "REAL", Logical: "LOGICAL", String: "STRING", BOZ: "BOZ",
	KindSuffix: "KIND_SUFFIX", KindPrefix: "KIND_PREFIX", Nil: "NIL",

	Plus: "'+'", Minus: "'-'", Star: "'*'", Slash: "'/'", Power: "'**'", Concat: "'//'",
	Eq: "'=='", Ne: "'/='", Lt: "'<'", Le: "'<='", Gt: "'>'", Ge: "'>='",
	Not: "'.not.'", And: "'.and.'", Or: "'.or.'", Eqv: "'.eqv.'", Neqv: "'.neqv.'",
	DefinedOperator: "DEFINED_OPERATOR",

	LeftParen: "'('", RightParen: "')'", LeftBracket: "'['", RightBracket: "']'",
	LeftArray: "'(/'", RightArray: "'/)'", LeftLetters: "LEFT_LETTERS",
	Comma: "','", Colon: "':'", DoubleColon: "'::'", Equals: "'='", Arrow: "'=>'",
	Percent: "'%'", At: "'@'", Question: "'?'", DotDot: "'..'",

	Allocate: "ALLOCATE", Associate: "ASSOCIATE", Attribute: "ATTRIBUTE", Block: "BLOCK", Call: "CALL",
	Case: "CASE", Concurrent: "CONCURRENT", Contains: "CONTAINS", Continue: "CONTINUE", Cycle: "CYCLE",
	Data: "DATA", Deallocate: "DEALLOCATE", Default: "DEFAULT", Derived: "DERIVED",
	DerivedName: "DERIVED_NAME", Do: "DO", Else: "ELSE", ElseIf: "ELSE_IF", ElseWhere: "ELSE_WHERE",
	End: "END", Enum: "ENUM", Enumerator: "ENUMERATOR", Exit: "EXIT", Final: "FINAL", Forall: "FORALL",
	Format: "FORMAT", Function: "FUNCTION", GoTo: "GO_TO", If: "IF", Implicit: "IMPLICIT",
	Import: "IMPORT", Include: "INCLUDE", Interface: "INTERFACE", IntrinsicType: "INTRINSIC_TYPE",
	Module: "MODULE", ModuleProcedure: "MODULE_PROCEDURE", None: "NONE", Nullify: "NULLIFY", Only: "ONLY",
	Opaque: "OPAQUE", Parameter: "PARAMETER", Prefix: "PREFIX", Print: "PRINT", Procedure: "PROCEDURE",
	Program: "PROGRAM", Return: "RETURN", Select: "SELECT", Stop: "STOP", Subroutine: "SUBROUTINE",
	Then: "THEN", Type: "TYPE", TypeGuard: "TYPE_GUARD", TypeOf: "TYPEOF", Use: "USE", Where: "WHERE",
	While: "WHILE", BlockData: "BLOCK_DATA", Generic: "GENERIC", Group: "GROUP", InputOutput: "INPUT_OUTPUT",
	Position: "POSITION", Submodule: "SUBMODULE",
}
