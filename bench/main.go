// Bench times fdecl2ll beside gfortran and flang, and prints the tables of docs/performance.md.
// Run it from the root of the checkout, through scripts/bench.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"time"
)

// compiler is a command that compiles Fortran.
type compiler struct {
	name    string
	command []string
}

var peers = []compiler{
	{"gfortran", []string{"gfortran", "-ffree-line-length-none"}},
	{"flang", []string{"flang-22"}},
}

// workshop is a scratch directory, and the fdecl2ll under test.
type workshop struct{ dir, fdecl2ll string }

func main() {
	log.SetFlags(0)
	chart := flag.String("chart", "", "draw the kernels' results in this SVG `file`")
	flag.Usage = func() {
		log.Print("usage: scripts/bench [-chart FILE] [kernels] [everyday] [matmul] [stages] [growth] [generics]")
		flag.PrintDefaults()
	}
	flag.Parse()
	if err := run(flag.Args(), *chart); err != nil {
		log.Fatal(err)
	}
}

func run(parts []string, chart string) error {
	dir, err := os.MkdirTemp("", "fdecl2ll-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	w := workshop{dir, filepath.Join(dir, "fdecl2ll")}
	if complaint, err := exec.Command("go", "build", "-o", w.fdecl2ll, "./cmd/fdecl2ll").CombinedOutput(); err != nil {
		return fmt.Errorf("cannot build fdecl2ll: %w\n%s", err, complaint)
	}
	for _, part := range []struct {
		name    string
		measure func() error
	}{
		{"kernels", func() error { return w.timeSuite(kernelSuite, chart) }},
		{"everyday", func() error { return w.timeSuite(everydaySuite, "") }},
		{"matmul", w.matmul}, {"stages", w.stages}, {"growth", w.growth}, {"generics", w.generics},
	} {
		if len(parts) == 0 || slices.Contains(parts, part.name) {
			if err := part.measure(); err != nil {
				return err
			}
			fmt.Println()
		}
	}
	return nil
}

// sample is one run of a command.
type sample struct {
	seconds   float64
	megabytes float64 // at its peak
	output    string
}

func (w workshop) write(name, text string) error {
	return os.WriteFile(filepath.Join(w.dir, name), []byte(text), 0o600)
}

func (w workshop) once(words []string) (sample, error) {
	command := exec.Command(words[0], words[1:]...)
	command.Dir = w.dir
	start := time.Now()
	output, err := command.CombinedOutput()
	elapsed := time.Since(start)
	if err != nil {
		return sample{}, fmt.Errorf("%v: %w\n%s", words, err, output)
	}
	return sample{elapsed.Seconds(), float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024, string(output)}, nil
}

// fastest runs the commands in turn, so that a busy moment slows all alike, and keeps each one's best run.
func (w workshop) fastest(rounds int, commands ...[]string) ([]sample, error) {
	best := make([]sample, len(commands))
	for round := range rounds {
		for i, command := range commands {
			s, err := w.once(command)
			if err != nil {
				return nil, err
			}
			if round == 0 || s.seconds < best[i].seconds {
				best[i] = s
			}
		}
	}
	return best, nil
}
