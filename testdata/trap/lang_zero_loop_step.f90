program p
  integer :: i, step = 0
  do i = 1, 2, step  ! TRAP the step of the loop over 'i' is zero
    print *, i
  end do
end program
