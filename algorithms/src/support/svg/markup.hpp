#pragma once

#include <string>
#include <string_view>

namespace geomlib::detail::drawing {

/// Text for an element or a quoted attribute, in SVG or HTML. Bytes that XML forbids become U+FFFD.
std::string escaped(std::string_view text);

/// A number with at most so many significant digits, whatever the locale.
std::string rounded(double value, int digits = 6);

/// A strong colour for each group, and grey for a negative one.
std::string_view line_colour(int group);

/// The start tag of an SVG document of this many pixels, and its white ground.
std::string svg_start(double width, double height, std::string_view title);

}  // namespace geomlib::detail::drawing
