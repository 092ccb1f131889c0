#include "join/saved/exact_text.hpp"

#include <boost/core/demangle.hpp>
#include <optional>
#include <typeinfo>

#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/arithmetic/algebraic.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/conic_arc.hpp"
#include "geomlib/geometric/ellipse.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"

namespace geomlib::detail::join {
namespace {

/// The points of a conic that have this x, from bottom to top.
std::vector<ExactXY> points_over(const Conic& conic, const Rational& x) {
  const auto& [a, b, c, d, e, f] = conic.coefficients();
  std::vector<ExactXY> points;
  for (const Real& y : real_roots({a * x * x + d * x + f, b * x + e, c})) points.push_back({x, y});
  return points;
}

/// The points of a conic where its tangent is vertical, from left to right. There the equation in y has a double root.
std::vector<ExactXY> turning_points(const Conic& conic) {
  const auto& [a, b, c, d, e, f] = conic.coefficients();
  std::vector<ExactXY> points;
  if (c == 0) return points;
  for (const Real& x : real_roots({e * e - 4 * c * f, 2 * b * e - 4 * c * d, b * b - 4 * a * c})) {
    points.push_back({x, -(Real(b) * x + Real(e)) / Real(Rational(2 * c))});
  }
  return points;
}

std::string place_among(const std::vector<ExactXY>& points, const ExactXY& wanted) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i].x == wanted.x && points[i].y == wanted.y) return std::to_string(i);
  }
  throw Unsupported("an arc whose end has an irrational x");
}

std::string text_on_conic(const Conic& conic, const Point2D& point) {
  const ExactXY xy = point.exact();
  if (!xy.x.is_rational()) return "turn " + place_among(turning_points(conic), xy);
  if (xy.y.is_rational()) return point_text(point);
  return "over " + xy.x.rational().get_str() + ' ' + place_among(points_over(conic, xy.x.rational()), xy);
}

std::string conic_text(const Conic& conic) {
  std::string text;
  for (const Rational& coefficient : conic.coefficients()) text += ' ' + coefficient.get_str();
  return text;
}

std::string straight_text(const LinearCurve2D& line) {
  const AnyPoint a = line.defining_point(Direction::left), b = line.defining_point(Direction::right);
  const AnyPoint left = line.end(Direction::left), right = line.end(Direction::right);
  if (!left && !right) return "line " + point_text(a) + ' ' + point_text(b);
  const AnyPoint &source = left ? left : right, &ahead = left ? b : a, &behind = left ? a : b;
  const ExactXY from = source->exact(), to = ahead->exact(), back = behind->exact();
  return "ray " + point_text(source) + ' ' + point_text(ExactPoint2D(from.x + to.x - back.x, from.y + to.y - back.y));
}

/// Reads the words of one line.
class WordReader {
 public:
  explicit WordReader(std::string_view text) : rest_(text) {}

  std::string_view word() {
    const std::string_view next = rest_.substr(0, rest_.find(' '));
    if (next.empty()) throw malformed();
    rest_.remove_prefix(std::min(rest_.size(), next.size() + 1));
    return next;
  }

  Rational number() { return number_in(word()); }

  /// `conic` is the one that the point is known to be on, if any.
  AnyPoint point(const Conic* conic = nullptr) {
    const std::string_view first = word();
    if (first == "direction") {
      const std::array<Rational, 3> xyz{number(), number(), number()};
      return Direction3D(enclose(xyz[0]).lo, enclose(xyz[1]).lo, enclose(xyz[2]).lo);
    }
    if (conic != nullptr && first == "turn") return one_of(turning_points(*conic));
    if (conic != nullptr && first == "over") return one_of(points_over(*conic, number()));
    return point_at({number_in(first), number()});
  }

  Conic conic() {
    const std::array<Rational, 6> k{number(), number(), number(), number(), number(), number()};
    return {k[0], k[1], k[2], k[3], k[4], k[5]};
  }

