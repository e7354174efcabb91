! Scalars, strings and derived types.
module kinds
  implicit none
  type :: base
    integer :: id = 1
  end type
  type, extends(base) :: node
    character(3) :: code = "abc"
    real :: corner(0:1) = [1.5, 2.5]
    real, allocatable :: values(:)
    integer, pointer :: view(:) => null()
    character(:), allocatable :: name
    integer, allocatable :: count
    type(node), pointer :: next => null()
  end type
  type :: tree
    integer :: key
    type(tree), allocatable :: children(:)
  end type
contains
  subroutine strings(assumed, deferred, list, n, sized)
    character(*), intent(in) :: assumed, list(:)
    character(:), allocatable, intent(inout) :: deferred
    integer, value :: n
    character(*), pointer, intent(in) :: sized
    character(n) :: automatic
    automatic = "automatic"
    deferred = deferred // "er"
    print *, assumed, deferred, list, automatic, sized  ! at strings
  end subroutine

  subroutine polymorphic(one, many, anything)
    class(base), intent(in) :: one, many(:)
    class(*), intent(in) :: anything
    print *, one%id, many%id  ! at polymorphic
    select type (one)
    type is (node)
      print *, one%code  ! at guarded
    end select
    select type (anything)
    type is (character(*))
      print *, anything  ! at unlimited
    end select
  end subroutine
end module

program data
  use kinds
  implicit none
  integer(1) :: tiny
  integer(8) :: huge_one
  real(8) :: quarter
  real(16) :: quad
  complex :: z
  logical :: yes
  character(5), target :: word
  character(5), pointer :: alias
  character(:), allocatable :: text, lines(:)
  integer, allocatable :: boxed
  integer, target :: numbers(4)
  type(node), target :: first, second, row(2)
  type(tree) :: root
  tiny = -3; huge_one = 2_8**40; quarter = 0.25d0; quad = 1.5_16; z = (1, -2); yes = .true.
  word = "hello"; numbers = [1, 2, 3, 4]; alias => word
  print *, tiny, huge_one, quarter, quad, z, yes  ! at scalars
  text = "long"; lines = ["one", "two"]; boxed = 42
  first%values = [0.5, 1.5]; first%view => numbers(::2); first%name = "first"; first%count = 6; first%next => second
  second%id = 2; second%name = "second"
  row(2)%id = 8; row(2)%values = [3.0]
  allocate (root%children(2))
  root%key = 1; root%children%key = [2, 3]
  print *, text, lines, boxed  ! at filled
  call strings(word(2:4), text, lines, 4, alias)
  call polymorphic(first, row, "any")
end program
