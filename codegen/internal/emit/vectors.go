package emit

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/codegen/internal/ir"
)

// inVectorLibrary has the functions that glibc's libmvec has too, by their names for double precision.
var inVectorLibrary = strings.Fields("exp log log10 pow sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh hypot erf erfc")

// instructionSets has the letter by which the x86-64 vector ABI names each width: SSE, AVX2 and AVX-512.
var instructionSets = []struct {
	bits   int64
	letter string
}{{128, "b"}, {256, "d"}, {512, "e"}}

// vectorVariants declares the versions of a C function that take vectors, and returns the attribute that offers them
// to LLVM's vectorizer. It is empty if there are none.
//
// LLVM's own -fveclib would offer every width, even one that the target cannot pass in a register.
func (f *Function) vectorVariants(name string, result ir.Type, args []ir.Value) string {
	if !f.Tuning.Approximates() || result != ir.Double && result != ir.Float || f.Fragment.Knows(name) {
		return ""
	}
	if !slices.Contains(inVectorLibrary, name) && (result != ir.Float || !slices.Contains(inVectorLibrary, name[:len(name)-1])) {
		return ""
	}
	var variants []string
	for _, set := range instructionSets {
		if set.bits > f.Tuning.VectorBits {
			break
		}
		lanes := set.bits / result.Bits()
		vector, signature := ir.VectorOf(lanes, result), fmt.Sprintf("N%d%s_%s", lanes, strings.Repeat("v", len(args)), name)
		symbol := "_ZGV" + set.letter + signature
		f.Fragment.Keep(f.Fragment.Declare(symbol, vector, slices.Repeat([]ir.Value{{Type: vector}}, len(args)), pure))
		variants = append(variants, "_ZGV_LLVM_"+signature+"("+symbol+")")
	}
	return ` "vector-function-abi-variant"="` + strings.Join(variants, ",") + `"`
}
