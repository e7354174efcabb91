! The grid. Its rank is the size of one vector: add an extent here, and every other file follows.
module space
  implicit none
  integer, parameter :: dp = kind(1.0d0)
  integer, parameter :: cells(*) = [9, 9]
  integer, parameter :: dims = size(cells)
end module space
