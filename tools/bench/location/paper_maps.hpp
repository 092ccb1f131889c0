#pragma once

#include <cstddef>

#include "measure.hpp"

/// The six kinds of map in section 5.1 of Haran and Halperin. Their three structured maps are not published, so those
/// are made in the way that the paper describes, from random shapes.
namespace bench {

/// n segments with ends uniform in [0, 1000]².
Workload uniform_segments(std::size_t n);
/// n segments with normally distributed ends.
Workload normal_segments(std::size_t n);
/// n curves: 20% segments, 40% circles and 40% ellipses. The numbers are integers, which suit CGAL best.
Workload random_conics(std::size_t n);
/// The curves that the Minkowski sum of a star-shaped robot and n obstacles is cut from.
Workload robot_among_obstacles(std::size_t n);
/// The same for a flower with 23 edges and a jagged coast with n.
Workload flower_along_coast(std::size_t n);
/// The lower envelope of n triangles in space, seen from below.
Workload lower_envelope(std::size_t n);

}  // namespace bench
