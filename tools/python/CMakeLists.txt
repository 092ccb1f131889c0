# The extension geomlib._core. setup.py runs this.
cmake_minimum_required(VERSION 3.21)
project(geomlib_python LANGUAGES CXX)

set(GEOMLIB_PREFIX "" CACHE PATH "An installed, position-independent GeomLib to link instead of building one")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

if(GEOMLIB_PREFIX)
  find_package(geomlib CONFIG REQUIRED PATHS ${GEOMLIB_PREFIX} NO_DEFAULT_PATH)
else()
  add_subdirectory(../.. geomlib EXCLUDE_FROM_ALL)
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_path(PYBIND11_INCLUDE_DIR pybind11/pybind11.h REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
Python_add_library(geomlib_python MODULE ${sources})
target_include_directories(geomlib_python SYSTEM PRIVATE ${PYBIND11_INCLUDE_DIR})
target_link_libraries(geomlib_python PRIVATE geomlib::geomlib)
# pybind11 is slow to compile and the loops that matter are in the library, so this is one unit, lightly optimised.
target_compile_options(geomlib_python PRIVATE -O1 -Wall -Wextra $<$<BOOL:${GEOMLIB_WERROR}>:-Werror>)
set_target_properties(geomlib_python PROPERTIES OUTPUT_NAME _core UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
  CXX_VISIBILITY_PRESET hidden CXX_EXTENSIONS OFF)
if(NOT APPLE)
  # The library's symbols stay inside the module, so that they are called directly and clash with no other copy.
  file(CONFIGURE OUTPUT exports.map CONTENT "{ global: PyInit__core; local: *; };")
  target_link_options(geomlib_python PRIVATE LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.map)
endif()

# The C++ side of bench/compare.py, from the same library as the module.
add_executable(bench_first EXCLUDE_FROM_ALL bench/first.cpp)
target_link_libraries(bench_first PRIVATE geomlib::geomlib)
