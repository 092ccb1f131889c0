#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "geomlib/geometric/coordinates.hpp"

namespace geomlib {

/// Whether GDAL can be used, which further formats and PointTransform need. The first call loads it.
bool has_gdal();

/// What the coordinates of a file mean. Whatever order of axes its definition states, x is the longitude or the
/// easting, as in GeoJSON and Shapefiles. It is a plain value, and needs no GDAL.
///
///     CoordinateSystem lambert("EPSG:2154");
///     CoordinateSystem same(lambert.definition());
class CoordinateSystem {
 public:
  /// An unknown one.
  CoordinateSystem() = default;
  /// From a code such as `EPSG:2154` or `2154`, its OGC URN or URL, well-known text as in a .prj file, a PROJ string,
  /// or any `definition()`. An empty text and `none` are unknown. Throws InvalidArgument if it has none of these forms.
  explicit CoordinateSystem(std::string_view definition);
  /// Longitude and latitude that nobody has declared as such. They are taken to be in the datum of any geographic
  /// system that they meet, and else in WGS 84.
  static CoordinateSystem degrees();

  /// The text from which an equal one is made; empty if it is unknown.
  const std::string& definition() const { return definition_; }
  /// Whether it is anything but unknown.
  bool is_known() const { return !definition_.empty(); }
  /// Whether it is known, and is not `degrees()`.
  bool is_declared() const;
  /// Such as `EPSG:2154`, if the definition is or states a code; else empty.
  std::string code() const;
  /// A short name for messages.
  std::string name() const;

  /// Whether the definitions are equal. Different ones may still mean the same.
  bool operator==(const CoordinateSystem&) const = default;

 private:
  std::string definition_;
};

/// Takes points from one system to another, through GDAL and PROJ, with the grids on this computer and no network.
/// The results are rounded, and as good as PROJ's knowledge of the two datums.
///
///     PointTransform(CoordinateSystem("EPSG:4326"), CoordinateSystem("EPSG:2154")).apply(points);
class PointTransform {
 public:
  /// Throws Unsupported without GDAL, and InvalidArgument if a system is unknown or PROJ has no way between them.
  PointTransform(const CoordinateSystem& from, const CoordinateSystem& to);

  /// Replaces each point, by one that is not finite if it has no place in the other system. Thread-safe.
  void apply(std::span<XY> points) const;

 private:
  class Pool;
  std::shared_ptr<Pool> pool_;
};

}  // namespace geomlib
