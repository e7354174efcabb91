! Quicksort with PACK, and merge sort over sections.
module sorts
  implicit none
contains
  recursive function quick(a) result(sorted)
    integer, intent(in) :: a(:)
    integer :: sorted(size(a))
    if (size(a) < 2) then
      sorted = a
    else
      sorted = [quick(pack(a(2:), a(2:) < a(1))), a(1), quick(pack(a(2:), a(2:) >= a(1)))]
    end if
  end function
  recursive subroutine merge_sort(a)
    integer, intent(inout) :: a(:)
    integer :: left(size(a)/2), i, j, k
    if (size(a) < 2) return
    call merge_sort(a(:size(left)))
    call merge_sort(a(size(left) + 1:))
    left = a(:size(left))
    i = 1
    j = size(left) + 1
    do k = 1, size(a)
      if (i > size(left)) exit
      if (j <= size(a)) then
        if (a(j) < left(i)) then
          a(k) = a(j)
          j = j + 1
          cycle
        end if
      end if
      a(k) = left(i)
      i = i + 1
    end do
  end subroutine
end module
program sorting
  use sorts
  implicit none
  integer, allocatable :: a(:), b(:)
  integer(8) :: seed
  integer :: i, round
  allocate(a(100000))
  seed = 1
  do round = 1, 8
    do i = 1, size(a)
      seed = mod(seed*48271, 2147483647_8)
      a(i) = int(seed)
    end do
    b = quick(a)
    call merge_sort(a)
  end do
  print '(l1, 1x, i0)', all(a == b), a(500)
end program
