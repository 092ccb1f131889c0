#pragma once

#include <string>
#include <string_view>

#include "geomlib/geometric/curve.hpp"

/// Points that are not doubles, and curves, as the lines of text that docs/index-file.md describes.
namespace geomlib::detail::join {

/// These throw Unsupported for what has no such form, with a message that starts with "a" or "an".
std::string point_text(const Point2D& point);
std::string curve_text(const Curve2D& curve);

/// These throw InvalidArgument for any other text.
AnyPoint point_from_text(std::string_view text);
AnyCurve curve_from_text(std::string_view text);

}  // namespace geomlib::detail::join
