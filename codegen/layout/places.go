package layout

import (
	"fmt"

	"github.com/pelletier/go-toml/v2/unstable"
)

// extent is a range of bytes in a document.
type extent = unstable.Range

func extentOf(offset, length int) extent {
	return extent{Offset: uint32(offset), Length: uint32(length)}
}

// place is where a key and its value were written.
type place struct{ key, value extent }

// maxPlaceDepth is past the deepest path of a layout, such as header[1].role.
const maxPlaceDepth = 4

func keyPath(table, key string) string {
	if table == "" {
		return key
	}
	return table + "." + key
}

// itemPath counts from 1, as Fortran does.
func itemPath(array string, index int) string { return fmt.Sprintf("%s[%d]", array, index+1) }

// placeFinder maps paths to their places, which decoding forgets.
type placeFinder map[string]place

func findPlaces(validTOML string) map[string]place {
	places := placeFinder{}
	arrayLengths := map[string]int{}
	var table string
	var parser unstable.Parser
	parser.Reset([]byte(validTOML))
	for parser.NextExpression() {
		switch node := parser.Expression(); node.Kind {
		case unstable.Table:
			table, _ = places.addKey("", node)
		case unstable.ArrayTable:
			array, key := places.addKey("", node)
			table = itemPath(array, arrayLengths[array])
			arrayLengths[array]++
			places[table] = place{key, key}
		default:
			places.addKeyValue(table, node, 0)
		}
	}
	return places
}

// addKey records each part of a dotted key at its first mention, and returns the last.
func (f placeFinder) addKey(table string, node *unstable.Node) (path string, key extent) {
	path = table
	for parts, depth := node.Key(), 0; parts.Next() && depth < maxPlaceDepth; depth++ {
		path, key = keyPath(path, string(parts.Node().Data)), parts.Node().Raw
		if _, seen := f[path]; !seen {
			f[path] = place{key, key}
		}
	}
	return path, key
}

func (f placeFinder) addKeyValue(table string, node *unstable.Node, depth int) {
	path, key := f.addKey(table, node)
	f.addValue(path, key, node.Value(), depth)
}

func (f placeFinder) addValue(path string, key extent, node *unstable.Node, depth int) {
	f[path] = place{key, key}
	if node.Raw.Length > 0 {
		f[path] = place{key, node.Raw}
	}
	for children, index := node.Children(), 0; children.Next() && depth < maxPlaceDepth; index++ {
		if node.Kind == unstable.Array {
			f.addValue(itemPath(path, index), key, children.Node(), depth+1)
		} else {
			f.addKeyValue(path, children.Node(), depth+1)
		}
	}
}
