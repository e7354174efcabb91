! Character operations give the same results folded as at run time.
module constants
  implicit none
  character(7), parameter :: s = '  abcb '
  character(2), parameter :: t = 'bc'
  character(0), parameter :: empty = ''
  character(3), parameter :: names(3) = ['one', 'two', 'six']
  integer, parameter :: n = 3
  character(8), parameter :: texts(*) = [character(8) :: &
    s // t, adjustl(s), adjustr(s), trim(s) // '!', repeat(t, n), repeat(t, n - 3), s(n:n + 1), &
    s(n:1) // t, &
    char(n + 62), achar(n + 94), max(t, 'b', 'bb'), min(s, t), merge(t, 'xy', n > 5), names(n)(2:), &
    names(:)(1:1), &
    maxval(names), minval(names), eoshift(names, 1), cshift(names, n - 1)]
  integer(8), parameter :: positions(*) = [integer(8) :: &
    len_trim(s), len_trim(empty), len(trim(s)), len(repeat(s, n)), ichar(s(n:n)), iachar(t(2:2), 8), &
    index(s, t), index(s, 'b', .true.), index(t, s), index(s, empty), index(s, empty, back=.true.), &
    scan(s, t), scan(s, t, .true.), scan(s, empty), verify(s, ' '), verify(s, ' b', .true.), &
    verify(t, s), &
    len_trim(names), maxloc(names), minloc(names, 1), findloc(names, 'two  '), selected_char_kind(t)]
  logical, parameter :: orders(*) = [logical :: &
    t == 'bc  ', t < 'bc' // achar(n), empty == ' ', s < t, names > 'p', &
    lge(t, s), lgt(t, t), lle(t, 'bc '), llt(empty, t)]
end module constants

program fold_characters
  use constants, only: texts, positions, orders
  implicit none
  character(7) :: s = '  abcb '
  character(2) :: t = 'bc'
  character(0) :: empty = ''
  character(3) :: names(3) = ['one', 'two', 'six']
  integer :: n = 3

  call check_texts([character(8) :: &
    s // t, adjustl(s), adjustr(s), trim(s) // '!', repeat(t, n), repeat(t, n - 3), s(n:n + 1), &
    s(n:1) // t, &
    char(n + 62), achar(n + 94), max(t, 'b', 'bb'), min(s, t), merge(t, 'xy', n > 5), names(n)(2:), &
    names(:)(1:1), &
    maxval(names), minval(names), eoshift(names, 1), cshift(names, n - 1)])

  call check_positions([integer(8) :: &
    len_trim(s), len_trim(empty), len(trim(s)), len(repeat(s, n)), ichar(s(n:n)), iachar(t(2:2), 8), &
    index(s, t), index(s, 'b', .true.), index(t, s), index(s, empty), index(s, empty, back=.true.), &
    scan(s, t), scan(s, t, .true.), scan(s, empty), verify(s, ' '), verify(s, ' b', .true.), &
    verify(t, s), &
    len_trim(names), maxloc(names), minloc(names, 1), findloc(names, 'two  '), selected_char_kind(t)])

  call check_orders([logical :: &
    t == 'bc  ', t < 'bc' // achar(n), empty == ' ', s < t, names > 'p', &
    lge(t, s), lgt(t, t), lle(t, 'bc '), llt(empty, t)])
contains
  subroutine check_texts(computed)
    character(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(texts)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= texts(at)) print *, 'differs:', at, computed(at), texts(at)
    end do
    print '(8(a, "|"))', texts
  end subroutine check_texts
  subroutine check_positions(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(positions)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= positions(at)) print *, 'differs:', at, computed(at), positions(at)
    end do
    print '(8(1x, i0))', positions
  end subroutine check_positions
  subroutine check_orders(computed)
    logical, intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(orders)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) .neqv. orders(at)) print *, 'differs:', at, computed(at), orders(at)
    end do
    print '(40l2)', orders
  end subroutine check_orders
end program fold_characters
