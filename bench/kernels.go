package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// gain is how many times as fast as the faster peer our code for a kernel runs.
type gain struct {
	kernel string
	ratio  float64
}

func (w workshop) kernels(chart string) error {
	paths, err := filepath.Glob("bench/kernels/*.f90")
	if err != nil {
		return err
	}
	fmt.Println("| Kernel | gfortran | flang | plain C | fdecl2ll | Over the faster peer |\n|---|--:|--:|--:|--:|--:|")
	var gains []gain
	logSum := 0.0
	for _, path := range paths {
		g, err := w.kernel(path)
		if err != nil {
			return err
		}
		gains, logSum = append(gains, g), logSum+math.Log(g.ratio)
	}
	fmt.Printf("| geometric mean | | | | | %.2f× |\n", math.Exp(logSum/float64(len(gains))))
	if chart == "" {
		return nil
	}
	return os.WriteFile(chart, []byte(drawChart(gains)), 0o600)
}

// classicTwin replaces each line that has a "!=" comment with that comment.
func classicTwin(text string) string {
	var twin strings.Builder
	for line := range strings.Lines(text) {
		if _, classic, found := strings.Cut(line, "  != "); found {
			line = classic
		}
		twin.WriteString(line)
	}
	return twin.String()
}

func (w workshop) kernel(path string) (gain, error) {
	name := strings.TrimSuffix(filepath.Base(path), ".f90")
	programs, err := w.buildKernel(path)
	if err != nil {
		return gain{}, err
	}
	best, err := w.fastest(5, programs...)
	if err != nil {
		return gain{}, err
	}
	if slices.ContainsFunc(best, func(s sample) bool { return s.output != best[0].output }) {
		return gain{}, fmt.Errorf("%s: the results differ: %v", name, best)
	}
	plainC := ""
	if len(best) > 3 {
		plainC = fmt.Sprintf("%.3f", best[3].seconds)
	}
	g := gain{name, min(best[0].seconds, best[1].seconds) / best[2].seconds}
	fmt.Printf("| %s | %.3f | %.3f | %s | %.3f | %.1f× |\n", name, best[0].seconds, best[1].seconds, plainC, best[2].seconds, g.ratio)
	return g, nil
}

// buildKernel returns the programs of the peers, then ours, then that in C if there is one.
func (w workshop) buildKernel(path string) (programs [][]string, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	type build struct {
		compiler
		file, text string
	}
	var builds []build
	for _, peer := range peers {
		builds = append(builds, build{peer, "k.f90", classicTwin(string(text))})
	}
	builds = append(builds, build{compiler{"ours", []string{w.fdecl2ll, "build"}}, "k.f90", string(text)})
	if loops, err := os.ReadFile(strings.TrimSuffix(path, ".f90") + ".c"); err == nil {
		builds = append(builds, build{compiler{"c", []string{"clang-22", "-ffast-math"}}, "k.c", string(loops)})
	}
	for _, b := range builds {
		program := "./" + b.name + ".out"
		if err := w.write(b.file, b.text); err != nil {
			return nil, err
		}
		if _, err := w.once(slices.Concat(b.command, []string{"-O3", "-march=native", b.file, "-lm", "-o", program})); err != nil {
			return nil, err
		}
		_ = os.Remove(filepath.Join(w.dir, "kernel.mod")) // one peer cannot read the other's
		programs = append(programs, []string{program})
	}
	return programs, nil
}
