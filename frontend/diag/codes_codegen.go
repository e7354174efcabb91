package diag

// The mistakes that show only once a layout is chosen.
var (
	SymbolClash = define("symbol-clash")
	LayoutLacks = define("layout-lacks")
)
