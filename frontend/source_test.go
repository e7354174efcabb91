package frontend_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
)

func TestSourceAsPeopleSaveIt(t *testing.T) {
	const clean = "program p ! café\n  do i = 1, 20\n    s = 'déjà' // &\n      t\n  end do\nend program p\n"
	encoded := func(charset encoding.Encoding) string {
		text, err := charset.NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	replaced := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }

	want := show(mustParse(t, clean, strict).Units)
	for name, text := range map[string]string{
		"UTF-8 with a mark":     "\ufeff" + clean,
		"UTF-16LE":              encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":              encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16LE, no mark":     encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-16BE, no mark":     encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"UTF-32":                encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"Latin-1":               encoded(charmap.ISO8859_1),
		"Latin-1 control":       encoded(charmap.ISO8859_1) + "!\x81",
		"Latin-1 within UTF-8":  replaced("café", "caf\xe9"),
		"CRLF":                  replaced("\n", "\r\n"),
		"CR":                    replaced("\n", "\r"),
		"tabs":                  replaced(" ", "\t"),
		"form feed, control-Z":  "\f" + clean + "\x1a",
		"upper case":            replaced("program p", "PROGRAM P", "do i", "Do I"),
		"no final newline":      strings.TrimSpace(clean),
		"semicolons":            replaced("20\n", "20;", "do\n", "do;;"),
		"joined keywords":       replaced("end ", "end"),
		"split tokens":          replaced("20", "2&\n&0", "déjà", "dé&\n ! c\n  &jà", "//", "/&\n&/"),
		"split string, no lead": replaced("déjà", "dé&\n   jà"),
		"split keywords":        replaced("do i", "do&\ni"),
		"long line":             replaced("s =", "s"+strings.Repeat(" ", 50_000)+"="),
		"line marker":           "# 1 \"t.F90\"\n" + clean,
	} {
		r := parseNamed("my file.F90", text, strict)
		if got := show(r.Units); got != want || r.diags.Errors() > 0 {
			t.Errorf("%s: got %s\n%s", name, got, r.report())
		}
		if again := string(r.Source.Encode(r.Source.Text)); again != text {
			t.Errorf("%s: encodes to %.200q", name, again)
		}
	}
}

func TestWrongSortsOfSource(t *testing.T) {
	for _, c := range []struct {
		name, text string
		code       diag.Code
		want       string
	}{
		{"a.out", "\x7fELF\x02\x01\x01\x00\x00", diag.NotText, "binary file"},
		{"t.f90", "\xff\xfea\x00b", diag.NotText, "binary file"},
		{"t.F", "      end\n", diag.FixedForm, "name it .f90"},
		{"t.f90", "C     note\nC     more\n   10 x = 1\n      end\n", diag.FixedForm, "t.f90:1:1"},
		{"t.f90", "      x = 1\n     1  + 2\n      end\n", diag.FixedForm, "t.f90:2:1"},
		{"t.f90", "x = 1\nc comment\nend\n", diag.UnknownStatement, "t.f90:2:1"},
		{"t.F90", "#ifdef A\nx = (\n#endif\nend\n", diag.PreprocessorLine, "-cpp"},
		{"t.f90", "do\n\u00a0x\u00a0= 1\n\u00a0end\u00a0do\nend\n", diag.InvalidCharacter, "t.f90:2:1: error: non-breaking space"},
		{"t.f90", "x = \u200b1\nend\n", diag.InvalidCharacter, "U+200B"},
		{"t.f90", "s = \x93a\x94\nend\n", diag.InvalidCharacter, "typographic quote"},
		{"t.f90", "s = 'a’\nend\n", diag.UnclosedString, "typographic quote"},
		{"t.f90", "end &\n", diag.InvalidCharacter, "the file ends"},
		{"t.f90", "x = 1 + &\n  & 2 y\nend", diag.SyntaxError, "t.f90:2:7"},
	} {
		parseNamed(c.name, c.text, strict).wantOne(t, c.code, c.want)
	}
}

