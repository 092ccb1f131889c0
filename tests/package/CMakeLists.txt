# A project elsewhere that fetches GeomLib from the git repository at GEOMLIB_URL. Besides a first program it builds the
# test of concurrent queries, so that one build with ThreadSanitizer serves both.
cmake_minimum_required(VERSION 3.21)
project(embeds_geomlib LANGUAGES CXX)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
set(CMAKE_DISABLE_FIND_PACKAGE_doctest ON)
include(FetchContent)
FetchContent_Declare(geomlib GIT_REPOSITORY ${GEOMLIB_URL} GIT_TAG main)
FetchContent_MakeAvailable(geomlib)
unset(CMAKE_DISABLE_FIND_PACKAGE_doctest)
get_target_property(by_folder geomlib::geometric UNITY_BUILD)
if(NOT by_folder OR CMAKE_UNITY_BUILD)
  message(FATAL_ERROR "GeomLib must compile its own folders as units, and leave this project's files as they are")
endif()

enable_testing()
add_executable(first_query ${root}/docs/examples/first_query.cpp)
target_link_libraries(first_query PRIVATE geomlib::geomlib)
add_test(NAME first_query COMMAND first_query WORKING_DIRECTORY ${root})
set_tests_properties(first_query PROPERTIES PASS_REGULAR_EXPRESSION "^France\n$")

find_package(doctest CONFIG REQUIRED)
file(GLOB sources ${root}/tests/algorithms/threads/*.cpp ${root}/tests/support/*.cpp)
add_executable(concurrent_queries ${sources})
target_include_directories(concurrent_queries PRIVATE ${root}/tests)
target_link_libraries(concurrent_queries PRIVATE geomlib::algorithms doctest::doctest)
add_test(NAME concurrent_queries COMMAND concurrent_queries)
