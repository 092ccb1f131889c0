#include <doctest/doctest.h>

#include <optional>
#include <typeinfo>

#include "geomlib/algorithms/checking/geometry_kits.hpp"
#include "geomlib/geomlib.hpp"
#include "geomlib/topological/linked_ordered_graph.hpp"

using namespace geomlib;

namespace {

/// An arrangement with loaded and inserted geometry, curves, an infinite vertex, and unused indices of every kind.
Arrangement worn_arrangement(std::unique_ptr<EmbeddedPlanarGraph> topology = nullptr) {
  Arrangement map({{.label = "square", .polygons = {{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}}}},
                   {.label = "gone", .polygons = {{{{1, -1}, {6, 2}, {1, 5}}}}},
                   {.label = "dot", .points = {{1, 3}}}},
                  {.topology = std::move(topology)});
  map.insert_feature({.label = "others", .curves = {Line2D({0, 1}, {3, 2}), Circle2D(DoublePoint2D(4, 4), 2)}});
  map.remove_feature(1);
  return map;
}

/// The answers to a lattice of queries, with their features.
std::vector<std::pair<Cell, std::vector<Index>>> survey(const Arrangement& map) {
  const NaiveLocator locator(map);
  std::vector<std::pair<Cell, std::vector<Index>>> answers;
  for (int i = 0; i < 64; ++i) {
    const Cell cell = locator.query(XY{i % 8 - 1.0, (i >> 3) - 1.0});
    answers.emplace_back(cell, map.features(cell));
  }
  return answers;
}

class TablePlane final : public ForwardingSubdivision {
 public:
  TablePlane() = default;
  TablePlane(const TablePlane&) = default;
  TablePlane& operator=(TablePlane other) {
    take_over(static_cast<ForwardingSubdivision&&>(other), [&] {
      points_ = std::move(other.points_);
      curves_ = std::move(other.curves_);
    });
    return *this;
  }
  AnyPoint point(Vertex v) const override {
    return v == infinite_vertex() ? AnyPoint() : AnyPoint::borrow(*points_[v]);
  }
  AnyMonotoneCurve curve(Edge e) const override { return AnyMonotoneCurve::borrow(*curves_[e]); }

 private:
  void set_point(Vertex v, const Point2D& point) override { points_[v] = &point; }
  void set_curve(Edge e, const MonotoneCurve2D& curve) override { curves_[e] = &curve; }
  VertexMap<const Point2D*> points_;
  EdgeMap<const MonotoneCurve2D*> curves_;
};

}  // namespace

TEST_CASE("a copy has the same numbers, outlives its original and is edited on its own") {
  for (int kind = 0; kind < 4; ++kind) {
    INFO(kind);
    std::unique_ptr<EmbeddedPlanarGraph> topology;
    if (kind == 1) topology = std::make_unique<QuadEdgeGraph>();
    if (kind == 2) topology = std::make_unique<IncidenceGraph>();
    if (kind == 3) topology = std::make_unique<IncidenceGraph>(std::make_unique<LinkedOrderedGraph>());
    std::optional<Arrangement> original = worn_arrangement(std::move(topology));
    REQUIRE(original->num_faces() < original->face_bound());
    const auto expected = survey(*original);

    Arrangement copy = *original;
    const EmbeddedPlanarGraph &theirs = original->representation(), &ours = copy.representation();
    CHECK(typeid(ours) == (kind == 3 ? typeid(HalfEdgeGraph) : typeid(theirs)));
    original->remove_feature(3);
    original.reset();
    CHECK(check_subdivision(copy));
    CHECK(survey(copy) == expected);

    CHECK(copy.insert_feature({.label = "new", .polygons = {{{{1, -1}, {6, 2}, {1, 5}}}}}) == 1);
    copy.remove_feature(0);
    CHECK(check_subdivision(copy));
    CHECK(copy.features(NaiveLocator(copy).query(XY{2, 2.5})) == std::vector<Index>{1});
  }
}

TEST_CASE("a copy and its original edit a vertex of high degree independently") {
  const auto spoke = [](double y) { return Segment2D({0, 0}, {1, y}); };
  Subdivision original;
  std::vector<Index> spokes;
  spokes.reserve(100);
  for (int i = 0; i < 100; ++i) spokes.push_back(original.insert_curve(spoke(i)).front().index());
  Subdivision copy = original;
  for (Subdivision* plane : {&copy, &original}) {
    for (const Index e : spokes) plane->remove_edge(Edge(e));
    for (int i = 0; i < 100; ++i) plane->insert_curve(spoke(0.5 - i));
    CHECK(plane->num_edges() == 100);
    CHECK(check_subdivision(*plane));
  }
}

TEST_CASE("a move leaves the empty plane, whose locators are stale until it is edited") {
  static_assert(std::is_nothrow_move_constructible_v<Arrangement> && std::is_nothrow_move_constructible_v<Subdivision>);
  Arrangement first = worn_arrangement();
  const auto expected = survey(first);
  const auto fixed = make_locator(first), following = make_locator(first, "ric");
  const Arrangement second = std::move(first);
  CHECK(survey(second) == expected);
  CHECK_THROWS_AS(fixed->query(XY{2, 2}), StaleLocator);
  CHECK_THROWS_AS(following->query(XY{2, 2}), StaleLocator);

  // NOLINTBEGIN(bugprone-use-after-move)
  CHECK((first.empty() && first.num_features() == 0));
  first.insert_feature({.points = {{2, 2}}});
  CHECK(first.features(following->query(XY{2, 2})) == std::vector<Index>{0});
  // NOLINTEND(bugprone-use-after-move)
}

TEST_CASE("an assignment is one edit, which is complete when observers hear of it") {
  struct Witness final : SubdivisionObserver {
    void after(const Edit& /*edit*/) override { seen.push_back(map->num_features()); }
    const Arrangement* map = nullptr;
    std::vector<std::size_t> seen;
  } witness;
  Arrangement target({{.points = {{9, 9}}}});
  witness.map = &target;
  witness.attach(target);
  const auto fixed = make_locator(target), following = make_locator(target, "ric");

  const Arrangement source = worn_arrangement();
  target = source;
  CHECK(witness.seen == std::vector<std::size_t>{4});
  CHECK(survey(target) == survey(source));
  CHECK(target.features(following->query(XY{1, 3})) == std::vector<Index>{0, 2});
  CHECK_THROWS_AS(fixed->query(XY{1, 3}), StaleLocator);

  Subdivision plain = worn_arrangement();  // NOLINT(cppcoreguidelines-slicing)
  static_cast<Subdivision&>(target) = plain;
  plain = Subdivision();
  CHECK((target.num_features() == 0 && target.num_edges() == source.num_edges() && plain.empty()));
  CHECK(check_subdivision(target));
}

TEST_CASE("four methods on a ForwardingSubdivision make a subdivision that can be edited, copied and assigned") {
  CHECK(certify_subdivision(make_default<TablePlane>, {.rounds = 4}));
  TablePlane target;
  const RicLocator locator(target);
  {
    TablePlane source;
    source.insert_curve(Line2D({0, 0}, {3, 1}));
    source.insert_curve(Segment2D({1, -1}, {1, 1}));
    target = source;
  }
  CHECK(check_subdivision(target));
  CHECK(locator.query(HomogeneousPoint2D(3, 1, 3)).vertex());
}
