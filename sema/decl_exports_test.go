package sema_test

import (
	"fmt"
	"strings"
	"testing"

	"fdecl2ll/sema"
)

func TestNamesPassDownAChainOfModules(t *testing.T) {
	const length = 40
	chain := "module m0; integer :: v0; end\n"
	for i := 1; i <= length; i++ {
		use := map[int]string{10: ", w3 => v3", 20: "; private :: v5", 30: "; integer :: v5(2)"}[i]
		chain += fmt.Sprintf("module m%d; use m%d%s; integer :: v%d; end\n", i, i-1, use, i)
	}
	check(sema.Options{}, chain+"use m40; implicit none; v5(2) = v0 + w3 + v39; end").mustBeValid(t)

	for use, want := range map[string]string{
		"m40, only: v3": "has no 'v3'", "m20, only: v5": "'v5' is private", "m21, only: v5": "has no 'v5'", "m9, only: w3": "has no 'w3'",
	} {
		got := check(sema.Options{}, chain+"use "+use+"; end").diags.Items()
		if len(got) != 1 || !strings.Contains(got[0].Message, want) {
			t.Errorf("use %s gives %d messages, want one with %q", use, len(got), want)
		}
	}
}
