#pragma once

#include <algorithm>
#include <functional>

#include "geomlib/algorithms/arrangement/matches.hpp"

namespace geomlib::detail {

/// A list of features that grows within a vector. The vector's size is the room, so appending clears no memory twice.
struct FeatureBuffer {
  /// Where so many more may be written.
  Index* room_for(std::size_t more) {
    if (size + more > numbers.size()) [[unlikely]] {
      numbers.resize(size + size / 2 + more);
    }
    return numbers.data() + size;
  }
  void append(std::span<const Index> features) {
    std::ranges::copy(features, room_for(features.size()));
    size += features.size();
  }

  std::vector<Index>& numbers;
  std::size_t size = 0;
};

/// Fills a Matches, point by point. If it is not finished, as after an exception, the Matches is left empty.
class MatchWriter {
 public:
  MatchWriter(Matches& matches, std::size_t points) : features{matches.features_}, matches_(matches) {
    matches.offsets_.resize(points + 1);
    matches.distances_.clear();
  }
  MatchWriter(const MatchWriter&) = delete;
  MatchWriter& operator=(const MatchWriter&) = delete;
  ~MatchWriter() {
    if (is_finished_) return;
    matches_.offsets_.clear();
    matches_.distances_.clear();
  }

  /// Where the features of each point end, which the caller sets.
  std::size_t* ends() { return matches_.offsets_.data() + 1; }
  std::vector<double>& distances() { return matches_.distances_; }
  void finish() { is_finished_ = true; }

  FeatureBuffer features;

 private:
  Matches& matches_;
  bool is_finished_ = false;
};

/// Calls `work(first, count, writer)` for parts of the points, on threads, and joins what they write.
void write_matches(std::size_t points, unsigned threads, Matches& matches,
                   const std::function<void(std::size_t, std::size_t, MatchWriter&)>& work);

}  // namespace geomlib::detail
