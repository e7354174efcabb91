package layout

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
)

// value is a place in a document, and what is there, if anything. Its readers report a value of the
// wrong type and then treat it as absent, so one mistake earns one message.
type value struct {
	document *document
	path     string
	data     any
}

func (v value) given() bool { return v.data != nil }

func (v value) errorf(format string, args ...any) *diag.Diagnostic {
	return v.document.errorf(v.document.place(v.path).value, "%s: %s", v.path, fmt.Sprintf(format, args...))
}

// required reports a value that is absent, and says what it is for.
func (v value) required(what string) value {
	if !v.given() {
		v.errorf("missing; it gives %s", what)
	}
	return v
}

func read[T any](v value, typeName string) (T, bool) {
	result, ok := v.data.(T)
	if !ok && v.given() {
		v.errorf("must be %s", typeName)
	}
	return result, ok
}

func (v value) text() (string, bool)   { return read[string](v, "a string in quotes") }
func (v value) integer() (int64, bool) { return read[int64](v, "an integer") }

func (v value) flag() bool {
	set, _ := read[bool](v, "true or false")
	return set
}

// choice returns the index of v among words.
func (v value) choice(words ...string) (int, bool) {
	word, ok := v.text()
	index := slices.Index(words, word)
	if ok && index < 0 {
		suggest(v.errorf("%q is not one of %s", word, strings.Join(words, ", ")), word, words)
	}
	return index, index >= 0
}

func (v value) items() ([]value, bool) {
	array, ok := read[[]any](v, "an array of fields")
	items := make([]value, len(array))
	for i, data := range array {
		items[i] = value{v.document, itemPath(v.path, i), data}
	}
	return items, ok
}

// get returns what a table has under a key.
func (v value) get(key string) value {
	table, _ := v.data.(map[string]any)
	return value{v.document, keyPath(v.path, key), table[key]}
}

// isTableOf checks that v is a table with no other keys than these. A misspelt key is reported and
// then corrected, lest the right one be reported as missing too.
func (v value) isTableOf(keys ...string) bool {
	table, ok := read[map[string]any](v, "a table")
	var unknown []string
	for key := range table {
		if !slices.Contains(keys, key) {
			unknown = append(unknown, key)
		}
	}
	slices.Sort(unknown)
	for _, key := range unknown {
		path := keyPath(v.path, key)
		mistake := v.document.errorf(v.document.place(path).key, "%s: unknown key", path)
		mistake.Suggest("the keys here are %s", strings.Join(keys, ", "))
		if v.path != "" && slices.Contains(topLevelKeys, key) {
			mistake.Suggest("%s belongs at the top of the file, before the first [table]", key)
		} else if meant := suggest(mistake, key, keys); meant != "" && table[meant] == nil {
			table[meant] = table[key]
		}
	}
	return ok
}

// suggest offers and returns the known word that is a slip of the fingers away from word, if any.
func suggest(mistake *diag.Diagnostic, word string, known []string) string {
	word = strings.ToLower(word)
	nearest, least := "", min(3, len(word)/2+1)
	for _, candidate := range known {
		if distance := diag.EditDistance(word, candidate); distance < least {
			nearest, least = candidate, distance
		}
	}
	if nearest != "" {
		mistake.Suggest("did you mean %s?", nearest)
	}
	return nearest
}
