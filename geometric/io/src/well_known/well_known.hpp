#pragma once

// Well-known text and well-known binary, as in OGC Simple Feature Access 1.2.1 and ISO 13249-3, with the SRID of
// PostGIS.

#include <optional>
#include <string_view>
#include <vector>

#include "geomlib/io/read_options.hpp"
#include "geomlib/io/wkb.hpp"

namespace geomlib::io {

/// Whether the text starts like well-known text.
bool starts_wkt(std::string_view text);
/// One geometry. Throws InvalidArgument or LimitExceeded.
ParsedGeometry parse_wkt(std::string_view text, Numbers numbers);

/// Whether the text is hexadecimal digits, perhaps after `\x` or `0x`.
bool is_hex(std::string_view text);
/// If the text seems to be well-known binary in hexadecimal digits: 0 for points, 1 for lines, and 2 for all else.
std::optional<int> hex_wkb_dimension(std::string_view text);
/// One geometry. Throws InvalidArgument or LimitExceeded.
ParsedGeometry parse_hex_wkb(std::string_view text);

/// The system with this number in PostGIS; unknown for 0 and below.
CoordinateSystem system_of_srid(long long srid);

/// A part of a curve: a polyline, or circular arcs that each go through three points and share their ends.
struct Stretch {
  PointList points;
  bool circular = false;
};

/// Adds a curve as polylines and exact arcs. Throws InvalidArgument.
void add_stretches(std::vector<Stretch> curve, Feature& feature);
/// A curve as a ring, whose arcs become chords, which `geometry.approximated` then notes. Throws InvalidArgument.
PointList ring_of_stretches(std::vector<Stretch> curve, ParsedGeometry& geometry);

}  // namespace geomlib::io
