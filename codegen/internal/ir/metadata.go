package ir

import (
	"slices"
	"strconv"
	"strings"
)

// Node refers to a metadata node, in any text of a fragment. LLVM numbers its nodes through the whole
// module, but fragments are built apart. So a Node is a mark and a digest, for which the module prints a number.
type Node string

const (
	nodeMark   = "\x00" // which Quote lets into no other text
	nodeLength = len(nodeMark) + 2*digestBytes
)

// NodeNamed returns the node that a key stands for in every fragment. Unless one defines it, it is a list.
func NodeNamed(key string) Node { return Node(nodeMark + Digest(key)) }

// metadata is what a fragment says of nodes, or what all those of a module say.
type metadata struct {
	nodes    map[Node]string
	lists    map[Node][]Node
	attached map[string][]Node // by identifier
}

// Node returns the node that has a text. Equal texts make one node.
func (f *Fragment) Node(text string) Node {
	n := NodeNamed(text)
	f.DefineNode(n, text)
	return n
}

// DefineNode gives a named node its text, which may refer to the node itself.
func (f *Fragment) DefineNode(n Node, text string) { set(&f.metadata.nodes, n, text) }

// Append adds a member to a list, which has those of all the fragments.
func (f *Fragment) Append(list, member Node) {
	set(&f.metadata.lists, list, append(f.metadata.lists[list], member))
}

// Attach gives a !dbg attachment to a variable, or to a function that the module only declares.
func (f *Fragment) Attach(address Value, n Node) {
	set(&f.metadata.attached, address.text, append(f.metadata.attached[address.text], n))
}

func set[K comparable, V any](table *map[K]V, key K, value V) {
	if *table == nil {
		*table = map[K]V{}
	}
	(*table)[key] = value
}

// Operand returns n as an argument of an intrinsic.
func (n Node) Operand() Value { return Value{Type: "metadata", form: literal, text: string(n)} }

// AsMetadata returns v as an argument of an intrinsic that describes it.
func (v Value) AsMetadata() Value {
	v.Type = "metadata " + v.Type
	return v
}

// Displacement returns how far the address of a variable, or of a part of one, is from its start.
func (v Value) Displacement() int64 { return v.number }

// numbering gives nodes their numbers in the order in which they are printed, so that unused ones are left out.
type numbering struct {
	metadata
	first   int
	numbers map[Node]int
	order   []Node
}

// newNumbering returns nil if the module has no nodes.
func newNumbering(m *Module) *numbering {
	if !strings.Contains(m.Metadata, nodeMark) {
		return nil
	}
	n := &numbering{first: strings.Count(m.Metadata, "\n"), numbers: map[Node]int{}} // a line has at most one number of its own
	for _, f := range m.Fragments {
		for node, text := range f.metadata.nodes {
			set(&n.nodes, node, text)
		}
		for list, members := range f.metadata.lists {
			set(&n.lists, list, append(n.lists[list], members...))
		}
		for variable, nodes := range f.metadata.attached {
			set(&n.attached, variable, append(n.attached[variable], nodes...))
		}
	}
	return n
}

// textOf returns the text of an entity, with its attachments.
func (n *numbering) textOf(e entity) []string {
	if n == nil || e.section == functions || e.section == helpers || n.attached[identifier(e.name)] == nil {
		return e.text
	}
	nodes := n.attached[identifier(e.name)]
	if rest, isFunction := strings.CutPrefix(e.text[0], "declare "); isFunction {
		return []string{"declare !dbg ", string(nodes[0]), " ", rest}
	}
	const attachment = ", !dbg "
	return []string{strings.TrimSuffix(e.text[0], "\n"), attachment, joinOnce(nodes, attachment), "\n"}
}

// joinOnce joins nodes, without those that repeat.
func joinOnce(nodes []Node, separator string) string {
	seen := map[Node]bool{}
	var texts []string
	for _, node := range nodes {
		if !seen[node] {
			seen[node], texts = true, append(texts, string(node))
		}
	}
	return strings.Join(texts, separator)
}

// resolve returns text with a number for each node.
func (n *numbering) resolve(text string) string {
	if n == nil {
		return text
	}
	out := slices.Grow([]byte(nil), len(text))
	for at := strings.Index(text, nodeMark); at >= 0; at = strings.Index(text, nodeMark) {
		node := Node(text[at : at+nodeLength])
		number, numbered := n.numbers[node]
		if !numbered {
			number = n.first + len(n.order)
			n.numbers[node], n.order = number, append(n.order, node)
		}
		out = strconv.AppendInt(append(append(out, text[:at]...), '!'), int64(number), 10)
		text = text[at+nodeLength:]
	}
	return string(append(out, text...))
}

// writeNodes writes those that have numbers. The nodes that they refer to get theirs as write resolves them.
func (n *numbering) writeNodes(write func(...string)) {
	for i := 0; n != nil && i < len(n.order); i++ {
		node := n.order[i]
		text, defined := n.nodes[node]
		if !defined {
			text = "!{" + joinOnce(n.lists[node], ", ") + "}"
		}
		write(string(node), " = ", text, "\n")
	}
}
