! PUBLIC or PRIVATE with the name of a module speaks for all that comes from it.
module tools
  integer :: hammer, saw
end module
module secrets
  integer :: key, hint
end module
module closed
  use tools
  use secrets, only: key
  implicit none
  private
  public :: tools
  private :: saw
end module
module opened
  use tools
  use secrets
  implicit none
  private :: secrets
  public :: hint
end module
subroutine first()
  use closed, only: hammer
  use closed, only: saw  ! ERROR is private
  use closed, only: key  ! ERROR is private
end
subroutine second()
  use opened, only: hammer, hint
  use opened, only: key  ! ERROR is private
end
