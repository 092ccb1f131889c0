#include <doctest/doctest.h>

#include <algorithm>

#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/algorithms/checking/locator_kit.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/partition/binary_tree_status.hpp"
#include "geomlib/algorithms/partition/layered_dag.hpp"
#include "geomlib/algorithms/partition/regular_subdivision.hpp"
#include "geomlib/algorithms/partition/trapezoid_status.hpp"
#include "geomlib/combinatorial/linked_tree.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

/// The cascade above trapezoids, through the virtual interface, and with a fault to plant in the search by height.
class CascadeAboveTrapezoids final : public PartitionLocator {
 public:
  enum Fault { none, swaps_sides, rank_too_high, never_narrows };

  CascadeAboveTrapezoids(const InspectablePlanarSubdivision& s, Fault fault)
      : PartitionLocator(s),
        monotone_(s),
        chains_(monotone_),
        dag_(monotone_, chains_),
        trapezoids_(monotone_, chains_, 2),
        fault_(fault) {}

 private:
  struct FaultySearch final : HeightSearch {
    FaultySearch(const LayeredDag& dag, Fault planted) : good(dag), fault(planted) {}
    void enter(Index chain) override { good.enter(chain); }
    const Separator* next_line() override { return good.next_line(); }
    void narrow(Sign side) override {
      if (fault != never_narrows) good.narrow(fault == swaps_sides ? -side : side);
    }
    Index rank() const override { return good.rank() + (fault == rank_too_high ? 1000 : 0); }
    CascadedHeightSearch good;
    Fault fault;
  };

  Cell search(const SearchQuery& query) const override {
    FaultySearch by_height(dag_, fault_);
    MixedStatus<> status(chains_, by_height, trapezoids_);
    return partition_search(status, query);
  }

  MonotoneSubdivision monotone_;
  ChainTree chains_;
  LayeredDag dag_;
  TrapezoidTree trapezoids_;
  Fault fault_;
};

TEST_CASE("the parts combine into a new locator, and the kit catches a faulty search by height") {
  using Locator = CascadeAboveTrapezoids;
  const auto verdict_with = [](Locator::Fault fault) {
    const auto make = [fault](const auto& s, const auto& /*options*/) { return std::make_unique<Locator>(s, fault); };
    return certify_locator({"combined", "", {.unbounded = true}, make}, {.rounds = 16}).message;
  };
  CHECK(verdict_with(Locator::none) == "");
  CHECK(verdict_with(Locator::swaps_sides) != "");
  CHECK(verdict_with(Locator::rank_too_high).find("gives the rank 100") != std::string::npos);
  CHECK(verdict_with(Locator::never_narrows).find("expected the status to reach a cell") != std::string::npos);
}

TEST_CASE("a regularised subdivision is a valid one, regular, and refines the original") {
  std::mt19937 random(11);
  const std::vector<XY> queries = lattice_queries({});
  for (int round = 0; round < 60; ++round) {
    Arrangement map(lattice_map(random, {.segments = round % 7, .polygons = round % 2, .unbounded = round % 4}));
    if (round % 5 == 4 && map.num_edges() > 0) static_cast<Subdivision&>(map) = Subdivision(map);
    if (round % 5 == 4 && map.num_edges() > 0) map.remove_edge(*map.edges().begin());
    if (round == 0) map.clear();
    const RegularSubdivision regular(map);
    INFO(round);
    REQUIRE(certify_subdivision(regular, {.rounds = 1}));
    for (const Vertex v : regular.vertices()) {
      CHECK((std::ranges::any_of(regular.darts(v), is_forward) && !std::ranges::all_of(regular.darts(v), is_forward)));
    }
    const NaiveLocator coarse(map);
    const auto fine = make_locator(regular, round % 2 == 0 ? "ric" : "chain");
    CHECK(std::ranges::all_of(queries, [&](XY p) { return regular.original_cell(fine->query(p)) == coarse.query(p); }));
    map.insert_point(DoublePoint2D(-77, 0.125));
    CHECK_THROWS_AS(fine->query(XY{0, 0}), StaleLocator);
  }
}

TEST_CASE("the basic status descends a binary tree, and refuses one that lacks a child") {
  const Arrangement map({{.curves = {Line2D({0, 0}, {1, 1})}}});
  const MonotoneSubdivision monotone(map);
  const StoredEdge edge(monotone, monotone.edges()[0]);
  LinkedBinaryTree<PartitionNode> tree;
  const auto locate = [&](double x, double y) {
    BinaryTreeStatus status(tree);
    return partition_search(status, SearchQuery(DoublePoint2D(x, y), map, exact_tester()));
  };
  CHECK_THROWS_AS(locate(0, 0), InvalidArgument);
  const TreeNode root = tree.insert_root({MonotoneEdgeSeparator(edge)});
  tree.insert_child(root, Child::left, {.cell = map.face_above(Edge(0))});
  CHECK(locate(0, 1) == map.face_above(Edge(0)));
  CHECK(locate(2, 2) == Edge(0));
  CHECK_THROWS_AS(locate(1, 0), InvalidArgument);
}

}  // namespace
}  // namespace geomlib::testing
