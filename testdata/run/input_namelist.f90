! Namelist input, and output that reads back.
module settings
  implicit none
  type base
    integer :: id = 0
  end type
  type, extends(base) :: probe
    real :: at(2) = 0
    character(6) :: label = ''
  end type
  integer :: steps = 1, grid(0:1, 3) = 0
  logical :: t = .false., flags(3) = .false.
  type(probe) :: probes(2)
  namelist /run/ steps, grid, t, flags
  namelist /run/ probes
end module

program namelists
  use settings, only: probe, parameters => run, steps, grid, t, flags, probes
  implicit none
  character(8) :: title
  complex(8) :: z
  real, allocatable :: weights(:)
  integer, pointer :: every_other(:)
  integer, target :: numbers(6)
  integer :: unit, status
  character(200) :: line
  namelist /extra/ title, z, weights, every_other

  numbers = 0
  every_other => numbers(::2)
  allocate (weights(-1:1), source=0.0)
  open (newunit=unit, status='scratch', delim='apostrophe')
  write (unit, '(a)') '! before the groups', "&other steps = 99 /", '&RUN  ! a comment', ' Steps = 10, grid(1, :) = 1, , 3', &
    ' grid(0, 2:3) = 2*7 flags = t f t', ' t = t', " probes(1) = 5, 0.5, 1.5, 'it''s'", &
    " probes(2)%id = 6 probes(2)%label(2:3) = 'ab' /", "&extra title = 'a/b!", "c', z = (1,", &
    ' 2) weights(0:) = 1.5 2.5 every_other = 1 2 3 /'
  rewind (unit)
  read (unit, nml=parameters)
  call read_extra
  call show

  rewind (unit)
  write (unit, parameters)
  write (unit, nml=extra)
  steps = 0; grid = 0; t = .false.; flags = .false.; probes = probe(); title = ''; z = 0; weights = 0; numbers = 0
  rewind (unit)
  read (unit, parameters)
  read (unit, extra)
  call show
  read (unit, extra, iostat=status)
  print '(l1)', is_iostat_end(status)

  line = '&run stops = 3 /'
  read (line, parameters, iostat=status)
  print '(l1)', status > 0
  line = '&run grid(2, 1) = 3 /'
  read (line, parameters, iostat=status)
  print '(l1)', status > 0
  call with_dummies(numbers(2::2), 2)
  print '(6i2)', numbers

contains

  subroutine read_extra
    read (unit, extra)
  end subroutine

  subroutine show
    print '(7i3, 4l2)', steps, grid, t, flags
    print '(i2, 2f4.1, 1x, a, "|")', probes
    print '(a, 5f4.1, 6i2)', title, z, weights, numbers
  end subroutine

  subroutine with_dummies(values, n)
    integer, intent(in) :: n
    integer :: values(n:)
    character(n) :: code
    namelist /local/ values, code
    line = '&local values(3) = 8; code = "xyz" /'
    read (line, local, decimal='comma')
    print '(a)', code
  end subroutine
end program
