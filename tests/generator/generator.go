// Package generator writes random Fortran programs that work on integer arrays of any rank.
//
// It tracks bounds and magnitudes but no values, which is enough to keep a program valid and free of
// overflow. After each statement the program prints a checksum of what was assigned and restores it,
// so that a wrong statement spoils one line of output and no other.
package generator

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// Program returns the source for a seed. Given one argument of n characters, it runs case n, from 1
// to cases. Each line that it prints starts with the number of a source line.
func Program(seed uint64, cases int) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.lines = strings.Split(support, "\n")
	for n := 1; n <= cases; n++ {
		g.procedure(fmt.Sprint("case", n))
	}
	g.nest("program main", "end program", func() {
		g.line("integer :: n, z")
		g.line("call get_command_argument(1, length=n)")
		g.line("z = command_argument_count() - 1")
		for n := 1; n <= cases; n++ {
			g.line("if (n == %d) call case%d(z)", n, n)
		}
	})
	return strings.Join(g.lines, "\n") + "\n"
}

const support = `module support
  implicit none
  type :: pair
    integer :: x, y
  end type
contains
  subroutine show(line, n, a)
    integer, intent(in) :: line, n, a(n)
    integer :: i, hash
    hash = 0
    do i = 1, n
      hash = modulo(hash * 131 + a(i), 1000003)
    end do
    print '(*(i0,:,1x))', line, n, hash, a(:min(n, 12))
  end subroutine
  subroutine fill(salt, n, a)
    integer, intent(in) :: salt, n
    integer, intent(out) :: a(n)
    integer :: i
    do i = 1, n
      a(i) = mod(i * (i + 30) + 17 * salt, 199) - 99
    end do
  end subroutine
  elemental integer function blend(x, y)
    integer, intent(in) :: x, y
    blend = x - 2 * y
  end function
end module
`

type generator struct {
	*rand.Rand
	lines  []string
	indent string
	names  int
}

// line adds a statement, continued where it is long.
func (g *generator) line(format string, args ...any) {
	const width = 110
	text := g.indent + fmt.Sprintf(format, args...)
	for len(text) > width {
		cut := strings.LastIndex(text[:width], " ")
		if cut < width/2 {
			cut = width
		}
		g.lines, text = append(g.lines, text[:cut]+"&"), g.indent+"    &"+text[cut:]
	}
	g.lines = append(g.lines, text)
}

func (g *generator) nest(opening, closing string, body func()) {
	g.line("%s", opening)
	g.indented(body)
	g.line("%s", closing)
}

func (g *generator) indented(body func()) {
	g.indent += "  "
	body()
	g.indent = g.indent[2:]
}

func (g *generator) newName(prefix string) string {
	g.names++
	return fmt.Sprint(prefix, g.names)
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g *generator) between(low, high int) int { return low + g.IntN(high-low+1) }

func pick[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

// number writes n, now and then in terms of the variable z, which is 0 but not to the compiler.
func (g *generator) number(n int) string {
	if g.oneIn(4) {
		return fmt.Sprintf("z%+d", n)
	}
	return fmt.Sprint(n)
}

// vector writes integers as an expression of constant size.
func (g *generator) vector(values []int) string {
	if len(values) == 0 {
		return "[integer ::]"
	}
	switch literal := "[" + list(values, func(n int) string { return fmt.Sprint(n) }) + "]"; g.IntN(4) {
	case 0:
		return literal + "+z"
	case 1:
		return "[" + list(values, g.number) + "]"
	default:
		return literal
	}
}

func list[T any](items []T, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, ",")
}

// shape is the extent of each dimension.
type shape []int

const largestSize = 1500

func (s shape) size() int {
	n := 1
	for _, extent := range s {
		n *= extent
	}
	return n
}

func (g *generator) rank() int {
	if g.oneIn(20) {
		return g.between(8, 15)
	}
	return pick(g, 0, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 5, 6, 7)
}

// shape returns extents that are mostly small, sometimes long enough for vector code, and sometimes 0.
func (g *generator) shape(rank int) shape {
	s := make(shape, rank)
	for k := range s {
		if s[k] = g.between(2, 6); g.oneIn(2 * rank) {
			s[k] = g.between(7, 45)
		}
	}
	for s.size() > largestSize {
		k := g.IntN(rank)
		s[k] = (s[k] + 1) / 2
	}
	if rank > 0 && g.oneIn(14) {
		s[g.IntN(rank)] = 0
	}
	return s
}
