#pragma once

#include <vector>

#include "geomlib/geometric/conic.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// A whole ellipse in any position. Its pieces are the lower and the upper half.
///
///     Feature orbit{.curves = {Ellipse2D(DoublePoint2D(0, 0), 5, 2)}};
class Ellipse2D final : public Curve2D {
 public:
  /// Throws InvalidArgument if the conic is a parabola or a hyperbola.
  explicit Ellipse2D(const Conic& conic);
  /// With the half-axis `a` along the vector (dx, dy), whose length does not matter, and `b` across it. Throws
  /// InvalidArgument unless the centre is rational, both half-axes are positive and the vector is not zero.
  Ellipse2D(const Point2D& centre, const Rational& a, const Rational& b, const Rational& dx = 1,
            const Rational& dy = 0);

  /// Its equation.
  const Conic& conic() const { return conic_; }

  Box box() const override;
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  AnyCurve image(const AffineMap2D& map) const override;

  Conic conic_;
  std::vector<AnyMonotoneCurve> pieces_;
};

}  // namespace geomlib
