! Takes the temperatures t, of any rank, some steps forward in time.
integer, intent(in) :: steps
real, bounds(0:shape(t) + 1) :: field  ! t, inside a halo of cold cells
real, bounds(shape(t)) :: flow
integer :: n(rank(t)), e(rank(t)), step, axis

n = shape(t)
field = 0
do step = 1, steps
  field(@1:n) = t
  flow = 0
  do axis = 1, rank(t)
    e = 0
    e(axis) = 1  ! one cell along this axis
    flow = flow + field(@1 - e:n - e) - 2*t + field(@1 + e:n + e)
  end do
  t = t + flow/(2*rank(t) + 1)
end do
