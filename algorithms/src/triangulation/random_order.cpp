#include "triangulation/random_order.hpp"

#include <array>
#include <bit>
#include <numeric>
#include <random>

#include "geomlib/combinatorial/detail/huge_pages.hpp"
#include "support/shuffle.hpp"

// The standard's distributions and its shuffle differ from one library to the next, so only its engine is used.

namespace geomlib::detail {

std::vector<Index> random_rounds(Index size, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  // A counting sort by round. Round 0 is the largest, and comes last.
  std::vector<std::uint8_t> round_of(size);
  std::array<Index, 33> counts{}, places{};
  for (std::uint8_t& round : round_of) {
    round = static_cast<std::uint8_t>(std::countr_zero(random()) / 2);
    ++counts[round];
  }
  Index first = 0;
  for (std::size_t round = counts.size(); round-- > 0; first += counts[round]) {
    places[round] = round % 2 == 0 ? first : first + counts[round] - 1;
  }
  std::vector<Index> order;
  assign_large(order, size, 0);
  for (Index i = 0; i < size; ++i) {
    order[places[round_of[i]]] = i;
    places[round_of[i]] += round_of[i] % 2 == 0 ? 1 : -1;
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
