#pragma once

// All that the library asks of GDAL. Only the other files of this folder include GDAL's headers, and a build without
// them has no_gdal/ in its place.

#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "formats.hpp"
#include "geomlib/io/coordinate_system.hpp"

namespace geomlib::io {

/// A transformation of coordinates, for one thread at a time.
class Transformer {
 public:
  virtual ~Transformer() = default;
  virtual void apply(std::span<XY> points) = 0;
};

/// What PROJ's database says of a system.
struct SystemFacts {
  bool geographic = false;
  std::optional<Box> area_of_use{};  ///< In degrees.
  std::string wkt{};                 ///< As for a .prj file; empty if it has no such form.
};

/// A file for GDAL: a path, or else bytes.
struct Dataset {
  std::filesystem::path path{};
  std::string bytes{};
  std::string extension{};  ///< Of the file that the bytes came from.
};

class GdalSupport {
 public:
  virtual ~GdalSupport() = default;

  /// These three take declared systems, and throw InvalidArgument for one that PROJ does not know.
  virtual SystemFacts facts(const CoordinateSystem& system) const = 0;
  virtual bool equivalent(const CoordinateSystem& a, const CoordinateSystem& b) const = 0;
  virtual std::unique_ptr<Transformer> transformer(const CoordinateSystem& from, const CoordinateSystem& to) const = 0;

  /// Fills the layer and returns null; or returns the text that the built-in readers are to read in its place, which is
  /// a sheet of a workbook or a text file in an archive.
  virtual std::unique_ptr<TextInput> read(const Dataset& dataset, Layer& layer) const = 0;
};

/// Loads GDAL at the first call. Null if that fails, or if the build has none.
const GdalSupport* gdal_support();

/// Why there is no GDAL and how to get it, as a clause that follows "GDAL, which".
std::string gdal_advice();

}  // namespace geomlib::io
