#pragma once

#include "geomlib/arithmetic/real.hpp"
#include "join/shape_table.hpp"

/// The distance in the plane from a point to a vertex, segment, ray or line of a ShapeTable.
namespace geomlib::detail::join {

/// A range that holds it.
Interval distance_range(const ShapeTable& shapes, Cell cell, const Box& point);
/// Its square, exactly.
Real squared_distance(const ShapeTable& shapes, Cell cell, const Point2D& point);
/// The distance with a relative error of a few ulps at most.
double rounded_distance(const ShapeTable& shapes, Cell cell, const Point2D& point);

}  // namespace geomlib::detail::join
