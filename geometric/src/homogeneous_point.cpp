#include "geomlib/geometric/homogeneous_point.hpp"

#include <utility>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

HomogeneousPoint2D::HomogeneousPoint2D(Integer x, Integer y, Integer w)
    : x_(std::move(x)), y_(std::move(y)), w_(std::move(w)) {
  if (w_ == 0) throw InvalidArgument("a homogeneous point has w = 0");
  const ExactXY xy = HomogeneousPoint2D::exact();
  box_ = {enclose(xy.x), enclose(xy.y)};
}

ExactXY HomogeneousPoint2D::exact() const { return {Rational(Rational(x_) / w_), Rational(Rational(y_) / w_)}; }

}  // namespace geomlib
