#include <doctest/doctest.h>

#include <cstdint>
#include <limits>
#include <sstream>

#include "geomlib/geomlib.hpp"

using namespace geomlib;

namespace {

template <class Value>
std::string printed(const Value& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

}  // namespace

TEST_CASE("Real takes 64-bit integers exactly, and compares and prints like a number") {
  const std::int64_t odd = (std::int64_t{1} << 62) + 1;
  CHECK(printed(Real(odd)) == "4611686018427387905");
  CHECK(printed(Real(std::numeric_limits<std::uint64_t>::max())) == "18446744073709551615");
  CHECK(printed(Real(std::numeric_limits<long long>::min())) == "-9223372036854775808");
  CHECK(Real(odd) > static_cast<double>(odd));
  CHECK(Real(4'000'000'000U) == 4e9);

  Real x = 1;
  x /= 3;
  x += 2;
  CHECK(printed(x) == "7/3");
  x *= x;
  x -= Rational(4, 9);
  CHECK(5 == x);
  CHECK_THROWS_AS(x /= 0, InvalidArgument);

  const Real root = sqrt(x);
  CHECK(root * root == x);
  CHECK((2 < root && root <= root && root != approximate(root)));
  CHECK(printed(root) == "~2.23607");
}

TEST_CASE("cells and handles print as their names") {
  CHECK(printed(Cell(Edge(7))) == "edge 7");
  CHECK(printed(Face(3)) == "face 3");
  CHECK(printed(Cell()) == "none");
}

TEST_CASE("a PointList is a range, and is located exactly") {
  static_assert(std::ranges::forward_range<PointList>);
  const Arrangement map({{.polylines = {{{0, 0}, {3, 1}}}}});
  const auto locator = make_locator(map);
  PointList points{{0, 0}, {1, 1}};
  for (const bool with_fraction : {false, true}) {
    if (with_fraction) points.push_back(HomogeneousPoint2D(3, 1, 3));
    std::vector<Cell> one_by_one, at_once(points.size());
    for (const AnyPoint& p : points) one_by_one.push_back(locator->query(p));
    locator->query_all(points, at_once, 2);
    CHECK(at_once == one_by_one);
    CHECK(at_once.back().kind() == (with_fraction ? CellKind::edge : CellKind::face));
    CHECK_THROWS_AS(locator->query_all(points, {}), InvalidArgument);
  }
  CHECK(locator->query(XY{1, 1.0 / 3}).face());
  CHECK(locator->query({3, 1}).vertex());
  CHECK_THROWS_AS(locator->query(XY{0, std::numeric_limits<double>::infinity()}), InvalidArgument);
}

TEST_CASE("every locator made by name shoots rays as the trapezoidal map does") {
  const Arrangement map(generate_map(MapKind::lattice, 25));
  const RicLocator reference(map);
  for (const LocatorEntry& entry : locators()) {
    INFO(entry.name);
    const auto locator = make_locator(map, entry.name);
    int differences = 0;
    for (const Vertex v : map.vertices()) {
      const XY at = map.point(v)->approximate();
      for (const XY p : {at, XY{at.x, at.y + 0.25}, XY{at.x + 0.5, at.y}}) {
        differences += shoot_up(*locator, p) != reference.shoot_up(p) ? 1 : 0;
        differences += shoot_down(*locator, p) != reference.shoot_down(p) ? 1 : 0;
      }
    }
    CHECK(differences == 0);
  }
}