  AnyCurve curve() {
    const std::string_view kind = word();
    if (kind == "line" || kind == "ray") {
      const AnyPoint from = point(), to = point();
      return kind == "line" ? AnyCurve(Line2D(from, to)) : AnyCurve(Ray2D(from, to));
    }
    if (kind == "circle") {
      const AnyPoint centre = point();
      return Circle2D(centre, number());
    }
    const Conic equation = conic();
    if (kind == "ellipse") return Ellipse2D(equation);
    if (kind == "conic") return WholeConic2D(equation);
    const AnyPoint source = point(&equation);
    if (kind == "arc") return ConicArc2D(equation, source, point(&equation));
    if (kind == "counterclockwise") return ConicRay2D(equation, source, Orientation::counterclockwise);
    if (kind == "clockwise") return ConicRay2D(equation, source, Orientation::clockwise);
    throw malformed();
  }

  void require_end() const {
    if (!rest_.empty()) throw malformed();
  }

 private:
  static InvalidArgument malformed() { return InvalidArgument("a point or curve is malformed"); }

  static Rational number_in(std::string_view digits) {
    Rational value;
    if (digits.find_first_not_of("-/0123456789") != std::string_view::npos ||
        value.set_str(std::string(digits), 10) != 0 || value.get_den() <= 0) {
      throw malformed();
    }
    value.canonicalize();
    return value;
  }

  AnyPoint one_of(const std::vector<ExactXY>& points) {
    const std::string_view place = word();
    const std::size_t i = place == "0" ? 0 : place == "1" ? 1 : points.size();
    if (i >= points.size()) throw malformed();
    return point_at(points[i]);
  }

  std::string_view rest_;
};

}  // namespace

std::string point_text(const Point2D& point) {
  if (const auto* direction = dynamic_cast<const Direction3D*>(&point)) {
    std::string text = "direction";
    for (const double coordinate : direction->xyz()) text += ' ' + Rational(coordinate).get_str();
    return text;
  }
  const ExactXY xy = point.exact();
  if (!xy.x.is_rational() || !xy.y.is_rational()) throw Unsupported("an irrational point");
  return xy.x.rational().get_str() + ' ' + xy.y.rational().get_str();
}

std::string curve_text(const Curve2D& curve) {
  if (const LinearCurve2D* line = curve.as_linear()) return straight_text(*line);
  if (const auto* circle = dynamic_cast<const Circle2D*>(&curve)) {
    return "circle " + point_text(circle->centre()) + ' ' + circle->squared_radius().get_str();
  }
  if (const auto* ellipse = dynamic_cast<const Ellipse2D*>(&curve)) return "ellipse" + conic_text(ellipse->conic());
  if (const auto* whole = dynamic_cast<const WholeConic2D*>(&curve)) return "conic" + conic_text(whole->conic());
  if (const auto* arc = dynamic_cast<const ConicArc2D*>(&curve)) {
    return "arc" + conic_text(arc->conic()) + ' ' + text_on_conic(arc->conic(), arc->source()) + ' ' +
           text_on_conic(arc->conic(), arc->target());
  }
  if (const auto* ray = dynamic_cast<const ConicRay2D*>(&curve)) {
    return (ray->orientation() == Orientation::clockwise ? "clockwise" : "counterclockwise") +
           conic_text(ray->conic()) + ' ' + text_on_conic(ray->conic(), ray->source());
  }
  throw Unsupported("a curve of the class " + boost::core::demangle(typeid(curve).name()));
}

AnyPoint point_from_text(std::string_view text) {
  WordReader words(text);
  AnyPoint point = words.point();
  words.require_end();
  return point;
}

AnyCurve curve_from_text(std::string_view text) {
  WordReader words(text);
  AnyCurve curve = words.curve();
  words.require_end();
  return curve;
}

}  // namespace geomlib::detail::join
