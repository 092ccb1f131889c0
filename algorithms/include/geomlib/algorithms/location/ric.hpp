#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/location/ray_shooting.hpp"

namespace geomlib {

/// How a RicLocator is built.
struct RicOptions {
  /// Must outlive the locator.
  const GeomTester2D* tester = &exact_tester();
  /// For the random order of insertion. Answers do not depend on it.
  std::uint64_t seed = 1;
  /// Whether to rebuild, in whole or in part, whenever the DAG has more than 10 n + 64 nodes or is deeper than
  /// 8 log2(n + 1) + 16, for n vertices and edges. Without, the bounds are only expected ones, and edits wear them
  /// away.
  bool guarantees = true;
  /// All edges, each once, in the order in which the first build is to insert them. If empty, the order is random.
  std::vector<Edge> order{};
};

/// The trapezoidal map, made by randomised incremental construction, and the DAG of its history. O(n) space and
/// O(log n) a query; an attempt to build it takes expected O(n log n) time. It takes any subdivision and follows edits.
///
///     RicLocator locator(subdivision);
///     Cell cell = locator.query(point);
///     std::size_t worst = locator.longest_query_path();
///
/// An edit costs O(log n) plus the number of trapezoids that it touches, unless it causes a rebuild.
class RicLocator final : public PartitionLocator, public VerticalRayShooter {
 public:
  /// Keeps a reference to the subdivision. Throws InvalidArgument if an order is given that is not one of
  /// all edges.
  explicit RicLocator(const InspectablePlanarSubdivision& subdivision, const RicOptions& options = {});
  ~RicLocator() override;

  /// The number of nodes in the DAG, leaves included. O(1).
  std::size_t num_nodes() const;
  /// The most inner nodes on any path in the DAG, whether or not a query can take it. O(1).
  std::size_t depth() const;
  /// The most tests that a query can make, in expected O(n log^2 n) time. Points with one x count as apart, as if the
  /// plane were sheared, so where vertices share an x the longest path may be one that no real point takes.
  std::size_t longest_query_path() const;
  /// Whether `longest_query_path()` is at most the limit, found in O(n log n) time from how deeply the trapezoids of
  /// the history overlap. After a removal, split or merge their sides may cross, so until the next rebuild it takes as
  /// long as `longest_query_path()`.
  bool verify(std::size_t limit) const;
  /// How often it has built the whole anew since its first try: for the guarantees, after `clear`, or on request.
  std::size_t num_rebuilds() const;

  /// Builds anew, in another random order.
  void rebuild();

  std::size_t memory_bytes() const override;
  void sketch(Sketch& sketch) const override;

 private:
  class Follower;
  Cell search(const SearchQuery& query) const override;
  void locate_all(Coordinates points, std::span<Cell> cells) const override;
  Cell shoot(const Point2D& point, Sign way) const override;
  std::unique_ptr<Follower> follower_;
};

}  // namespace geomlib
