cmake_minimum_required(VERSION 3.16)
project(plate Fortran)

add_library(parts src/space.F90 src/plates.f90 src/heating.f90 src/measuring.f90 src/labels.f90)
set_target_properties(parts PROPERTIES Fortran_MODULE_DIRECTORY ${CMAKE_BINARY_DIR}/modules)
target_include_directories(parts PRIVATE include PUBLIC ${CMAKE_BINARY_DIR}/modules)
target_compile_definitions(parts PRIVATE FIRST=5)

add_executable(plate app/main.f90)
target_link_libraries(plate parts)
