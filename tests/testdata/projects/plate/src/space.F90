#include "extents.h"
module space
  implicit none
  integer, parameter :: extents(*) = EXTENTS
  integer, parameter :: first = FIRST
end module space
