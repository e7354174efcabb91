! Procedures that Fortran 2018 and 2023 added.
program newest_intrinsics
  use, intrinsic :: ieee_arithmetic, only: ieee_round_type, ieee_nearest, ieee_away, ieee_up, ieee_down, ieee_to_zero, &
    ieee_rint, ieee_int, ieee_real, ieee_fma, ieee_next_up, ieee_next_down, ieee_signbit, ieee_value, ieee_quiet_nan, &
    ieee_max, ieee_min, ieee_max_num, ieee_min_num_mag, ieee_max_mag, ieee_quiet_lt, ieee_quiet_ne, ieee_signaling_ge, &
    ieee_support_rounding, ieee_get_rounding_mode, ieee_set_rounding_mode, operator(.eq.)
  use, intrinsic :: ieee_exceptions
  use, intrinsic :: iso_c_binding
  implicit none
  type(ieee_round_type) :: modes(5) = [ieee_nearest, ieee_away, ieee_up, ieee_down, ieee_to_zero], mode
  type(ieee_modes_type) :: saved
  real :: x = -2.5, nan
  logical :: invalid(3), as_is = .true.
  character(:), allocatable :: tokens(:), separators(:)
  character(:), pointer :: view
  character(kind=c_char), target :: letters(5) = ['a', 'b', c_null_char, 'c', 'd']
  character(20) :: message = 'unchanged'
  integer, allocatable :: first(:), last(:)
  integer :: position, status, failure

  nan = ieee_value(x, ieee_quiet_nan)
  print '(5f5.1, 5i3)', ieee_rint(x, modes), ieee_int(real(x, 16), modes, 2)
  print '(4es16.8)', ieee_real(3_8), ieee_fma(x, x, x), ieee_next_up(x), ieee_next_down(0.0)
  print '(5f5.1)', ieee_max(x, nan), ieee_min(0.0, -0.0), ieee_max_num(nan, x), ieee_min_num_mag(x, 1.0), ieee_max_mag(x, 1.0)
  call ieee_set_flag(ieee_all, .false.)
  print '(5l2)', ieee_signbit(x), ieee_quiet_lt(x, [nan, 0.0]), ieee_quiet_ne(nan, nan), ieee_support_rounding(modes(3))
  call ieee_get_flag(ieee_invalid, invalid(1))
  as_is = .not. ieee_signaling_ge(x, nan)
  call ieee_get_modes(saved)
  call ieee_set_rounding_mode(ieee_up, radix=2)
  call ieee_set_modes(saved)
  call ieee_get_rounding_mode(mode)
  call ieee_get_flag(ieee_invalid, invalid(2))
  call ieee_set_flag(ieee_all, .false.)
  position = ieee_int(x*1e20, ieee_up)
  call ieee_get_flag(ieee_invalid, invalid(3))
  print '(4l2)', invalid, mode == ieee_nearest
  call ieee_set_flag(ieee_all, .false.)

  call tokenize('one,two;;three', ',;', tokens, separators)
  print '(*("[", a, "]", :))', tokens, separators
  call tokenize('', ',', tokens)
  call tokenize(',ab c', ', ', first, last)
  print '(*(i2))', size(tokens), len(tokens), first, last
  position = 0
  call split('ab,c', ',', position)
  status = position
  call split('ab,c', ',', position)
  failure = position
  call split('ab,c', ',', position, back=.true.)
  print '(3i2)', status, failure, position

  call c_f_strpointer(letters, view)
  print '(a, 2i2)', view, len(f_c_string('a ', as_is)), len(f_c_string('a ', .not. as_is))
  call c_f_strpointer(c_loc(letters(4)), view, 2)
  print '(a)', view

  call execute_command_line('echo from the shell; exit 3', exitstat=status, cmdstat=failure, cmdmsg=message)
  print '(2i2, 1x, a)', status, failure, trim(message)
  call execute_command_line('exit 127', cmdstat=failure, cmdmsg=message)
  call execute_command_line('true', .false., status)
  print '(2l2, i2)', failure > 0, message /= 'unchanged', status
  deallocate (tokens, separators, first, last)
end program
