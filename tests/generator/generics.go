package generator

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// generic is a generic subroutine with one generic dummy. Part of its text suits every type and rank. The
// rest is ordinary statements for one call each, which only that call's specific keeps:
//
//	select generic rank (x)
//	rank (2)
//	  select generic type (x)
//	  declared type is (integer)
//	    if (visit == 1) then
type generic struct {
	name, dummy string
	attributes  string
	types       []string // as a type guard spells them
	ranks       []int
	visits      []*visit
}

// visit is one call of a generic, and what the subroutine does for it.
type visit struct {
	typeSpec string
	rank     int
	lines    []string
}

// highestGenericRank keeps small the local that is wider than the dummy in each dimension.
const highestGenericRank = 5

// genericCall calls a new generic subroutine a few times, with sections of any type and rank.
func (s scope) genericCall() {
	p := &generic{name: s.newName("g"), dummy: s.newName("x"), attributes: pick(s, "", ", intent(inout)")}
	for range s.between(1, 2) {
		s.dispensable(func() { s.visit(p) })
		s.newest, s.favoured = nil, nil
	}
	for len(p.types) < 2 {
		p.admit(typeSpec(pick(s, elements...)), pick(s, 0, 1, 2))
	}
	s.defineGeneric(p)
}

// visit writes one call. The specific may call in turn, and so reach another or itself.
func (s scope) visit(p *generic) {
	r := s.anySection(s.anyTarget(), fixed)
	if r.shape.size() == 0 || len(r.shape) > highestGenericRank {
		return
	}
	x := r.alias(p.dummy, ones(len(r.shape)))
	v := &visit{typeSpec: typeSpec(x.element), rank: len(x.shape)}
	p.admit(v.typeSpec, v.rank)
	p.visits = append(p.visits, v)
	number, inner := len(p.visits), s.calleeOf([]argument{{dummy: x}})
	s.changes(x)
	v.lines = s.aside(func() {
		s.nest(fmt.Sprintf("if (visit == %d) then", number), "end if", func() {
			inner.statement()
			if inner.nesting > 0 && s.oneIn(2) {
				s.dispensable(func() { inner.visit(p) })
			}
		})
	})
	s.line("call %s(%s, %d)", p.name, r, number)
}

// admit makes sure that there is a specific for a type and a rank.
func (p *generic) admit(typeSpec string, rank int) {
	if !slices.Contains(p.types, typeSpec) {
		p.types = append(p.types, typeSpec)
	}
	if !slices.Contains(p.ranks, rank) {
		p.ranks = append(p.ranks, rank)
	}
}

func typeSpec(e *element) string {
	switch e.class {
	case characters:
		return "character(*)"
	case structures:
		return e.name
	default:
		return e.declaration
	}
}

// anyTypeAndRank lists what a generic may do to any array: X is the dummy, and FLIP a generic function.
var anyTypeAndRank = [][]string{
	{"X = X(@ubound(X):1:-1)"},
	{"X(@lbound(X)) = X(@shape(X))"},
	{"halo = X(@ubound(X))", "halo(@1:shape(X)) = X", "X = halo(@0:shape(X) - 1)"},
	{"kept = X", "X = cshift(kept, 1, rank(X))"},
	{"allocate(kept(2:shape(X) + 1))", "kept(@lbound(kept):) = X", "X(@lbound(X)) = kept(@ubound(kept))"},
	{"X = FLIP(X)"},
}

// defineGeneric adds the subroutine to the scene, with a generic function for the same types and ranks.
// Each specific counts its own calls.
func (g *generator) defineGeneric(p *generic) {
	flip := g.newName("flip")
	names := strings.NewReplacer("X", p.dummy, "FLIP", flip)
	shared := strings.Split(names.Replace(strings.Join(pick(g, anyTypeAndRank...), "\n")), "\n")
	result := pick(g, "bounds(shape(X))", "rank(rank(X)), allocatable")
	g.defineCopies(p, p.name, "recursive subroutine %s("+p.dummy+", visit)", func(c specific) {
		g.line("%s%s :: %s", c.dummyDeclaration(g), p.attributes, p.dummy)
		g.line("integer, intent(in) :: visit")
		g.line("%s, bounds(0:shape(%s)) :: halo", c.typeOfDummy(), p.dummy)
		g.line("%s, rank(rank(%s)), allocatable :: kept", c.typeOfDummy(), p.dummy)
		g.line("integer :: calls = 0")
		g.line("calls = calls + 1")
		g.line("call show_int(3, [calls, rank(%s), size(shape(halo))])", p.dummy)
		c.selectRank(g, map[int]func(){0: func() {}}, func() { g.lines = append(g.lines, shared...) })
		c.selectVisits(g)
	})
	g.defineCopies(p, flip, "pure function %s("+p.dummy+") result(r)", func(c specific) {
		g.line("%s, intent(in) :: %s", c.dummyDeclaration(g), p.dummy)
		g.line("%s, %s :: r", c.typeOfDummy(), names.Replace(result))
		c.selectRank(g, map[int]func(){0: func() { g.line("r = %s", p.dummy) }},
			func() { g.line("r = %s(@shape(%[1]s):1:-1)", p.dummy) })
	})
}

