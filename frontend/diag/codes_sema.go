package diag

// Mistakes in BOUNDS, RANK, vector bounds and multiple subscripts.
var (
	NotAVector            = define("not-a-vector")
	VectorSizeNotConstant = define("vector-size-not-constant")
	VectorSizesDiffer     = define("vector-sizes-differ")
	VectorSizeNotRank     = define("vector-size-not-rank")
	VectorNotAlone        = define("vector-not-alone")
	VectorOnComponent     = define("vector-on-component")
	VectorOnResult        = define("vector-on-result")
	RankOutOfRange        = define("rank-out-of-range")
	RankNotAllowed        = define("rank-not-allowed")
	TwoShapeAttributes    = define("two-shape-attributes")
	NotInStandard         = define("not-in-standard")
	InvalidGeneric        = define("invalid-generic")
	BoundsNotStandard     = define("bounds-not-standard")
)

// Mistakes in names and modules.
var (
	UndeclaredName        = define("undeclared-name")
	DuplicateName         = define("duplicate-name")
	AmbiguousName         = define("ambiguous-name")
	MisusedName           = define("misused-name")
	UsedBeforeDeclaration = define("used-before-declaration")
	CircularDefinition    = define("circular-definition")
	DuplicateGlobal       = define("duplicate-global")
	UnknownModule         = define("unknown-module")
	NotInModule           = define("not-in-module")
	NoSuchComponent       = define("no-such-component")
)

// Mistakes in declarations.
var (
	StatementOutOfPlace  = define("statement-out-of-place")
	InvalidAttribute     = define("invalid-attribute")
	InvalidTypeParameter = define("invalid-type-parameter")
	InvalidArraySpec     = define("invalid-array-spec")
	DeferredShapeNeeded  = define("deferred-shape-needed")
	DummyNeeded          = define("dummy-needed")
	NotConstant          = define("not-constant")
	NotRestricted        = define("not-restricted")
	AutomaticNotAllowed  = define("automatic-not-allowed")
	ObjectTooLarge       = define("object-too-large")
	InvalidInitializer   = define("invalid-initializer")
	InvalidProcedure     = define("invalid-procedure")
)

// Mistakes in expressions and calls.
var (
	LiteralOutOfRange  = define("literal-out-of-range")
	TypeMismatch       = define("type-mismatch")
	RankMismatch       = define("rank-mismatch")
	ShapeMismatch      = define("shape-mismatch")
	ShapeUnknown       = define("shape-unknown")
	InvalidSubscript   = define("invalid-subscript")
	OutOfBounds        = define("out-of-bounds")
	ArgumentMismatch   = define("argument-mismatch")
	NoMatchingSpecific = define("no-matching-specific")
	InterfaceNeeded    = define("interface-needed")
	NotDefinable       = define("not-definable")
	NotPure            = define("not-pure")
)

// Mistakes in statements.
var (
	InvalidAllocation  = define("invalid-allocation")
	InvalidAssociation = define("invalid-association")
	InvalidLabel       = define("invalid-label")
	InvalidJump        = define("invalid-jump")
	InvalidCase        = define("invalid-case")
	ZeroStep           = define("zero-step")
	InvalidSpecifier   = define("invalid-specifier")
	InvalidFormat      = define("invalid-format")
	InvalidOutputItem  = define("invalid-output-item")
)
