#pragma once

#include "geomlib/algorithms/partition/search.hpp"
#include "location/grid/face_grid.hpp"

namespace geomlib::detail::grid {

/// One query on the partition pattern, in which the tester decides about every edge of the point's leaf. It is what a
/// trace shows, what a user's tester hears, and the exact fallback of the fast path.
Cell search_grid(const FaceGrid& grid, const SearchQuery& query);

}  // namespace geomlib::detail::grid
