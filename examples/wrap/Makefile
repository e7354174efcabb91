# make FC="fdecl2ll wrap gfortran"

main: main.o fields.o settings.o
	$(FC) $(FFLAGS) $^ -o $@

%.o: %.f90
	$(FC) $(FFLAGS) -c $<

fields.o: settings.o
main.o: fields.o

clean:
	rm -f main *.o *.mod *.fsum

.PHONY: clean
