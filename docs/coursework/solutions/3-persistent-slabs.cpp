#include <algorithm>
#include <deque>
#include <random>
#include <utility>
#include <vector>

#include "3-persistent-slabs/assignment.hpp"
#include "geomlib/algorithms/location/edge_order.hpp"
#include "geomlib/algorithms/partition/separators.hpp"

namespace coursework {
namespace {

/// A node of a treap. Once made it never changes, so all slabs can share it.
struct Node {
  Edge edge;
  unsigned priority;
  const Node* below;
  const Node* above;
};
using Tree = const Node*;

class Slabs {
 public:
  std::vector<Vertex> walls;  // the finite vertices from left to right
  std::vector<Tree> trees;    // tree i has the edges just left of wall i

  Slabs(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester) : plane_(plane), tester_(tester) {
    for (const Vertex v : plane.vertices()) {
      if (v != plane.infinite_vertex()) walls.push_back(v);
    }
    std::sort(walls.begin(), walls.end(), [&](Vertex a, Vertex b) {
      const AnyPoint p = plane.point(a), q = plane.point(b);
      return tester.compare_xy(p, q) == Sign::negative;
    });
    trees.push_back(plane.infinite_vertex() ? start_edges(nullptr, plane.infinite_vertex()) : nullptr);
    for (const Vertex v : walls) trees.push_back(start_edges(end_edges(trees.back(), v), v));
  }

 private:
  Tree end_edges(Tree tree, Vertex v) {
    for (const Dart d : plane_.darts(v)) {
      if (d != plane_.rightward_dart(edge_of(d))) tree = erase(tree, edge_of(d));
    }
    return tree;
  }

  Tree start_edges(Tree tree, Vertex v) {
    for (const Dart d : plane_.darts(v)) {
      if (d == plane_.rightward_dart(edge_of(d))) tree = insert(tree, edge_of(d), static_cast<unsigned>(random_()));
    }
    return tree;
  }

  bool is_above(Edge e, Tree node) const { return compare_edges(plane_, e, node->edge, tester_) == Sign::positive; }
  Tree copy(Tree node, Tree below, Tree above) {
    return &nodes_.emplace_back(Node{node->edge, node->priority, below, above});
  }

  // These four recurse as deep as the treap is, which is O(log n) with high probability.
  std::pair<Tree, Tree> split(Tree tree, Edge e) {
    if (tree == nullptr) return {};
    if (is_above(e, tree)) {
      const auto [below, above] = split(tree->above, e);
      return {copy(tree, tree->below, below), above};
    }
    const auto [below, above] = split(tree->below, e);
    return {below, copy(tree, above, tree->above)};
  }

  Tree join(Tree below, Tree above) {
    if (below == nullptr) return above;
    if (above == nullptr) return below;
    return below->priority > above->priority ? copy(below, below->below, join(below->above, above))
                                             : copy(above, join(below, above->below), above->above);
  }

  Tree insert(Tree tree, Edge e, unsigned priority) {
    if (tree == nullptr || priority > tree->priority) {
      const auto [below, above] = split(tree, e);
      return &nodes_.emplace_back(Node{e, priority, below, above});
    }
    return is_above(e, tree) ? copy(tree, tree->below, insert(tree->above, e, priority))
                             : copy(tree, insert(tree->below, e, priority), tree->above);
  }

  Tree erase(Tree tree, Edge e) {
    if (tree == nullptr) return tree;
    if (tree->edge == e) return join(tree->below, tree->above);
    return is_above(e, tree) ? copy(tree, tree->below, erase(tree->above, e))
                             : copy(tree, erase(tree->below, e), tree->above);
  }

  const InspectablePlanarSubdivision& plane_;
  const GeomTester2D& tester_;
  std::deque<Node> nodes_;
  std::mt19937 random_;
};

/// A binary search among the walls, and then a descent in the slab's tree.
class SlabStatus final : public SearchStatus {
 public:
  SlabStatus(const Slabs& slabs, const InspectablePlanarSubdivision& plane)
      : slabs_(slabs), plane_(plane), high_(slabs.walls.size()), face_(plane.outer_face()) {}

  const Region& first_region() override { return among_walls(); }

  const Region& next_region(Discrimination outcome) override {
    if (outcome.side == Sign::zero) return *outcome.region;
    const bool beyond = outcome.side == Sign::positive;
    if (node_ == nullptr) {
      (beyond ? low_ : high_) = (low_ + high_) / 2 + (beyond ? 1 : 0);
      return among_walls();
    }
    if (beyond) face_ = plane_.face_above(node_->edge);
    return among_edges(beyond ? node_->above : node_->below);
  }

 private:
  const Region& among_walls() {
    if (low_ == high_) return among_edges(slabs_.trees[low_]);
    wall_ = VertexRegion(slabs_.walls[(low_ + high_) / 2]);
    return split_by(wall_);
  }

  const Region& among_edges(Tree node) {
    node_ = node;
    if (node == nullptr) return found(face_);
    edge_ = CurveRegion(node->edge);
    return split_by(edge_);
  }

  const Slabs& slabs_;
  const InspectablePlanarSubdivision& plane_;
  std::size_t low_ = 0, high_;  // the point is in one of these slabs
  Tree node_ = nullptr;
  Face face_;  // above the highest edge that is known to be below the point
  VertexRegion wall_;
  CurveRegion edge_;
};

class PersistentSlabs final : public PartitionLocator {
 public:
  PersistentSlabs(const InspectablePlanarSubdivision& plane, const GeomTester2D& tester)
      : PartitionLocator(plane, tester), slabs_(plane, tester) {}

 private:
  Cell search(const SearchQuery& query) const override {
    SlabStatus status(slabs_, subdivision());
    return partition_search(status, query);
  }

  Slabs slabs_;
};

}  // namespace

std::unique_ptr<PartitionLocator> make_persistent_slabs(const InspectablePlanarSubdivision& plane,
                                                        const GeomTester2D& tester) {
  return std::make_unique<PersistentSlabs>(plane, tester);
}

}  // namespace coursework
