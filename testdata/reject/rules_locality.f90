! The locality of variables in DO CONCURRENT, and the names of indices.
subroutine loops(a, input, maybe)
  implicit none
  real :: a(*)
  real, intent(in) :: input
  real, optional :: maybe
  type :: bag
    real, allocatable :: items(:)
  end type
  type(bag) :: b
  integer, parameter :: limit = 3
  integer :: i, j, n, list(3)
  real :: t, s
  do concurrent (i = 1:n) local(n)  ! ERROR C1133
  end do
  do concurrent (i = 1:n) local_init(n) shared(a)
  end do
  do concurrent (i = 1:3) shared(i)  ! ERROR C1127
  end do
  do concurrent (i = 1:3) shared(t) reduce(+:t)  ! ERROR C1128
  end do
  do concurrent (i = 1:3) shared(limit)  ! ERROR C1126
  end do
  do concurrent (i = 1:3) local(b)  ! ERROR allocatable components
  end do
  do concurrent (i = 1:3) local(input)  ! ERROR INTENT\(IN\)
  end do
  do concurrent (i = 1:3) reduce(+:maybe)  ! ERROR C1131
  end do
  do concurrent (i = 1:3) reduce(+:b)  ! ERROR C1132
  end do
  do concurrent (i = 1:3) default(none) default(none)  ! ERROR C1129
  end do
  do concurrent (i = 1:n) default(none) local(t) shared(a)
    block
      real :: own
      own = limit
      t = own + s  ! ERROR 's' has no locality
    end block
    do concurrent (j = 1:2)
      a(i) = t + j
    end do
  end do
  list = [((j, j = 1, 1), j = 1, 3)]  ! ERROR C7128
  forall (list = 1:3) a(list) = 0  ! ERROR scalar variable
  twice: do i = 1, 2
  end do twice
  twice: if (n > 0) then  ! ERROR already a construct
  else
  end if twice
  t: do i = 1, 2  ! ERROR cannot name a construct
  end do t
end

subroutine flags(raised)
  use ieee_exceptions
  logical :: raised(2)
  do concurrent (i = 1:2)
    call ieee_get_flag(ieee_overflow, raised(i))  ! ERROR C1145
    forall (i = 1:2) raised(i) = .true.  ! ERROR already an index
  end do
end
