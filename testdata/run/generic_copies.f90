! Each specific is a copy of the whole text, with its own saved variables and internal procedures.
module copies
  implicit none
  interface tally
    module procedure tally_text
  end interface
  interface operator(.norm.)
    procedure norm
  end interface
  interface assignment(=)
    procedure :: from_number
  end interface
  generic :: operator(+) => joined
  type :: label
    character(8) :: text = ''
  end type
contains
  generic subroutine tally(x)
    integer([4, 8]), rank(0:1), intent(in) :: x
    integer :: calls = 0
    call count
    print '(3i3)', kind(x), rank(x), calls
  contains
    subroutine count
      calls = calls + 1
      select generic rank (x)
      rank (1)
        calls = calls + 10*size(x)
      end select
    end subroutine
  end subroutine

  subroutine tally_text(x)
    character(*), intent(in) :: x
    print '(a)', x
  end subroutine

  ! One specific calls another, and itself.
  generic function total(x) result(s)
    real([4, 8]), rank(0:4), intent(in) :: x
    typeof(x) :: s
    select generic rank (x)
    rank (0)
      s = x
    rank (1)
      s = 0
      if (size(x) > 0) s = total(x(1)) + total(x(2:))
    rank default
      s = total(sum(x, 1))
    end select
  end function

  pure generic function norm(x)
    real([4, 8]), rank(1:2), intent(in) :: x
    real(kind(x)) :: norm
    norm = sqrt(sum(x**2))
  end function

  generic subroutine from_number(to, from)
    type(label), intent(out) :: to
    type(integer, logical), intent(in) :: from
    write (to%text, '(g0)') from
  end subroutine

  generic function joined(left, right)
    type(label), intent(in) :: left
    type(label, character(*)), intent(in) :: right
    type(label) :: joined
    select generic type (right)
    declared type is (label)
      joined%text = trim(left%text)//right%text
    declared type default
      joined%text = trim(left%text)//right
    end select
  end function

  generic subroutine leave(x, f)
    integer, rank(0:2), intent(in) :: x
    interface
      integer function f(n)
        integer, intent(in) :: n
      end function
    end interface
    choice: select generic rank (x)
    rank (0) choice
      if (x > 0) exit choice
      print '(a)', 'not positive'
    rank (1)
      if (size(x) > 1) go to 10
      print '(a)', 'short'
10  end select choice
    block
      integer, bounds(shape(x)) :: same
      select generic rank (x)
      rank (1:2)
        same = f(size(x))
        print '(*(i3))', same
      end select
    end block
  end subroutine
end module

program main
  use copies, renamed => total
  implicit none
  type(label) :: a, b
  call tally(1)
  call tally(1)
  call tally(1_8)
  call tally([1, 2])
  call tally('text')
  call tally(1)
  print '(2f6.1)', renamed(reshape([1.0, 2.0, 3.0, 4.0], [1, 2, 2])), renamed([1d0, 2d0])
  print '(2f6.1)', .norm.[3.0, 4.0], .norm.reshape([6d0, 8d0], [2, 1])
  a = 12
  b = .true.
  a = a + b + 'x'
  print '(a)', a%text
  call leave(1, square)
  call leave(0, square)
  call leave([1], square)
  call leave([1, 2], square)
  call inner(2.0)
  call inner([1, 2, 3])
contains
  integer function square(n)
    integer, intent(in) :: n
    square = n*n
  end function

  generic subroutine inner(x)
    type(integer, real), rank(0:1) :: x
    print '(a, 2i3)', trim(b%text), rank(x), digits(x)
  end subroutine
end program
