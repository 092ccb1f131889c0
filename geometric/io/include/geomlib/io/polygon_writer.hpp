#pragma once

#include <iosfwd>
#include <optional>
#include <span>
#include <string>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/map.hpp"
#include "geomlib/io/coordinate_system.hpp"

namespace geomlib {

/// A kind of file for polygons.
enum class PolygonFormat {
  geojson,  ///< A FeatureCollection. It names a declared system other than WGS 84 in its member `crs`.
  wkt,      ///< One geometry a line, and nothing else.
  csv       ///< The columns `id` if the first feature has one, its fields, and `wkt`.
};

/// Writes features that are polygons, one at a time, with the shortest decimals that read back as the same doubles.
///
///     PolygonWriter writer(std::cout, PolygonFormat::geojson, system);
///     for (const Feature& feature : map) writer.write(feature.polygons, feature.fields);
///     writer.finish();
///
/// Rings are closed, and else written as they are. To make exact geometry valid in doubles, see snap_rounding.hpp.
class PolygonWriter {
 public:
  /// The stream must outlive it.
  PolygonWriter(std::ostream& out, PolygonFormat format, const CoordinateSystem& system = {});

  /// Writes a polygon, or a multipolygon if there are several, or an empty geometry if there is none.
  void write(std::span<const Rings> polygons, std::span<const Field> fields = {}, std::optional<Index> id = {});
  /// Ends the file.
  void finish();

 private:
  std::ostream& out_;
  PolygonFormat format_;
  bool is_first_ = true;
};

/// The well-known text of a polygon, or of a multipolygon if there are several.
std::string polygons_wkt(std::span<const Rings> polygons);

/// The text of a .prj file, which keeps the system of a format that has no place for it; empty unless it is declared.
/// It is well-known text if the system is defined so or GDAL can make it, and else the definition.
std::string prj_text(const CoordinateSystem& system);

}  // namespace geomlib
