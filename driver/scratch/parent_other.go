//go:build !linux

package scratch

import "syscall"

func dieWithParent(*syscall.SysProcAttr) {}
