#include "geomlib/algorithms/sweep/plane_sweep.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "geomlib/geometric/circle.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

/// Keeps its own copy of the line from the events alone, and checks each event against it.
class Replay final : public PlaneSweep {
 public:
  using PlaneSweep::PlaneSweep;

  std::vector<Cell> cells;
  std::size_t vertices = 0, edges = 0, faults = 0;

 private:
  void start(std::span<const Edge> first) override {
    copy_.assign(first.begin(), first.end());
    edges = first.size();
    check_faces();
  }

  void visit_vertex(const VertexEvent& event) override {
    auto place = event.before ? std::ranges::find(copy_, event.before) + 1 : copy_.begin();
    REQUIRE(std::ranges::equal(event.ending, std::span(place, event.ending.size())));
    place = copy_.erase(place, place + std::ssize(event.ending));
    faults += event.after != (place == copy_.end() ? Edge() : *place);
    copy_.insert(place, event.starting.begin(), event.starting.end());
    faults += copy_ != edges_on_line();
    check_faces();
    ++vertices;
    edges += event.starting.size();
  }

  void visit_point(const PointEvent& event) override {
    cells.at(event.number) = event.cell;
    if (const Face face = event.cell.face()) {
      faults += event.before && order().face_after(event.before) != face;
      faults += event.after && order().face_before(event.after) != face;
    }
  }

  void finish(std::span<const Edge> last) override { faults += !std::ranges::equal(last, copy_); }

  void check_faces() {
    for (std::size_t i = 1; i < copy_.size(); ++i) {
      faults += order().face_after(copy_[i - 1]) != order().face_before(copy_[i]);
    }
  }

  std::vector<Edge> copy_;
};

TEST_CASE("a sweep along either axis keeps its edges in order and locates its points") {
  std::mt19937 random(4);
  for (int round = 0; round < 40; ++round) {
    const LatticeShape shape{.size = 3, .segments = round % 5, .polygons = round % 2, .unbounded = round % 4};
    const Arrangement map(lattice_map(random, shape));
    std::vector<DoublePoint2D> points;
    std::vector<const Point2D*> addresses;
    std::vector<Cell> right;
    for (XY xy : lattice_queries(shape)) points.emplace_back(xy);
    for (const DoublePoint2D& point : points) {
      addresses.push_back(&point);
      right.push_back(brute_force_cell(map, point));
    }
    for (SweepAxis axis : {SweepAxis::x, SweepAxis::y}) {
      CAPTURE(round);
      const SweepOrder order(map, axis);
      Replay replay(order);
      replay.run();
      replay.cells.resize(points.size());
      replay.run(addresses);
      CHECK(replay.faults == 0);
      CHECK(replay.cells == right);
      CHECK(replay.edges == map.num_edges());
      CHECK(replay.vertices == 2 * (map.num_vertices() - (map.infinite_vertex() ? 1 : 0)));
    }
  }
}

TEST_CASE("curved edges are swept from left to right only") {
  const Arrangement map({{.curves = {Circle2D(DoublePoint2D(0, 0), 4), Circle2D(DoublePoint2D(1, 0), 4)}}});
  const SweepOrder order(map, SweepAxis::x);
  Replay replay(order);
  replay.run();
  CHECK(replay.faults == 0);
  CHECK(replay.edges == 8);
  CHECK_THROWS_AS(SweepOrder(map, SweepAxis::y), Unsupported);
}

}  // namespace
}  // namespace geomlib::testing
