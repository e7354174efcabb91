program p
  integer :: a(3) = 0, b(3) = 0, n = 2
  where (b(:n) == 0) a = 1  ! TRAP the extents in dimension 1 are [23] and [23]
end program
