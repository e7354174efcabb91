! Generic subprograms join each other, operators and plain specifics.
module m
  implicit none
  private
  type, public :: t
    integer :: v = 0
  contains
    procedure :: add_t
    generic :: operator(+) => add_t
  end type
  type, public, abstract :: ab
  end type
  type, public, extends(ab) :: cc
  end type
  public :: t_of, sw, k, operator(==), two
  interface t
    procedure from_text
  end interface
  generic, public :: operator(.in.) => within, other
  interface operator(==)
    procedure same
  end interface
contains
  generic type(t) function t_of(x)
    type(integer, real) :: x
    t_of%v = int(x)
  end function
  type(t) function from_text(x)
    character(*) :: x
    from_text%v = len(x)
  end function
  type(t) function add_t(a, b)
    class(t), intent(in) :: a, b
    add_t%v = a%v + b%v
  end function
  generic logical function within(a, b)
    type(integer, real), intent(in) :: a
    typeof(a), rank(1:2), intent(in) :: b
    within = any(a == b)
  end function
  logical function other(a, b)
    character(*), intent(in) :: a, b
    other = index(b, a) > 0
  end function
  generic logical function same(a, b)
    type(t), intent(in) :: a
    type(integer, t), intent(in) :: b
    select generic type (b)
    declared type is (t); same = a%v == b%v
    declared type is (integer); same = a%v == b
    end select
  end function
  generic subroutine sw(a, b)
    type(t, character(*), logical), rank(0:1), intent(inout) :: a
    typeof(a), rank(rank(a)), intent(inout) :: b
    typeof(a), allocatable, rank(rank(a)) :: c
    c = a; a = b; b = c
  end subroutine
  generic integer function k(x)
    class(ab, t), rank(0:1) :: x
    select generic type (x)
    declared type is (ab)
      k = 1
    declared type default
      k = 2
    end select
  end function
  generic subroutine two(x)
    integer, rank(1:2) :: x
    integer, save :: n
    data n /5/
    namelist /g/ n
10  format(i0)
    n = n + 1
    print 10, n
  end subroutine
  generic subroutine two(x)
    real, rank(1:2) :: x
    print '(a)', 'real'
  end subroutine
end module
use m
type(t) :: a, b
type(cc) :: c(2)
character(2) :: s(1) = 'ab', u(1) = 'cd'
a = t_of(1.5); b = t('abc')
call sw(a, b); call sw(s, u)
print '(2i2,2a,4l2,2i2)', a, b, s, u, 1 .in. [1,2], 'a' .in. 'b', a == 3, a + b == b, k(c), k(a)
call two([1]); call two([1]); call two(reshape([1],[1,1])); call two([1.])
end
