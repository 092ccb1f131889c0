#include "triangulation/random_order.hpp"

#include <array>
#include <bit>
#include <numeric>
#include <random>

#include "support/shuffle.hpp"

// The standard's distributions and its shuffle differ from one library to the next, so only its engine is used.

namespace geomlib::detail {

std::vector<Index> random_rounds(Index size, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::array<std::vector<Index>, 33> rounds;
  for (Index i = 0; i < size; ++i) rounds[std::countr_zero(random()) / 2].push_back(i);

  std::vector<Index> order;
  order.reserve(size);
  for (std::size_t round = rounds.size(); round-- > 0;) {
    if (round % 2 == 0) {
      order.insert(order.end(), rounds[round].begin(), rounds[round].end());
    } else {
      order.insert(order.end(), rounds[round].rbegin(), rounds[round].rend());
    }
  }
  return order;
}

std::vector<Index> random_sample(Index size, unsigned ratio, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<Index> sample;
  for (Index i = 0; i < size; ++i) {
    if (random() % ratio == 0) sample.push_back(i);
  }
  return sample;
}

std::vector<Index> random_permutation(Index size, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  std::vector<Index> order(size);
  std::iota(order.begin(), order.end(), Index{0});
  shuffle(order, random);
  return order;
}

}  // namespace geomlib::detail
