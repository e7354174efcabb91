subroutine late
  parameter (n = 1)
  implicit none (external)  ! ERROR before any PARAMETER
end subroutine

subroutine reductions(x, flag, k)
  logical :: flag
  do concurrent (i = 1:3) reduce(max:x) reduce(.or.:flag) reduce(ieor:k)
  end do
  do concurrent (i = 1:3) reduce(iand:x)  ! ERROR IAND does not take real
  end do
  do concurrent (i = 1:3) reduce(+:flag)  ! ERROR C1132
  end do
end subroutine
