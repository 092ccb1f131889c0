#pragma once

#include <algorithm>
#include <vector>

#include "geomlib/algorithms/arrangement/arrangement.hpp"

namespace geomlib::detail {

/// Finds which of some vertices is at a given place, in O(log n) time.
class SortedVertices {
 public:
  SortedVertices(const Arrangement& flat, std::vector<Vertex> vertices) : flat_(flat), vertices_(std::move(vertices)) {
    const auto is_left = [&](Vertex a, Vertex b) { return a != b && is_left_of(a, flat_.point(b)); };
    if (!std::ranges::is_sorted(vertices_, is_left)) std::ranges::sort(vertices_, is_left);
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

}  // namespace geomlib::detail
