program main
  use plates, only: plate, heat, warmth
  use labels, only: show
  implicit none
  call heat()
  call show("rank", rank(plate))
  call show("first", lbound(plate, 1))
  call show("warmth", warmth())
end program main
