#include "geomlib/geometric/curve.hpp"

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

AnyCurve Curve2D::image(const AffineMap2D& /*map*/) const {
  throw Unsupported("this kind of curve does not know its image under an affine map");
}

VerticalAsymptote MonotoneCurve2D::asymptote(Direction /*which*/) const { return {}; }

Sign MonotoneCurve2D::compare_at_infinity(const MonotoneCurve2D& /*other*/, Direction /*side*/) const {
  throw Unsupported("a curve lacks an end, but its family does not override MonotoneCurve2D::compare_at_infinity");
}

void MonotoneCurve2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  pieces.push_back(AnyMonotoneCurve::borrow(*this));
}

}  // namespace geomlib
