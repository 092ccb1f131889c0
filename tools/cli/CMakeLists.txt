find_package(CLI11 CONFIG REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp)
add_executable(geomlib_cli ${sources})
geomlib_configure(geomlib_cli)
target_include_directories(geomlib_cli PRIVATE .)
target_link_libraries(geomlib_cli PRIVATE geomlib::io CLI11::CLI11 Threads::Threads)
if(BUILD_SHARED_LIBS)
  target_link_libraries(geomlib_cli PRIVATE geomlib::algorithms)
else()
  target_link_libraries(geomlib_cli PRIVATE geomlib_algorithm_objects)
endif()
# CLI11 takes long to optimise, and runs once.
set_source_files_properties(parse_arguments.cpp PROPERTIES
  COMPILE_OPTIONS -O0 SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS GEOMLIB_VERSION="${PROJECT_VERSION}")
file(RELATIVE_PATH to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(geomlib_cli PROPERTIES
  OUTPUT_NAME geomlib RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
  INSTALL_RPATH ${geomlib_own_folder}/${to_libraries})
install(TARGETS geomlib_cli)
