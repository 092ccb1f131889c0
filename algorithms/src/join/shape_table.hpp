#pragma once

#include <bit>
#include <deque>
#include <vector>

#include "geomlib/geometric/map.hpp"
#include "join/flat_array.hpp"
#include "location/grid/items.hpp"

namespace geomlib {
class Surface;
}

namespace geomlib::detail::join {

/// A map has fewer points, and fewer features, than this.
inline constexpr Index most_numbers = (Index{1} << 29) - 2;

/// The geometry of a map in flat arrays.
///
/// All points are in one list, in which each ring, polyline and single point is a run called a *chain*. A ring repeats
/// its first point at its end, and no point equals the one before it in its chain. As a Cell, a segment has the number
/// of its first point, a chain of one point is that vertex, and the x-monotone pieces of the curves are the edges that
/// follow the last point. A polygon has the number of its first ring's chain.
class ShapeTable final : public grid::EdgeGeometry {
 public:
  struct Chain {
    Index first;  ///< Its first point. It ends where the next chain starts.
    Index feature;
    Index polygon;  ///< The polygon that it bounds, or else one of the two numbers below.

    bool is_ring() const { return polygon < polyline; }
  };
  static constexpr Index polyline = no_index - 1, single_point = no_index;

  ShapeTable() : EdgeGeometry(exact_tester()) {}

  /// Copies a map. Returns the widths of the points' boxes, or nothing if all points are doubles.
  LargeVector<grid::BoxWidth> fill(const Map& map);
  /// Adds a curve to a feature. Curves come by ascending feature.
  void add_curve(const AnyCurve& curve, Index feature);
  /// Adds the shapes to the features of a map that has enough.
  void copy_into(Map& map) const;
  /// Whether arrays from a file fit together.
  bool is_valid(std::size_t num_features) const;

  Index num_points() const { return static_cast<Index>(corners.size()); }
  Index chain_end(Index chain) const { return chain + 1 < chains.size() ? chains[chain + 1].first : num_points(); }
  bool all_doubles() const { return sources.empty() && exact_places.empty(); }
  AnyPoint point(Index place) const;
  Box box_of(Index place) const {
    return all_doubles() ? Box{corners[place].x, corners[place].y} : point(place)->box();
  }
  /// The order of two points from left to right.
  Sign compare(Index a, Index b) const {
    if (!all_doubles()) return compare_exactly(a, b);
    const XY p = corners[a], q = corners[b];
    return p.x != q.x ? compare_numbers(p.x, q.x) : compare_numbers(p.y, q.y);
  }

  bool is_piece(Cell cell) const { return cell.index() >= num_points(); }
  /// Whether a cell from a file can be used.
  bool has(Cell cell) const {
    if (cell.vertex()) return cell.index() < num_points();
    return cell.edge() && cell.index() + 1 != num_points() && cell.index() < num_points() + pieces.size();
  }
  /// Equal for cells that `are_same`.
  std::uint64_t hash(Cell cell) const {
    if (is_piece(cell)) return cell.index();
    const auto mixed = [](XY p) {
      const std::uint64_t sum = std::bit_cast<std::uint64_t>(p.x) + std::rotl(std::bit_cast<std::uint64_t>(p.y), 29);
      return (sum ^ sum >> 32) * 0x9E3779B97F4A7C15ULL;
    };
    return mixed(corners[cell.index()]) + (cell.edge() ? mixed(corners[cell.index() + 1]) : 0);
  }
  /// True only if two vertices, or two segments in either direction, have the same points. It may miss fractions whose
  /// boxes differ.
  bool are_same(Cell a, Cell b) const {
    if (a.kind() != b.kind() || is_piece(a) || is_piece(b)) return a == b;
    const Index i = a.index(), j = b.index();
    if (a.vertex()) return are_same_points(i, j);
    return (are_same_points(i, j + 1) && are_same_points(i + 1, j)) ||
           (are_same_points(i, j) && are_same_points(i + 1, j + 1));
  }
  /// The feature that an edge or vertex belongs to, in O(log n) time.
  Index feature_of(Cell cell) const;
  /// Whether a point lies on an edge, its ends included, or on a vertex.
  bool holds(Cell cell, const Point2D& query) const;
  AnyPoint end(Edge e, Direction which) const override;
  AnyMonotoneCurve curve(Edge e) const override;

  FlatArray<XY> corners;  ///< Each point if it is a pair of doubles, else the lower left corner of its box.
  FlatArray<Chain> chains;

  /// For a flattened map: the coordinates that a point is the image of, or NaN. Empty if none has any.
  FlatArray<XY> sources;
  const Surface* surface = nullptr;
  /// The other points that are not doubles, by ascending place.
  FlatArray<Index> exact_places;
  std::vector<AnyPoint> exact_points;

  /// Each with its feature. The pieces may borrow from the curves.
  std::deque<std::pair<AnyCurve, Index>> curves;
  std::vector<std::pair<AnyMonotoneCurve, Index>> pieces;
  Index first_curved_feature = no_index;  ///< The first with a piece that is not straight.

 private:
  class Writer;

  Sign compare_exactly(Index a, Index b) const;
  bool are_same_points(Index a, Index b) const {
    if (corners[a] != corners[b]) return false;
    return all_doubles() || (!sources.empty() && sources[a] == sources[b]) || compare_exactly(a, b) == Sign::zero;
  }
};

}  // namespace geomlib::detail::join
