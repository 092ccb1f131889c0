#pragma once

#include <vector>

#include "conics/local_frame.hpp"
#include "geomlib/geometric/conic.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib::detail {

/// How an x-monotone arc ends on one side: at a point, along a vertical asymptote, or with neither.
struct PieceEnd {
  AnyPoint point{};
  VerticalAsymptote asymptote{};
  Box box;  ///< Holds the point, or else the limit of the arc's points, which is infinite in x or y.

  static PieceEnd at(const AnyPoint& point) { return {.point = point, .box = point->box()}; }
};

/// Where on its conic an x-monotone arc is.
struct PieceExtent {
  PieceEnd left;
  PieceEnd right;
  Sign facing;              ///< Positive if the outside of the conic is above the arc.
  Box peak = Box::empty();  ///< Holds the point between the ends with a horizontal tangent, if there is one.

  Box box() const { return hull(hull(left.box, right.box), peak); }
};

/// An x-monotone arc of a conic: the zeros, between two ends, at which its polynomial F does not fall with y. So F is
/// positive just above the arc, and its gradient points to the upper side.
///
/// It is too large for a holder, so all copies of an AnyMonotoneCurve share one, and points know it by its address.
class ConicPiece final : public MonotoneCurve2D {
 public:
  /// `local` is the conic's polynomial in the frame.
  ConicPiece(const Conic& conic, const PieceExtent& extent, const LocalFrame& frame, const Equation<Interval>& local);

  Box box() const override { return box_; }
  AnyPoint end(Direction which) const override { return piece_end(which).point; }
  VerticalAsymptote asymptote(Direction which) const override { return piece_end(which).asymptote; }
  Sign compare_at_infinity(const MonotoneCurve2D& other, Direction side) const override;
  Sign side_of(const Point2D& p) const override;
  Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const override;
  void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const override;
  Interval y_range(Interval x) const override;

  const LocalFrame& frame() const { return frame_; }
  /// A positive multiple of F, in the frame.
  const Equation<Interval>& local() const { return local_; }
  /// F.
  Equation<Real> equation() const;
  /// Whether F has a term in y².
  bool has_square() const { return square_sign_ != Sign::zero; }

 private:
  const PieceEnd& piece_end(Direction which) const { return which == Direction::left ? extent_.left : extent_.right; }
  Interval y_at(double x) const;
  Box gradient(const Box& at) const;

  Box box_;
  LocalFrame frame_;
  Equation<Interval> local_;
  Sign square_sign_;
  PieceExtent extent_;
  Conic conic_;
};

/// The curve as an arc of a conic; null if it is straight. Throws Unsupported if it is neither.
const ConicPiece* as_conic_piece(const MonotoneCurve2D& curve);

/// The polynomial of an arc or of a straight curve's line, positive above it.
Equation<Real> equation_of(const MonotoneCurve2D& curve);

/// The numbers that are in both ranges, which must meet.
inline Interval intersection(Interval a, Interval b) { return {a.lo > b.lo ? a.lo : b.lo, a.hi < b.hi ? a.hi : b.hi}; }

}  // namespace geomlib::detail
