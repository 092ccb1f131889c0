#include "endless_shapes.hpp"

#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"

namespace geomlib::testing {
namespace {

class EndlessShapes {
 public:
  explicit EndlessShapes(std::mt19937& random) : random_(random) {}

  Feature next() {
    const int x = small(), y = small(), kind = below(10);
    const XY p{static_cast<double>(x), static_cast<double>(y)};
    if (kind == 0) return {.points = {p}};
    if (kind <= 3) {
      const XY q{p.x + (below(2) == 0 ? 0 : small()), p.y + nonzero()};
      return {.curves = {kind == 1 ? AnyCurve(Line2D(p, q)) : kind == 2 ? AnyCurve(Ray2D(p, q)) : Segment2D(p, q)}};
    }
    if (conics_.empty() || below(5) != 0) conics_.push_back({conic_through(x, y), p});
    const auto& [conic, on_it] = conics_.back();
    if (kind <= 6) return {.curves = {WholeConic2D(conic)}};
    const auto orientation = below(2) == 0 ? Orientation::clockwise : Orientation::counterclockwise;
    return {.curves = {ConicRay2D(conic, DoublePoint2D(on_it), orientation)}};
  }

 private:
  int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }
  int small() { return below(5) - 2; }
  int nonzero() { return (1 + below(2)) * (below(2) == 0 ? 1 : -1); }

  Conic conic_through(int x, int y) {
    while (true) {
      const int kind = below(6), a = kind < 2 ? 0 : small(), b = kind < 4 ? 1 : small(), c = kind < 4 ? 0 : small();
      const int d = small(), e = small(), f = -(a * x * x + b * x * y + c * y * y + d * x + e * y);
      const bool is_degenerate = f * (4 * a * c - b * b) + d * (b * e - c * d) - a * e * e == 0;
      if (b * b >= 4 * a * c && !is_degenerate) return {a, b, c, d, e, f};
    }
  }

  std::mt19937& random_;
  std::vector<std::pair<Conic, XY>> conics_;
};

}  // namespace

Map endless_map(std::mt19937& random, int count) {
  EndlessShapes shapes(random);
  Map map;
  for (int i = 0; i < count; ++i) map.push_back(shapes.next());
  return map;
}

std::vector<XY> endless_queries() {
  std::vector<XY> points;
  for (const double x : {-4096.0, -2.5, -2.0, -1.0 - 0x1p-9, -1.0, -0.5, 0.0, 0x1p-9, 1.0, 1.5, 2.0, 3.0, 4096.0}) {
    for (const double y : {-0x1p30, -3.0, -1.0, 0.0, 0.5, 2.0, 0x1p30}) points.push_back({x, y});
  }
  return points;
}

}  // namespace geomlib::testing
