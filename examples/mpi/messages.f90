! MPI's constants. Its own modules are in gfortran's format, but this header is plain Fortran.
module messages
  implicit none
  include 'mpif.h'
end module messages
