! A small array library, written once for every rank and every kind of real.
module arrays
  use iso_fortran_env, only: max_rank, real_kinds
  implicit none
  private
  public :: mean, variance, pad, flip, print_table

  integer, parameter :: top = max_rank()

contains

  ! The mean of each line of x along dim.
  pure generic function mean(x, dim)
    real(real_kinds), rank(1:top), intent(in) :: x
    integer, intent(in) :: dim
    typeof(x), rank(rank(x) - 1), allocatable :: mean

    mean = sum(x, dim)/size(x, dim)
  end function

  ! The sample variance of each line of x along dim.
  pure generic function variance(x, dim)
    real(real_kinds), rank(1:top), intent(in) :: x
    integer, intent(in) :: dim
    typeof(x), rank(rank(x) - 1), allocatable :: variance

    variance = sum((x - spread(mean(x, dim), dim, size(x, dim)))**2, dim)/(size(x, dim) - 1)
  end function

  ! x, with a margin of some width on every side.
  pure generic function pad(x, width, fill) result(padded)
    real(real_kinds), rank(1:top), intent(in) :: x
    integer, intent(in) :: width
    typeof(x), intent(in), optional :: fill
    typeof(x), bounds(shape(x) + 2*width) :: padded

    padded = 0
    if (present(fill)) padded = fill
    padded(@width + 1:width + shape(x)) = x
  end function

  ! x, backwards along dim.
  pure generic function flip(x, dim) result(flipped)
    real(real_kinds), rank(1:top), intent(in) :: x
    integer, intent(in) :: dim
    typeof(x), bounds(shape(x)) :: flipped
    integer :: axis
    logical :: turns(rank(x))

    turns = [(axis == dim, axis=1, rank(x))]
    flipped = x(@merge(shape(x), 1, turns):merge(1, shape(x), turns):merge(-1, 1, turns))
  end function

  ! Prints x in rows and columns, under a heading for each value of its later subscripts.
  generic subroutine print_table(title, x)
    character(*), intent(in) :: title
    real(real_kinds), rank(0:top), intent(in) :: x
    integer :: k

    select generic rank (x)
    rank (0:1)
      print '(a, /, *(f8.2))', title, x
    rank (2)
      print '(a)', title
      do k = 1, size(x, 1)
        print '(*(f8.2))', x(k, :)
      end do
    rank default
      block
        integer, parameter :: whole(rank(x) - 1) = 1
        character(40) :: slice
        do k = 1, size(x, rank(x))
          write (slice, '(", slice ", i0, " of dimension ", i0)') k, rank(x)
          call print_table(title//trim(slice), x(@whole:, k))
        end do
      end block
    end select
  end subroutine

end module
