! The bit intrinsics give the same results folded as at run time, in every kind.
module constants
  implicit none
  integer(1), parameter :: b = -86_1
  integer(2), parameter :: h = 12345_2
  integer, parameter :: i = -123456789, j = 987654321, none = 0, three = 3
  integer(8), parameter :: l = -81985529216486896_8
  integer(8), parameter :: patterns(*) = [integer(8) :: &
    iand(i, j), ior(i, j), ieor(i, j), not(b), not(l), iand(h, z'ff'), merge_bits(i, j, z'ffff'), &
    ibset(h, 15), ibclr(b, 7), ibset(l, three), ibits(i, three, 8), ibits(l, none, 64), &
    ibits(b, three, none), &
    ishft(b, three), ishft(b, -three), ishft(i, 32), ishft(l, -64), ishft(l, none), &
    ishftc(b, three), ishftc(i, -three), ishftc(h, 2, three), ishftc(l, 64), ishftc(i, -three, three), &
    shiftl(h, three), shiftr(i, three), shifta(i, three), shifta(b, 7), shiftr(l, 64), shiftl(i, 32), &
    dshiftl(i, j, three), dshiftr(i, j, three), dshiftl(i, j, none), dshiftr(b, b, three), &
    dshiftl(l, l, 63), &
    maskl(three), maskl(three, 1), maskl(none), maskr(three), maskr(none + 64, 8), &
    popcnt(b), popcnt(l), poppar(i), poppar(h), leadz(h), leadz(none), leadz(l), trailz(l), trailz(none), &
    iall([i, j]), iany([b, 1_1]), iparity([i, j, three])]
  logical, parameter :: tests(*) = [logical :: &
    btest(i, 31), btest(b, none), btest(l, 63), bge(i, j), bgt(j, i), ble(b, b), blt(h, -h), &
    bgt(b, h), blt(i, l), bge(b, z'aa'), bgt(b, z'aa')]
end module constants

program fold_bits
  use constants, only: patterns, tests
  implicit none
  integer(1) :: b = -86_1
  integer(2) :: h = 12345_2
  integer :: i = -123456789, j = 987654321, none = 0, three = 3
  integer(8) :: l = -81985529216486896_8

  call check_patterns([integer(8) :: &
    iand(i, j), ior(i, j), ieor(i, j), not(b), not(l), iand(h, z'ff'), merge_bits(i, j, z'ffff'), &
    ibset(h, 15), ibclr(b, 7), ibset(l, three), ibits(i, three, 8), ibits(l, none, 64), &
    ibits(b, three, none), &
    ishft(b, three), ishft(b, -three), ishft(i, 32), ishft(l, -64), ishft(l, none), &
    ishftc(b, three), ishftc(i, -three), ishftc(h, 2, three), ishftc(l, 64), ishftc(i, -three, three), &
    shiftl(h, three), shiftr(i, three), shifta(i, three), shifta(b, 7), shiftr(l, 64), shiftl(i, 32), &
    dshiftl(i, j, three), dshiftr(i, j, three), dshiftl(i, j, none), dshiftr(b, b, three), &
    dshiftl(l, l, 63), &
    maskl(three), maskl(three, 1), maskl(none), maskr(three), maskr(none + 64, 8), &
    popcnt(b), popcnt(l), poppar(i), poppar(h), leadz(h), leadz(none), leadz(l), trailz(l), trailz(none), &
    iall([i, j]), iany([b, 1_1]), iparity([i, j, three])])

  call check_tests([logical :: &
    btest(i, 31), btest(b, none), btest(l, 63), bge(i, j), bgt(j, i), ble(b, b), blt(h, -h), &
    bgt(b, h), blt(i, l), bge(b, z'aa'), bgt(b, z'aa')])
contains
  subroutine check_patterns(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(patterns)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= patterns(at)) print *, 'differs:', at, computed(at), patterns(at)
    end do
    print '(8(1x, i0))', patterns
  end subroutine check_patterns
  subroutine check_tests(computed)
    logical, intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(tests)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) .neqv. tests(at)) print *, 'differs:', at, computed(at), tests(at)
    end do
    print '(40l2)', tests
  end subroutine check_tests
end program fold_bits
