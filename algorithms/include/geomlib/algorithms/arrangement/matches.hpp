#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib {

namespace detail {
class MatchWriter;
}

/// The features that each of many points matches, in two flat arrays. One that is used again keeps its memory.
///
///     const FeatureIndex index(map);
///     Matches matches;
///     index.query_all(points, matches);
///     for (Index feature : matches[0]) std::cout << index.label(feature);
class Matches {
 public:
  /// The number of points.
  std::size_t size() const { return offsets_.empty() ? 0 : offsets_.size() - 1; }
  /// The features of the i-th point, ascending.
  std::span<const Index> operator[](std::size_t i) const {
    return {features_.data() + offsets_[i], offsets_[i + 1] - offsets_[i]};
  }

  /// Where each point's features start in `features()`, and then their total number. Empty before the first query.
  std::span<const std::size_t> offsets() const { return offsets_; }
  /// The features of all points, one point after the other.
  std::span<const Index> features() const { return {features_.data(), offsets_.empty() ? 0 : offsets_.back()}; }
  /// After `FeatureIndex::within_all`, the distance of each of those. Empty after any other query.
  std::span<const double> distances() const { return distances_; }

 private:
  friend class detail::MatchWriter;

  std::vector<std::size_t> offsets_;
  std::vector<Index> features_;  // with spare room at the end
  std::vector<double> distances_;
};

}  // namespace geomlib
