#pragma once

#include <array>
#include <vector>

#include "geomlib/geometric/conic.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// One of the two points that a conic has over an x.
enum class Branch { lower, upper };

/// A bounded arc of an ellipse, a parabola or a hyperbola. It is cut into pieces where its tangent is vertical.
/// Whatever makes one throws InvalidArgument, with the cause, if there is no such arc.
///
///     auto bend = ConicArc2D::circular(DoublePoint2D(0, 0), DoublePoint2D(1, 1), DoublePoint2D(3, 0));
///     auto bowl = ConicArc2D::over(Conic(1, 0, 0, 0, -1, 0), -2, 2, Branch::lower);
class ConicArc2D final : public Curve2D {
 public:
  /// The arc between two distinct points that are exactly on the conic; on a hyperbola, on the same one of its two
  /// parts. On an ellipse it runs counterclockwise from `source` to `target`.
  ConicArc2D(const Conic& conic, const Point2D& source, const Point2D& target);

  /// The arc of a circle from `source` through `middle` to `target`, which have rational coordinates.
  static ConicArc2D circular(const Point2D& source, const Point2D& middle, const Point2D& target);
  /// The arc from the first of five rational points to the last that passes through the other three.
  static ConicArc2D through(const std::array<AnyPoint, 5>& points);
  /// All of a branch that has `from` ≤ x ≤ `to`, which must be one bounded arc. The ends need not be known, and the
  /// range may reach beyond the conic. A conic with no y² has only one branch, which goes by both names.
  static ConicArc2D over(const Conic& conic, const Rational& from, const Rational& to, Branch branch);

  /// The conic that it is part of.
  const Conic& conic() const { return conic_; }
  /// The end from which the arc runs counterclockwise, with the inside of the conic on its left.
  const Point2D& source() const { return source_; }
  /// The other end.
  const Point2D& target() const { return target_; }

  Box box() const override;
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  AnyCurve image(const AffineMap2D& map) const override;

  Conic conic_;
  AnyPoint source_;
  AnyPoint target_;
  std::vector<AnyMonotoneCurve> pieces_;
};

}  // namespace geomlib
