! Each loop waits for a signal handler to change a VOLATILE variable, and so must read it every time round.
module signals
  use iso_c_binding
  implicit none
  type box
    integer :: k = 0
    integer, pointer :: p => null()
  end type
  character, volatile :: letter = 'n'
  type(box), volatile :: state
  integer, pointer, volatile :: pointed => null()
  integer, volatile :: number = 0, awaited = 0, ticks = 0
  integer :: plain = 0
  integer, target :: one = 1
  interface
    subroutine on_signal(number, handler) bind(c, name='signal')
      import
      integer(c_int), value :: number
      interface
        subroutine handler() bind(c)
        end subroutine
      end interface
    end subroutine
    subroutine ualarm(first, every) bind(c)
      import
      integer(c_int), value :: first, every
    end subroutine
  end interface
contains
  subroutine tick() bind(c)
    select case (awaited)
    case (1)
      letter = 'y'
    case (2)
      state%k = 1
    case (3)
      state%p => one
    case (4)
      pointed => one
    case (5)
      number = 1
    case (6)
      plain = 1
    end select
    ticks = ticks + 1
    if (ticks > 5000) error stop 'a loop never saw its change'
  end subroutine
  logical function is_set(k)
    integer, intent(in) :: k
    is_set = k /= 0
  end function
end module

program volatile_signals
  use signals
  implicit none
  integer(c_int), parameter :: alarm = 14
  type(box) :: copy
  call on_signal(alarm, tick)
  call ualarm(2000, 2000)
  awaited = 1
  do while (letter /= 'y'); end do
  awaited = 2
  do while (copy%k == 0)
    copy = state
  end do
  awaited = 3
  do while (.not. associated(state%p)); end do
  awaited = 4
  do while (.not. associated(pointed)); end do
  awaited = 5
  do while (.not. is_set(number)); end do
  block
    volatile :: plain
    awaited = 6
    do while (plain == 0); end do
  end block
  call ualarm(0, 0)
  print '(a)', 'ok'
end program
