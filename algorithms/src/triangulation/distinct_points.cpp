#include "triangulation/distinct_points.hpp"

#include <algorithm>
#include <numeric>

#include "support/hilbert_order.hpp"

namespace geomlib::detail {

DistinctPoints::DistinctPoints(const PointTable& points) {
  assign_large(order, points.size(), 0);
  reserve_large(first_equal, points.size());
  std::iota(order.begin(), order.end(), Index{0});
  first_equal = order;
  // Equal points that are not doubles may be rounded differently, so only an exact sort brings them together.
  if (points.all_doubles()) {
    sort_along_hilbert_curve(points.coordinates(), order);
  } else {
    std::stable_sort(order.begin(), order.end(),
                     [&](Index a, Index b) { return points.order(a, b) == Sign::negative; });
  }

  std::size_t kept = 0;
  for (std::size_t place = 0; place < order.size(); ++place) {
    __builtin_prefetch(&points.xy(order[std::min(place + 32, order.size() - 1)]));
    const Index i = order[place];
    if (kept > 0 && points.order(order[kept - 1], i) == Sign::zero) {
      first_equal[i] = order[kept - 1];
    } else {
      order[kept++] = i;
    }
  }
  order.resize(kept);
  if (!points.all_doubles()) sort_along_hilbert_curve(points.coordinates(), order);
}

}  // namespace geomlib::detail
