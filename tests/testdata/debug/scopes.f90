! What a name means at each place.
module hidden
  implicit none
  integer, private :: shared = -1
  integer :: renamed = 20
end module

module state
  use hidden, only: other => renamed
  implicit none
  integer, parameter :: below = -4, primes(3) = [2, 3, 5]
  real, parameter :: half = 0.5
  integer :: shared = 10
  integer, allocatable :: table(:)
  integer, pointer :: chosen
  character(:), allocatable :: title
contains
  subroutine host(n, a)
    integer, intent(in) :: n, a(:)
    integer :: unused(n), calls = 0
    integer :: first, second
    common /both/ first, second
    unused = 6
    calls = calls + 1
    call inner(3)
  contains
    subroutine inner(n)
      integer, intent(in) :: n
      print *, n, a, shared  ! at inner
    end subroutine
  end subroutine
end module

module parent
  implicit none
  integer :: inherited = 30
  interface
    module subroutine separate(action)
      external :: action
    end subroutine
  end interface
end module

submodule (parent) child
  implicit none
  integer :: own = 40
contains
  module procedure separate
    procedure(), pointer :: chosen
    chosen => action
    call chosen  ! at separate
  end procedure
end submodule

subroutine nothing
end subroutine

program scopes
  use parent, only: separate
  use hidden
  use state
  use state, only: half, below
  implicit none
  character(*), parameter :: greeting = "hi"
  integer :: untouched(2) = [8, 9]
  integer :: x, y, i
  external :: nothing
  common /both/ x, y
  x = 1; y = 2; i = 99
  table = [4, 5]; title = "title"
  allocate (chosen, source=77)
  call host(2, table)  ! at main
  block
    real :: x
    integer, save :: kept = 5
    x = 2.5
    print *, x  ! at block
  end block
  do concurrent (i = 2:2)
    table(i) = 0  ! at concurrent
  end do
  print *, x, i  ! at after
  call separate(nothing)
end program
