# How an rpath names the folder of the program or library that holds it.
if(APPLE)
  set(geomlib_own_folder @loader_path)
else()
  set(geomlib_own_folder $ORIGIN)
endif()

# The settings that all of the project's own targets share.
function(geomlib_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic $<$<BOOL:${GEOMLIB_WERROR}>:-Werror>)
  # Clang 19 blames us for a deprecated call inside GCC 12's std::stable_sort.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
  # On ARM, GCC notes at each pair of doubles that versions before 10 passed it differently.
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi>)
  endif()
  # Without this, GCC inlines no public function in position-independent code, lest another library replace it.
  if(CMAKE_POSITION_INDEPENDENT_CODE OR BUILD_SHARED_LIBS)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  endif()
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF UNITY_BUILD_MODE GROUP)
  # With CMAKE_UNITY_BUILD, the sources of one folder compile as one unit.
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE relative)
    cmake_path(GET relative PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# In a unity build, precompiles the usual system headers and any others that are given. It pays from about four units.
function(geomlib_precompile target)
  if(CMAKE_UNITY_BUILD)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory> <optional>
      <ostream> <random> <ranges> <set> <span> <sstream> <string> <vector> <gmpxx.h> ${ARGN})
  endif()
endfunction()

# Makes the library geomlib::<name> from include/ and src/ of the current folder, or from some SOURCES.
function(geomlib_layer name)
  cmake_parse_arguments(arg "" "" "SOURCES;PUBLIC;PRIVATE" ${ARGN})
  set(sources ${arg_SOURCES})
  if(NOT sources)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
  endif()
  set(target geomlib_${name})
  add_library(${target} ${sources})
  add_library(geomlib::${name} ALIAS ${target})
  geomlib_configure(${target})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src)
  target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  # A minor release may add virtual methods, which keeps the source compatible but not the binaries.
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} INSTALL_RPATH ${geomlib_own_folder}
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
  target_link_libraries(geomlib INTERFACE ${target})
  install(TARGETS ${target} EXPORT geomlib)
  install(DIRECTORY include/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endfunction()
