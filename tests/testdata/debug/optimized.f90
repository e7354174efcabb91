! The caller of kernels.f90. With an argument it makes a mistake for the sanitizer to find.
program optimized
  use kernels, only: kept, tally => counts, scale, relax, explicit, overrun
  implicit none
  integer :: grid(3, 4), i
  if (command_argument_count() > 0) call overrun(3)
  grid = reshape([(i, i = 1, 12)], [3, 4])
  kept%values = [1.5, 2.5]
  kept%name = "kept"
  allocate (tally(-1:0, 2:2), source=5)
  call relax(grid(2:, ::2), grid(2, :), "relax", 3)
  call relax(grid(::2, ::2), i, "strided", 1)
  call explicit(3, [7, 8, 9])
  print *, grid  ! at end
end program
