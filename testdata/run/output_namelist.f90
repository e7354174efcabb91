! The layout of namelist output, which is gfortran's.
type cell
  integer :: k(2) = 1
  character(3) :: c = 'a"b'
end type
type(cell) :: cells(0:1)
integer :: counts(9) = [0, 0, 0, 1, 2, 3, 4, 5, 6]
real :: x(4) = [1.0, 2.0, 2.0, -3e20]
logical :: flags(2) = [.true., .false.]
complex :: z = (1, 2)
character(40) :: line
namelist /all/ counts, x, flags, z, cells
namelist /few/ flags
write (*, all)
write (*, nml=few, decimal='comma')
write (line, few)
print '(a)', trim(line)
end
