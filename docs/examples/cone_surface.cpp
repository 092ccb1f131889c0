// A surface of one's own: the cone that the plane becomes when p and -p are one point. Every locator works on it.
#include <algorithm>
#include <geomlib/algorithms/checking/surface_kit.hpp>
#include <geomlib/algorithms/surface/surface_locator.hpp>
#include <geomlib/geometric/exact_point.hpp>
#include <iostream>

using namespace geomlib;

/// Cut along the x axis, it is the upper half of the plane. The seam has its images on the right.
class Cone final : public Surface {
 public:
  /// Maps must keep their coordinates below `reach`. Queries may be anywhere.
  explicit Cone(double reach) : reach_(reach) {}

  std::string name() const override { return "cone"; }

  // The two halves of the bottom side are glued to each other, and the three other sides are open.
  SurfaceOutline outline(const Map& /*map*/) const override {
    const double far = 2 * reach_;
    return {.corners = {{-far, 0}, {0, 0}, {far, 0}, {far, far}, {-far, far}},
            .glued_to = {1, 0, no_index, no_index, no_index},
            .window = {{-reach_, reach_}, {0, reach_}}};
  }

  AnyPoint image(const Point2D& point) const override {
    const auto [x, y] = point.exact();
    const bool is_upper = sign(sign(y) == Sign::zero ? x : y) != Sign::negative;
    return is_upper ? ExactPoint2D(x, y) : ExactPoint2D(-x, -y);
  }

  // From a, the shorter way leads to b or to -b. The way to -b leaves the upper half at the seam.
  void trace(const Point2D& from, const Point2D& to, SurfacePath& path) const override {
    const ExactXY a = image(from)->exact(), b = image(to)->exact();
    if (std::max(from.box().x.magnitude(), from.box().y.magnitude()) >= reach_ ||
        std::max(to.box().x.magnitude(), to.box().y.magnitude()) >= reach_) {
      throw InvalidArgument("an edge is beyond the cone's reach");
    }
    const Sign alignment = sign(a.x * b.x + a.y * b.y);
    if (alignment == Sign::zero && sign(a.x * b.y - a.y * b.x) != Sign::zero) {
      throw InvalidArgument("an edge has no shorter way round the cone");
    }
    if (alignment == Sign::negative) {
      const Real x = a.x - (a.x + b.x) * a.y / (a.y + b.y);
      path.line_to(ExactPoint2D(x, 0));
      path.jump_to(ExactPoint2D(-x, 0));
    }
    path.line_to(image(to));
  }

 private:
  double reach_;
};

int main() {
  const auto cone = std::make_shared<Cone>(100);
  const Verdict verdict = certify_surface(cone, {{0, 0}, {3, 0}, {-3, 0}, {5, 0}, {4, 1}, {-4, 1}, {1, -5}, {2, 2}});
  std::cout << "the kit says: " << verdict << '\n';

  // In the plane this ring would miss the origin. On the cone, its last edge crosses the seam, and it goes round the
  // tip.
  const SurfaceArrangement cells(cone, {{.label = "tip", .polygons = {{{{4, 1}, {0, 4}, {-4, 1}}}}}});
  const SurfaceLocator locator(cells, "ric");
  const Cell tip = locator.query(XY{0, 0});
  std::cout << cells.num_edges() << " edges; the tip is in " << cells.features(tip).size() << " feature\n";
  const bool is_right = cells.num_edges() == 3 && cells.features(tip).size() == 1 && locator.query(XY{1, -1}) == tip &&
                        cells.features(locator.query(XY{500, -9})).empty();
  return verdict && is_right ? 0 : 1;
}
