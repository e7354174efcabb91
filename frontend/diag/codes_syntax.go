package diag

// Mistakes in the source text.
var (
	NotText          = define("not-text")
	FixedForm        = define("fixed-form")
	PreprocessorLine = define("preprocessor-line")
	InvalidCharacter = define("invalid-character")
	UnclosedString   = define("unclosed-string")
	IncludeNotFound  = define("include-not-found")
	IncludeCycle     = define("include-cycle")
)

// Mistakes in a statement, or in how statements nest.
var (
	SyntaxError      = define("syntax-error")
	UnknownStatement = define("unknown-statement")
	MissingEnd       = define("missing-end")
	StrayStatement   = define("stray-statement")
	EndNameMismatch  = define("end-name-mismatch")
)
