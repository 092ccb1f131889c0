#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "geomlib/algorithms/triangulation/triangulation.hpp"

/// \file
/// Point location in a triangulation with no index: a walk from edge to edge that keeps the point on its left. Any
/// rule goes with any start.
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

/// Where walks begin. A subclass may learn from the walks that it starts.
class WalkStart {
 public:
  virtual ~WalkStart() = default;
  /// The first dart of the next walk. The triangulation has an edge.
  virtual Dart start(const Triangulation& triangulation) = 0;
  /// Hears of each dart that the walk steps to after the first. By default it does nothing.
  virtual void visit(Dart d);
};

/// Starts at the same dart each time.
class FixedStart final : public WalkStart {
 public:
  /// By default, at the first edge.
  explicit FixedStart(Dart dart = Dart(0)) : dart_(dart) {}
  Dart start(const Triangulation& /*triangulation*/) override { return dart_; }

 private:
  Dart dart_;
};

/// Starts at the vertex that was inserted last, which suits points that arrive close to one another.
class LastInsertedStart final : public WalkStart {
 public:
  Dart start(const Triangulation& triangulation) override;
};

/// Starts at the edge that earlier walks have met most often, which drifts to the middle of the queries. It keeps a
/// count for each edge of one triangulation, which may grow between walks.
class MostLocatedStart final : public WalkStart {
 public:
  Dart start(const Triangulation& triangulation) override;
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
/// cycle within three times the steps that it takes to close. The seed is for Heckbert and Garland's coin.
/// Throws InvalidHandle if the start is no dart of the triangulation.
WalkResult walk_to(const Triangulation& triangulation, const Point2D& point, WalkRule rule, WalkStart& start,
                   std::uint64_t seed = 1);

}  // namespace geomlib
