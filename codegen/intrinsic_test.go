package codegen

import (
	"testing"

	"fdecl2ll/codegen/internal/scalars"
	"fdecl2ll/sema"
)

func TestEveryIntrinsicHasCode(t *testing.T) {
	count := 0
	for name := range sema.IntrinsicNames {
		count++
		_, isElemental := scalars.Lookup(name)
		if !isElemental && scalarFunctions[name] == nil && arrayFunctions[name] == nil && subroutines[name] == nil {
			t.Errorf("%s has a signature in sema/internal/intrinsic, but no code", name)
		}
	}
	if count == 0 {
		t.Error("sema lists no intrinsics")
	}
}
