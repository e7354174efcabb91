package diag

// Module files that cannot be used.
var (
	StaleModuleFile     = define("stale-module-file")
	DamagedModuleFile   = define("damaged-module-file")
	NewerModuleFile     = define("newer-module-file")
	ForeignModuleFile   = define("foreign-module-file")
	ModuleLayoutDiffers = define("module-layout-differs")
)
