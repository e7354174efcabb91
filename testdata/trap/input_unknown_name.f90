character(20) :: lines(2) = [character(20) :: '&run steps = 1,', ' stpes = 2 /']
integer :: steps
namelist /run/ steps
read (lines, run)  ! TRAP 'stpes' is not in the namelist group 'run', in record 2 of the internal file
end
