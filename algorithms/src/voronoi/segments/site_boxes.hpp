#pragma once

#include <vector>

#include "geomlib/geometric/detail/filter.hpp"
#include "support/hilbert_order.hpp"
#include "voronoi/segments/site_table.hpp"

namespace geomlib::detail::segments {

/// A tree of bounding boxes over all sites, by which the checker finds them without trusting the diagram.
class SiteBoxes {
 public:
  explicit SiteBoxes(const SiteTable& sites) : boxes_(2 * std::size_t{sites.bound() - 1}) {
    const auto box_of = [&](Index number) {
      const Site& site = sites[number + 1];
      return site.is_point() ? site.box() : hull(sites[site.piece.ends[0]].box(), sites[site.piece.ends[1]].box());
    };
    std::vector<XY> middles;
    for (Index number = 0; number + 1 < sites.bound(); ++number) {
      middles.push_back(RoundedPoint(box_of(number)).finite_xy());
    }
    order_ = hilbert_order(middles);
    // Node i has the children 2i and 2i + 1, and the second half of the nodes are the leaves.
    for (std::size_t i = boxes_.size(); i-- > 1;) {
      boxes_[i] = i < order_.size() ? hull(boxes_[2 * i], boxes_[2 * i + 1]) : box_of(order_[i - order_.size()]);
    }
  }

  /// Calls `visit(site)` for each site that is in no box of which `is_clear(box)` holds.
  template <class IsClear, class Visit>
  void visit_unless(IsClear is_clear, Visit visit) const {
    for (std::vector<std::size_t> open{1}; !open.empty();) {
      const std::size_t node = open.back();
      open.pop_back();
      if (is_clear(boxes_[node])) continue;
      if (node < order_.size()) {
        open.insert(open.end(), {2 * node, 2 * node + 1});
      } else {
        visit(order_[node - order_.size()] + 1);
      }
    }
  }

 private:
  std::vector<Index> order_;
  std::vector<Box> boxes_;
};

}  // namespace geomlib::detail::segments
