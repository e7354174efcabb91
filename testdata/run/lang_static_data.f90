! Initializers, DATA, SAVE, default initialization and initial pointer targets.
! gfortran 12 loses the initial targets that are arrays; flang 22 prints the expected output.
module statics
  implicit none
  type :: inner
    integer(2) :: code = 3
    character(3) :: name = 'in'
  end type
  integer, target, save :: table(0:5) = [10, 11, 12, 13, 14, 15]
  type :: outer
    logical(1) :: flag = .true.
    real(8) :: weights(2) = [0.5d0, 1.5d0]
    type(inner) :: parts(2) = [inner(1, 'a'), inner(name='b')]
    type(inner) :: plain
    integer, pointer :: first => table(0)
    integer, allocatable :: heap(:)
  end type
  type(outer), target, save :: shared
  type(inner), parameter :: fixed(2) = [inner(7, 'seven'), inner(8)]
  integer, pointer :: whole(:) => table, backward(:) => table(5:1:-2), nowhere(:) => null()
  character(5), target, save :: word = 'hello'
  character(3), pointer :: middle => word(2:4)
  complex, protected :: roots(2) = [(0, 1), (0, -1)]
  integer :: mostly_zero(100000) = 0, all_sevens(300000) = 7
  type(inner) :: crowd(300000)
contains
  integer function counter()
    integer :: count = 0, step
    save step
    data step /5/
    count = count + step; step = step + 1
    counter = count
  end function
  subroutine show(o)
    type(outer), intent(in) :: o
    print '(l1,2f4.1,3(i2,1x,a),i3,l2)', o%flag, o%weights, o%parts, o%plain, o%first, allocated(o%heap)
  end subroutine
  subroutine locals(n)
    integer, intent(in) :: n
    type(outer) :: one, several(n)
    call show(one); call show(several(n))
    one%flag = .false.; several(n)%plain%code = 0
  end subroutine
end module

program static_data
  use statics
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  integer, parameter :: twice = 2
  integer :: i, j, a(6), m(3,3), bits, sparse(1000)
  real :: x(3)
  complex(8) :: z
  logical :: flags(3)
  character(4) :: text, names(2)
  type :: plain_pair
    integer :: key, list(2)
  end type
  type(plain_pair) :: pairs(2), one
  type(outer), allocatable :: made(:)
  data a(1:5:2) /1, 2, 3/, a(2::2) /twice*-1, 0*7, 9/
  data ((m(i,j), i = 1, j), j = 1, 3) /6*1/, ((m(i,j), i = j + 1, 3), j = 1, 2) /2, 3, 4/
  data bits /z'7f'/, x /1, 2.5, -3d0/, z /(1, -2)/, flags /2*.true., .false./
  data text(1:2), text(3:4) /'ab', 'cdef'/, names /'x', 'longer'/
  data (pairs(i)%key, pairs(i)%list(1), pairs(i)%list(2), i = 1, 2) /1, 2, 3, 4, 5, 6/, one /plain_pair(7, [8, 9])/
  data sparse(500), sparse(1000) /5, 6/

  print row, 'data', a, m, bits, pairs, one, sparse(500::500)
  print '(5f5.1,3l2,3(1x,a))', x, z, flags, text, names
  print row, 'saved', (counter(), i = 1, 3)
  table(3) = 0
  print row, 'pointers', lbound(whole), whole, lbound(backward), backward, merge(1, 0, associated(nowhere))
  print '(a,4f5.1,i2)', middle, roots, sum(mostly_zero)
  print row, 'large', sum(all_sevens), count(crowd%name == 'in')
  i = 2; print '(i0,1x,a,"|",a)', fixed(i)%code, fixed(i - 1)%name, fixed(i)%name(i:)
  call show(shared); call locals(2); call locals(1)
  allocate(made(2)); call show(made(2))
end program
