! Blurs a line, a plate and a box. The output is the same on any number of processes.
program main
  use, intrinsic :: iso_fortran_env, only: real64
  use messages
  use halos
  implicit none
  real(real64) :: line(23), plate(11, 9), box(7, 6, 5)
  integer :: me, error

  call MPI_Init(error)
  call MPI_Comm_rank(MPI_COMM_WORLD, me, error)
  call simulate(line)
  call simulate(plate)
  call simulate(box)
  call MPI_Finalize(error)

contains

  ! The odd axes wrap around. Beyond the ends of the others lie zeros.
  generic subroutine simulate(grid)
    real(real64), rank(1:3), intent(out) :: grid
    real(real64), rank(rank(grid)), allocatable :: u
    real(real64) :: mine(size(grid)), whole(size(grid))
    integer :: first(rank(grid)), last(rank(grid)), comm, step, i

    call decompose(shape(grid), [(mod(i, 2) == 1, i = 1, rank(grid))], comm, first, last)
    grid = reshape([(mod(7 * i * i, 31), i = 1, size(grid))], shape(grid))
    allocate (u(first - 1:last + 1), source=0.0_real64)
    u(@first:last) = grid(@first:last)
    do step = 1, 4
      call exchange_halo(u, comm)
      call blur(u)
    end do

    ! Each cell is zero on all processes but one, so a sum collects the blocks.
    grid = 0
    grid(@first:last) = u(@first:last)
    mine = reshape(grid, shape(mine))
    call MPI_Reduce(mine, whole, size(whole), MPI_DOUBLE_PRECISION, MPI_SUM, 0, comm, error)
    call MPI_Comm_free(comm, error)
    if (me /= 0) return
    grid = reshape(whole, shape(grid))
    print '("rank ", i0, ": moment ", f0.8, ", peak ", f0.8, " at", *(1x, i0))', &
      rank(grid), sum(whole * [(i, i = 1, size(whole))]), maxval(grid), maxloc(grid)
  end subroutine simulate

  ! Weights of 1/4, 1/2 and 1/4 along each axis in turn, so a cell feels its diagonal neighbours too.
  generic subroutine blur(u)
    real(real64), rank(1:3), intent(inout) :: u
    integer :: low(rank(u)), high(rank(u)), along(rank(u)), axis

    low = 1
    high = shape(u)
    do axis = 1, rank(u)
      along = 0
      along(axis) = 1
      low = low + along
      high = high - along
      u(@low:high) = (u(@low - along:high - along) + 2 * u(@low:high) + u(@low + along:high + along)) / 4
    end do
  end subroutine blur
end program main
