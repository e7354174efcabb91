// Package tests drives the fdecl2ll binary from outside.
package tests

import (
	"flag"
	"testing"

	"fdecl2ll/tests/harness"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func TestMain(m *testing.M) { harness.Main(m) }
