#pragma once

#include "join/feature_grid.hpp"

namespace geomlib::detail::join {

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

/// Finds the answers for up to `batch_size` places in the plane. Those that need `append_filtered` get the bare
/// `list_answer`. Throws InvalidArgument if a coordinate is not finite.
void search_answers(const FeatureGrid& grid, std::span<const XY> places, Entry* answers);

/// Appends the features that cover a place, ascending. False, with none appended, if the leaf's integers cannot tell.
bool append_filtered(const FeatureGrid& grid, XY place, FeatureBuffer& features);

}  // namespace geomlib::detail::join
