package main

import (
	"cmp"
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

// suite is a folder of programs, and the flags that every compiler gets for them.
type suite struct {
	dir   string
	flags []string
}

var (
	kernelSuite   = suite{"kernels", []string{"-O3", "-march=native"}}
	everydaySuite = suite{"everyday", []string{"-O3", "-march=native", "-ffp-contract=fast"}}
)

// rivals returns the peers, and the gfortran of NEWEST_GFORTRAN if that is set.
func rivals() []compiler {
	if newest := os.Getenv("NEWEST_GFORTRAN"); newest != "" {
		return append(slices.Clone(peers), compiler{"newest gfortran", []string{newest, "-ffree-line-length-none"}})
	}
	return peers
}

func (w workshop) timeSuite(s suite, chart string) error {
	paths, err := filepath.Glob(filepath.Join("bench", s.dir, "*.f90"))
	if err != nil {
		return err
	}
	fmt.Print("| Program |")
	for _, peer := range rivals() {
		fmt.Printf(" %s |", peer.name)
	}
	fmt.Println(" fdecl2ll | plain C | Over the fastest peer |\n|---|" + strings.Repeat("--:|", len(rivals())+3))
	var gains []gain
	var ratios []float64
	logSum := 0.0
	for _, path := range paths {
		g, err := w.kernel(path, s.flags)
		if err != nil {
			return err
		}
		gains, ratios, logSum = append(gains, g), append(ratios, g.ratio), logSum+math.Log(g.ratio)
	}
	slices.Sort(ratios)
	fmt.Printf("\nThe geometric mean is %.2f×, the median %.2f× and the worst %.2f×.\n",
		math.Exp(logSum/float64(len(ratios))), (ratios[(len(ratios)-1)/2]+ratios[len(ratios)/2])/2, ratios[0])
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

func (w workshop) kernel(path string, flags []string) (gain, error) {
	name := strings.TrimSuffix(filepath.Base(path), ".f90")
	programs, err := w.buildKernel(path, flags)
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
	ours, cells := len(rivals()), make([]string, len(rivals())+2)
	for i, s := range best {
		cells[i] = fmt.Sprintf("%.3f", s.seconds)
	}
	peer := slices.MinFunc(best[:ours], func(a, b sample) int { return cmp.Compare(a.seconds, b.seconds) })
	g := gain{name, peer.seconds / best[ours].seconds}
	fmt.Printf("| %s | %s | %.1f× |\n", name, strings.Join(cells, " | "), g.ratio)
	return g, nil
}

// buildKernel returns the programs of the peers, then ours, then that in C if there is one.
func (w workshop) buildKernel(path string, flags []string) (programs [][]string, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	type build struct {
		compiler
		file, text string
	}
	var builds []build
	for _, peer := range rivals() {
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
		if _, err := w.once(slices.Concat(b.command, flags, []string{b.file, "-lm", "-o", program})); err != nil {
			return nil, err
		}
		modules, _ := filepath.Glob(filepath.Join(w.dir, "*.mod"))
		for _, module := range modules {
			_ = os.Remove(module) // one peer cannot read another's
		}
		programs = append(programs, []string{program})
	}
	return programs, nil
}
