#pragma once

#include <cstddef>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "geomlib/algorithms/arrangement/matches.hpp"
#include "geomlib/geometric/constructor.hpp"
#include "geomlib/geometric/map.hpp"
#include "geomlib/geometric/subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

namespace detail {
class Coverage;
}

/// How an arrangement is built.
struct ArrangementOptions {
  std::unique_ptr<EmbeddedPlanarGraph> topology{};              ///< The representation; a HalfEdgeGraph if null.
  const GeomTester2D* tester = &exact_tester();                 ///< Must outlive the arrangement.
  const GeomConstructor2D* constructor = &exact_constructor();  ///< Must outlive the arrangement.
  std::size_t max_crossings = 8'000'000;                        ///< With more, the build throws LimitExceeded.
};

/// The exact subdivision that a map's points and curves cut the plane into, with the features that cover each cell.
/// Every input point and every crossing is a vertex, and overlapping pieces are one edge.
///
///     Arrangement arrangement(map);
///     Cell cell = make_locator(arrangement)->query(DoublePoint2D(2.35, 48.86));
///     for (Index feature : arrangement.features(cell)) std::cout << arrangement.label(feature);
///
/// It can be edited by whole features, and then has the cells and labels that a fresh build would give, under other
/// numbers. The edits of a PlanarSubdivision work too: what they insert belongs to no feature, and they change the
/// features of no point but those of a cell that they remove. The first edit takes O(size) more time.
///
/// It can be copied, moved and assigned, with its features, in the same way as a Subdivision.
class Arrangement final : public Subdivision {
 public:
  /// Builds it by a plane sweep, in O((n + k) log n) time for n curves with k crossings. It copies all but borrowed
  /// curves from the map. Cells are numbered in the order of the sweep, so the same map always gives the same numbers.
  explicit Arrangement(const Map& map = {}, ArrangementOptions options = {});
  /// An independent arrangement with the same cells and features under the same numbers. O(size).
  Arrangement(const Arrangement& other);
  /// Takes everything in O(1) time, and leaves an empty arrangement, whose locators throw StaleLocator.
  Arrangement(Arrangement&& other) noexcept;
  /// Becomes what a copy or a move would make. Observers and locators see one edit, of the kind `replace_all`.
  Arrangement& operator=(Arrangement other);
  ~Arrangement() override;

  /// The features are numbered below this. A removed one still counts, has an empty label and covers nothing.
  std::size_t num_features() const { return labels_.size(); }
  /// Whether there is a feature with this number.
  bool has_feature(Index feature) const { return feature < labels_.size() && !removed_.contains(feature); }
  /// The label of a feature. Throws InvalidHandle unless the number is below `num_features()`.
  const std::string& label(Index feature) const;

  /// The numbers of the features that cover the cell, ascending.
  std::vector<Index> features(Cell cell) const;
  /// The same, into a vector that is cleared first, to save allocations.
  void features(Cell cell, std::vector<Index>& numbers) const;
  /// The same for many cells, which is quicker. If only the features are wanted, a FeatureIndex is quicker still.
  void features(std::span<const Cell> cells, Matches& matches) const;

  /// Inserts a feature, each of its curves through its zone. Returns its number: the lowest that is free.
  Index insert_feature(const Feature& feature, const StartLocator& locator = {});
  /// Removes a feature, and the edges and vertices that nothing else needs. Other features keep their numbers. It
  /// looks at every cell. Throws InvalidHandle if there is no such feature.
  void remove_feature(Index feature);

  Vertex insert_point(const AnyPoint& point, const StartLocator& locator = {}) override;
  std::vector<Edge> insert_curve(const AnyCurve& curve, const StartLocator& locator = {}) override;
  Edge split_edge(Edge e, const AnyPoint& point) override;
  /// As for any subdivision, but refused unless the same features cover the vertex and both edges.
  Edge merge_edges(Vertex v, const AnyMonotoneCurve& whole = {}) override;
  /// As for any subdivision, but refused if a polygon covers one side only, since it would leak: remove the feature
  /// instead. A feature that runs along the edge keeps its two ends.
  Face remove_edge(Edge e) override;

  std::size_t memory_bytes() const override;

 private:
  void changed(const Edit& edit) override;
  detail::Coverage& owners();
  void drop_if_unneeded(Vertex v);

  std::vector<std::string> labels_;
  std::set<Index> removed_;
  std::unique_ptr<detail::Coverage> coverage_;
};

}  // namespace geomlib
