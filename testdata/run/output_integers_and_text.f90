! The I, B, O, Z, L and A edit descriptors, and G for the same types.
program integers_and_text
  implicit none
  print '(i5, i5.3, i0, 1x, i0.4, i2, i3.0, "|")', 42, -7, 123, -5, 100, 0
  print '(sp, 2i4, ss, i4, s, i4)', 1, 0, 2, 3
  print '(i0)', -huge(1_8)
  print '(b8.8, 1x, b0, 1x, o0, 1x, z0, 1x, z2)', 5_1, -1_1, -1_2, -1, 256
  print '(z16, 1x, z8, 1x, z16)', -2_8, 1.0, -2d0
  print '(l1, l4)', .true., .false.
  print '(a, "|", a2, "|", a6, "|")', 'abcd', 'abcd', 'abcd'
  print '(g0, "|", g0, "|", g0, "|", g5.2, g3.1, g4.1)', 12, .true., 'text', 7, .false., 'ab'
  print '("say ""hi""", '' it''''s'')'
  print '( I 1 0 . 2 , A )', 3, ' blanks and case'
end program
