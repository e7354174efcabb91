! The functions of IEEE_ARITHMETIC, on each class of each kind.
program ieee_functions
  use, intrinsic :: ieee_arithmetic
  implicit none
  integer, parameter :: wp = ieee_selected_real_kind(10, 100)
  logical, parameter :: has_nan = ieee_support_rounding(ieee_up, 1.0) .and. ieee_support_flag(ieee_invalid)
  type(ieee_class_type), parameter :: classes(*) = [ieee_signaling_nan, ieee_quiet_nan, ieee_negative_inf, &
    ieee_negative_normal, ieee_negative_denormal, ieee_negative_zero, ieee_positive_zero, ieee_positive_denormal, &
    ieee_positive_normal, ieee_positive_inf]
  real :: s(10), x
  real(wp) :: d(10)
  real(16) :: q(10)

  s = ieee_value(x, classes)
  d = ieee_value(d, classes)
  q = ieee_value(q(1), classes)
  print '(10l2)', ieee_class(s) == classes, ieee_class(d) /= classes, ieee_class(q) == classes, ieee_is_nan(s), &
    ieee_is_finite(d), ieee_is_negative(q), ieee_is_normal(s), ieee_unordered(d, s(10:1:-1))
  x = 2.5
  print *, wp, has_nan, ieee_support_datatype(d), ieee_support_nan(), ieee_support_underflow_control(x)
  print *, ieee_copy_sign(x, d(6)), ieee_logb(x*8), ieee_logb(s(7)), ieee_rem(x + 3, 2.0_wp), ieee_scalb(x, 3_8)
  print *, ieee_next_after(x, 3.0_wp), ieee_next_after(x, x), ieee_next_after(x, d(2)), ieee_rint(x), ieee_rint(-x - 1)
end program
