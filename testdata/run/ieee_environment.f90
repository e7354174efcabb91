! The flags and modes of the IEEE modules, which no optimisation may disturb.
module watched
  use, intrinsic :: ieee_arithmetic
  implicit none
contains
  subroutine show(what)
    use, intrinsic :: ieee_exceptions
    character(*), intent(in) :: what
    logical :: flags(5)
    call ieee_get_flag(ieee_all, flags)
    print '(a12, 5l2)', what, flags
  end subroutine
  real function third()
    real :: one
    one = 1
    third = one/3
  end function
  subroutine meddle(x)
    use, intrinsic :: ieee_arithmetic
    real(8), intent(out) :: x
    call ieee_set_rounding_mode(ieee_up)
    call ieee_set_halting_mode(ieee_invalid, .true.)
    call ieee_set_flag(ieee_overflow, .false.)
    x = 0
    x = 1/x
  end subroutine
end module

program ieee_environment
  use, intrinsic :: ieee_exceptions
  use, intrinsic :: ieee_features, only: ieee_rounding
  use watched
  implicit none
  type(ieee_round_type) :: mode
  type(ieee_status_type) :: status
  real :: x, y, a(8), b(8), results(4)
  real(8) :: d
  real(16) :: q, low
  logical :: flags(5), halting(3), gradual
  integer :: n

  call ieee_set_flag(ieee_all, .false.)
  call ieee_get_status(status)
  x = huge(x)
  y = x*2
  call ieee_get_flag(ieee_all, flags)
  print *, y, flags
  call show('on entry')
  call meddle(d)
  call ieee_get_flag(ieee_all, flags)
  call ieee_get_halting_mode(ieee_usual, halting)
  call ieee_get_rounding_mode(mode)
  print *, d, flags, halting, mode == ieee_nearest, mode /= ieee_up

  call ieee_set_status(status)
  b = [1, 0, 2, 0, 4, 0, 8, 0]
  a = 1
  where (b /= 0) a = a/b
  x = 2.0**40
  n = 3
  y = x**n + sum(1/b, b > 0)*0
  call ieee_get_flag(ieee_all, flags)
  print *, sum(a), y, flags
  x = -1
  y = sqrt(x)
  call ieee_get_flag(ieee_invalid, flags(1))
  call ieee_set_flag(ieee_usual, [.true., .false., .false.])
  call ieee_get_flag(ieee_usual, flags(2:4))
  print *, ieee_is_nan(y), flags(:4)

  x = 1
  q = 1
  call ieee_set_rounding_mode(ieee_down)
  results(1:2) = [x/3, third()]
  low = q/3
  call ieee_set_rounding_mode(ieee_up)
  results(3:4) = [x/3, third()]
  q = q/3
  y = ieee_rint(x + 0.25)
  call ieee_set_rounding_mode(ieee_nearest)
  print *, results, q > low, y

  x = tiny(x)
  call ieee_set_underflow_mode(.false.)
  call ieee_get_underflow_mode(gradual)
  y = x/4
  call ieee_set_underflow_mode(.true.)
  print *, gradual, y, x/4
  call ieee_set_flag(ieee_all, .false.)
end program
