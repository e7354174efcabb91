program main
  use fields
  implicit none
  type(field) :: f
  integer, bounds(extents) :: table = reshape([1, 2, 3, 4, 5, 6], extents)
  f = filled(' heat ', 2.5)
  f%values(1, 1) = 0
  call describe(f)
  call apply(square)
  call describe(table(2, :))
  deallocate(counts)
contains
  integer function square(n)
    integer, intent(in) :: n
    square = n*n
  end function
end program
