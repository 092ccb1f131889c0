#pragma once

#include <cstddef>
#include <string>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib::detail {

/// Throws InvalidArgument unless an array has one entry for each point of a batch. `what` names its entries.
inline void require_one_each(std::size_t points, std::size_t entries, const char* what) {
  if (points == entries) return;
  throw InvalidArgument(std::to_string(points) + " points do not fit " + std::to_string(entries) + ' ' + what);
}

}  // namespace geomlib::detail
