#pragma once

#include <vector>

#include "geomlib/geometric/conic.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib::detail {

/// The lower and the upper half of an ellipse.
std::vector<AnyMonotoneCurve> cut_ellipse(const Conic& ellipse);

/// The x-monotone pieces, in order, of the bounded arc that runs counterclockwise from source to target.
std::vector<AnyMonotoneCurve> cut_arc(const Conic& conic, const AnyPoint& source, const AnyPoint& target);

/// The x-monotone pieces of a whole parabola or hyperbola.
std::vector<AnyMonotoneCurve> cut_unbounded(const Conic& conic);

/// The x-monotone pieces, in order, of the arc that runs from a point of a parabola or hyperbola to infinity.
std::vector<AnyMonotoneCurve> cut_ray(const Conic& conic, const AnyPoint& source, bool counterclockwise);

/// Whether two distinct points of a conic are on one connected part of it.
bool are_connected(const Conic& conic, const ExactXY& p, const ExactXY& q);

/// Whether a point of the conic is on that arc, and not an end of it.
bool is_on_arc(const Conic& conic, const ExactXY& source, const ExactXY& target, const ExactXY& p);

/// The box that holds all the pieces.
Box box_of_pieces(const std::vector<AnyMonotoneCurve>& pieces);

}  // namespace geomlib::detail
