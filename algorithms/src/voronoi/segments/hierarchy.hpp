#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "voronoi/segments/editor.hpp"
#include "voronoi/segments/nearest_walk.hpp"
#include "voronoi/start_grid.hpp"

namespace geomlib::detail::segments {

/// The Voronoi hierarchy of sections 3.2 and 3.3 of Karavelas's paper. Level 0 holds all sites, and an input segment
/// or point reaches each further level with a fixed probability. A piece is on the levels of its input segment, a point
/// at least on those of its segments, and a cut is made on every level that holds the piece. Beyond the paper, a
/// crossing also draws a height of its own, which shortens the walks where segments cross often.
class Hierarchy {
 public:
  explicit Hierarchy(const SegmentVoronoiOptions& options)
      : max_crossings_(options.max_crossings), random_(options.seed), levels_(1) {}
  Hierarchy(const Hierarchy&) = delete;
  Hierarchy& operator=(const Hierarchy&) = delete;

  const SiteTable& sites() const { return sites_; }
  const Dual& diagram() const { return levels_.front(); }
  const StageCounts& counts() const { return counts_; }
  std::size_t memory_bytes() const;

  /// Walks to a site that is nearest to x, of which there must be one. It takes a few steps from the hint, or from the
  /// grid's if there is none, and if those do not arrive, goes down the levels from the top.
  NearestWalk search(const Predicates& tests, const Position& x, Index hint = no_index) const;
  /// Lays the grid of hints again if the sites have doubled. It is meant for the end of an insertion.
  void refresh_grid();

  /// The highest level for a new input point or segment.
  int random_height();
  std::uint64_t random_seed() { return random_(); }
  void reserve(std::size_t more_sites);
  /// Returns the site at an input point, which it adds if need be. `hint` is a site that may be close by.
  Index insert_point(const Position& position, int height, Index hint = no_index);
  /// Adds an input segment between two sites that `insert_point` gave. They may be equal. Returns the number of pieces
  /// that it overlaps, each of which it has to visit.
  std::size_t insert_segment(Index from, Index to, int height, FeatureGroup features);
  /// The group with one more feature.
  FeatureGroup extended(FeatureGroup group, Index feature) { return sites_.extended(group, feature); }

 private:
  Index split(Index segment, const Position& position);
  void raise(Index point, int height);

  std::size_t max_crossings_;
  std::mt19937_64 random_;
  SiteTable sites_;
  std::vector<Dual> levels_;
  StartGrid<Index> grid_;    // sites that are added later do not make it wrong
  Index sites_at_grid_ = 0;  // when it was laid; 0 until then
  StageCounts counts_;
  Predicates tests_{sites_, counts_};
  Editor editor_{tests_};
  std::vector<Index> stops_;
  std::size_t crossings_ = 0;
};

/// Inserts all of a map in a random order, as `SegmentVoronoi::insert` promises.
void insert_map(Hierarchy& hierarchy, const Map& map, Index first_feature);

}  // namespace geomlib::detail::segments
