#pragma once

#include <cstdint>
#include <set>
#include <span>
#include <unordered_map>
#include <vector>

#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "location/ric/dag_node.hpp"
#include "support/large_vector.hpp"

namespace geomlib::detail {

/// The trapezoidal map of some edges and vertices of a subdivision, with its search DAG. It observes nothing.
///
///     TrapezoidalMap map(subdivision, tester);
///     map.build(edges, vertices);
///     auto [on, face] = map.locate(point);
///
/// Vertices and edges are *sites* and *arcs* here, with numbers of their own, since the DAG goes on testing those that
/// the subdivision has lost. Such a *retired* one only divides: a point on it goes to one fixed side.
///
/// The textbook method needs all vertices to have different x. We get that from a *symbolic shear*: every comparison of
/// x is the tester's `compare_xy`, which breaks ties by y. So each wall passes through exactly one site, and a query
/// can be on a wall only by being that site. Between two sites with the same x lies a trapezoid of zero true width, and
/// a vertical edge is the top or bottom of such trapezoids. The code never needs to know which those are.
///
/// An end where an arc falls along a vertical asymptote is a site too, with no vertex. It comes and goes with its arc.
///
/// The trapezoids need no links to each other. Each site knows the two that lie right of its upper and lower wall,
/// which is all that a walk from left to right needs.
class TrapezoidalMap {
 public:
  /// Where a point is.
  struct Location {
    Cell on;  ///< The map's vertex or edge that it is on, or none.
    Face
        face;  ///< Otherwise its face, if the map holds the edge directly below it and those round the unbounded faces.
  };

  /// How to build.
  struct BuildOptions {
    std::uint64_t seed = 1;
    bool guarantees = true;  ///< Try other orders until `is_within_limits`.
    bool shuffle = true;     ///< If false, the first try takes the edges and then the vertices in the given order.
  };

  struct Site {
    Vertex vertex;           ///< None for a falling end, and once retired.
    Index node = no_index;   ///< The node that cut a trapezoid at it.
    Index upper = no_index;  ///< The leaf right of its upper wall.
    Index lower = no_index;  ///< The leaf right of its lower wall.
  };

  struct Arc {
    Edge edge;   ///< None once retired.
    Index left;  ///< A site, or `no_index` if it is unbounded that way.
    Index right;
  };

  /// After a build, the nodes that a search takes next are mostly among the ones that follow, up to this many.
  static constexpr std::size_t block_nodes = 32;

  /// An empty map. Keeps references to both.
  TrapezoidalMap(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester);

  /// Replaces the map with that of the edges, their ends and the further vertices, in expected O(k log k) time for k of
  /// them. No edge may be listed twice. Returns the number of orders tried. Throws Error if the tester contradicts
  /// itself.
  unsigned build(std::span<const Edge> edges, std::span<const Vertex> vertices, const BuildOptions& build_options);
  unsigned build(std::span<const Edge> edges, std::span<const Vertex> vertices) { return build(edges, vertices, {}); }

  /// O(depth). Requires that nothing is retired.
  Location locate(const Point2D& point) const;
  /// The leaf that holds the point after an infinitesimal step up, if `way` is positive, or down. If it is zero, the
  /// search stops at a node whose site or arc the point is on.
  const DagNode& search(const Point2D& point, Sign way) const;

  /// \name Edits
  /// Retire all that an edit removes before any other call, with geometry that stays valid until the next build.
  /// @{
  Index insert_vertex(Vertex v);
  /// An unbounded end has `no_index` for its site.
  Index insert_edge(Edge e, Index left_site, Index right_site);
  void retire_site(Index site, const AnyPoint& point);
  void retire_arc(Index arc, const AnyMonotoneCurve& curve);
  void erase_site(Index site);
  void erase_arc(Index arc);
  /// Call it before each edit that `restore_limits` may take back.
  void set_checkpoint() { checkpoints_.push_back(now()); }
  /// Makes the map `is_within_limits`, if need be by making the last edits again in a random order. False if that fails
  /// or would cost as much as a new build.
  bool restore_limits(std::uint64_t seed);
  /// @}

  /// \name The parts, for searches of other kinds. The root is node 0.
  /// @{
  std::span<const DagNode> nodes() const { return nodes_; }
  std::span<const Site> sites() const { return sites_; }
  std::span<const Arc> arcs() const { return arcs_; }
  Vertex vertex_of(Index site) const { return site == no_index ? Vertex() : sites_[site].vertex; }
  Edge edge_of(Index arc) const { return arc == no_index ? Edge() : arcs_[arc].edge; }
  /// The vertex or edge that a node tests, or none if that is retired.
  Cell cell_of(const DagNode& node) const;
  AnyPoint point_of(Index site) const;
  AnyMonotoneCurve curve_of(Index arc) const;
  /// A node's test, made by the tester.
  Sign exact_side(const DagNode& node, const Point2D& point) const;
  /// If the node is outside the block that a search has last fetched, starts to fetch the block that begins with it.
  void fetch_ahead(std::size_t node, std::size_t& block) const {
    if (node - block < block_nodes) return;
    block = node;
    if (node + block_nodes <= nodes_.size()) prefetch_all(nodes().subspan(node, block_nodes));
  }
  /// Positive if the first site is right of the second.
  Sign compare_sites(Index a, Index b) const { return compare_places(*tester_, point_of(a), point_of(b)); }
  const GeomTester2D& tester() const { return *tester_; }
  /// @}

