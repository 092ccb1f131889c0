#pragma once

#include <vector>

#include "geomlib/geometric/point.hpp"

namespace geomlib {

class AffineMap2D;
class Curve2D;
class LinearCurve2D;

/// One of the two ways along an x-monotone curve.
enum class Direction { left, right };

/// Any curve, as a value.
using AnyCurve = Holder<Curve2D, 64>;
/// Any x-monotone curve, as a value.
using AnyMonotoneCurve = Holder<MonotoneCurve2D, 64>;

/// The vertical line that a curve comes ever closer to at one of its unbounded ends, as y = 1/x does at x = 0.
struct VerticalAsymptote {
  AnyPoint through{};     ///< Any point of the line. Nothing if the end has no vertical asymptote.
  Sign way = Sign::zero;  ///< Positive if the curve runs up the line without bound, negative if it runs down.

  /// Whether there is an asymptote.
  explicit operator bool() const { return static_cast<bool>(through); }
};

/// A curve of any shape. Algorithms work on its x-monotone pieces.
class Curve2D : public GeomObject2D {
 public:
  /// Appends the curve's x-monotone pieces, which may borrow from it.
  virtual void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const = 0;
  /// This curve if it is a segment, ray or line, else null.
  virtual const LinearCurve2D* as_linear() const { return nullptr; }

 protected:
  /// The exact image, which `map(curve)` returns. By default it throws Unsupported.
  virtual AnyCurve image(const AffineMap2D& map) const;

 private:
  friend class AffineMap2D;
};

/// A curve that every vertical line meets at most once, or a straight vertical one. A new family of curves implements
/// this, and the arrangement builder and the general locators then take it. Algorithms reach these methods through a
/// GeomTester2D and a GeomConstructor2D.
///
/// **Left and right** are in lexicographic order: by x and, where x is equal, by y. This is known as a *symbolic
/// shear*. It is the order of x after mapping each point to (x + εy, y) for an infinitesimal ε > 0, as if the plane
/// leaned a little to the right. In that plane no two points share an x and no curve is vertical, which is the general
/// position that sweeps and trapezoidal maps assume. The map is never computed: it keeps every orientation, so only
/// comparisons of x change. Thus a vertical curve runs rightwards from bottom to top, the points at smaller x are above
/// it, and every unbounded end is far left or far right. No algorithm needs a case for verticals.
///
/// A method that takes another curve gets one of its own family or a straight one; it throws Unsupported for a family
/// that it does not know.
///
/// **Unbounded curves.** A family whose curves may lack an end also overrides `compare_at_infinity`, and `asymptote` if
/// they have vertical asymptotes. Without them, such a curve is refused with Unsupported where it is first given.
class MonotoneCurve2D : public Curve2D {
 public:
  /// The left or right end, or nothing if the curve is unbounded that way. The point may borrow from the curve.
  virtual AnyPoint end(Direction which) const = 0;

  /// Positive if p is above the curve, zero if on it. Requires that p is not beyond an end of the curve.
  /// A point on or beyond a vertical asymptote is below a curve that runs up there, and above one that runs down.
  virtual Sign side_of(const Point2D& p) const = 0;

  /// Positive if, just to the given side of p, this curve is above the other; zero if they overlap there. Requires
  /// that both pass through p and go on to that side.
  virtual Sign compare_near(const MonotoneCurve2D& other, const Point2D& p, Direction side) const = 0;

  /// Appends, from left to right, the points where the curves cross or touch and that are an end of neither. An
  /// overlap adds none. The points may refer to both curves, which must then stay where they are.
  virtual void crossings(const MonotoneCurve2D& other, std::vector<AnyPoint>& points) const = 0;

  /// A range that holds the y of all the curve's points with x in the given range, which meets `box().x`. It must
  /// shrink to a point with that range, unless the curve is vertical. Grids and pictures rely on it. For an unbounded
  /// curve, either range may be unbounded.
  virtual Interval y_range(Interval x) const = 0;

  /// The vertical asymptote on a side where the curve has no end. By default there is none, and x grows without bound
  /// there. A straight curve has none, even if it is vertical.
  virtual VerticalAsymptote asymptote(Direction which) const;

  /// Positive if, far enough to the given side, this curve is above the other; zero if they overlap there. Requires
  /// that x grows without bound on both, or that both run the same way along the same vertical asymptote. The other
  /// may be this curve itself. By default it throws Unsupported.
  virtual Sign compare_at_infinity(const MonotoneCurve2D& other, Direction side) const;

  /// The algebraic degree of `side_of` for a point of the input.
  virtual int degree() const { return 2; }

  void monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const final;
};

}  // namespace geomlib
