! Internal files, a statement inside another, and errors caught by IOSTAT=.
program internal_files
  implicit none
  character(8) :: lines(3)
  character(40) :: line
  character(:), allocatable :: format
  character(200) :: message
  integer :: status

  lines = 'old'
  write (lines, '(2i3)') 1, 2, 3
  print '(3("[", a, "]"))', lines
  write (line, *) 12, 2.5
  print '("[", a, "]")', line
  print '(a, a)', 'nested ', trim(spelled(42))

  message = 'untouched'
  write (line, '(i3)', iostat=status, iomsg=message) 1
  print *, status, trim(message)
  write (lines(1), '(i9)', iostat=status, iomsg=message) 1
  print *, status, trim(message)
  write (lines, '(i1)', iostat=status, iomsg=message) 1, 2, 3, 4
  print *, status, trim(message)
  format = '(i3)'
  write (line, format, iostat=status, iomsg=message) 1.5
  print *, status > 0, message /= 'End of file'
  format = '(i3, q'
  write (line, format, iostat=status) 1
  print *, status > 0
  format = '("no data")'
  write (line, format, iostat=status) 1
  print *, status > 0
contains
  function spelled(n)
    integer, intent(in) :: n
    character(12) :: spelled
    write (spelled, '("<", i0, ">")') n
  end function
end program
