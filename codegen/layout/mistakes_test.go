package layout

import (
	"errors"
	"regexp"
	"strings"
	"testing"
)

// mistake is one edit of the flang layout, and the one message that it earns.
type mistake struct{ from, to, want string }

func (m mistake) text() string { return strings.Replace(builtin("flang"), m.from, m.to, 1) }

var mistakes = []mistake{
	{"version = 1\n", "version = 2\nnovelty = 1\n", `1:11: error: version: the file has version 2`},
	{"version = 1\n", "version = 0\n", `1:11: error: version: there is no version 0`},
	{"version = 1\n", "", `1:1: error: version: missing`},
	{"version = 1\n", "version = \"1\"\n", `version: must be an integer`},
	{"version = 1\n", "version = 1\nversion = 1\n", `2:1: error: not valid TOML: .*already defined`},
	{"version = 1\n", "version = 1\ncolour = 1\n", `2:1: error: colour: unknown key`},
	{"strides =", "stride =", `19:1: error: stride: unknown key(?s:.*)did you mean strides`},
	{"[types]", "[Types]", `28:2: error: Types: unknown key(?s:.*)did you mean types`},
	{"other = -1", "bind_c = \"flang\"", `types.bind_c: unknown key(?s:.*)top of the file`},
	{`= "bytes"`, `= "words"`, `19:11: error: strides: "words" is not one of bytes, elements`},
	{`= "bytes"`, `= “bytes”`, `19:11: error: TOML does not take a typographic quote`},
	{`= "bytes"`, `= "bytes”`, `19:17: error: TOML does not take a typographic quote`},
	{`= "bytes"`, "=\u00a0\"bytes\"", `19:10: error: TOML does not take a non-breaking space`},
	{"version = 1\n", "```toml\nversion = 1\n", `1:1: error: TOML does not take a backquote`},
	{"flang's descriptor", "\x95\x5c\x8e\xa6", `not valid TOML(?s:.*)save the file as UTF-8`},
	{builtin("flang"), "# nothing\n", `1:1: error: the file is empty`},
	{"other = -1", "other = −1", `a typographic dash`},
	{"version = 1\n", "\x7fELF\x02\x01\x01\x00\x00\x00", `1:1: error: .*binary file`},
	{"version = 1\n", strings.Repeat("#\n", 40000), `1:1: error: the file is larger than 64 KiB`},
	{"version = 1\n", "version = " + strings.Repeat("[", 30000), `not valid TOML`},

	{`{ role = "rank",      width = 1 },`, "", `5:1: error: header: no field has the role "rank"`},
	{`{ role = "rank",      width = 1 },`, "3,", `9:3: error: header\[4\]: must be a table`},
	{`role = "rank",`, "", `9:3: error: header\[4\].role: missing`},
	{`role = "rank"`, `role = "elem_len"`, `9:12: error: header\[4\].role: an earlier field already has the role "elem_len"`},
	{`role = "rank"`, `role = "lower"`, `header\[4\].role: "lower" is not one of base, `},
	{`role = "attribute"`, `role = "span"`, `header\[6\].role: a span .* needs strides = "elements"`},
	{`role = "stride"`, `role = "upper"`, `dimension\[3\].role: .*not both`},
	{`{ role = "extent", width = 8 },`, "", `dimension: no field has the role "extent" or "upper"`},
	{"header = [", "header = [" + strings.Repeat("{},", 30), `header: 37 fields are more than the limit of 32`},
	{"width = 8", "width = 4", `6:33: error: header\[1\].width: an address has 8 bytes, not 4`},
	{"width = 4", "width = 3", `8:33: error: header\[3\].width: a field has 1, 2, 4 or 8 bytes, not 3`},
	{"width = 4", "width = 32", `for 32 bits, write 4`},
	{"width = 4", "width = 2", `header\[3\].value: 20240719 does not fit the 2-byte field "version", which holds -32768 to 32767`},
	{", value = 0", "", `header\[7\].value: missing`},
	{`name = "extra", `, "", `header\[7\].name: missing`},
	{`name = "base_addr"`, "value = 1", `header\[1\].value: only a constant has a value`},
	{`"extra"`, `"rank"`, `header\[7\].name: an earlier field already has the name "rank"`},
	{`"extra"`, `"a; b"`, `header\[7\].name: "a; b" cannot name a member of a C struct`},
	{`"extra"`, `"class"`, `keyword`},
	{`"extra"`, `"NULL"`, `may be a macro`},
	{`"extra"`, `"size_t"`, `reserved`},
	{`"extra"`, `"dim"`, `the name of the dimensions`},

	{"real8 = 28", "real8 = 128", `38:9: error: types.real8: 128 does not fit the 1-byte field "type"`},
	{"real8 = 28", "real8 = 10", `types.real8: 10 is already the code of integer8`},
	{"pointer = 1", "pointer = 0", `attributes.pointer: 0 is already the code of other`},
	{"pointer = 1\n", "", `23:2: error: attributes.pointer: missing`},
	{"[attributes]\nother = 0\npointer = 1\nallocatable = 2\n", "", `attributes: missing`},

	{"= true", `= "yes"`, `convention.scalar_descriptors: must be true or false`},
	{`"{name}_"`, `"{name}"`, `50:12: error: convention.external: .* can collide with the C library`},
	{`"{name}_"`, `"{name}\"_"`, `may hold only letters`},
	{`"{name}_"`, `"x_"`, `must hold \{name\} once`},
	{`"{name}_"`, `"{module}_{name}_"`, `cannot hold \{module\}`},
	{`"{name}_"`, `"_QMaP{name}"`, `module_procedure: .* the same symbol as "_QMaP\{name\}", that of external`},
	{"_QM{module}P", "_QP", `must hold \{module\} once`},
	{"_QM{module}P", "{module}_mp_", `put a capital letter between`},
	{"_QM{module}E", "_QM{module}Pv", `module_variable: .* the same symbol as`},
}

func TestOneMistakeEarnsOneMessage(t *testing.T) {
	for _, m := range mistakes {
		_, err := Parse("test.toml", []byte(m.text()))
		invalid, ok := errors.AsType[*InvalidError](err)
		if !ok || invalid.Diagnostics.Errors() != 1 || !regexp.MustCompile(m.want).MatchString(err.Error()) {
			t.Errorf("%.40q for %q: want one error like %s, got\n%.500v", m.to, m.from, m.want, err)
		}
	}
}

func TestOneRunReportsEveryMistakeInOrder(t *testing.T) {
	_, err := Parse("test.toml", []byte(`version = 1
strides = "bytes"
types.real4 = true
[[header]]
role = "base"
width = 8
[[header]]
role = "rank"
width = 5
`))
	want := `(?s)1:1: error: dimension: missing.*3:15: error: types.real4: must be an integer` +
		`.*4:3: error: header: no field has the role "elem_len".*9:9: error: header\[2\].width`
	if err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
		t.Errorf("got\n%v", err)
	}
}

func TestOverlap(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"?*_", "?*_"}: true, {"?*_", "a?*"}: true, {"?*X?*", "?*aX?*b"}: true, {"?*a", "?*b"}: false,
		{"?*_", "_?*"}: false, {"?*X?*", "?*Y?*"}: false, {"?*_", "?*X?*_"}: false, {"?*X?*", "?*X1?*"}: false,
	} {
		if overlap(pair[0], pair[1]) != want || overlap(pair[1], pair[0]) != want {
			t.Errorf("overlap of %v is not %t", pair, want)
		}
	}
}
