// A user's own kind of point, in whole thousandths. It passes the conformance kit, and every locator takes it, in the
// map and as a query. A tester compares two such points as integers, and is certified on them.
#include <geomlib/algorithms/arrangement/arrangement.hpp>
#include <geomlib/algorithms/checking/geometry_kits.hpp>
#include <geomlib/algorithms/location/registry.hpp>
#include <geomlib/geometric/exact_point.hpp>
#include <iostream>

using namespace geomlib;

class FixedPoint final : public Point2D {
 public:
  FixedPoint(int x, int y) : x_(x), y_(y) {}
  Box box() const override { return {Interval(x_) / 1000, Interval(y_) / 1000}; }
  ExactXY exact() const override { return {Real(x_) / 1000, Real(y_) / 1000}; }
  int x() const { return x_; }

 private:
  int x_, y_;
};

class FixedPointTester final : public GeomTester2D {
 public:
  Sign compare_x(const Point2D& p, const Point2D& q) const override {
    const auto *a = dynamic_cast<const FixedPoint*>(&p), *b = dynamic_cast<const FixedPoint*>(&q);
    return a != nullptr && b != nullptr ? compare_numbers(a->x(), b->x()) : GeomTester2D::compare_x(p, q);
  }
};

int main() {
  const auto make = [](int x, int y) { return FixedPoint(x, y); };
  const Verdict point = certify_point(make), tester = certify_tester(FixedPointTester(), make);
  std::cout << "the point: " << point << "; the tester: " << tester << '\n';
  if (!point || !tester) return 1;

  PointList ring{{0, 0}, {1, 0}};  // kinds mix
  ring.push_back(FixedPoint(300, 900));
  const Arrangement triangle(Map{{.polygons = {{ring}}}});

  // (0.1, 0.3) is exactly on a side. The nearest doubles are not.
  for (const LocatorEntry& entry : locators()) {
    const auto locator = make_locator(triangle, entry.name);
    const Cell exact = locator->query(FixedPoint(100, 300)), rounded = locator->query(DoublePoint2D(0.1, 0.3));
    std::cout << entry.name << ": " << exact << ", but " << rounded << " for doubles\n";
    if (!exact.edge() || !rounded.face()) return 1;
  }
}
