# Natively:          eval "$(fdecl2ll toolchain DIR)" && make
# Through gfortran:  make FC="fdecl2ll wrap mpifort"
# Then:              mpirun -n 4 ./blur
FC = mpifort
FFLAGS = -O2

blur: main.o halos.o messages.o
	$(FC) $(FFLAGS) $^ -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

halos.o: messages.o
main.o: halos.o messages.o

clean:
	rm -f blur *.o *.mod *.fsum

.PHONY: clean
