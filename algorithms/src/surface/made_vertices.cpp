#include "surface/made_vertices.hpp"

#include <algorithm>

#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib::detail {
namespace {

/// Finds which of some vertices, given from left to right, is at a given place, in O(log n) time.
class SortedVertices {
 public:
  SortedVertices(const Arrangement& flat, std::vector<Vertex> vertices) : flat_(flat), vertices_(std::move(vertices)) {
    for (const Vertex v : vertices_) {
      const Interval x = flat_.point(v)->box().x;
      starts_.push_back(x.lo);
      reaches_.push_back(reaches_.empty() ? x.hi : std::max(reaches_.back(), x.hi));
    }
    for (std::size_t i = starts_.size(); i > 1; --i) starts_[i - 2] = std::min(starts_[i - 2], starts_[i - 1]);
  }

  /// None if there is none.
  Vertex at(const Point2D& place) const {
    const Interval x = place.box().x;
    const auto first = vertices_.begin() + (std::ranges::lower_bound(reaches_, x.lo) - reaches_.begin());
    const auto last = vertices_.begin() + (std::ranges::upper_bound(starts_, x.hi) - starts_.begin());
    if (first >= last) return {};
    const auto found = std::partition_point(first, last, [&](Vertex v) { return is_left_of(v, place); });
    return found != last && exact_tester().compare_xy(flat_.point(*found), place) == Sign::zero ? *found : Vertex();
  }

 private:
  bool is_left_of(Vertex v, const Point2D& place) const {
    return exact_tester().compare_xy(flat_.point(v), place) == Sign::negative;
  }

  const Arrangement& flat_;
  std::vector<Vertex> vertices_;
  std::vector<double> starts_, reaches_;  // the least x from each vertex on, and the greatest up to it
};

/// The vertex at a place, or none. The sweep numbers the vertices from left to right, and the infinite one last.
Vertex vertex_at_place(const Arrangement& flat, const Point2D& place) {
  Index low = 0, high = flat.vertex_bound() - (flat.infinite_vertex() ? 1 : 0);
  while (low < high) {
    const Index middle = low + (high - low) / 2;
    const Sign order = exact_tester().compare_xy(flat.point(Vertex(middle)), place);
    if (order == Sign::zero) return Vertex(middle);
    if (order == Sign::negative) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return {};
}

}  // namespace

std::vector<bool> find_made_vertices(const Surface& surface, const Map& map, const Arrangement& flat, bool has_outline,
                                     const PointList& bends) {
  std::vector<bool> is_made(flat.vertex_bound());
  if (has_outline) {
    for (const Dart d : flat.darts(flat.outer_face())) is_made[flat.tail(d).index()] = true;
  }
  for (const AnyPoint& bend : bends) {
    if (const Vertex v = vertex_at_place(flat, bend)) is_made[v.index()] = true;
  }
  std::vector<Vertex> doubtful;
  std::ranges::copy_if(flat.vertices(), std::back_inserter(doubtful), [&](Vertex v) { return is_made[v.index()]; });
  if (doubtful.empty()) return is_made;

  const SortedVertices made(flat, std::move(doubtful));
  const auto keep = [&](const AnyPoint& point) {
    if (const Vertex v = point ? made.at(surface.image(point)) : Vertex()) is_made[v.index()] = false;
  };
  for (const Feature& feature : map) {
    for (const Rings& polygon : feature.polygons) {
      for (const PointList& ring : polygon) std::ranges::for_each(ring, keep);
    }
    for (const PointList& polyline : feature.polylines) std::ranges::for_each(polyline, keep);
    std::ranges::for_each(feature.points, keep);
    for (const AnyCurve& curve : feature.curves) {
      if (curve->as_linear() == nullptr) continue;
      for (const Direction which : {Direction::left, Direction::right}) keep(curve->as_linear()->end(which));
    }
  }
  return is_made;
}

}  // namespace geomlib::detail
