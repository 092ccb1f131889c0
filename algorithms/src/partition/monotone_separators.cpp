#include "geomlib/algorithms/partition/monotone_separators.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {
namespace {

/// The greatest float that is not above the value.
float float_below(double value) {
  constexpr double largest = std::numeric_limits<float>::max();
  const auto nearest = static_cast<float>(std::clamp(value, -largest, largest));
  return nearest <= value ? nearest : std::nextafter(nearest, -std::numeric_limits<float>::infinity());
}

}  // namespace

StoredLine::StoredLine(const InspectablePlanarSubdivision& subdivision, Vertex through) : vertex(through.index()) {
  const Interval y = subdivision.point(through)->box().y;
  low = float_below(y.lo);
  high = -float_below(-y.hi);
}

StoredEdge::StoredEdge(const MonotoneSubdivision& monotone, const MonotoneEdge& source)
    : MonotoneEdge(source), face(monotone.original_face(source.left)) {
  const InspectablePlanarSubdivision& original = monotone.original();
  if (kind == Kind::original) {
    filter = LineFilter::left_right(*original.curve(edge)->as_linear());
  } else if (kind == Kind::diagonal) {
    filter = LineFilter(original.point(top)->box(), original.point(bottom)->box());
  }
}

Discrimination MonotoneEdgeSeparator::which_side(const SearchQuery& query) const {
  const Sign plain = edge_->filter.side(query.filter_xy());
  return plain != Sign::zero ? Discrimination{plain} : ask_tester(query);
}

// Not inlined, so that the common case above needs no stack frame.
[[gnu::noinline]] Discrimination MonotoneEdgeSeparator::ask_tester(const SearchQuery& query) const {
  const InspectablePlanarSubdivision& original = query.subdivision();
  const StoredEdge& e = *edge_;
  if (e.kind == MonotoneEdge::Kind::escape) {
    if (is_at_bottom(query)) return {Sign::zero, &bottom_};
    return {e.edge ? EdgeRegion(e.edge).which_side(query).side : Sign::positive, &inside_};
  }
  if (e.kind == MonotoneEdge::Kind::original && e.bottom && e.top &&
      original.curve(e.edge)->as_linear()->is_horizontal()) {
    const HorizontalInterval interval(e.bottom, e.top, e.edge);
    const Discrimination outcome = interval.which_side(query);
    if (outcome.side != Sign::zero) return {outcome.side};
    const Vertex end = outcome.region->cell().vertex();
    return {Sign::zero, !end ? &inside_ : end == e.bottom ? &bottom_ : &top_};
  }
  const Sign side =
      e.kind == MonotoneEdge::Kind::original
          ? EdgeRegion(e.edge).which_side(query).side
          : query.tester().left_right_turn(original.point(e.top), original.point(e.bottom), query.point());
  return {side, side == Sign::zero && is_at_bottom(query) ? &bottom_ : &inside_};
}

bool MonotoneEdgeSeparator::is_at_bottom(const SearchQuery& query) const {
  return edge_->bottom && VertexRegion(edge_->bottom).which_side(query).side == Sign::zero;
}

}  // namespace geomlib
