package diag

// What stops a rewrite into Fortran 2018.
var (
	MissingInformation = define("missing-information")
	CannotRewrite      = define("cannot-rewrite")
)
