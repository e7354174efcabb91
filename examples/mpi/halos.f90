! Grids of rank 1, 2 or 3, cut into one block for each process of a Cartesian communicator.
module halos
  use, intrinsic :: iso_fortran_env, only: real64
  use messages
  implicit none
  private
  public :: decompose, exchange_halo

contains

  ! Arranges the processes over a grid of so many cells. This one gets the cells from first to last.
  subroutine decompose(cells, periodic, comm, first, last)
    integer, intent(in) :: cells(:)
    logical, intent(in) :: periodic(size(cells))
    integer, intent(out) :: comm, first(size(cells)), last(size(cells))
    integer :: processes, me, blocks(size(cells)), place(size(cells)), error

    call MPI_Comm_size(MPI_COMM_WORLD, processes, error)
    blocks = 0
    call MPI_Dims_create(processes, size(cells), blocks, error)
    if (any(blocks > cells)) error stop "there are more processes than the grid has room for"
    call MPI_Cart_create(MPI_COMM_WORLD, size(cells), blocks, periodic, .false., comm, error)
    call MPI_Comm_rank(comm, me, error)
    call MPI_Cart_coords(comm, me, size(cells), place, error)
    first = place * cells / blocks + 1
    last = (place + 1) * cells / blocks
  end subroutine decompose

  ! Fills the outermost layer of a block from its neighbours. Where there is none, it stays as it is.
  ! Each face includes the halo of the earlier axes, so edges and corners arrive too.
  generic subroutine exchange_halo(u, comm)
    real(real64), rank(1:3), intent(inout) :: u
    integer, intent(in) :: comm
    integer :: axis, below, above, error

    do axis = 1, rank(u)
      call MPI_Cart_shift(comm, axis - 1, 1, below, above, error)
      call pass(layer=2, to=below, halo=size(u, axis), from=above)
      call pass(layer=size(u, axis) - 1, to=above, halo=1, from=below)
    end do

  contains

    ! Sends one layer across the axis, and receives another.
    subroutine pass(layer, to, halo, from)
      integer, intent(in) :: layer, to, halo, from
      integer :: low(rank(u)), high(rank(u)), status(MPI_STATUS_SIZE)
      real(real64) :: face(size(u) / size(u, axis))

      low = 1
      high = shape(u)
      low(axis) = layer
      high(axis) = layer
      face = reshape(u(@low:high), shape(face))
      call MPI_Sendrecv_replace(face, size(face), MPI_DOUBLE_PRECISION, to, axis, from, axis, comm, status, error)
      if (from == MPI_PROC_NULL) return
      low(axis) = halo
      high(axis) = halo
      u(@low:high) = reshape(face, high - low + 1)
    end subroutine pass
  end subroutine exchange_halo
end module halos
