// Package limit holds the bounds on input that docs/source.md states. The later stages recurse
// over the syntax tree and rely on them.
package limit

// The limits.
const (
	SourceBytes     = 64 << 20 // of a file together with all that it includes
	Statements      = 1_000_000
	Tokens          = 5_000_000
	StatementTokens = 2_000_000
	NameLength      = 63
	BracketDepth    = 1000
	ExpressionDepth = 10_000
	ConstructDepth  = 1000
	IncludeDepth    = 50
	Includes        = 10_000
	SyntaxErrors    = 1000
)

// The limits of the preprocessor.
const (
	HeaderDepth    = 200 // of #include
	MacroDepth     = 1000
	MacroRecursion = 100 // the depth of one macro within itself
	Expansions     = 2_000_000
	ExpandedBytes  = 32 << 20
)
