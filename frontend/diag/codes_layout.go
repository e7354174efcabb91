package diag

// InvalidLayout is a mistake in a descriptor layout file.
var InvalidLayout = define("invalid-layout")
