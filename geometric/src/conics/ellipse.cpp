#include "geomlib/geometric/ellipse.hpp"

#include <string>

#include "conics/cutting.hpp"
#include "conics/exact_conic.hpp"
#include "geomlib/combinatorial/error.hpp"

namespace geomlib {
namespace {

Conic ellipse_by_axes(const ExactXY& centre, const Real& a, const Real& b, const Real& dx, const Real& dy) {
  if (sign(a) != Sign::positive || sign(b) != Sign::positive) {
    throw InvalidArgument("the half-axes of an ellipse must be positive");
  }
  const Real aa = a * a, bb = b * b, xx = dx * dx, yy = dy * dy;
  if (sign(xx + yy) == Sign::zero) throw InvalidArgument("the direction of an ellipse's axis must not be (0, 0)");
  // b² (dx x + dy y)² + a² (dx y - dy x)² = a² b² (dx² + dy²), about the centre.
  const detail::Equation<Real> centred{bb * xx + aa * yy,     2 * dx * dy * (bb - aa), bb * yy + aa * xx, 0, 0,
                                       -(aa * bb * (xx + yy))};
  return detail::conic_of(centred.substituted(-centre.x, -centre.y, 1, 1));
}

}  // namespace

Ellipse2D::Ellipse2D(const Conic& conic) : conic_(conic) {
  if (conic.kind() != ConicKind::ellipse) {
    throw InvalidArgument(std::string("the conic is a ") +
                          (conic.kind() == ConicKind::parabola ? "parabola" : "hyperbola") +
                          ", which is unbounded: make a WholeConic2D or an arc of it");
  }
  pieces_ = detail::cut_ellipse(conic);
}

Ellipse2D::Ellipse2D(const Point2D& centre, const Rational& a, const Rational& b, const Rational& dx,
                     const Rational& dy)
    : Ellipse2D(ellipse_by_axes(detail::rational_coordinates(centre, "the centre of an ellipse"),
                                detail::lowest_terms(a), detail::lowest_terms(b), detail::lowest_terms(dx),
                                detail::lowest_terms(dy))) {}

Box Ellipse2D::box() const { return detail::box_of_pieces(pieces_); }

void Ellipse2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  pieces.insert(pieces.end(), pieces_.begin(), pieces_.end());
}

}  // namespace geomlib
