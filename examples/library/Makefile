# make FC="fdecl2ll build", or make FC="fdecl2ll wrap gfortran"

main: main.o arrays.o
	$(FC) $(FFLAGS) $^ -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

main.o: arrays.o

clean:
	rm -f main *.o *.mod *.fmod *.fsum

.PHONY: clean
