! Modules, external procedures, BIND(C), and the intrinsic subroutines.
module counters
  implicit none
  private :: hidden
  integer :: hidden = 1
  integer, protected :: visible = 2
  integer, bind(c, name='shared_with_c') :: bound = 3
  type :: reading
    integer :: value
  end type
  interface reading
    module procedure from_text
  end interface
contains
  subroutine tick
    hidden = hidden * 2; visible = visible + hidden
  end subroutine
  type(reading) function from_text(text)
    character(*), intent(in) :: text
    from_text%value = len(text)
  end function
end module

module front
  use counters, seen => visible
  use iso_c_binding
  implicit none
  type, bind(c) :: vector
    real(c_double) :: x, y
  end type
  interface
    integer(c_size_t) function strlen(s) bind(c)
      import
      character(kind=c_char), intent(in) :: s(*)
    end function
    real(c_double) function c_hypot(x, y) bind(c, name='hypot')
      import :: c_double
      real(c_double), value :: x, y
    end function
    function outside(r, n) result(list)
      import :: reading
      type(reading), intent(in) :: r
      integer, intent(in) :: n
      integer :: list(n)
    end function
  end interface
contains
  type(vector) function scaled(v, by) bind(c)
    type(vector), value :: v
    integer(c_int), intent(in) :: by(:)
    scaled = vector(v%x * by(1), v%y * by(size(by)))
  end function
  subroutine append(list, text) bind(c)
    integer(c_int), allocatable, intent(inout) :: list(:)
    character(*, c_char), intent(in) :: text
    list = [list, len(text)]
  end subroutine
end module

program units
  use front
  use iso_fortran_env, only: int64, output_unit
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  integer, external :: factorial
  integer, allocatable :: list(:), seed(:)
  integer(int64) :: before, after, rate
  integer :: n, length, status
  real :: first(2,3), again(2,3), seconds
  character(8) :: argument

  call tick; call tick; print row, 'module', seen, bound
  write (output_unit, row) 'external', factorial(5), outside(reading('four'), 2), outside(reading(7), 1)
  list = [2, 0, 3]; call append(list, 'text')
  print '(i0,3f4.1,4i2)', strlen('three' // c_null_char), c_hypot(3d0, 4d0), scaled(vector(1, 2), list(::2)), list

  call random_seed(size=n); allocate(seed(n)); call random_seed(get=seed)
  first = -1; call random_number(first(:,::2))
  again = -1; call random_seed(put=seed); call random_number(again(:,::2))
  print '(3l2)', all(first == again), all(first(:,2) == -1), all(first(:,::2) >= 0 .and. first(:,::2) < 1)
  call system_clock(before, rate); call cpu_time(seconds); call system_clock(after)
  print '(3l2)', after >= before, rate > 0, seconds >= 0
  call get_command_argument(1, argument, length, status)
  print '(2i2,2l2)', command_argument_count(), length, status > 0, argument == ''
end program

recursive integer function factorial(n) result(product)
  product = 1
  if (n > 1) product = n * factorial(n - 1)
end function

function outside(r, n) result(list)
  use counters, only: reading
  type(reading), intent(in) :: r
  integer, intent(in) :: n
  integer :: list(n)
  list = r%value
end function
