! Generic subprograms inside a main program.
program p
  implicit none
  integer :: h = 3
  integer, allocatable :: z(:,:)
  integer, allocatable :: s0
  interface operator(.d.)
    procedure d
  end interface
  call mk(z, [2,3]); call mk(s0, [integer::])
  print '(*(i3))', shape(z), s0, .d. 4, .d. [1,2], fact(5), fact(10_8)
  call ar(z); call ar(1.0)
contains
  generic subroutine mk(x, n)
    integer, allocatable, rank(0:3), intent(out) :: x
    integer, intent(in) :: n(rank(x))
    allocate(x(n), source=h)
  end subroutine
  generic elemental function d(x)
    type(integer, real), intent(in) :: x
    typeof(x) d
    d = x*2
  end function
  recursive generic function fact(n) result(f)
    integer([4,8]), value :: n
    typeof(n) :: f
    f = 1
    if (n > 1) f = mod(n*fact(n-1), int(97, kind(n)))
  end function
  generic subroutine ar(x)
    type(integer, real), dimension(..) :: x
    select rank (x)
    rank (0)
      print '(a)', 'zero'
    rank default
      print '(i0)', rank(x)
    end select
  end subroutine
end
