program p
  integer :: seed(64) = 1, n = 0
  call random_seed(put=seed(:n))  ! TRAP a random seed needs \d+ elements, and has 0
end program
