! The F, E, D, ES, EN and G edit descriptors, with scale factors and rounding modes.
program reals
  implicit none
  real(8) :: values(8) = [0d0, .5d0, -.0625d0, 9.9996d0, 999.96d0, -12345.678d0, 1d-7, 1.5d120]
  real :: zero = 0
  integer :: i

  do i = 1, size(values)
    print '(f10.3, e12.4, d12.4, es12.3, en13.2, e13.3e3, g12.4, "|")', spread(values(i), 1, 7)
  end do
  print '(f0.2, 1x, f0.0, 1x, f3.2, f4.2, f2.2, 1x, f5.1)', .25, 2.5, .25, .25, .25, -.01
  print '(2p, f9.2, e12.4, -1p, f9.2, e12.4, 1p, g12.4, g12.4)', 1.5, 1.5, 1.5, 1.5, 1.5, 1.5e10
  print '(ru, 2f6.1, rd, 2f6.1, rz, 2f6.1, rn, 2f6.1, rc, 2f6.1)', (.25, -.25, i = 1, 5)
  print '(dc, f6.2, dp, f6.2, sp, f6.2, es10.2e1)', 1.5, 1.5, 1.5, 1.5
  print '(g0, 1x, g0, 1x, g0, 1x, g0.3, 1x, es0.2)', 1.5, 1d-3, 1e12, 2.5, 1234.5
  print '(1p, g0, 1x, g0, 1x, g0, 1x, g0.3)', 1.5, huge(1.0), 1d-300, 1e12
  print '(2f5.1)', (1., -2.)
  print '(f2.0, f4.0, f9.0, f10.0, f5.0, 1x, g0)', 1/zero, -1/zero, 1/zero, -1/zero, zero/zero, -1/zero
  print '(f0.1)', 1d25
  print '(f32.30)', .1d0
end program
