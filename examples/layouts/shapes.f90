! A family of types, for the program in patches.f90.
module shapes
  implicit none
  type, abstract :: figure
    real(8) :: side = 1
  contains
    procedure(measure), deferred :: area
  end type

  type, extends(figure) :: square
  contains
    procedure :: area => square_area
  end type

  type, extends(figure) :: rectangle
    real(8) :: height = 2
  contains
    procedure :: area => rectangle_area
  end type

  abstract interface
    pure real(8) function measure(self)
      import :: figure
      class(figure), intent(in) :: self
    end function measure
  end interface
contains
  pure real(8) function square_area(self)
    class(square), intent(in) :: self
    square_area = self%side**2
  end function square_area

  pure real(8) function rectangle_area(self)
    class(rectangle), intent(in) :: self
    rectangle_area = self%side*self%height
  end function rectangle_area
end module shapes
