#pragma once

#include <vector>

#include "geomlib/geometric/conic.hpp"
#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// All points of a conic: a whole parabola, both parts of a hyperbola, or an ellipse. It is cut into pieces where its
/// tangent is vertical, and at a vertical asymptote.
///
///     Feature reciprocal{.curves = {WholeConic2D(Conic(0, 1, 0, 0, 0, -1))}};  // xy = 1
class WholeConic2D final : public Curve2D {
 public:
  /// Any conic will do.
  explicit WholeConic2D(const Conic& conic);

  /// Its equation.
  const Conic& conic() const { return conic_; }

  Box box() const override;
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  AnyCurve image(const AffineMap2D& map) const override;

  Conic conic_;
  std::vector<AnyMonotoneCurve> pieces_;
};

/// One of the two ways along a conic. Counterclockwise has the inside, which is the side of a focus, on its left.
enum class Orientation { counterclockwise, clockwise };

/// An arc of a parabola or a hyperbola that has one end, and runs from there to infinity. Whatever makes one throws
/// InvalidArgument, with the cause, if there is no such arc.
///
///     const Conic parabola(1, 0, 0, 0, -1, 0);  // y = x²
///     auto right_half = ConicRay2D::through(parabola, DoublePoint2D(0, 0), DoublePoint2D(1, 1));
class ConicRay2D final : public Curve2D {
 public:
  /// The arc that leaves `source`, which is exactly on the conic, in the given way.
  ConicRay2D(const Conic& conic, const Point2D& source, Orientation orientation);

  /// The arc from `source` through another point of the conic; on a hyperbola, of the same one of its two parts.
  static ConicRay2D through(const Conic& conic, const Point2D& source, const Point2D& other);

  /// The conic that it is part of.
  const Conic& conic() const { return conic_; }
  /// Its one end.
  const Point2D& source() const { return source_; }
  /// The way that it runs from there.
  Orientation orientation() const { return orientation_; }

  Box box() const override;
  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const override;

 private:
  AnyCurve image(const AffineMap2D& map) const override;

  Conic conic_;
  AnyPoint source_;
  Orientation orientation_;
  std::vector<AnyMonotoneCurve> pieces_;
};

}  // namespace geomlib
