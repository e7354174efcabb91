package tests

import (
	"os"
	"testing"

	"fdecl2ll/tests/harness"
)

// localMPI keeps Open MPI on this machine: messages go through shared memory, and its own traffic through loopback.
var localMPI = []string{
	"OMPI_MCA_pml=ob1", "OMPI_MCA_btl=self,vader", "OMPI_MCA_osc=sm", "OMPI_MCA_btl_vader_single_copy_mechanism=none",
	"OMPI_MCA_oob_tcp_if_include=lo", "PMIX_MCA_ptl_tcp_if_include=lo", "OMPI_MCA_plm=isolated", "OMPI_MCA_mpi_yield_when_idle=1",
	"OMPI_ALLOW_RUN_AS_ROOT=1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1",
}

func TestMPIExample(t *testing.T) {
	for name, build := range map[string]struct {
		flags   []string
		command string
	}{
		"native":            {nil, `make FFLAGS="-O2 -fcheck=all" && grep -q "fdecl2ll module file" halos.mod`},
		"wrap":              {nil, `unset MAKEFILES; make FC="fdecl2ll wrap mpifort" && test -f halos.fsum`},
		"wrapped-toolchain": {[]string{"--wrap", "mpifort"}, "make FFLAGS=-O0 && test -f halos.fsum"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			p := newProject(t, "examples/mpi", "toolchain", build.flags...)
			p.do(build.command)
			session, err := os.MkdirTemp("", "mpi") //nolint:usetesting // the path of a socket has to be short
			if err != nil {
				t.Fatal(err)
			}
			t.Cleanup(func() { _ = os.RemoveAll(session) })
			p.Env = append(append(p.Env, localMPI...), "TMPDIR="+session)
			run := func(processes string) string {
				return p.Must("mpirun", "--host", "localhost:4", "--oversubscribe", "--bind-to", "none", "-n", processes, "./blur")
			}
			alone := run("1")
			harness.ExpectOutput(t, harness.Path("examples/mpi/main.f90"), alone)
			harness.SameText(t, "the output of four processes", run("4"), alone)
		})
	}
}
