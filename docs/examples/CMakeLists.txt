# Each file here is a program of its own, built against the installed library:
#   cmake -S docs/examples -B build/examples -DCMAKE_PREFIX_PATH=<where GeomLib is installed>
cmake_minimum_required(VERSION 3.21)
project(geomlib_examples LANGUAGES CXX)
find_package(geomlib REQUIRED)
add_executable(first_query first_query.cpp)
target_link_libraries(first_query PRIVATE geomlib::geomlib)

# The others are built in the same way, and each is a test that runs in GeomLib's root.
enable_testing()
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  if(NOT TARGET ${name})
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE geomlib::geomlib)
  endif()
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/../..)
endforeach()
set_tests_properties(first_query PROPERTIES PASS_REGULAR_EXPRESSION "^France\n$")
