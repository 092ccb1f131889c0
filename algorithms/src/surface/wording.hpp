#pragma once

#include <string>

#include "geomlib/geometric/point.hpp"

/// What the surfaces' messages share.
namespace geomlib::detail {

/// The shortest text that reads back as the number.
std::string shortest_text(double number);
/// Such as "(180, 0.5)".
std::string shortest_text(XY point);

/// Throws InvalidArgument for an edge that has no shorter way. The reason is "opposite", say.
[[noreturn]] void refuse_edge(const Point2D& from, const Point2D& to, const std::string& reason);

}  // namespace geomlib::detail
