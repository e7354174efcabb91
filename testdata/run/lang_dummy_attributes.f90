! VALUE, OPTIONAL, POINTER and ALLOCATABLE dummies, keywords and generic names.
module dummies
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: small
    real :: x
    integer(2) :: n
  end type
  type :: mixed
    real(8) :: x
    character(3) :: c
  end type
  type :: large
    integer :: v(9)
  end type
  interface describe
    module procedure of_integer, of_long, of_vector, of_text
  end interface
contains
  subroutine by_value(i, b, x, z, w, l, c, s, m, big)
    integer, value :: i
    integer(1), value :: b
    real(8), value :: x
    complex, value :: z
    complex(8), value :: w
    logical, value :: l
    character, value :: c
    type(small), value :: s
    type(mixed), value :: m
    type(large), value :: big
    print '(2i4,5f5.1,l2,1x,a,f4.1,i3,f4.1,1x,a,i3)', i, b, x, z, w, l, c, s, m, big%v(9)
    i = 0; b = 0; x = 0; z = 0; w = 0; l = .false.; c = ' '; s%n = 0; m%c = ''; big%v = 0
  end subroutine
  subroutine options(i, x, word)
    integer, value, optional :: i
    real, intent(in), optional :: x(:)
    character(*), intent(in), optional :: word
    print '(3l2)', present(i), present(x), present(word)
    if (present(word)) print '(a,i2)', word, len(word)
  end subroutine
  subroutine forward(word, x)
    character(*), intent(in), optional :: word
    real, intent(in), optional :: x(2)
    call options(word=word, x=x)
  end subroutine
  subroutine fresh(a, s)
    integer, allocatable, intent(out) :: a(:)
    character(:), allocatable, intent(out), optional :: s
    print '(2l2)', allocated(a), present(s)
    allocate(a(-1:1), source=4)
    if (present(s)) s = 'fresh'
  end subroutine
  subroutine extend(a, list)
    integer, allocatable, intent(inout) :: a(:)
    character(:), allocatable, intent(inout) :: list(:)
    print row, 'bounds arrive', lbound(a), len(list)
    a = [a, 5]
    list = [character(len(list) + 1) :: list, 'xyz']
  end subroutine
  subroutine look(p)
    integer, pointer, intent(in) :: p(:)
    if (associated(p)) print row, 'points at', lbound(p), p
    if (.not. associated(p)) print row, 'points nowhere'
  end subroutine
  subroutine narrow(p, text)
    integer, pointer :: p(:)
    character(:), pointer :: text
    integer, pointer :: odd(:)
    odd => p(::2)
    p(0:) => odd
    text => text(2:)
  end subroutine
  subroutine of_integer(x)
    integer, intent(in) :: x
    print row, 'integer', x
  end subroutine
  subroutine of_long(x)
    integer(8), intent(in) :: x
    print row, 'long', x
  end subroutine
  subroutine of_vector(x)
    integer, intent(in) :: x(:)
    print row, 'vector', x
  end subroutine
  subroutine of_text(text, times)
    character(*), intent(in) :: text
    integer, intent(in), optional :: times
    print row, text, merge(1, 0, present(times))
  end subroutine
end module

program dummy_attributes
  use dummies
  implicit none
  integer :: i = 1, round
  integer(1) :: b = -2
  real(8) :: x = 3
  complex :: z = (4, 5)
  complex(8) :: w = (6, 7)
  logical :: l = .true.
  character :: c = 'c'
  type(small) :: s = small(8, -9)
  type(mixed) :: m = mixed(1.5, 'mix')
  type(large) :: big = large(11)
  integer, allocatable :: a(:)
  real, allocatable :: reals(:)
  character(:), allocatable :: word, list(:)
  integer, target :: t(3:7) = [3, 4, 5, 6, 7]
  character(4), target :: letters = 'abcd'
  integer, pointer :: p(:)
  character(:), pointer :: text

  do round = 1, 2
    call by_value(i, b, x, z, w, l, c, s, m, big)
  end do
  call options(); call options(word='key', i=i); call options(x=reals); call options(x=null())
  reals = [1., 2.]; call options(x=reals(:0)); call options(word='')
  call forward(); call forward('both', reals)
  call fresh(a); call fresh(a, word); call fresh(s=word, a=a); print row, word, lbound(a), a
  list = ['ab']; call extend(a, list); print '(*(a,"|"))', list
  call look(t); call look(t(4::2)); call look(null())
  p => t; text => letters; call narrow(p, text); call look(p); print '(a)', text
  call describe(i); call describe(2_8); call describe(a); call describe(times=1, text='text')
end program
