#include "geomlib/algorithms/partition/search.hpp"

#include <limits>

#include "geomlib/algorithms/partition/sketch.hpp"
#include "geomlib/geometric/detail/filter.hpp"

namespace geomlib {

SearchQuery::SearchQuery(const Point2D& point, const InspectablePlanarSubdivision& subdivision,
                         const GeomTester2D& tester, SearchTracer* tracer)
    : point_(&point), subdivision_(&subdivision), tester_(&tester), tracer_(tracer) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  const Box box = point.box();
  filter_xy_ = box.is_exact() && detail::may_filter(tester) ? box.middle() : XY{nan, nan};
}

Cell detail::traced_search(SearchStatus& status, const SearchQuery& query) {
  return search_loop(status, query, *query.tracer());
}

std::string Separator::name(const SearchQuery& /*query*/) const { return "the separator"; }

std::string_view Separator::side_name(Sign side) const {
  if (side == Sign::zero) return "on";
  return side == Sign::negative ? "on the negative side of" : "on the positive side of";
}

void Separator::sketch(const SearchQuery& /*query*/, Sketch& /*sketch*/) const {}
void Separator::sketch_side(const SearchQuery& /*query*/, Sign /*side*/, Sketch& /*sketch*/) const {}

std::string Region::describe(const SearchQuery& /*query*/) const { return {}; }
void Region::sketch(const SearchQuery& /*query*/, Sketch& /*sketch*/) const {}

std::string SearchStatus::describe(const SearchQuery& /*query*/) const { return {}; }
void SearchStatus::sketch(const SearchQuery& /*query*/, Sketch& /*sketch*/) const {}

std::string CellRegion::describe(const SearchQuery& /*query*/) const {
  return "Only " + to_string(cell_) + " remains.";
}
void CellRegion::sketch(const SearchQuery& /*query*/, Sketch& sketch) const { sketch.cell(cell_, 0); }

std::string SeparableRegion::describe(const SearchQuery& query) const { return status_->describe(query); }
void SeparableRegion::sketch(const SearchQuery& query, Sketch& sketch) const { status_->sketch(query, sketch); }

}  // namespace geomlib
