package ir

import (
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Builder builds one function. Blocks are laid out in the order in which they are entered.
// An instruction without effects whose value goes unused is left out, so callers may compute
// more than they turn out to need.
type Builder struct {
	*body
	Strict    bool // floating-point operations stay as they are written: see Pin
	Contracts bool // a multiplication may fuse with an addition
	// Locate, if set, returns the attachment that gives an instruction its place in the source.
	Locate func(Flow) string

	parameters []Value
	current    Block
	open       bool // the current block has no terminator yet
	hoisting   bool
	blocks     int
}

// body is the bulk of a Builder, which the next one reuses.
type body struct {
	text     []byte // of the lines after the last page
	pages    []page
	lines    []line
	operands []int32 // for each line in turn, the lines that it uses
	names    map[string]bool
	carried  map[int]string // what completes the line of each LoopPhi
}

// page is the text of the lines up to end. A long function is kept in pages, so it is never copied whole.
type page struct {
	text []byte
	end  int
}

const pageSize = 64 << 10

var bodies = sync.Pool{New: func() any { return &body{names: map[string]bool{}, carried: map[int]string{}} }}

// line is an instruction or a label. Its text and operands start where those of the previous line end.
type line struct {
	textEnd, operandsEnd int32
	uses                 int32
	complements          int32 // one more than the line of which this is the complement
	pure, hoisted        bool
	isAlloca             bool
}

func (l line) kept() bool { return !l.pure || l.uses > 0 }

// Block is the label of a basic block.
type Block string

// NewBuilder starts a function at its entry block.
func NewBuilder() *Builder {
	b := &Builder{body: bodies.Get().(*body), current: "entry", open: true}
	b.names["entry"] = true
	return b
}

// Parameter adds a parameter, with attributes such as noalias.
func (b *Builder) Parameter(t Type, name string, attributes ...string) Value {
	v := Value{Type: t, form: parameter, text: b.unique(name)}
	declared := v
	for _, attribute := range attributes {
		declared = declared.With(attribute)
	}
	b.parameters = append(b.parameters, declared)
	return v
}

func (b *Builder) unique(name string) string {
	if b.names[name] {
		b.blocks++
		return identifier(name + "." + strconv.Itoa(b.blocks))
	}
	b.names[name] = true
	return identifier(name)
}

// NewBlock returns a block that is yet to be entered.
func (b *Builder) NewBlock(name string) Block {
	b.blocks++
	return Block(name + "." + strconv.Itoa(b.blocks))
}

// BlockCount returns how many blocks NewBlock has made.
func (b *Builder) BlockCount() int { return b.blocks }

// Enter goes on in block. If the current block is still open, it falls through.
func (b *Builder) Enter(block Block) {
	b.Jump(block)
	b.put(string(block), ":\n").closeLine(false)
	b.current, b.open = block, true
}

// Current returns the block that the next instruction goes to.
func (b *Builder) Current() Block {
	if !b.open {
		b.Enter(b.NewBlock("unreached"))
	}
	return b.current
}

// AtEntry puts the instructions that build makes at the start of the function. They must not branch.
func (b *Builder) AtEntry(build func()) {
	outer := b.hoisting
	b.hoisting = true
	build()
	b.hoisting = outer
}

// begin starts an instruction that yields a value of type t, under a name if one is given.
func (b *Builder) begin(t Type, name string) Value {
	if !b.hoisting {
		b.Current()
	}
	b.put("  ")
	if t == Void {
		return Value{}
	}
	v := Value{Type: t, form: instruction, number: int64(len(b.lines))}
	if name != "" {
		v.text = b.unique(name)
	}
	b.text = append(v.appendBare(b.text), " = "...)
	return v
}

func (b *Builder) put(words ...string) *Builder {
	for _, word := range words {
		b.text = append(b.text, word...)
	}
	return b
}

func (b *Builder) putInt(n int64) *Builder {
	b.text = strconv.AppendInt(b.text, n, 10)
	return b
}

func (b *Builder) bare(v Value) *Builder {
	if v.form == instruction {
		b.lines[v.number].uses++
		b.operands = append(b.operands, int32(v.number))
	}
	b.text = v.appendBare(b.text)
	return b
}

func (b *Builder) typed(values ...Value) *Builder {
	for i, v := range values {
		if i > 0 {
			b.put(", ")
		}
		b.put(string(v.Type), " ").bare(v)
	}
	return b
}

// end ends an instruction, which is pure if it may be left out.
func (b *Builder) end(pure bool) { b.endWith(GoesOn, pure) }

func (b *Builder) endWith(flow Flow, pure bool) {
	if b.Locate != nil && !b.hoisting {
		b.put(b.Locate(flow))
	}
	b.put("\n").closeLine(pure)
}

func (b *Builder) closeLine(pure bool) {
	b.lines = append(b.lines, line{
		textEnd: int32(len(b.text)), operandsEnd: int32(len(b.operands)), pure: pure, hoisted: b.hoisting,
	})
	if len(b.text) > pageSize {
		b.pages, b.text = append(b.pages, page{slices.Clone(b.text), len(b.lines)}), b.text[:0]
	}
}

// finish returns the text of the function, in parts, after which b is spent.
func (b *Builder) finish(head, attributes string) []string {
	b.forgetUnused()
	parameters := make([]string, len(b.parameters))
	for i, parameter := range b.parameters {
		parameters[i] = parameter.String()
	}
	entry := []byte(head + "(" + strings.Join(parameters, ", ") + ") " + attributes + " {\nentry:\n")
	b.pages = append(b.pages, page{b.text, len(b.lines)})
	parts, first := []string{""}, 0
	for i, p := range b.pages {
		var rest strings.Builder
		rest.Grow(len(p.text) + len(p.text)/16)
		b.eachKept(p, first, func(l line, text []byte, completion string) {
			if l.hoisted {
				entry = append(entry, text...)
			} else {
				rest.Write(text)
				rest.WriteString(completion)
			}
		})
		parts, b.pages[i].text, first = append(parts, rest.String()), nil, p.end
	}
	parts[0] = string(entry)

	if len(b.pages) == 1 { // a large body is not worth keeping
		clear(b.names)
		clear(b.carried)
		b.pages, b.text, b.lines, b.operands = nil, b.text[:0], b.lines[:0], b.operands[:0]
		bodies.Put(b.body)
	}
	b.body = nil
	return append(parts, "}\n")
}

// eachKept visits the lines of a page, which starts at line first, that are not left out.
func (b *Builder) eachKept(p page, first int, visit func(l line, text []byte, completion string)) {
	var start int32
	for i, l := range b.lines[first:p.end] {
		if text := p.text[start:l.textEnd]; l.kept() && text[len(text)-1] == '\n' {
			visit(l, text, "")
		} else if l.kept() {
			visit(l, text, b.carried[first+i])
		}
		start = l.textEnd
	}
}

// forgetUnused takes back the uses made by instructions that are themselves unused.
func (b *Builder) forgetUnused() {
	for i := range slices.Backward(b.lines) {
		if l := b.lines[i]; i > 0 && !l.kept() {
			for _, operand := range b.operands[b.lines[i-1].operandsEnd:l.operandsEnd] {
				b.lines[operand].uses--
			}
		}
	}
}
