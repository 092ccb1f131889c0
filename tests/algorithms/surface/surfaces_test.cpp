#include "geomlib/algorithms/surface/surfaces.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <numbers>
#include <random>

#include "geomlib/algorithms/checking/surface_kit.hpp"
#include "geomlib/algorithms/graph/components.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/topological/dual_graph.hpp"
#include "support/instruction_sets.hpp"

namespace geomlib::testing {
namespace {

const Box everywhere{Interval::whole(), Interval::whole()};

bool ring_covers(const char* surface, const PointList& ring, XY point) {
  const SurfaceArrangement cells(make_surface(surface), {{.polygons = {{ring}}}});
  return !cells.features(SurfaceLocator(cells, "naive").query(point)).empty();
}

PointList reversed(const PointList& ring) {
  return std::vector<XY>(ring.coordinates().rbegin(), ring.coordinates().rend());
}

TEST_CASE("a longitude and a latitude stand for their direction, with the same bits everywhere") {
  std::mt19937 random(1);
  for (int i = 0; i < 500; ++i) {
    const XY degrees{random() / 0x1p32 * 1440 - 720, random() / 0x1p32 * 180 - 90};
    const long double unit = std::numbers::pi_v<long double> / 180, x = degrees.x * unit, y = degrees.y * unit;
    const Direction3D direction(static_cast<double>(std::cos(x) * std::cos(y)),
                                static_cast<double>(std::sin(x) * std::cos(y)), static_cast<double>(std::sin(y)));
    const XY ours = Sphere().image(DoublePoint2D(degrees))->approximate();
    const XY theirs = Sphere().image(direction)->approximate();
    CHECK(std::hypot(ours.x - theirs.x, ours.y - theirs.y) < 1e-14);
  }
  const ExactXY murmansk = Sphere().image(DoublePoint2D(33.08, 68.97))->exact();
  CHECK(murmansk.y.rational().get_str() == "4732863050179884135829907439616/7250705115173182692503510450699");
}

TEST_CASE("a batch is within its bound on every instruction set, and refuses what is no point") {
  std::mt19937 random(2);
  std::vector<double> x{180, -180, 540, 1e300, 45, -135, 90, -0.0, 1e-320}, y{0, 90, -90, 1, 45, -45, 1e-320, 30, 0};
  while (x.size() < 101) {
    x.push_back(random() / 0x1p32 * 800 - 400);
    y.push_back(random() / 0x1p32 * 180 - 90);
  }
  std::vector<XY> places(x.size());
  on_each_instruction_set([&] {
    for (const auto& surface : {make_surface("sphere"), make_surface("cylinder"), make_surface("torus", {{360, 90}})}) {
      for (const std::size_t first : {0, 4}) {  // the vector that holds 1e300 goes point by point
        const Coordinates points = Coordinates(x, y).slice(first, x.size() - first);
        const double error = surface->project_all(points, std::span(places).first(points.size()), everywhere);
        for (std::size_t i = 0; i < points.size(); ++i) {
          const ExactXY exact = surface->image(DoublePoint2D(points[i]))->exact();
          REQUIRE(abs(exact.x.rational() - places[i].x) <= error);
          REQUIRE(abs(exact.y.rational() - places[i].y) <= error);
        }
      }
      for (const XY bad : {XY{NAN, 0}, XY{0, HUGE_VAL}, XY{0, -HUGE_VAL}, XY{0, NAN}}) {
        CHECK_THROWS_AS(surface->project_all(std::vector(x.size(), bad), places, everywhere), InvalidArgument);
      }
    }
    CHECK_THROWS_AS(Sphere().project_all({y, x}, places, everywhere), InvalidArgument);
  });
}

TEST_CASE("a ring that fits no hemisphere encloses its smaller side") {
  // A band that goes most of the way round, and one so wide that what it leaves is the smaller side.
  for (const double height : {10.0, 70.0}) {
    PointList band;
    for (int x = 10; x <= 350; x += 20) band.push_back(XY{x - 100.0, -height});
    for (int x = 350; x >= 10; x -= 20) band.push_back(XY{x - 100.0, height});
    for (const PointList& ring : {band, reversed(band)}) {
      CHECK(ring_covers("sphere", ring, {180, 0}) == (height == 10));
      CHECK(ring_covers("sphere", ring, {0, -90}) == (height != 10));
      CHECK(ring_covers("sphere", ring, {-100, 0}) == (height != 10));
    }
  }
  // Twice round the equator, it leaves both poles on one side.
  const PointList twice{{0, 5}, {120, 5}, {240, 5}, {0, -5}, {120, -5}, {240, -5}};
  CHECK(ring_covers("sphere", twice, {120, 0}));
  CHECK_FALSE(ring_covers("sphere", twice, {0, 90}));
}

TEST_CASE("of two halves, a ring encloses the left one") {
  const PointList equator{{0, 0}, {120, 0}, {240, 0}};
  const std::vector<std::pair<PointList, XY>> rings_and_lefts{{equator, {0, 90}},
                                                              {{{180, 0}, {0, -90}, {0, 0}, {0, 90}}, {-90, 0}},
                                                              {{{10, 0}, {0, 90}, {190, 0}, {0, -90}}, {-80, 0}},
                                                              {{{0, 40}, {90, -40}, {180, 40}, {270, -40}}, {0, 90}}};
  for (const auto& [ring, left] : rings_and_lefts) {
    const XY right{left.x + 180, -left.y};
    CHECK(ring_covers("sphere", ring, left));
    CHECK_FALSE(ring_covers("sphere", ring, right));
    CHECK(ring_covers("sphere", reversed(ring), right));
    CHECK_FALSE(ring_covers("sphere", reversed(ring), left));
  }
  CHECK(ring_covers("cylinder", equator, {5, 1e200}));
  CHECK(ring_covers("cylinder", reversed(equator), {5, -1e200}));
}

TEST_CASE("what a surface cannot take is refused, with the feature's name") {
  const auto refuses = [](const Surface& surface, Feature feature, const char* words) {
    feature.label = "Mu";
    try {
      surface.flatten({Feature(), feature});
    } catch (const InvalidArgument& error) {
      const std::string message = error.what();
      return message.starts_with("feature 1 (Mu): ") && message.find(words) != std::string::npos;
    }
    return false;
  };
  CHECK(refuses(Sphere(), {.points = {{0, 90.5}}}, "latitude 90.5"));
  CHECK(refuses(Sphere(), {.polylines = {{{10.1, 20}, {-169.9, -20}}}}, "opposite"));
  CHECK(refuses(Sphere(), {.curves = {Circle2D(DoublePoint2D(0, 0), 1)}}, "cannot carry"));
  CHECK(refuses(Cylinder(), {.curves = {Ray2D(XY{0, 0}, XY{1, 1})}}, "cannot carry"));
  CHECK(refuses(Cylinder(), {.polylines = {{{-90, 0}, {90, 5}}}}, "half a period"));
  CHECK(refuses(Torus(3, 3), {.polygons = {{{{0, 0}, {1, 0}, {2, 1}}}}}, "goes round"));
  CHECK_THROWS_AS(Direction3D(0, 0, 0), InvalidArgument);
  CHECK_THROWS_AS(Cylinder(0), InvalidArgument);
  CHECK_THROWS_AS(make_surface("torus"), InvalidArgument);
  CHECK_THROWS_AS(make_surface("cone"), InvalidArgument);
}

TEST_CASE("only a ring that the wrap leaves without area gets a warning") {
  const auto warns = [](const Surface& surface, const PointList& ring) {
    bool is_warned = false;
    surface.flatten({{.polygons = {{ring}}}}, [&](const std::string&) { is_warned = true; });
    return is_warned;
  };
  const PointList tropics{{-180, -23}, {180, -23}, {180, 23}, {-180, 23}};
  CHECK(warns(Sphere(), tropics));
  CHECK(warns(Cylinder(), tropics));
  CHECK_FALSE(warns(Plane(), tropics));
  CHECK_FALSE(warns(Cylinder(), {{0, 0}, {1, 1}, {2, 2}}));
  CHECK_FALSE(warns(Cylinder(), {{170, 0}, {-170, 9}, {-170, 0}, {170, 9}}));
  CHECK_FALSE(warns(Sphere(), {{0, -70}, {120, -70}, {240, -70}}));
}

TEST_CASE("graph algorithms, the dual and a user's locator take an arrangement on a surface") {
  const Map map{{.label = "date line", .polygons = {{{{170, -10}, {-170, -10}, {-170, 10}, {170, 10}}}}},
                {.curves = {Segment2D(XY{-10, -10}, XY{10, 10})}}};
  for (const char* name : {"sphere", "cylinder"}) {
    const SurfaceArrangement cells(make_surface(name), map);
    const SurfaceLocator locator(cells, std::make_unique<NaiveLocator>(cells.flat()));
    const Face inside = locator.query(XY{175, 0}).face();
    CHECK(locator.query(XY{-175, 0}) == Cell(inside));
    CHECK(cells.dual().degree(DualGraph::dual_vertex(inside)) == 4);
    CHECK(connected_components(cells).count == 2);
    CHECK(cells.coordinates(locator.query(XY{190, 10}).vertex()) == XY{-170, 10});
    CHECK(cells.label(0) == "date line");
    CHECK_THROWS_AS(cells.label(2), InvalidHandle);
    const Arrangement other;
    CHECK_THROWS_AS(SurfaceLocator(cells, make_locator(other)), InvalidArgument);
  }
  const SurfaceArrangement plane(make_surface("plane"), {{.curves = {Line2D(XY{0, 0}, XY{1, 1})}}});
  CHECK(plane.num_faces() == 2);
  CHECK(plane.features(SurfaceLocator(plane).query(XY{9, 9})) == std::vector<Index>{0});
}

/// A cylinder with one planted fault.
class FaultyCylinder final : public Surface {
 public:
  enum class Fault { none, straight_paths, image_on_the_left, fickle_rings };
  explicit FaultyCylinder(Fault fault) : fault_(fault) {}

