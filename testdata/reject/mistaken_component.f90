! A type with a mistake in it has no size to fold.
type cell
  real :: open(*)  ! ERROR .
end type
type row
  type(cell) :: cells(2)
end type
type(row) :: r
r = transfer([1.0, 2.0], r)
print *, storage_size(r)
end
