file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
file(GLOB kits src/checking/kits/*.cpp)
list(REMOVE_ITEM sources ${kits})
set(libraries Threads::Threads hwy::hwy $<BUILD_INTERFACE:nanoflann::nanoflann>)

# All but the kits, which are slow to compile and which the command does not use.
add_library(geomlib_algorithm_objects OBJECT ${sources})
geomlib_configure(geomlib_algorithm_objects)
geomlib_precompile(geomlib_algorithm_objects)
geomlib_embed_explorer(geomlib_algorithm_objects ${CMAKE_CURRENT_SOURCE_DIR}/src/picture/explorer)
target_include_directories(geomlib_algorithm_objects PUBLIC include PRIVATE src)
# xxHash is compiled in from its header, so users of the library need not link it.
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
target_include_directories(geomlib_algorithm_objects SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
target_link_libraries(geomlib_algorithm_objects PUBLIC geomlib::geometric PRIVATE ${libraries})
if(BUILD_SHARED_LIBS)
  set_target_properties(geomlib_algorithm_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

geomlib_layer(algorithms SOURCES ${kits} PUBLIC geomlib::geometric PRIVATE ${libraries})
target_sources(geomlib_algorithms PRIVATE $<TARGET_OBJECTS:geomlib_algorithm_objects>)

# Highway includes each of these files in itself, once for each instruction set.
set_source_files_properties(src/location/grid/grid_search.cpp src/surface/batch_images.cpp
  src/join/feature_search.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
