submodule (plates:heating) measuring
  implicit none
contains
  module procedure warmth
    warmth = scale * sum(plate)
  end procedure warmth
end submodule measuring
