! Extended types without polymorphism, and components at every depth.
module shapes
  implicit none
  private
  public :: point, marked, named, norm, moved
  type :: point
    real(8) :: x = 0
    integer(1) :: level = 1
  end type
  type, extends(point) :: marked
    integer(1) :: mark = 2
  end type
  type, extends(marked) :: named
    character(:), allocatable :: name
    integer :: scores(3) = 0
  end type
contains
  elemental integer function norm(p)
    type(point), intent(in) :: p
    norm = nint(abs(p%x)) + p%level
  end function
  subroutine moved(p)
    type(point), intent(out) :: p(:)
    p%x = 9
  end subroutine
end module

program type_extension
  use shapes, only: place => point, marked, named, norm, moved
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: nothing
  end type
  type, extends(nothing) :: something
    integer :: n
  end type
  type(marked), target :: ms(3)
  type(named) :: n, list(2)
  type(place), pointer :: p(:)
  type(nothing) :: empty(2)
  type(something) :: s
  integer :: i

  ms = [marked(1, 2, 3), marked(point=place(4, 5), mark=6), marked(x=7)]
  print '(*(f4.1,2i2))', ms
  ms(1)%point = ms(2)%point; print '(f4.1,2i2)', ms(1)
  ms%point = ms(3:1:-1)%point; print row, 'parents', norm(ms%point), ms%mark
  call moved(ms(2:)%point); print row, 'intent(out)', ms%level, ms%mark
  p => ms%point; p%level = [7, 8, 9]; print row, 'pointer', ms%level, ms%point%level
  n = named(marked=ms(1), name='first', scores=[1, 2, 3])
  list = n; list(2)%name = 'second'; list(2)%marked = marked(); list%scores(2) = [5, 6]
  do i = 1, 2
    print '(a,*(1x,i0))', list(i)%name, norm(list(i)%point), list(i)%marked%point%level, list(i)%mark, list(i)%scores
  end do
  s = something(4); empty = s%nothing; s%nothing = empty(2); print row, 'empty parent', s%n, size(empty)
end program
