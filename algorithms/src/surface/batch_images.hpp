#pragma once

#include <span>

#include "geomlib/geometric/coordinates.hpp"

/// The images of many points, with vector instructions. Both throw InvalidArgument for coordinates of no point.
namespace geomlib::detail {

/// `wrapped` for each coordinate.
void wrap_all(Coordinates points, XY period, std::span<XY> images);

/// `rhombus_place(ray_of(point).rounded())` for each longitude and latitude, bit for bit but for the sign of zero.
void unfold_all(Coordinates points, std::span<XY> images);

}  // namespace geomlib::detail
