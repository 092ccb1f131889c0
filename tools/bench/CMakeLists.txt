# Each folder is one program: location/ makes bench_location. Only these link the peers.
find_package(GEOS CONFIG REQUIRED)
find_path(CGAL_INCLUDE_DIR CGAL/version.h REQUIRED)
find_library(MPFR_LIBRARY mpfr REQUIRED)

# As the command does, they leave out the kits, which are slow to compile.
set(library $<IF:$<BOOL:${BUILD_SHARED_LIBS}>,geomlib::algorithms,geomlib_algorithm_objects>)

file(GLOB mains CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */main.cpp)
list(TRANSFORM mains REPLACE "/main.cpp" "" OUTPUT_VARIABLE folders)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(bench_${folder} ${sources})
  geomlib_configure(bench_${folder})
  target_include_directories(bench_${folder} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_include_directories(bench_${folder} SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
  target_compile_definitions(bench_${folder} PRIVATE USE_UNSTABLE_GEOS_CPP_API)
  target_link_libraries(bench_${folder} PRIVATE ${library} geomlib::io GEOS::geos nanoflann::nanoflann ${MPFR_LIBRARY})
  # CGAL's intervals change the rounding mode.
  file(GLOB cgal_sources ${folder}/cgal*.cpp)
  set_source_files_properties(${cgal_sources} PROPERTIES COMPILE_OPTIONS -frounding-math SKIP_UNITY_BUILD_INCLUSION ON)
endforeach()

target_sources(bench_join PRIVATE location/geos_index.cpp)
find_library(S2_LIBRARY s2 REQUIRED)
find_package(absl CONFIG REQUIRED)
target_link_libraries(bench_surfaces PRIVATE ${S2_LIBRARY} absl::flat_hash_map absl::synchronization)
target_sources(bench_surfaces PRIVATE join/workloads.cpp)
