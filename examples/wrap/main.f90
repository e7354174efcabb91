! Heats a field, saves its inside to a file, and reads that back.
program main
  use fields
  implicit none
  class(source), allocatable :: heater
  real, rank(dims), allocatable :: saved
  integer :: extents(dims), unit

  heater = glow()
  call heater%act(heat)
  heater = spot(cells - 1)
  call heater%act(heat)

  open (newunit=unit, file='heat.dat', status='replace')
  write (unit, *) cells
  write (unit, *) heat(@1:cells)
  rewind (unit)
  read (unit, *) extents
  allocate (saved(extents))
  read (unit, *) saved
  close (unit, status='delete')

  print '(a, *(1x, i0))', 'shape:', shape(saved)
  print '(a, f0.1)', 'total: ', sum(saved)
  print '(a, f0.1, a, *(1x, i0))', 'hottest: ', saved(@maxloc(saved)), ' at', maxloc(saved)
end program
