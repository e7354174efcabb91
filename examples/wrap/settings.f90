! Change the length of this vector, and the whole program changes its rank.
module settings
  implicit none
  integer, parameter :: cells(*) = [4, 3, 2]
  integer, parameter :: dims = size(cells)
end module
