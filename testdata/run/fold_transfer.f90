! TRANSFER and structures give the same results folded as at run time.
module constants
  implicit none
  type record
    integer :: id
    integer(2) :: pair(2)
    character(4) :: name
    real :: weight
  end type record
  type(record), parameter :: one = record(1, [2_2, 3_2], 'abcd', 1.5)
  type(record), parameter :: both(2) = [record(4, 5_2, 'e', 2.0), record(6, [7_2, 8_2], 'fghij', -1.0)]
  integer, parameter :: words(4) = [10, 65538, 1684234849, 1065353216]
  real(8), parameter :: d = -2.75d0
  complex, parameter :: z = (1.0, -2.0)
  character(8), parameter :: s = 'Fortran!'
  integer(8), parameter :: numbers(*) = [integer(8) :: &
    transfer(d, 0_8), transfer(d, [0]), transfer(z, 0_8), transfer(s, 0_1, 3), transfer(words, [0_8]), &
    transfer(words(2), [0_2]), transfer(words, 0), size(transfer(s(:5), [0])), transfer(.true., 0), &
    transfer(one, [0]), transfer(both, [0_8]), transfer(transfer(words, one), words), &
    one%id, one%pair, both%id, both%pair(2), both(2)%pair, storage_size(one)]
  real(8), parameter :: reals(*) = [real(8) :: &
    transfer(words(4), 0.0), transfer(transfer(d, s), d), transfer(z, [0.0]), both%weight]
  character(8), parameter :: texts(*) = [character(8) :: &
    transfer(words(3), 'abcd'), transfer(s, ['ab']), transfer(s, 'abc'), one%name, both%name, &
    both(2)%name(2:3)]
end module constants

program fold_transfer
  use constants, only: record, numbers, reals, texts
  implicit none
  type(record) :: one = record(1, [2_2, 3_2], 'abcd', 1.5)
  type(record) :: both(2) = [record(4, 5_2, 'e', 2.0), record(6, [7_2, 8_2], 'fghij', -1.0)]
  integer :: words(4) = [10, 65538, 1684234849, 1065353216]
  real(8) :: d = -2.75d0
  complex :: z = (1.0, -2.0)
  character(8) :: s = 'Fortran!'

  call check_numbers([integer(8) :: &
    transfer(d, 0_8), transfer(d, [0]), transfer(z, 0_8), transfer(s, 0_1, 3), transfer(words, [0_8]), &
    transfer(words(2), [0_2]), transfer(words, 0), size(transfer(s(:5), [0])), transfer(.true., 0), &
    transfer(one, [0]), transfer(both, [0_8]), transfer(transfer(words, one), words), &
    one%id, one%pair, both%id, both%pair(2), both(2)%pair, storage_size(one)])

  call check_reals([real(8) :: &
    transfer(words(4), 0.0), transfer(transfer(d, s), d), transfer(z, [0.0]), both%weight])

  call check_texts([character(8) :: &
    transfer(words(3), 'abcd'), transfer(s, ['ab']), transfer(s, 'abc'), one%name, both%name, &
    both(2)%name(2:3)])
contains
  subroutine check_numbers(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(numbers)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= numbers(at)) print *, 'differs:', at, computed(at), numbers(at)
    end do
    print '(8(1x, i0))', numbers
  end subroutine check_numbers
  subroutine check_reals(computed)
    real(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(reals)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= reals(at)) print *, 'differs:', at, computed(at), reals(at)
    end do
    print '(4es25.16e3)', reals
  end subroutine check_reals
  subroutine check_texts(computed)
    character(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(texts)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= texts(at)) print *, 'differs:', at, computed(at), texts(at)
    end do
    print '(8(a, "|"))', texts
  end subroutine check_texts
end program fold_transfer
