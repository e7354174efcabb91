package layout

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
)

const smallest = `version = 1
strides = "bytes"
header = [
  { role = "base", width = 8 },
  { role = "elem_len", width = 4 },
  { role = "rank", width = 1 },
]
dimension = [
  { role = "lower", width = 2 },
  { role = "stride", width = 8 },
  { role = "extent", width = 4 },
]
`

func mustParse(t *testing.T, text string) *Layout {
	t.Helper()
	l, err := Parse("test.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func builtin(name string) string {
	text, _ := BuiltinSource(name)
	return string(text)
}

// offsets lists where the fields of the header and of the second dimension start, at rank 3.
func offsets(l *Layout) string {
	var words []string
	for _, f := range l.Header {
		words = append(words, fmt.Sprint(f.Name, "@", f.Start))
	}
	for _, f := range l.Dimension {
		words = append(words, fmt.Sprint(f.Name, "@", f.Start+3*f.PerRank+f.PerDim))
	}
	return fmt.Sprint(strings.Join(words, " "), " size ", l.Size(3), " under BIND(C) ", l.BindC.Name)
}

func TestBuiltins(t *testing.T) {
	got := map[string]string{}
	for _, name := range Builtins() {
		l, err := Load(name)
		if err != nil {
			t.Fatal(err)
		}
		if len(l.Types) != len(TypeNames()) {
			t.Errorf("%s lacks a type code", name)
		}
		got[name] = offsets(l)
	}
	want := map[string]string{
		"flang": "base_addr@0 elem_len@8 version@16 rank@20 type@21 attribute@22 extra@23 " +
			"lower_bound@48 extent@56 sm@64 size 96 under BIND(C) flang",
		"gfortran": "base_addr@0 offset@8 elem_len@16 version@24 rank@28 type@29 attribute@30 span@32 " +
			"stride@64 lower_bound@72 upper_bound@80 size 112 under BIND(C) gfortran-cfi",
		"gfortran-cfi": "base_addr@0 elem_len@8 version@16 rank@20 attribute@21 type@22 " +
			"lower_bound@48 extent@56 sm@64 size 96 under BIND(C) gfortran-cfi",
		"compact": "base_addr@0 elem_len@8 rank@12 version@13 type@14 attribute@15 " +
			"lower_bound@28 extent@32 sm@36 size 56 under BIND(C) compact",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestPadding(t *testing.T) {
	const header = "base_addr@0 elem_len@8 rank@12 "
	for arrangement, want := range map[string]string{
		"interleaved": header + "lower_bound@40 sm@48 extent@56 size 88 under BIND(C) test.toml",
		"separate":    header + "lower_bound@18 sm@48 extent@68 size 80 under BIND(C) test.toml",
	} {
		if got := offsets(mustParse(t, fmt.Sprintf("%sarrangement = %q", smallest, arrangement))); got != want {
			t.Errorf("%s:\n got %s\nwant %s", arrangement, got, want)
		}
	}
}

func TestFingerprint(t *testing.T) {
	original := builtin("gfortran")
	fingerprint := func(from, to string) string {
		return mustParse(t, strings.Replace(original, from, to, 1)).Fingerprint()
	}
	want := fingerprint("", "")
	if want != "9c79a5c02fb2d628" {
		t.Errorf("the fingerprint is now %s, which makes every module file stale", want)
	}
	for from, to := range map[string]string{"native descriptor": "copy", "base_addr": "data", "real4 = 3": "real4 = 0x3 # same"} {
		if fingerprint(from, to) != want {
			t.Errorf("writing %q for %q changes the fingerprint", to, from)
		}
	}
	for from, to := range map[string]string{
		`"gfortran-cfi"`: `"flang"`, "width = 4": "width = 2", "value = 0": "value = 1", `"upper"`: `"extent"`,
		`= "interleaved"`: `= "separate"`, "derived = 5": "derived = 7", "{name}_": "{name}__", "out = true": "out = false",
	} {
		if fingerprint(from, to) == want {
			t.Errorf("writing %q for %q keeps the fingerprint", to, from)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	text := builtin("compact")
	utf16 := func(order unicode.Endianness) string {
		encoded, _ := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(text)
		return encoded
	}
	want := mustParse(t, text).Fingerprint()
	for name, saved := range map[string]string{
		"byte-order mark":  "\ufeff" + text,
		"UTF-16LE":         utf16(unicode.LittleEndian),
		"UTF-16BE":         utf16(unicode.BigEndian),
		"CRLF":             strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(text, "\n", "\r"),
		"Latin-1":          "# gr\xf6\xdfe\n" + text,
		"tabs":             strings.ReplaceAll(text, "  ", "\t"),
		"no final newline": strings.TrimSpace(text),
		"odd comment":      "# “quoted”\u00a0text\n" + text,
	} {
		if l, err := Parse("test.toml", []byte(saved)); err != nil || l.Fingerprint() != want {
			t.Errorf("%s: another layout, or the error %v", name, err)
		}
	}
}

func TestBindCFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.Mkdir("in", 0o700); err != nil {
		t.Fatal(err)
	}
	for name, bindC := range map[string]string{
		"a": "b", "b": "gfortran", "loop": "../in/back", "back": "loop", "self": "self", "lost": "nowhere", "folder": ".",
	} {
		if err := os.WriteFile(filepath.Join("in", name), fmt.Appendf(nil, "%sbind_c = %q", smallest, bindC), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if l, err := Load("in/a"); err != nil || l.BindC.Name != "gfortran-cfi" || l.BindC.BindC != l.BindC {
		t.Errorf("the chain from a must end in gfortran-cfi: %v, %v", l, err)
	}
	for path, want := range map[string]string{
		"in/loop":   "in/back:13:10: error: bind_c: the layouts form a cycle, in/loop -> in/back -> in/loop",
		"in/self":   "in/self:13:10: error: bind_c: the layouts form a cycle",
		"in/lost":   `in/lost:13:10: error: bind_c: no layout "in/nowhere"`,
		"in/folder": `bind_c: cannot read the layout "in": is a directory`,
		"fang":      `no layout "fang": it is neither a file nor one of flang, gfortran, gfortran-cfi, compact`,
		"/dev/zero": "larger than 64 KiB",
	} {
		if _, err := Load(path); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", path, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(smallest))
	for _, name := range Builtins() {
		f.Add([]byte(builtin(name)))
	}
	for _, mistake := range mistakes {
		if len(mistake.to) < 100 { // long seeds stall the fuzzer
			f.Add([]byte(mistake.text()))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, _ := decode(data); strings.ContainsAny(text, `/\`) && strings.Contains(text, "bind") {
			return // it could name any file of this machine
		}
		l, err := Parse("fuzz.toml", data)
		if err != nil {
			if _, ok := errors.AsType[*InvalidError](err); !ok || !strings.Contains(err.Error(), ": error: ") {
				t.Fatalf("an error without a position: %v", err)
			}
			return
		}
		for _, role := range []Role{Base, ElemLen, Rank, Lower, Stride} {
			if field, found := l.Find(role); !found || field.Start%field.Width != 0 || field.Start+field.Width > l.Size(1) {
				t.Fatalf("the field %v is missing or misplaced: %+v", role, field)
			}
		}
	})
}

func BenchmarkLoadDefault(b *testing.B) {
	for b.Loop() {
		if _, err := Load(Default); err != nil {
			b.Fatal(err)
		}
	}
}