  /// Stores each trapezoid's face in its leaf until the next edit. The map must hold all edges.
  void note_faces();
  /// The face that holds a trapezoid, unless that takes a search among the asymptotes. The map must hold all edges.
  Face face_of(const DagNode& leaf) const {
    if (!faces_noted_) return find_face(leaf.trapezoid);
    return leaf.item() == face_not_noted ? Face() : Face(leaf.item());
  }
  /// The face that holds a trapezoid, given a point of it. O(log n).
  Face face_of(const DagNode& leaf, const Point2D& point) const {
    const Face face = face_of(leaf);
    return face ? face : find_face_at_bottom(leaf.trapezoid, point);
  }

  /// The most inner nodes on a path from the root.
  std::size_t depth() const { return depth_; }
  /// Whether the size is linear and the depth logarithmic in the number of vertices and edges that are not retired.
  bool is_within_limits() const { return nodes_.size() <= size_limit() && depth_ <= depth_limit(); }
  /// Whether anything is retired.
  bool has_retired() const { return !retired_points_.empty() || !retired_curves_.empty(); }
  std::size_t memory_bytes() const;

 private:
  class Builder;
  static constexpr Index face_not_noted = Cell::index_limit - 1;

  /// Orders falling ends from left to right, and points among them.
  struct ByPlace {
    using is_transparent = void;
    const GeomTester2D* tester;
    static const Point2D* place(const FallingEdge& falling) { return &falling.end; }
    static const Point2D* place(const Point2D& point) { return &point; }
    bool operator()(const auto& a, const auto& b) const {
      return compare_places(*tester, *place(a), *place(b)) == Sign::negative;
    }
  };

  /// The lengths of the lists, and the depth, at the start of a run of edits.
  struct Checkpoint {
    Index nodes, lost_leaves, sites, arcs, erased_sites, erased_arcs, depth;
    std::size_t steps() const { return std::size_t{sites} + arcs + erased_sites + erased_arcs; }
  };

  /// From a node to a leaf, or to the first node for which `decide` gives zero.
  template <bool IsCold = false, class Decide>
  Index descend(Index from, Decide decide) const {
    for ([[maybe_unused]] std::size_t block = 0;;) {
      if constexpr (IsCold) fetch_ahead(from, block);
      const DagNode& node = nodes_[from];
      if (node.is_leaf()) return from;
      const Sign side = node.is_test() ? decide(node) : Sign::positive;
      if (side == Sign::zero) return from;
      from = node.child[side == Sign::positive];
    }
  }

  void reset_dag();
  RoundedPoint rounded(Index site) const;
  Sign side_of_site(const DagNode& node, Index site, const RoundedPoint& at) const;
  Index leaf_at_site(Index from, Index site, Sign way) const;
  Index first_leaf_along(Index arc, Sign way) const;
  Index leaf_beyond(Index wall, Sign part) const;
  [[noreturn]] static void throw_contradiction();
  Face find_face(const Trapezoid& trapezoid) const;
  Face find_face_at_bottom(const Trapezoid& trapezoid, const Point2D& point) const;
  Index add_falling_site(Edge e, Direction which);
  DagNode arc_test(Index arc) const;

  Index add_leaf(const Trapezoid& trapezoid);
  void link_to_wall(Index leaf, const Trapezoid& trapezoid) {
    const auto [wall, right, bottom, top] = trapezoid;
    if (wall == no_index) return;
    if (top == no_index || arcs_[top].left != wall) sites_[wall].upper = leaf;
    if (bottom == no_index || arcs_[bottom].left != wall) sites_[wall].lower = leaf;
  }
  void branch(Index leaf, DagNode test, Index negative, Index positive);
  void cut(Index leaf, Index site);
  void insert_site(Index site);
  void insert_arc(Index arc);
  void reroute(Index leaf, std::span<const Index> targets);
  void merge_across_site(Index site);
  void merge_across_arc(Index arc);

  std::size_t num_live_items() const;
  std::size_t size_limit() const;
  double depth_limit() const;
  Checkpoint now() const;
  void note_loss(Index leaf);
  void undo_since(const Checkpoint& from);
  void redo_since(const Checkpoint& from, std::uint64_t seed);

  const InspectablePlanarSubdivision* subdivision_;
  const GeomTester2D* tester_;
  bool filtered_;
  bool faces_noted_ = false;
  bool all_straight_ = false;  // only during a build, and only if that is quick to tell
  bool has_falling_ = false;   // whether any site is, or was, a falling end
  Index depth_ = 0;
  LargeVector<DagNode> nodes_;
  LargeVector<Site> sites_;
  LargeVector<Arc> arcs_;
  LargeVector<RoundedPoint> rounded_sites_;                         // only during a build
  std::unordered_map<Index, AnyPoint> falling_sites_;               // the places of those that are not retired
  std::set<FallingEdge, ByPlace> falling_right_{ByPlace{tester_}};  // the right ends among them
  std::unordered_map<Index, AnyPoint> retired_points_;
  std::unordered_map<Index, AnyMonotoneCurve> retired_curves_;

  // What it takes to undo the edits since the first checkpoint.
  std::vector<Checkpoint> checkpoints_;
  std::vector<std::pair<Index, DagNode>> lost_leaves_;
  std::vector<Index> erased_sites_, erased_arcs_;
};

}  // namespace geomlib::detail
