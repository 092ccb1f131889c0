#pragma once

#include <vector>

#include "conics/conic_piece.hpp"

// What parabolas and hyperbolas do far away.

namespace geomlib::detail {

/// The x-monotone pieces of a whole parabola or hyperbola, without their peaks. Pieces 2i and 2i + 1 share their end,
/// if they have one.
std::vector<PieceExtent> unbounded_extents(const Equation<Real>& conic);

/// A bounded box round the part of a parabola or hyperbola where it bends, which is where filters should work best.
Box box_of_bend(const Equation<Real>& conic);

/// `compare_at_infinity` for an arc and a straight curve, or an arc of another conic.
Sign order_at_infinity(const ConicPiece& arc, const MonotoneCurve2D& other, Direction side);

}  // namespace geomlib::detail
