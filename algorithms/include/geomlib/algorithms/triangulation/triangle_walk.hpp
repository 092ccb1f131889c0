#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "geomlib/algorithms/triangulation/triangulation.hpp"

/// \file
/// Point location among triangles with no index: a walk from edge to edge that keeps the point on its left. It runs on
/// a Triangulation, or on any other subdivision whose bounded faces are triangles. Any rule goes with any start.
///
///     MostLocatedStart start;
///     Cell cell = walk_to(triangulation, DoublePoint2D(3, 4), WalkRule::brown_faigle, start).cell;
///
/// A walk only reads the triangulation, so threads can share one if each has its own start.

namespace geomlib {

/// Which way a walk goes when the point is beyond both other sides of the triangle to its left.
enum class WalkRule {
  guibas_stolfi,     ///< Always to `onext`. It can cycle if the triangulation is not Delaunay.
  heckbert_garland,  ///< By the toss of a coin. It ends with probability 1.
  brown_faigle,      ///< To the side that is closer to the point. It always ends.
};

/// The two ways on from a dart, over the other two sides of the triangle to its left.
enum class WalkStep {
  onext,  ///< Over the side at the dart's tail.
  dprev,  ///< Over the side at the dart's head.
};

/// Where a walk stands when both ways on are open. The dart runs from `tail` to `head`, and the triangle to its left
/// has the third corner `apex`.
struct WalkFork {
  const Point2D& point;        ///< The point that is sought.
  const Point2D& tail;         ///< The first corner.
  const Point2D& head;         ///< The second corner.
  const Point2D& apex;         ///< The corner that the two ways share.
  const GeomTester2D& tester;  ///< The walk's tester.
  std::size_t edges_visited;   ///< The number of edges on the path so far.
  std::uint32_t random_bits;   ///< New at each fork, and set by the walk's seed.
};

/// A rule of your own. Whatever it chooses, a walk that ends gives the right cell; the rule decides how soon it ends,
/// and whether it does. `certify_walk_strategy` looks for walks that do not.
///
///     struct AwayFromFartherCorner final : WalkStrategy {
///       WalkStep choose(const WalkFork& at) const override {
///         const bool tail_is_farther = at.tester.compare_distances(at.point, at.tail, at.head) == Sign::positive;
///         return tail_is_farther ? WalkStep::dprev : WalkStep::onext;
///       }
///     };
class WalkStrategy {
 public:
  virtual ~WalkStrategy() = default;
  /// The way to take. Many threads may call it at once.
  virtual WalkStep choose(const WalkFork& fork) const = 0;
};

/// One of the library's rules, or a reference to a user's. Both convert to it.
class AnyWalkRule {
 public:
  /// One of the library's rules.
  AnyWalkRule(WalkRule rule) : rule_(rule) {}
  /// A user's rule, which must outlive this and its copies.
  AnyWalkRule(const WalkStrategy& strategy) : strategy_(&strategy) {}

  /// The user's rule, or null.
  const WalkStrategy* strategy() const { return strategy_; }
  /// Whether it is this one of the library's rules.
  bool is(WalkRule rule) const { return strategy_ == nullptr && rule_ == rule; }

 private:
  WalkRule rule_ = WalkRule::brown_faigle;
  const WalkStrategy* strategy_ = nullptr;
};

/// Where walks begin. A subclass overrides `start_in`, or `start` if it needs a Triangulation, and may learn from the
/// walks that it starts.
class WalkStart {
 public:
  virtual ~WalkStart() = default;
  /// The first dart of the next walk in a Triangulation, which has an edge. By default, `start_in`.
  virtual Dart start(const Triangulation& triangulation);
  /// The first dart of the next walk in any subdivision, which has an edge. By default it throws Unsupported.
  virtual Dart start_in(const InspectablePlanarSubdivision& triangles);
  /// Hears of each dart that the walk steps to after the first. By default it does nothing.
  virtual void visit(Dart d);
};

/// Starts at the same dart each time.
class FixedStart final : public WalkStart {
 public:
  /// At the first edge.
  FixedStart() = default;
  /// At this dart.
  explicit FixedStart(Dart dart) : dart_(dart) {}
  Dart start_in(const InspectablePlanarSubdivision& triangles) override;

 private:
  std::optional<Dart> dart_;
};

/// Starts at the same vertex each time. It suits the locators, whose triangulation has the map's vertices but edges of
/// its own.
class VertexStart final : public WalkStart {
 public:
  /// At this vertex, which must have an edge.
  explicit VertexStart(Vertex vertex) : vertex_(vertex.index()) {}
  Dart start_in(const InspectablePlanarSubdivision& triangles) override;

 private:
  Vertex vertex_;
};

/// Starts at the vertex that was inserted last, which suits points that arrive close to one another. In a subdivision
/// that is no Triangulation, it takes the vertex with the highest number that has an edge.
class LastInsertedStart final : public WalkStart {
 public:
  Dart start(const Triangulation& triangulation) override;
  Dart start_in(const InspectablePlanarSubdivision& triangles) override;
};

/// Starts at the edge that earlier walks have met most often, which drifts to the middle of the queries. It keeps a
/// count for each edge of one triangulation, which may change between walks.
class MostLocatedStart final : public WalkStart {
 public:
  Dart start_in(const InspectablePlanarSubdivision& triangles) override;
  void visit(Dart d) override;

 private:
  std::vector<std::uint64_t> counts_;
  Index start_ = 0;
  Index best_ = 0;
};

/// How a walk ended.
struct WalkResult {
  /// The triangle, edge or vertex that holds the point, or the outer face. None if the walk cycled.
  Cell cell;
  /// The last dart: on the cell's boundary, or on the cycle. None if the triangulation has no edge.
  Dart dart;
  /// The number of edges on the path, the first included.
  std::size_t edges_visited = 0;

  /// Whether the walk came back to where it had been, and gave up.
  bool cycled() const { return !cell; }
};

/// Walks to a point, which may be outside the hull. It takes O(edges visited) time and constant space, and notices a
/// cycle within three times the steps that it takes to close. A user's rule may be random, so its walk counts as a
/// cycle only after 16 steps for each edge. The seed is for the random rules. Throws InvalidHandle if the start is no
/// dart of the triangulation.
WalkResult walk_to(const Triangulation& triangulation, const Point2D& point, AnyWalkRule rule, WalkStart& start,
                   std::uint64_t seed = 1);

/// The same in any subdivision whose bounded faces are triangles, in any representation. It copies nothing.
///
/// The triangles need not fill a convex area, nor hang together. So a walk that steps into the outer face has not shown
/// that the point is there, and the point is then located as by a WalkLocator, at the cost of reading the outer face.
/// Throws Unsupported if an edge is unbounded, or if the walk comes to a curved edge or a face that is no triangle.
WalkResult walk_to(const InspectablePlanarSubdivision& triangles, const Point2D& point, AnyWalkRule rule,
                   WalkStart& start, std::uint64_t seed = 1, const GeomTester2D& tester = exact_tester());

}  // namespace geomlib
