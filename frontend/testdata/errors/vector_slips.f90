real bounds([2, 3]) :: a  ! ERROR syntax-error ',' before the attribute BOUNDS
real(8) allocatable, target :: b(:)  ! ERROR syntax-error ',' before the attribute ALLOCATABLE
real, bounds([0:2, 0:3]) :: c  ! ERROR syntax-error between two vectors
real, bounds(@[2, 3]) :: d  ! ERROR syntax-error only a subscript takes @
raginteger :: i  ! ERROR unknown-statement no statement starts with
if (d(1, 1) = 1) stop  ! ERROR syntax-error write ==
end
