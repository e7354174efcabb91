package diag

// Mistakes in a reference to an intrinsic procedure.
var (
	IntrinsicArgumentList  = define("intrinsic-argument-list")
	IntrinsicArgumentType  = define("intrinsic-argument-type")
	IntrinsicArgumentShape = define("intrinsic-argument-shape")
	IntrinsicArgumentValue = define("intrinsic-argument-value")
	IntrinsicArgumentForm  = define("intrinsic-argument-form")
)

// Constant expressions that have no value.
var (
	FoldOverflow       = define("constant-overflow")
	FoldDivisionByZero = define("constant-division-by-zero")
	FoldDomain         = define("constant-domain")
)
