! An operand with side effects is evaluated once, and when its statement would have.
module counting
  implicit none
  integer :: calls = 0
contains
  function next() result(v)
    integer :: v(0:1)
    calls = calls + 1
    v = [calls, calls + 1]
  end function
  function aim() result(p)
    integer, pointer :: p(:)
    integer, target, save :: store(5:6) = [2, 3]
    calls = calls + 1
    p => store
  end function
  integer function one()
    calls = calls + 1
    one = 1
  end function
  integer function stamp()
    calls = calls + 1
    stamp = calls
  end function
  function nothing() result(v)
    integer :: v(0)
    calls = calls + 1
    v = 0
  end function
  subroutine expect(count, holds)
    integer, intent(in) :: count
    logical, intent(in) :: holds
    integer, save :: test = 0
    test = test + 1
    if (calls /= count .or. .not. holds) then
      print *, 'test', test, 'made', calls, 'calls'
      error stop
    end if
    calls = 0
  end subroutine
end module

program once
  use counting
  implicit none
  integer :: a(9, 9), table(2, 9, 9), i, j, k, at, upper
  integer, target :: flat(100)
  integer, pointer :: p(:, :)
  integer, allocatable :: b(:, :)
  character(40) :: line
  a = reshape([((10*i + j, i = 1, 9), j = 1, 9)], shape(a))
  at = 100; upper = 1; k = a(@next()) + at; j = k  ! names in use stay as they are
  call expect(1, j == 112)
  k = a(@aim())
  call expect(1, k == 23)
  k = sum(a(@one():[2, 1]))
  call expect(1, k == 32)
  k = a(1, @nothing(), 2)
  call expect(1, k == 12)
  table = 3
  k = a(@table(:, @next()))
  call expect(1, k == 33)
  allocate (b(one():next() + upper))
  call expect(2, all(lbound(b) == 1))
  p(0:next()) => flat
  call expect(1, all(ubound(p) == [1, 2]))
  p(lbound(p) + 1:) => p
  call expect(0, all(ubound(p) == [2, 3]))

  if (k < 0) k = a(@next())
  call expect(0, k == 33)
  if (a(@next()) == 12) k = a(@next())  ! first the condition
  call expect(2, k == 23)

  choice: if (a(@next()) == 0) then
    k = 1
  else if (a(@next()) == 0) then choice
    k = 2
  else if (k == 0) then choice
    k = 3
  else if (a(@next()) == 34) then choice
    k = 4
    go to 5
  else if (a(@next()) == 45) then choice
    k = 5
  else choice
    k = 6
5 end if choice
  call expect(3, k == 4)

  k = 0
  search: do while (a(@next()) < 50)
    k = k + 1
    if (k == 2) cycle search
  end do search
  call expect(5, k == 4)
  do 6, while (a(@next()) < 30); k = k + 1
6 continue
  call expect(3, k == 6)

  k = 0
7 k = k + a(@next())
  if (calls < 2) go to 7
  call expect(2, k == 35)

  k = 0
  do 8 i = 1, 2
    do 8 j = 1, a(@next()) / 10
      if (j == 1) go to 8
      k = k + 1000
8 k = k + a(@next())
  call expect(6, k == 23 + 2000 + 45 + 56 + 67)

  select case (a(@next()))
  case (12)
    k = 1
  case default
    k = 0
  end select
  call expect(1, k == 1)
  associate (cell => a(@next()))
    cell = -12
  end associate
  call expect(1, a(1, 2) == -12)
  where (a(@[1, 1]:next()) < 0)
    a(1:1, 1:2) = 12
  end where
  call expect(1, a(1, 2) == 12)
  do concurrent (i = 1:a(@next()))
    flat(i) = i
  end do
  call expect(1, flat(12) == 12)

  write (line, '(*(i0,1x))') stamp(), a(@next()), stamp(), a(@next())
  call expect(4, line == '1 23 3 45')
  line = '-7 -8'
  read (line, *) a(@next()), k
  call expect(1, a(1, 2) == -7)
  print '(a)', 'ok'
end program
