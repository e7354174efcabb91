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

// What the preprocessor reports.
var (
	InvalidDirective = define("invalid-directive")
	ErrorDirective   = define("error-directive")
	WarningDirective = define("warning-directive")
	MacroArguments   = define("macro-arguments")
	MacroRedefined   = define("macro-redefined")
	RecursiveMacro   = define("recursive-macro")
	UnclosedComment  = define("unclosed-comment")
)

// Mistakes in a statement, or in how statements nest.
var (
	SyntaxError      = define("syntax-error")
	UnknownStatement = define("unknown-statement")
	MissingEnd       = define("missing-end")
	StrayStatement   = define("stray-statement")
	EndNameMismatch  = define("end-name-mismatch")
)
