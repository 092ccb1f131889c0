#pragma once

#include <utility>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

/// The polygon into which a Surface is laid, known in topology as its *fundamental polygon*.
///
///     SurfaceOutline torus{.corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}}, .glued_to = {2, 3, 0, 1}};
struct SurfaceOutline {
  /// A simple polygon, counterclockwise. Side i runs from corner i to the next. A surface without seams has none.
  std::vector<XY> corners{};
  /// For each side, the other side that it is glued to, evenly and start to end. An open side has `no_index`, and the
  /// map must not touch it.
  std::vector<Index> glued_to{};
  /// Where the surface goes on beyond open sides, as a cylinder does, a query's image is moved to the nearest place in
  /// this box. The box must stop between the map and those sides.
  Box window{Interval::whole(), Interval::whole()};
};

/// The image of a chain of edges: polylines within a SurfaceOutline, with a jump across a seam from each to the next.
class SurfacePath {
 public:
  /// A path that stands at a place, with room for some points.
  explicit SurfacePath(const AnyPoint& start, std::size_t capacity = 0) : pieces_(1) {
    pieces_[0].reserve(capacity);
    line_to(start);
  }

  /// Goes straight on to a place.
  void line_to(const AnyPoint& place) { pieces_.back().push_back(place); }
  /// Crosses a seam: goes from a place on the outline to one that is glued to it.
  void jump_to(const AnyPoint& place) { pieces_.emplace_back().push_back(place); }

  /// The polylines, in order. One may be a single point.
  const std::vector<PointList>& pieces() const& { return pieces_; }
  /// The same, taken from a path that is no longer needed.
  std::vector<PointList> pieces() && { return std::move(pieces_); }

 private:
  std::vector<PointList> pieces_;
};

}  // namespace geomlib