  std::string name() const override { return "faulty cylinder"; }
  SurfaceOutline outline(const Map& map) const override { return sound_.outline(map); }
  AnyPoint image(const Point2D& point) const override {
    const XY place = sound_.image(point)->approximate();
    return DoublePoint2D(fault_ == Fault::image_on_the_left && place.x == 180 ? -180 : place.x, place.y);
  }
  void trace(const Point2D& from, const Point2D& to, SurfacePath& path) const override {
    if (fault_ != Fault::straight_paths) return sound_.trace(from, to, path);
    path.jump_to(image(to));
  }
  bool encloses_corner(const SurfacePath& ring) const override {
    return fault_ == Fault::fickle_rings ? ring.pieces()[0].coordinates()[0].x < 0 : sound_.encloses_corner(ring);
  }

 private:
  Cylinder sound_;
  Fault fault_;
};

TEST_CASE("the kit passes the built-in surfaces, and finds planted faults") {
  const PointList points{{0, 0},    {180, 0},  {-180, 30}, {540, 90}, {-90, -45}, {7, -90},
                         {100, 20}, {-170, 0}, {170, 60},  {180, 30}, {-100, 80}};
  for (const auto& surface :
       {make_surface("plane"), make_surface("sphere"), make_surface("cylinder"), make_surface("torus", {{360, 180}})}) {
    CHECK(certify_surface(surface, points, {.rounds = 25}));
  }
  using Fault = FaultyCylinder::Fault;
  for (const Fault fault : {Fault::none, Fault::straight_paths, Fault::image_on_the_left, Fault::fickle_rings}) {
    CHECK(certify_surface(std::make_shared<FaultyCylinder>(fault), points, {.rounds = 10}).ok() ==
          (fault == Fault::none));
  }
}

}  // namespace
}  // namespace geomlib::testing
