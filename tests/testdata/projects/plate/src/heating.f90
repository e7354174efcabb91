submodule (plates) heating
  implicit none
  integer, parameter :: scale = 1
contains
  module procedure heat
    plate = 1
    plate(@lbound(plate)) = 100
  end procedure heat
end submodule heating
