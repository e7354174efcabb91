// Package layouttest makes random valid layouts for tests. Their fields are wide enough, and their
// strides fine enough, for any program that the compact layout can run.
package layouttest

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fdecl2ll/codegen/layout"
)

// File writes the layout of a seed into a temporary directory, and returns its path. The descriptor
// under BIND(C) can have a C header: it is the layout itself, a built-in one, or a second file.
func File(t testing.TB, seed uint64) string {
	t.Helper()
	g := generator{rand.New(rand.NewPCG(seed, 0))}
	directory := t.TempDir()
	write := func(name, text string) string {
		path := filepath.Join(directory, name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	name := fmt.Sprintf("random-%d.toml", seed)
	switch seed % 3 {
	case 0:
		return write(name, g.layout(""))
	case 1:
		write("bind-c.toml", g.layout(""))
		return write(name, g.layout("bind-c.toml"))
	}
	return write(name, g.layout(pick(g, layout.Builtins()...)))
}

type generator struct{ *rand.Rand }

func pick[T any](g generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g generator) coin() bool      { return pick(g, false, true) }
func (g generator) anyWidth() int   { return pick(g, 1, 2, 4, 8) }
func (g generator) indexWidth() int { return pick(g, 4, 8) }

func field(role string, width int) string { return fmt.Sprintf("role = %q, width = %d", role, width) }

func (g generator) layout(bindC string) string {
	lines := []string{"version = 1"}
	if bindC != "" {
		lines = append(lines, fmt.Sprintf("bind_c = %q", bindC))
	}
	strides := pick(g, "bytes", "elements")
	dimension := []string{
		field("lower", g.indexWidth()), field(pick(g, "extent", "upper"), g.indexWidth()), field("stride", g.indexWidth()),
	}
	lines = append(lines,
		g.fields("header", g.header(strides, bindC == "")),
		g.fields("dimension", dimension),
		fmt.Sprintf("strides = %q", strides),
		fmt.Sprintf("arrangement = %q", pick(g, "interleaved", "separate")),
		g.codes("attributes", "other", "pointer", "allocatable"),
		g.codes("types", layout.TypeNames()...),
		g.convention())
	return strings.Join(lines, "\n") + "\n"
}

func (g generator) header(strides string, servesC bool) []string {
	fields := []string{field("base", 8), field("elem_len", g.indexWidth()), field("rank", g.anyWidth())}
	for _, role := range []string{"type", "attribute"} {
		if servesC || g.coin() {
			fields = append(fields, field(role, g.anyWidth()))
		}
	}
	if g.coin() {
		fields = append(fields, field("offset", 8)) // a bound times a stride
	}
	if strides == "elements" {
		fields = append(fields, field("span", g.indexWidth()))
	}
	for _, name := range []string{"version", "spare"}[:g.IntN(3)] {
		fields = append(fields, fmt.Sprintf("%s, name = %q, value = %d", field("constant", g.anyWidth()), name, g.IntN(256)-128))
	}
	return fields
}

func (g generator) fields(key string, fields []string) string {
	text := key + " = [\n"
	for _, i := range g.Perm(len(fields)) {
		text += "  { " + fields[i] + " },\n"
	}
	return text + "]"
}

func (g generator) codes(table string, names ...string) string {
	lines := []string{"[" + table + "]"}
	for i, code := range g.Perm(100)[:len(names)] {
		lines = append(lines, fmt.Sprintf("%s = %d", names[i], code))
	}
	return strings.Join(lines, "\n")
}

func (g generator) convention() string {
	lines := []string{
		"[convention]",
		fmt.Sprintf("external = %q", pick(g, "{name}_", "{name}__", "F_{name}")),
		fmt.Sprintf("module_procedure = %q", pick(g, "__{module}_MOD_{name}", "{name}_IN_{module}", "_QM{module}P{name}")),
		fmt.Sprintf("module_variable = %q", pick(g, "__{module}_MOD_{name}", "{module}V{name}_")),
	}
	for _, key := range []string{
		"scalar_descriptors", "lengths_beside", "values_in_registers", "result_descriptors",
		"caller_frees_out", "pointer_check_word", "zero_stride_means_one",
	} {
		lines = append(lines, fmt.Sprintf("%s = %t", key, g.coin()))
	}
	return strings.Join(lines, "\n")
}
