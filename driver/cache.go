package driver

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"fdecl2ll/driver/llvm"
	"fdecl2ll/driver/scratch"
	"fdecl2ll/runtime"
)

// Runtime is the built runtime library, in both its forms.
type Runtime struct {
	Archive string // for linking
	Shared  string // for lli
}

func runtimeIn(dir string) Runtime {
	return Runtime{filepath.Join(dir, "libfdecl2ll.a"), filepath.Join(dir, "libfdecl2ll.so")}
}

func (r Runtime) isBuilt() bool {
	return !slices.ContainsFunc([]string{r.Archive, r.Shared}, func(path string) bool {
		info, err := os.Stat(path)
		return err != nil || info.Size() == 0
	})
}

// runtimeBuild is one way to build the runtime.
type runtimeBuild struct {
	compiler llvm.Tool
	flags    []string
}

// Runtime returns the runtime library, and builds it if no cache has it.
func (d *Driver) Runtime() (Runtime, error) {
	compiler, err := llvm.CCompiler()
	if err != nil {
		return Runtime{}, err
	}
	build := runtimeBuild{compiler, []string{"-std=gnu11", "-O2", "-fPIC"}}
	if d.Sanitize {
		build.flags = append(build.flags, "-g", "-fsanitize=address")
	}
	var refusals []string
	for _, findCache := range []func() (string, error){userCache, fallbackCache} {
		cache, err := findCache()
		if err == nil {
			var library Runtime
			library, err = build.ensure(cache)
			if _, failed := errors.AsType[*llvm.ToolError](err); failed {
				return Runtime{}, fmt.Errorf("cannot build the runtime library: %w", err)
			}
			if err == nil {
				return library, nil
			}
		}
		refusals = append(refusals, err.Error())
	}
	return Runtime{}, fmt.Errorf("cannot build the runtime library (%s); FDECL2LL_CACHE can name a writable directory",
		strings.Join(slices.Compact(refusals), "; "))
}

func userCache() (string, error) {
	if dir := os.Getenv("FDECL2LL_CACHE"); dir != "" {
		return filepath.Abs(dir)
	}
	dir, err := os.UserCacheDir()
	return filepath.Join(dir, "fdecl2ll"), err
}

// fallbackCache serves when the cache is read-only. Its place is open to all users and its content
// gets executed, so it has to be ours alone.
func fallbackCache() (string, error) {
	dir, err := filepath.Abs(filepath.Join(os.TempDir(), fmt.Sprintf("fdecl2ll-cache-%d", os.Getuid())))
	if err != nil {
		return "", err
	}
	if err := os.Mkdir(dir, 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
		return "", err
	}
	info, err := os.Lstat(dir)
	if err != nil {
		return "", err
	}
	if !info.IsDir() || info.Mode().Perm()&0o022 != 0 || int(info.Sys().(*syscall.Stat_t).Uid) != os.Getuid() {
		return "", fmt.Errorf("others can write to %s", dir)
	}
	return dir, nil
}

// key changes with anything that could change the library.
func (b runtimeBuild) key() (string, error) {
	hash := sha256.New()
	fmt.Fprintln(hash, b.compiler.Identity(), b.flags)
	err := fs.WalkDir(runtime.Sources(), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(runtime.Sources(), name)
		fmt.Fprintf(hash, "%s %d\n%s", name, len(text), text)
		return err
	})
	return fmt.Sprintf("runtime-%x", hash.Sum(nil)[:12]), err
}

// ensure returns the entry of a cache, building it if need be. Each file gets there by a rename, so
// no process ever sees part of one; the lock only saves building it many times over.
func (b runtimeBuild) ensure(cache string) (Runtime, error) {
	key, err := b.key()
	if err != nil {
		return Runtime{}, err
	}
	entry := filepath.Join(cache, key)
	library := runtimeIn(entry)
	if library.isBuilt() {
		return library, nil
	}
	if err := os.MkdirAll(cache, 0o777); err != nil {
		return Runtime{}, err
	}
	if lock, err := os.Open(cache); err == nil {
		defer func() { _ = lock.Close() }()
		_ = syscall.Flock(int(lock.Fd()), syscall.LOCK_EX)
	}
	if library.isBuilt() {
		return library, nil
	}
	dir, err := scratch.NewDir(cache)
	if err != nil {
		return Runtime{}, err
	}
	defer dir.Remove()
	fresh, err := b.compile(dir)
	if err != nil {
		return Runtime{}, err
	}
	if err := os.MkdirAll(entry, 0o777); err != nil {
		return Runtime{}, err
	}
	return library, errors.Join(os.Rename(fresh.Shared, library.Shared), os.Rename(fresh.Archive, library.Archive))
}

func (b runtimeBuild) compile(dir scratch.Dir) (Runtime, error) {
	archiver, err := llvm.Archiver(b.compiler)
	if err != nil {
		return Runtime{}, err
	}
	if err := os.CopyFS(dir.Path, runtime.Sources()); err != nil {
		return Runtime{}, err
	}
	sources, err := fs.Glob(runtime.Sources(), runtime.CFiles)
	if err != nil {
		return Runtime{}, err
	}
	objects := make([]string, len(sources))
	err = tryAll(nil, len(sources), func(i int) error {
		objects[i] = dir.File(strings.TrimSuffix(sources[i], ".c") + ".o")
		return b.compiler.Run(dir, nil, slices.Concat(b.flags, []string{"-c", dir.File(sources[i]), "-o", objects[i]})...)
	})
	if err != nil {
		return Runtime{}, err
	}
	library := runtimeIn(dir.Path)
	if err := archiver.Run(dir, nil, append([]string{"rcs", library.Archive}, objects...)...); err != nil {
		return Runtime{}, err
	}
	return library, b.compiler.Run(dir, nil, append(objects, "-shared", "-lm", "-o", library.Shared)...)
}
