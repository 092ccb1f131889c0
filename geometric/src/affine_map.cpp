#include "geomlib/geometric/affine_map.hpp"

#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/ellipse.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/polygon.hpp"
#include "geomlib/geometric/tester.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"
#include "ray_along.hpp"

namespace geomlib {
namespace {

using AffineRows = std::array<Rational, 6>;

AffineRows exact_rows(const Eigen::Affine2d& t) {
  if (!t.affine().allFinite()) throw InvalidArgument("an affine map has a coefficient that is not finite");
  return {t(0, 0), t(0, 1), t(0, 2), t(1, 0), t(1, 1), t(1, 2)};
}

Rational linear_determinant(const AffineRows& m) { return m[0] * m[4] - m[1] * m[3]; }

/// Puts the inverse map into the equation.
Conic conic_image(const AffineRows& k, const AffineMap2D& map) {
  const AffineRows m = map.inverse().coefficients();
  using Linear = std::array<Rational, 3>;  // of x, y and 1
  const Linear x{m[0], m[1], m[2]}, y{m[3], m[4], m[5]}, one{0, 0, 1};
  AffineRows sum;
  const auto add = [&](const Rational& factor, const Linear& u, const Linear& v) {
    const AffineRows product{
        u[0] * v[0], u[0] * v[1] + u[1] * v[0], u[1] * v[1], u[0] * v[2] + u[2] * v[0], u[1] * v[2] + u[2] * v[1],
        u[2] * v[2]};
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * product[i];
  };
  add(k[0], x, x);
  add(k[1], x, y);
  add(k[2], y, y);
  add(k[3], x, one);
  add(k[4], y, one);
  add(k[5], one, one);
  return {sum[0], sum[1], sum[2], sum[3], sum[4], sum[5]};
}

}  // namespace

AffineMap2D::AffineMap2D(const Eigen::Affine2d& transform) : AffineMap2D(exact_rows(transform)) {}

AffineMap2D::AffineMap2D(std::array<Rational, 6> coefficients) : rows_(std::move(coefficients)) {
  for (Rational& coefficient : rows_) {
    if (coefficient.get_den() == 0) throw InvalidArgument("an affine map has a coefficient with the denominator 0");
    coefficient.canonicalize();
  }
  if (orientation() == Sign::zero) throw InvalidArgument("the affine map is singular");
}

Eigen::Affine2d AffineMap2D::approximate() const {
  Eigen::Affine2d transform = Eigen::Affine2d::Identity();
  for (int i = 0; i < 6; ++i) transform(i / 3, i % 3) = geomlib::approximate(rows_[i]);
  return transform;
}

Sign AffineMap2D::orientation() const { return sign(linear_determinant(rows_)); }

AffineMap2D AffineMap2D::inverse() const {
  const auto& [a, b, c, d, e, f] = rows_;
  const Rational k = linear_determinant(rows_);
  return AffineMap2D(AffineRows{e / k, -b / k, (b * f - e * c) / k, -d / k, a / k, (d * c - a * f) / k});
}

AffineMap2D AffineMap2D::operator*(const AffineMap2D& first) const {
  AffineRows product{0, 0, rows_[2], 0, 0, rows_[5]};
  for (std::size_t i = 0; i < product.size(); ++i) {
    const std::size_t row = i - i % 3, column = i % 3;
    product[i] += rows_[row] * first.rows_[column] + rows_[row + 1] * first.rows_[3 + column];
  }
  return AffineMap2D(std::move(product));
}

AnyPoint AffineMap2D::operator()(const Point2D& point) const {
  const auto [x, y] = point.exact();
  return detail::point_at({x * rows_[0] + y * rows_[1] + rows_[2], x * rows_[3] + y * rows_[4] + rows_[5]});
}

PointList AffineMap2D::operator()(const PointList& points) const {
  PointList images;
  for (std::size_t i = 0; i < points.size(); ++i) images.push_back((*this)(*points[i]));
  return images;
}

Map AffineMap2D::operator()(const Map& map) const {
  Map images = map;
  for (Feature& feature : images) {
    for (Rings& rings : feature.polygons) {
      for (PointList& ring : rings) ring = (*this)(ring);
    }
    for (PointList& polyline : feature.polylines) polyline = (*this)(polyline);
    feature.points = (*this)(feature.points);
    for (AnyCurve& curve : feature.curves) curve = (*this)(*curve);
  }
  return images;
}

// The images of the library's curves are here, so that only this file pays for compiling Eigen.

AnyCurve LinearCurve2D::image(const AffineMap2D& map) const {
  const AnyPoint left = end(Direction::left), right = end(Direction::right);
  if (left && right) return Segment2D(map(*left), map(*right));
  const AnyPoint a = map(*defining_point(Direction::left)), b = map(*defining_point(Direction::right));
  if (!left && !right) return Line2D(a, b);
  const bool rightward = static_cast<bool>(left) == (exact_tester().compare_xy(*a, *b) == Sign::negative);
  return detail::ray_along(Line2D(a, b), *map(left ? *left : *right), rightward ? Direction::right : Direction::left);
}

AnyCurve Polygon2D::image(const AffineMap2D& map) const { return Polygon2D(map(corners_)); }

AnyCurve Ellipse2D::image(const AffineMap2D& map) const { return Ellipse2D(conic_image(conic_.coefficients(), map)); }

AnyCurve Circle2D::image(const AffineMap2D& map) const {
  const ExactXY centre = centre_->exact();
  const Rational &x = centre.x.rational(), &y = centre.y.rational();
  return Ellipse2D(conic_image({1, 0, 1, -2 * x, -2 * y, x * x + y * y - squared_radius_}, map));
}

AnyCurve WholeConic2D::image(const AffineMap2D& map) const {
  return WholeConic2D(conic_image(conic_.coefficients(), map));
}

AnyCurve ConicRay2D::image(const AffineMap2D& map) const {
  const bool counterclockwise =
      (orientation_ == Orientation::counterclockwise) == (map.orientation() == Sign::positive);
  return ConicRay2D(conic_image(conic_.coefficients(), map), map(source()),
                    counterclockwise ? Orientation::counterclockwise : Orientation::clockwise);
}

AnyCurve ConicArc2D::image(const AffineMap2D& map) const {
  const AnyPoint from = map(source()), to = map(target());
  const bool mirrors = map.orientation() == Sign::negative;
  return ConicArc2D(conic_image(conic_.coefficients(), map), mirrors ? to : from, mirrors ? from : to);
}

}  // namespace geomlib
