#include "geomlib/algorithms/checking/locator_kit.hpp"

#include <doctest/doctest.h>

#include <cmath>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/geometric/inexact_tester.hpp"
#include "geomlib/geometric/observer.hpp"
#include "planted.hpp"

using namespace geomlib;

namespace {

/// The naive locator with one planted fault.
struct FaultyLocator final : PointLocation, SubdivisionObserver {
  enum Fault {
    none,
    edges_are_faces,
    rounds_queries,
    misses_isolated,
    batch_is_inexact,
    batch_takes_nan,
    ignores_removals
  };

  FaultyLocator(const InspectablePlanarSubdivision& s, Fault planted) : PointLocation(s), fault(planted), naive(s) {
    attach(s);
  }
  void after(const Edit& edit) override {
    if (edit.kind == Edit::Kind::remove_edge && edit.other_face) merged = edit;
    mark_current();
  }
  Cell locate(const Point2D& p) const override {
    const Cell cell = fault == rounds_queries ? naive.query(DoublePoint2D(p.approximate())) : naive.query(p);
    if (fault == edges_are_faces && cell.edge()) return subdivision().face_above(cell.edge());
    if (fault == misses_isolated && cell.vertex() && !subdivision().first_dart(cell.vertex())) {
      return subdivision().surrounding_face(cell.vertex());
    }
    return fault == ignores_removals && cell.face() && cell.face() == merged.face ? merged.other_face : cell;
  }
  void locate_all(Coordinates points, std::span<Cell> cells) const override {
    const InexactTester2D inexact;
    const NaiveLocator careless(subdivision(), fault == batch_is_inexact ? inexact : tester());
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (fault != batch_takes_nan || !std::isnan(points[i].y)) cells[i] = careless.query(DoublePoint2D(points[i]));
    }
  }

  Fault fault;
  NaiveLocator naive;
  Edit merged{};
};

/// Its status tests one vertex for ever, or ends without a cell.
struct LostLocator final : PartitionLocator {
  struct Status final : SearchStatus {
    const Region& first_region() override { return loops ? split_by(vertex) : found({}); }
    const Region& next_region(Discrimination /*outcome*/) override { return first_region(); }
    bool loops = false;
    VertexRegion vertex{Vertex(0)};
  };
  LostLocator(const InspectablePlanarSubdivision& s, bool endless) : PartitionLocator(s), loops(endless) {}
  Cell search(const SearchQuery& query) const override {
    Status status;
    status.loops = loops;
    return partition_search(status, query);
  }
  bool loops;
};

/// One segment, whose boundary never comes back to its first dart.
struct EndlessBoundary final : InspectablePlanarSubdivision {
  Index vertex_bound() const override { return 2; }
  Index edge_bound() const override { return 1; }
  Index face_bound() const override { return 1; }
  Vertex tail(Dart d) const override { return Vertex(d.index()); }
  Dart first_dart(Vertex v) const override { return Dart(v.index()); }
  Dart next_dart(Dart d) const override { return d; }
  Dart next_in_face(Dart /*d*/) const override { return Dart(1); }
  Face left_face(Dart /*d*/) const override { return Face(0); }
  Index num_boundaries(Face /*f*/) const override { return 1; }
  Dart boundary(Face /*f*/, Index /*i*/) const override { return Dart(0); }
  AnyPoint point(Vertex v) const override { return DoublePoint2D(v.index(), 0); }
};

LocatorVerdict certify_with(FaultyLocator::Fault fault, int rounds = 40) {
  const auto make = [fault](const auto& s, const auto&) { return std::make_unique<FaultyLocator>(s, fault); };
  return certify_locator({"faulty", "", {.edits = fault == FaultyLocator::ignores_removals}, make}, {.rounds = rounds});
}

}  // namespace

TEST_CASE("the locator kit rejects planted faults, with small maps") {
  CHECK(certify_with(FaultyLocator::none, 10));
  CHECK(certify_locator(locator_entry<NaiveLocator>("naive"), {.rounds = 5}));
  check_rejected(certify_with(FaultyLocator::rounds_queries), "does not hold", 4);
  check_rejected(certify_with(FaultyLocator::misses_isolated), "which is vertex", 4);
  check_rejected(certify_with(FaultyLocator::batch_is_inexact), "query_all gives", 4);
  check_rejected(certify_with(FaultyLocator::batch_takes_nan), "NaN was not refused", 1);
  check_rejected(certify_with(FaultyLocator::ignores_removals), "after these edits", 9);

  const LocatorVerdict verdict = certify_with(FaultyLocator::edges_are_faces);
  check_rejected(verdict, "which is on edge 0", 2);
  check_rejected(verdict, "query gives face 0 instead of edge 0", 2);
  const Arrangement again(verdict.map);
  CHECK(NaiveLocator(again).query(verdict.query).edge());
}

TEST_CASE("the locator kit ends on a broken subdivision and on a status that never does") {
  const EndlessBoundary broken;
  check_rejected(certify_locator(NaiveLocator(broken)), "the subdivision is at fault, not the locator: next_in_face",
                 0);
  const Arrangement dot({{.points = {{1, 1}}}});
  check_rejected(certify_locator(LostLocator(dot, true)), "expected the status to reach a cell", 0);
  check_rejected(certify_locator(LostLocator(dot, false)), "neither a separator nor a cell", 0);
}
