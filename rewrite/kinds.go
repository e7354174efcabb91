package rewrite

// Kinds is a compiler's INTEGER_KINDS, REAL_KINDS, LOGICAL_KINDS and CHARACTER_KINDS, by the first word of each.
type Kinds = map[string][]int64

// KindsOf has the kinds of some compilers on x86-64. Those of "both" are the ones that gfortran and flang share.
var KindsOf = map[string]Kinds{
	"gfortran": {"integer": {1, 2, 4, 8, 16}, "real": {4, 8, 10, 16}, "logical": {1, 2, 4, 8, 16}, "character": {1, 4}},
	"flang":    {"integer": {1, 2, 4, 8, 16}, "real": {2, 3, 4, 8, 10}, "logical": {1, 2, 4, 8}, "character": {1, 2, 4}},
	"both":     {"integer": {1, 2, 4, 8, 16}, "real": {4, 8, 10}, "logical": {1, 2, 4, 8}, "character": {1, 4}},
	"fdecl2ll": {"integer": {1, 2, 4, 8}, "real": {4, 8, 16}, "logical": {1, 2, 4, 8}, "character": {1}},
}
