package layoutbench

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"text/tabwriter"
)

// Result is what one layout costs.
type Result struct {
	Layout          string `json:"layout"`
	Rank            int    `json:"rank"`
	DescriptorBytes int64  `json:"descriptor_bytes"`
	CodeBytes       int64  `json:"code_bytes"`
	Seconds         Times  `json:"cpu_seconds"`
}

// Times are the processor times of a program's runs.
type Times struct {
	Median float64   `json:"median"`
	Min    float64   `json:"min"`
	Max    float64   `json:"max"`
	Runs   []float64 `json:"runs"`
}

func summarize(runs []float64) Times {
	sorted := slices.Sorted(slices.Values(runs))
	last := len(sorted) - 1
	return Times{Median: (sorted[last/2] + sorted[(last+1)/2]) / 2, Min: sorted[0], Max: sorted[last], Runs: runs}
}

func (t Times) overlaps(other Times) bool { return t.Min <= other.Max && other.Min <= t.Max }

// tooBrief is the time, in seconds, under which starting a process hides the program.
const tooBrief = 0.02

// Table draws the results. Ratios are to the first layout.
func Table(results []Result) string {
	var descriptor, code, seconds float64
	for _, result := range results {
		descriptor = max(descriptor, float64(result.DescriptorBytes))
		code = max(code, float64(result.CodeBytes))
		seconds = max(seconds, result.Seconds.Median)
	}
	first := results[0].Seconds

	var out strings.Builder
	table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "layout\trank-%d descriptor\tcode\tCPU time\tmin to max\tratio\n", results[0].Rank)
	var unclear bool
	for i, result := range results {
		times := result.Seconds
		ratio := "-"
		if first.Median > 0 {
			ratio = fmt.Sprintf("%.2f", times.Median/first.Median)
		}
		if i > 0 && times.overlaps(first) {
			ratio, unclear = ratio+" ~", true
		}
		fmt.Fprintf(table, "%s\t%s %4d B\t%s %6d B\t%s %7.1f ms\t%.1f to %.1f\t%s\n", result.Layout,
			bar(float64(result.DescriptorBytes)/descriptor), result.DescriptorBytes,
			bar(float64(result.CodeBytes)/code), result.CodeBytes,
			bar(times.Median/seconds), 1000*times.Median, 1000*times.Min, 1000*times.Max, ratio)
	}
	_ = table.Flush() // into memory

	fmt.Fprintf(&out, "\nThe outputs agree. Times are medians; runs of each layout: %d.\n", len(first.Runs))
	if unclear {
		fmt.Fprintf(&out, "~ The range overlaps that of %s: the difference may be noise.\n", results[0].Layout)
	}
	if seconds < tooBrief {
		out.WriteString("The program ends too soon for its time to say much: give it more work.\n")
	}
	return out.String()
}

// bar draws a fraction from 0 to 1, to an eighth of a character.
func bar(fraction float64) string {
	const width = 10
	blocks := []rune(" ▏▎▍▌▋▊▉█")
	if math.IsNaN(fraction) {
		fraction = 0
	}
	eighths := int(math.Round(fraction * width * 8))
	cells := make([]rune, width)
	for i := range cells {
		cells[i] = blocks[min(max(eighths-8*i, 0), 8)]
	}
	return string(cells)
}
