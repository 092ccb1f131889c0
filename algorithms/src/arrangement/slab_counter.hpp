#pragma once

#include <cstddef>

#include "arrangement/sweep_input.hpp"

namespace geomlib::detail {

/// Whether it is certain that a map's curves cross in more points than the limit, input points apart. It does for
/// curved pieces what CrossingCounter does for straight ones, and knows a curve only by its `y_range`.
///
/// It cuts the plane into thin vertical slabs. Two curves that span a slab and have changed places at its far side
/// cross inside it, by the intermediate value theorem, and do so at a height that both reach there. Those pairs are the
/// inversions that an insertion sort meets. Crossings are distinct if their slabs differ or their ranges of height are
/// disjoint, and only such are counted. All comparisons are between enclosing intervals, so the count never exceeds the
/// true number. It leaves out unbounded pieces, and gives up, with false, where its work does not pay in crossings.
bool slabs_hold_more_crossings(const SweepInput& input, const SweptGeometry& geometry, std::size_t limit);

}  // namespace geomlib::detail
