! Heat spreading through a rod, a plate and a block, from one procedure that never says
! how many dimensions there are.
module heat
  implicit none

contains

  ! Takes the temperatures t some steps forward in time.
  generic subroutine diffuse(t, steps)
    real([4, 8]), rank(1:3), intent(inout) :: t
    integer, intent(in) :: steps
    typeof(t), bounds(0:shape(t) + 1) :: field  ! t, inside a halo of cold cells
    typeof(t), bounds(shape(t)) :: flow
    integer :: n(rank(t)), e(rank(t)), step, axis

    n = shape(t)
    field = 0
    do step = 1, steps
      field(@1:n) = t
      flow = 0
      do axis = 1, rank(t)
        e = 0
        e(axis) = 1  ! one cell along this axis
        flow = flow + field(@1 - e:n - e) - 2*t + field(@1 + e:n + e)
      end do
      t = t + flow/(2*rank(t) + 1)
    end do
  end subroutine

end module

program demo
  use heat, only: diffuse
  implicit none
  integer, parameter :: n(3) = [23, 9, 9], steps_per_frame = 8
  real, bounds(n(:1)) :: rod = 0
  real, bounds(n(:2)) :: plate = 0
  real, bounds(n) :: block = 0
  integer :: frame

  call ignite([7, 4, 5], 100.)
  call ignite([17, 6, 5], 60.)
  do frame = 1, 2
    call diffuse(rod, steps_per_frame)
    call diffuse(plate, steps_per_frame)
    call diffuse(block, steps_per_frame)
    print '("After ", i0, " steps")', frame*steps_per_frame
    call draw()
  end do

contains

  subroutine ignite(spot, temperature)
    integer, intent(in) :: spot(3)
    real, intent(in) :: temperature
    rod(@spot(:1)) = temperature
    plate(@spot(:2)) = temperature
    block(@spot) = temperature
  end subroutine

  subroutine draw()
    integer :: j
    print '(a, t27, a, t53, a)', 'rank 1: a rod', 'rank 2: a plate', 'rank 3: a block, sliced'
    do j = 1, n(2)
      print '(3("|", a, "|", :, 1x))', shaded(merge(rod, 0., j == 5), maxval(rod)), &
        shaded(plate(:, j), maxval(plate)), shaded(block(:, j, 5), maxval(block))
    end do
    print '(3("heat left:", f7.2, :, 9x))', sum(rod), sum(plate), sum(block)
    print '()'
  end subroutine

  function shaded(row, hottest) result(text)
    real, intent(in) :: row(:), hottest
    character(size(row)) :: text
    character(*), parameter :: shades = ' .:-=+*#%@'
    integer :: i, level
    do i = 1, size(row)
      level = 1 + nint((len(shades) - 1)*row(i)/hottest)
      text(i:i) = shades(level:level)
    end do
  end function

end program
