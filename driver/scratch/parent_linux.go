package scratch

import "syscall"

// dieWithParent covers SIGKILL, which no handler sees.
func dieWithParent(child *syscall.SysProcAttr) { child.Pdeathsig = syscall.SIGKILL }
