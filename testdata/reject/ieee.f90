subroutine wrong_arguments(x, flags, text)
  use, intrinsic :: ieee_arithmetic
  real :: x
  logical :: flags(2)
  character(*) :: text
  character(3), allocatable :: tokens(:)
  x = ieee_value(x, ieee_up)  ! ERROR CLASS of IEEE_VALUE must be type\(ieee_class_type\)
  flags = ieee_is_nan(1)  ! ERROR must be real
  flags = ieee_up == ieee_quiet_nan  ! ERROR does not apply|no specific
  flags = ieee_overflow == ieee_invalid  ! ERROR does not apply|no specific
  call ieee_get_flag(ieee_usual, flags)  ! ERROR does not conform
  call ieee_get_flag(ieee_usual, flags(1))  ! ERROR must have rank 1
  call ieee_set_flag(ieee_overflow, flags)  ! ERROR must be a scalar
  call ieee_get_rounding_mode(ieee_up)  ! ERROR .
  call tokenize(text, ' ', tokens)  ! ERROR deferred length
end

subroutine without_the_operator()
  use, intrinsic :: ieee_arithmetic, only: ieee_up
  print *, ieee_up == ieee_up  ! ERROR does not apply
  print *, 1e5000_16  ! ERROR too large for real\(16\)
end
