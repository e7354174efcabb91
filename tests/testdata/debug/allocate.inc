! Included by kernels.f90.
allocate (short(2), source=0)
