program check
  use plates, only: plate, heat
  implicit none
  call heat()
  if (any(maxloc(plate) /= 1)) error stop "the first corner is not the hottest"
  print '(a)', "checked"
end program check
