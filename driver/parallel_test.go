package driver

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

const sharedModule = `
module base
  type, abstract :: solver
    real, allocatable :: work(:)
  contains
    procedure :: total
  end type
  integer :: extents(2), calls
  common /counters/ calls
contains
  real function total(self)
    class(solver), intent(in) :: self
    total = sum(self%work)
  end function
end module
`

const userModule = `
module user_%d
  use base
  type, extends(solver) :: own
  end type
contains
  subroutine step(a, s)
    real, rank(2) :: a
    class(solver), allocatable :: s
    real, bounds(0:shape(a) + extents) :: padded
    intrinsic :: sin
    allocate (own :: s)
    padded = s%%total()
    calls = calls + 1
    call apply(sin, padded)
  end subroutine
end module
`

// TestParallelStagesAgreeWithSerial is also what CI runs under the race detector: several files, each
// long enough to be parsed in parts, whose modules all read one.
func TestParallelStagesAgreeWithSerial(t *testing.T) {
	const files, modulesInEach = 3, 120
	var paths []string
	for i := range files {
		var text strings.Builder
		if i == 0 {
			text.WriteString(sharedModule)
		}
		for k := range modulesInEach {
			fmt.Fprintf(&text, userModule, i*modulesInEach+k)
		}
		paths = append(paths, filepath.Join(t.TempDir(), fmt.Sprint("part", i, ".f90")))
		if err := os.WriteFile(paths[i], []byte(text.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	compile := func(processors int) string {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(processors))
		var printed strings.Builder
		d := &Driver{Options: Options{OptLevel: 2}, Stdout: &printed, Stderr: &printed}
		if err := d.EmitIR(paths, Standard); err != nil {
			t.Fatal(err, printed.String())
		}
		return printed.String()
	}
	if serial := compile(1); compile(4) != serial {
		t.Error("the IR depends on the number of processors")
	}
}
