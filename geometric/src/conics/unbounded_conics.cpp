#include "geomlib/geometric/unbounded_conics.hpp"

#include "conics/cutting.hpp"
#include "conics/exact_conic.hpp"
#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

WholeConic2D::WholeConic2D(const Conic& conic)
    : conic_(conic),
      pieces_(conic.kind() == ConicKind::ellipse ? detail::cut_ellipse(conic) : detail::cut_unbounded(conic)) {}

Box WholeConic2D::box() const { return detail::box_of_pieces(pieces_); }

void WholeConic2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  pieces.insert(pieces.end(), pieces_.begin(), pieces_.end());
}

ConicRay2D::ConicRay2D(const Conic& conic, const Point2D& source, Orientation orientation)
    : conic_(conic), source_(detail::point_at(source.exact())), orientation_(orientation) {
  if (conic.kind() == ConicKind::ellipse) throw InvalidArgument("the conic is an ellipse, which has no unbounded arc");
  detail::require_on_conic(conic, source);
  pieces_ = detail::cut_ray(conic, source_, orientation == Orientation::counterclockwise);
}

ConicRay2D ConicRay2D::through(const Conic& conic, const Point2D& source, const Point2D& other) {
  const bool is_forward = exact_tester().compare_xy(ConicArc2D(conic, source, other).source(), source) == Sign::zero;
  return {conic, source, is_forward ? Orientation::counterclockwise : Orientation::clockwise};
}

Box ConicRay2D::box() const { return detail::box_of_pieces(pieces_); }

void ConicRay2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  pieces.insert(pieces.end(), pieces_.begin(), pieces_.end());
}

}  // namespace geomlib
