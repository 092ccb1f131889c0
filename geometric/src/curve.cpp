#include "geomlib/geometric/curve.hpp"

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

AnyCurve Curve2D::image(const AffineMap2D& /*map*/) const {
  throw Unsupported("this kind of curve does not know its image under an affine map");
}

void MonotoneCurve2D::monotone_pieces(std::vector<AnyMonotoneCurve>& pieces) const {
  pieces.push_back(AnyMonotoneCurve::borrow(*this));
}

}  // namespace geomlib
