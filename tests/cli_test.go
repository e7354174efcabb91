package tests

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/tests/harness"
)

func TestCommandLine(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/cli", UpdateScripts: *update})
}

// runScripts runs testscripts. They find the checkout in $CHECKOUT, and have one more command:
//
//	status N PROGRAM ARGS...   like exec, but the program has to exit with status N
func runScripts(t *testing.T, params testscript.Params) {
	t.Helper()
	params.Cmds = map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus}
	params.Setup = func(env *testscript.Env) error {
		env.Setenv("FDECL2LL_CACHE", os.Getenv("FDECL2LL_CACHE"))
		env.Setenv("CHECKOUT", harness.Path())
		return nil
	}
	testscript.Run(t, params)
}

func expectStatus(script *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		script.Fatalf("usage: status N PROGRAM ARGS...")
	}
	got := 0
	err := script.Exec(args[1], args[2:]...)
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		got = exit.ExitCode()
	} else {
		script.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		script.Fatalf("status %d, want %s", got, args[0])
	}
}
