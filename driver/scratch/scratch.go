// Package scratch owns what must not outlive the process: temporary directories and child processes.
// An interrupt ends the children and removes the directories, whatever the program is doing.
package scratch

import (
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"sync"
	"syscall"
	"time"
)

// live is what an interrupt has to undo. The interrupt takes the lock and keeps it, so that the rest
// of the program stops at its next call into this package.
var live = struct {
	sync.Mutex
	dirs     map[string]bool
	children map[*exec.Cmd]chan struct{} // closed once the child has ended
}{dirs: map[string]bool{}, children: map[*exec.Cmd]chan struct{}{}}

// Dir is a temporary directory.
type Dir struct{ Path string }

// NewDir makes a hidden directory in parent, or in the system's place for temporary files if parent
// is empty. Its path is absolute, so no tool can mistake it for a flag.
func NewDir(parent string) (Dir, error) {
	if parent == "" {
		parent = os.TempDir()
	}
	parent, err := filepath.Abs(parent)
	if err != nil {
		return Dir{}, err
	}
	live.Lock()
	defer live.Unlock()
	path, err := os.MkdirTemp(parent, ".fdecl2ll-")
	if err != nil {
		return Dir{}, err
	}
	live.dirs[path] = true
	return Dir{path}, nil
}

// File returns the path of a file in d.
func (d Dir) File(name string) string { return filepath.Join(d.Path, name) }

// Remove deletes d with all that is still in it.
func (d Dir) Remove() {
	live.Lock()
	defer live.Unlock()
	_ = os.RemoveAll(d.Path) // nothing more can be done about a leftover
	delete(live.dirs, d.Path)
}

// Start starts a child and returns the function that waits for it. A tool gets a process group of
// its own, so that an interrupt also ends the programs that it starts; a user's program stays in ours.
func Start(child *exec.Cmd, isTool bool) (wait func() error, err error) {
	child.SysProcAttr = &syscall.SysProcAttr{Setpgid: isTool}
	dieWithParent(child.SysProcAttr)
	live.Lock()
	defer live.Unlock()
	if err := child.Start(); err != nil {
		return nil, err
	}
	ended := make(chan struct{})
	live.children[child] = ended
	return func() error {
		err := child.Wait()
		close(ended)
		live.Lock()
		defer live.Unlock()
		delete(live.children, child)
		return err
	}, nil
}

// HandleSignals arranges the clean-up after an interrupt. It also makes a write to a closed pipe
// return an error, where it would end the process on the spot.
func HandleSignals() {
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	interrupts := make(chan os.Signal, 1)
	for _, s := range []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(s) {
			signal.Notify(interrupts, s)
		}
	}
	go func() { abandon((<-interrupts).(syscall.Signal)) }()
}

func abandon(cause syscall.Signal) {
	const patience = time.Second
	live.Lock()
	for child := range live.children {
		if child.SysProcAttr.Setpgid {
			_ = syscall.Kill(-child.Process.Pid, syscall.SIGKILL)
		} else {
			_ = child.Process.Signal(cause)
		}
	}
	for _, ended := range live.children {
		select {
		case <-ended:
		case <-time.After(patience):
		}
	}
	for dir := range live.dirs {
		// Another goroutine may add a file at the last moment, but not to a directory that is gone.
		for try := 0; try < 3 && os.RemoveAll(dir) != nil; try++ {
			continue
		}
	}
	// Dying of the signal tells a shell or make to stop too.
	signal.Reset(cause)
	_ = syscall.Kill(os.Getpid(), cause)
	time.Sleep(patience)
	os.Exit(128 + int(cause))
}