// inTree makes the files in a new working directory.
func inTree(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestInclude(t *testing.T) {
	inTree(t, map[string]string{
		"lib/open.inc": "do\ninclude 'body.inc'",
		"lib/body.inc": "\ufeffexit\r\n",
		"body.inc":     "the one beside the including file wins",
		"bad.inc":      "\nx = ",
		"self.f90":     "include './self.f90'",
		"a.inc":        "include 'b.inc'",
		"b.inc":        "include 'a.inc'",
	})
	r := mustParse(t, "include 'open.inc'\nend do\nend", frontend.Options{IncludeDirs: []string{"lib"}})
	if got := show(r.Units); got != "[Unit<Body=[Do<Body=[Exit<>]>]>]" || len(r.Includes) != 2 {
		t.Errorf("got %s from %d included files", got, len(r.Includes))
	}
	parse("include 'bad.inc'\nend", strict).wantOne(t, diag.SyntaxError, "bad.inc:2:4")
	parse("include 'open.inc'\nend do\nend", strict).wantOne(t, diag.IncludeNotFound, "-I")
	parse("include 'lib'\nend", strict).wantOne(t, diag.IncludeNotFound, "'lib'")
	parse("include 'a.inc'\nend", strict).wantOne(t, diag.IncludeCycle, "b.inc:1:1")
	parseNamed("self.f90", readFile(t, "self.f90"), strict).wantOne(t, diag.IncludeCycle, "includes itself")
}

func TestSuitsBothForms(t *testing.T) {
	for text, want := range map[string]bool{
		"      x = 1\n   10 end\n":                 true,
		"#if A\n! note &\n\n      end\r\n#endif\n": true,
		"x = 1\n":                    false,
		"call f\n":                   false, // a comment in fixed form
		"      x = 1\n     !  + 2\n": false, // a continuation there
		"      x = 1 + &\n      2\n": false,
		"      x = 1" + strings.Repeat(" ", 61) + "2\n": false,
	} {
		if got := frontend.SuitsBothForms([]byte(text)); got != want {
			t.Errorf("SuitsBothForms(%q) = %v", text, got)
		}
	}
}

func TestTolerantReadingBlamesFixedForm(t *testing.T) {
	const continued = "      real, bounds([2,\n     &3]) :: a\n"
	parseNamed("t.f", continued+"      end\n", tolerant).wantOne(t, diag.FixedForm, "name it .f90")
	parseNamed("t.f90", continued+"C     a(@v)\n      end\n", tolerant).wantOne(t, diag.FixedForm, "t.f90:3:1")
}

func TestIncludeLimits(t *testing.T) {
	files := map[string]string{"deep60": "", "wide20": ""}
	for i := range 60 {
		files[fmt.Sprint("deep", i)] = fmt.Sprintf("include 'deep%d'", i+1)
	}
	for i := range 20 {
		files[fmt.Sprint("wide", i)] = strings.Repeat(fmt.Sprintf("include 'wide%d'\n", i+1), 2)
	}
	inTree(t, files)
	parse("include 'deep0'\nend", strict).wantOne(t, diag.LimitExceeded, "50 deep")
	parse("include 'wide0'\nend", strict).wantOne(t, diag.LimitExceeded, "10000 times")
}

func TestLimits(t *testing.T) {
	const many = 200_000
	repeat := strings.Repeat
	for _, c := range [][2]string{
		{"x = " + repeat("(", many) + "1" + repeat(")", many), "nested more than 1000 deep"},
		{"x = " + repeat("[", many), "nested more than 1000 deep"},
		{"x = 1" + repeat("+1", many), "10000 levels"},
		{"x = 1" + repeat("**1", many), "10000 levels"},
		{"x = " + repeat(".not.", many) + "a", "10000 levels"},
		{"x = a" + repeat("%b", many), "10000 levels"},
		{"x = " + repeat("(", 100) + "1" + repeat(repeat("+1", 200)+")", 100), "10000 levels"},
		{"x = [1" + repeat(",1", 1_000_000) + "]", "more than 2000000"},
		{repeat("block\n", many) + repeat("end block\n", many), "constructs are nested"},
		{repeat(" ", frontend.MaxSourceBytes), "larger than 64 MiB"},
	} {
		for _, options := range []frontend.Options{strict, tolerant} {
			parse(c[0]+"\nend", options).wantOne(t, diag.LimitExceeded, c[1])
		}
	}
}

func TestStatementLimit(t *testing.T) {
	parse(strings.Repeat("continue\n", 1_000_000)+"end", strict).wantOne(t, diag.LimitExceeded, "t.f90:1000001:1")
}

func TestTokenLimitCountsIncludedFiles(t *testing.T) {
	half := strings.Repeat("print *, 1"+strings.Repeat(",1", 500)+"\n", 2500)
	inTree(t, map[string]string{"half": half})
	parse(half+"include 'half'\nend", strict).wantOne(t, diag.LimitExceeded, "more than 5000000 names")
}

func TestLargeStatementsWithinTheLimits(t *testing.T) {
	for _, text := range []string{
		"x = [1" + strings.Repeat(", &\n -1.0_dp", 100_000) + "]",
		"data x /1" + strings.Repeat(", 2*3", 100_000) + "/",
		"x = 1" + strings.Repeat(" + a(i)*b", 4000),
		"if (a) then\n" + strings.Repeat("else if (a) then\n", 20_000) + "end if",
	} {
		if r := mustParse(t, text+"\nend", strict); len(r.Units[0].Body) != 1 {
			t.Errorf("%.20q: got %d statements", text, len(r.Units[0].Body))
		}
	}
}

func TestParsingStopsAfterManyErrors(t *testing.T) {
	text := strings.Repeat("x = = 1\n", 200_000)
	first, second := parse(text, strict), parse(text, strict)
	if errors := first.diags.Errors(); errors > 2002 || errors != second.diags.Errors() || first.Units != nil {
		t.Errorf("got %d errors, then %d, and %d units", errors, second.diags.Errors(), len(first.Units))
	}
}
