#pragma once

#include <array>
#include <optional>
#include <vector>

#include "conics/conic_piece.hpp"

// The points where an arc meets a straight curve, or an arc of another conic, and that are an end of neither.

namespace geomlib::detail {

/// The curve's end on that side, or else a point of its vertical asymptote there, or else nothing.
inline AnyPoint end_or_asymptote(const MonotoneCurve2D& curve, Direction which) {
  const AnyPoint end = curve.end(which);
  return end ? end : curve.asymptote(which).through;
}

/// Boxes of crossings, from left to right, no two of which share an x.
struct CrossingBoxes {
  std::array<Box, 4> boxes;
  std::size_t count = 0;
};

/// A tight box for each crossing, if intervals can tell them all. They cannot at a tangency or at an end.
std::optional<CrossingBoxes> filtered_crossings(const ConicPiece& arc, const MonotoneCurve2D& other);

/// The crossings with x in the range, from left to right.
std::vector<ExactXY> exact_crossings(const ConicPiece& arc, const MonotoneCurve2D& other, Interval within);

/// Appends the crossings, from left to right, as points that refer to both curves.
void append_crossings(const ConicPiece& arc, const MonotoneCurve2D& other, std::vector<AnyPoint>& points);

}  // namespace geomlib::detail
