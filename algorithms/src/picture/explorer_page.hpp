#pragma once

#include <string_view>

namespace geomlib::detail::drawing {

/// The text of explorer/page.html, with its style sheet and its script inside it. Each {{name}} is a slot for
/// `Explorer` to fill. The build writes the definition, by tools/cmake/GeomlibExplorer.cmake.
extern const std::string_view explorer_page;

}  // namespace geomlib::detail::drawing
