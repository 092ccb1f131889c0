#pragma once

#include <cstdint>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::detail {

/// The order in which an incremental construction takes `size` items that are numbered in spatial order: in random
/// rounds, each about four times as large as the one before. This *biased randomised insertion order*, or BRIO, keeps
/// the expected bounds of a full shuffle (Amenta, Choi and Rote), while each item is close to the last, since the
/// rounds run forwards and backwards in turn.
std::vector<Index> random_rounds(Index size, std::uint64_t seed);

/// A random sample of the numbers below `size`, ascending, that has each with probability 1 / ratio.
std::vector<Index> random_sample(Index size, unsigned ratio, std::uint64_t seed);

/// The numbers below `size` in random order.
std::vector<Index> random_permutation(Index size, std::uint64_t seed);

}  // namespace geomlib::detail