// specific is one copy of the text of a generic. Without a type, it is that text itself.
type specific struct {
	*generic
	typeSpec string
	rank     int
}

func (c specific) isGeneric() bool { return c.typeSpec == "" }

// defineCopies adds a generic subprogram, or in a classic program its specifics and their interface block.
// The heading is a format for the name.
func (g *generator) defineCopies(p *generic, name, heading string, body func(specific)) {
	if !g.classic {
		g.defineProcedure(name, "generic "+fmt.Sprintf(heading, name), func() { body(specific{generic: p}) })
		return
	}
	block := []string{"interface " + name}
	for _, typeSpec := range p.types {
		for _, rank := range p.ranks {
			own := fmt.Sprint(name, "_", len(block))
			g.defineProcedure(own, fmt.Sprintf(heading, own), func() { body(specific{p, typeSpec, rank}) })
			block = append(block, "  procedure "+own)
		}
	}
	g.define(name, nil, append(block, "end interface")...)
}

// dummyDeclaration writes the type and rank of the dummy. The generic ones have several spellings.
func (c specific) dummyDeclaration(g *generator) string {
	if !c.isGeneric() {
		return fmt.Sprintf("type(%s), rank(%d)", c.typeSpec, c.rank)
	}
	types := slices.Clone(c.types)
	for _, name := range []string{"integer", "real"} {
		narrow, wide := slices.Index(types, name), slices.Index(types, name+"(8)")
		if narrow >= 0 && wide >= 0 {
			types[narrow] = name + pick(g.style, "([4, 8])", "(kind=[8, 4, 8])")
			types = slices.Delete(types, wide, wide+1)
		} else if wide >= 0 && g.style.oneIn(2) {
			types[wide] = name + "([8])"
		}
	}
	declaration, ranks := "type("+strings.Join(types, ", ")+")", list(c.ranks, strconv.Itoa)
	if len(types) == 1 && g.style.oneIn(2) {
		declaration = types[0]
	}
	if low, high := slices.Min(c.ranks), slices.Max(c.ranks); high-low == len(c.ranks)-1 {
		ranks = fmt.Sprintf("%d:%d", low, high)
	}
	return fmt.Sprintf("%s, rank(%s)", declaration, ranks)
}

func (c specific) typeOfDummy() string {
	switch c.typeSpec {
	case "":
		return "typeof(" + c.dummy + ")"
	case typeSpec(word):
		return "character(len(" + c.dummy + "))"
	default:
		return "type(" + c.typeSpec + ")"
	}
}

// selectRank writes SELECT GENERIC RANK, or the block of it that a specific keeps. The default may be nil.
func (c specific) selectRank(g *generator, blocks map[int]func(), otherwise func()) {
	if !c.isGeneric() {
		if block := blocks[c.rank]; block != nil {
			block()
		} else if otherwise != nil {
			otherwise()
		}
		return
	}
	g.line("select generic rank (%s)", c.dummy)
	if otherwise != nil {
		g.line("rank default")
		g.indented(otherwise)
	}
	for rank := range highestGenericRank + 1 {
		if block := blocks[rank]; block != nil {
			g.line("rank (%d)", rank)
			g.indented(block)
		}
	}
	g.line("end select")
}

// selectVisits writes the statements of each visit, for its specific alone.
func (c specific) selectVisits(g *generator) {
	blocks := map[int]func(){}
	for _, v := range c.visits {
		blocks[v.rank] = func() { c.selectType(g, those(c.visits, func(o *visit) bool { return o.rank == v.rank })) }
	}
	c.selectRank(g, blocks, nil)
}

// selectType writes SELECT GENERIC TYPE around some visits, or those of them that a specific keeps.
func (c specific) selectType(g *generator, visits []*visit) {
	write := func(typeSpec string) {
		for _, v := range those(visits, func(v *visit) bool { return v.typeSpec == typeSpec }) {
			g.lines = append(g.lines, v.lines...)
		}
	}
	if !c.isGeneric() {
		write(c.typeSpec)
		return
	}
	g.line("select generic type (%s)", c.dummy)
	byDefault := g.style.IntN(2 * len(c.types))
	for n, typeSpec := range c.types {
		if n == byDefault {
			g.line("declared type default")
		} else {
			g.line("declared type is (%s)", typeSpec)
		}
		g.indented(func() { write(typeSpec) })
	}
	g.line("end select")
}
