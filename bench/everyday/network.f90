! A small neural network in single precision: MATMUL, TANH and SPREAD.
program network
  implicit none
  integer, parameter :: inputs = 64, hidden = 96, outputs = 10, batch = 128
  real :: x(inputs, batch), wanted(outputs, batch), w1(hidden, inputs), w2(outputs, hidden), b1(hidden)
  real :: h(hidden, batch), miss(outputs, batch), back(hidden, batch)
  integer :: i, step
  x = reshape([(sin(0.37*i), i=1, size(x))], shape(x))
  wanted = reshape([(cos(0.11*i), i=1, size(wanted))], shape(wanted))
  w1 = reshape([(0.1*sin(1.0*i), i=1, size(w1))], shape(w1))
  w2 = reshape([(0.1*cos(2.0*i), i=1, size(w2))], shape(w2))
  b1 = 0
  do step = 1, 1500
    h = tanh(matmul(w1, x) + spread(b1, 2, batch))
    miss = (matmul(w2, h) - wanted)/batch
    back = matmul(transpose(w2), miss)*(1 - h**2)
    w2 = w2 - 0.001*matmul(miss, transpose(h))
    w1 = w1 - 0.001*matmul(back, transpose(x))
    b1 = b1 - 0.001*sum(back, 2)
  end do
  print '(f6.3)', sum(miss**2)
end program
