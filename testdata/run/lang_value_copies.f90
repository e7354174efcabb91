! VALUE gives the callee its own copy of an array, a string, or a structure with allocatable components.
! gfortran 12 lacks VALUE for arrays; flang 22 prints the expected output.
module copies
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: bag
    integer, allocatable :: v(:)
  end type
contains
  subroutine spoil(list, grid, word, b, spare)
    integer, value :: list(3), grid(:,:)
    character(3), value :: word
    type(bag), value :: b
    type(bag), value, optional :: spare
    print row, word, list, grid, b%v
    list = 0; grid = 0; word = ''; b%v = [1, 2, 3, 4]
    if (.not. present(spare)) return
    print row, 'spare', spare%v
    deallocate(spare%v)
  end subroutine
  elemental integer function doubled(b)
    type(bag), value :: b
    b%v = b%v * 2
    doubled = sum(b%v)
  end function
end module

program value_copies
  use copies
  implicit none
  integer :: a(6) = [1, 2, 3, 4, 5, 6], m(2,2) = 7
  character(5) :: word = 'hello'
  type(bag) :: b, bags(2)

  b%v = [8, 9]; bags = b
  call spoil(a(::2), m, word, b)
  call spoil(a, m(:,2:), word(2:), b, b)
  call spoil(a + 1, m + 1, word // word, bag([1]), bag([2]))
  print row, 'elemental', doubled(bags), doubled(b), doubled([bag([1]), bag([2, 3])])
  print row, word, a, m, b%v, bags(1)%v
end program
