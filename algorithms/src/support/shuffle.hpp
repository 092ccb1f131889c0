#pragma once

#include <cstddef>
#include <random>
#include <utility>
#include <vector>

namespace geomlib::detail {

/// The Fisher-Yates shuffle. The standard fixes the numbers of its engines, but not what `std::shuffle` makes of them,
/// so only this one gives the same order for a seed with every standard library.
template <class Item>
void shuffle(std::vector<Item>& items, std::mt19937_64& random) {
  for (std::size_t i = 0; i < items.size(); ++i) std::swap(items[i], items[random() % (i + 1)]);
}

}  // namespace geomlib::detail
