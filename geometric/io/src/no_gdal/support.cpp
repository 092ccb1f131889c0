// Stands for the folder gdal/ in a build without GDAL's headers.
#include "gdal/support.hpp"

namespace geomlib::io {

const GdalSupport* gdal_support() { return nullptr; }

std::string gdal_advice() {
  return "this build lacks; install it (`tools/setup gdal`, or the package libgdal-dev) and build GeomLib again";
}

}  // namespace geomlib::io
