find_package(simdjson CONFIG REQUIRED)
find_package(Shapelib REQUIRED)
find_package(Iconv REQUIRED)
find_package(ZLIB REQUIRED)

# GDAL is loaded at run time, when a file needs it, so the build takes only its headers and the name of its library.
option(GEOMLIB_GDAL "Use GDAL, if it is found, for further formats and coordinate systems" ON)
set(with_gdal OFF)
if(GEOMLIB_GDAL)
  find_path(GDAL_INCLUDE_DIR ogr_srs_api.h PATH_SUFFIXES gdal)
  find_library(GDAL_LIBRARY gdal)
  if(GDAL_INCLUDE_DIR AND GDAL_LIBRARY)
    set(with_gdal ON)
  endif()
endif()
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} src/*.cpp)
if(with_gdal)
  list(FILTER sources EXCLUDE REGEX ^src/no_gdal/)
else()
  list(FILTER sources EXCLUDE REGEX ^src/gdal/)
endif()

geomlib_layer(io SOURCES ${sources} PUBLIC geomlib::geometric
  PRIVATE simdjson::simdjson Shapelib::shp Iconv::Iconv ZLIB::ZLIB Threads::Threads ${CMAKE_DL_LIBS})
if(with_gdal)
  target_include_directories(geomlib_io SYSTEM PRIVATE ${GDAL_INCLUDE_DIR})
  # From libgdal.so.32.3.6.2 to libgdal.so.32, the name that later releases with the same interface keep. On
  # macOS it is from libgdal.32.3.6.2.dylib to libgdal.32.dylib.
  file(REAL_PATH ${GDAL_LIBRARY} gdal_file)
  string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" gdal_file ${gdal_file})
  string(REGEX REPLACE "(libgdal\\.[0-9]+)[.0-9]*\\.dylib$" "\\1.dylib" gdal_file ${gdal_file})
  target_compile_definitions(geomlib_io PRIVATE GEOMLIB_GDAL_LIBRARY="${gdal_file}")
endif()
