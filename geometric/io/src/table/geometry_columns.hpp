#pragma once

// Where the geometry of a row is, and how it is read.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/io/wkb.hpp"
#include "record.hpp"
#include "text/number.hpp"

namespace geomlib::io {

struct GeometryColumns {
  enum class Kind {
    two_columns,  ///< One for each coordinate.
    pair,         ///< One with both coordinates.
    geometry      ///< One with WKT, WKB in hexadecimal, or GeoJSON.
  };

  Kind kind = Kind::two_columns;
  std::size_t x = 0, y = 1;          ///< Equal if there is one column.
  bool y_first = false;              ///< In a pair without hemisphere letters.
  bool west = false, south = false;  ///< The column's name says that plain numbers count that way.
  bool says_degrees = false;         ///< The names or the letters speak of longitude and latitude.

  bool has(std::size_t column) const { return column == x || column == y; }
};

/// If the text seems to be a whole geometry: 0 for points, 1 for lines, and 2 for all else.
std::optional<int> geometry_dimension(std::string_view text);

/// Reads the geometry of rows. Faults are thrown as bare causes.
struct RowGeometry {
  std::vector<std::string> columns{"x", "y"};
  GeometryColumns at{};
  NumberStyle style{};

  /// Nothing if the columns are null.
  ParsedGeometry read(const Record& record) const;
  /// Appends the one point of a row, or throws and appends nothing. A geometry must be in this system, if it names one.
  void append_point_of(const Record& record, const CoordinateSystem& system, PointList& points) const;
};

}  // namespace geomlib::io
