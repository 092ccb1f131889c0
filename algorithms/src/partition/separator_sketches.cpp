// The words and pictures of the shared separators, for traces. Nothing here decides anything.
#include "partition/separator_sketches.hpp"

#include <cmath>
#include <limits>
#include <utility>

#include "geomlib/algorithms/partition/separators.hpp"
#include "geomlib/geometric/linear_curve.hpp"

namespace geomlib {

namespace detail {

std::string_view left_or_right(Sign side) {
  return side == Sign::zero ? "on" : side == Sign::negative ? "left of" : "right of";
}

XY place(const InspectablePlanarSubdivision& subdivision, Vertex vertex) {
  return subdivision.point(vertex)->approximate();
}

void sketch_beside(XY lower, XY upper, Sign side, Sketch& sketch) {
  if (side == Sign::positive) std::swap(lower, upper);
  sketch.half_plane(lower, upper, 0);
}

}  // namespace detail

namespace {

constexpr double picture_edge = std::numeric_limits<double>::infinity();

std::string_view below_or_above(Sign side) {
  return side == Sign::zero ? "on" : side == Sign::negative ? "below" : "above";
}

}  // namespace

std::string VertexRegion::name(const SearchQuery& /*query*/) const { return to_string(cell()); }
std::string_view VertexRegion::side_name(Sign side) const { return detail::left_or_right(side); }

void VertexRegion::sketch(const SearchQuery& query, Sketch& sketch) const {
  const double x = detail::place(query.subdivision(), cell().vertex()).x;
  sketch.segment({x, -picture_edge}, {x, picture_edge}, 0);
  sketch.cell(cell(), 0);
}

void VertexRegion::sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const {
  const double x = detail::place(query.subdivision(), cell().vertex()).x;
  detail::sketch_beside({x, 0}, {x, 1}, side, sketch);
}

std::string EdgeRegion::name(const SearchQuery& /*query*/) const { return to_string(cell()); }
std::string_view EdgeRegion::side_name(Sign side) const { return detail::left_or_right(side); }
void EdgeRegion::sketch(const SearchQuery& /*query*/, Sketch& sketch) const { sketch.cell(cell(), 0); }

void EdgeRegion::sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const {
  const AnyMonotoneCurve curve = query.subdivision().curve(cell().edge());
  const LinearCurve2D& line = *curve->as_linear();
  const auto [left, right] = line.defining_boxes();
  detail::sketch_beside(left.middle(), right.middle(), line.slope_sign() == Sign::negative ? -side : side, sketch);
}

std::string CurveRegion::name(const SearchQuery& /*query*/) const { return to_string(cell()); }
std::string_view CurveRegion::side_name(Sign side) const { return below_or_above(side); }
void CurveRegion::sketch(const SearchQuery& /*query*/, Sketch& sketch) const { sketch.cell(cell(), 0); }

void CurveRegion::sketch_side(const SearchQuery& /*query*/, Sign side, Sketch& sketch) const {
  sketch.beyond(cell().edge(), side, 0);
}

std::string HorizontalLine::name(const SearchQuery& /*query*/) const {
  return "the horizontal line through " + to_string(vertex_.cell());
}
std::string_view HorizontalLine::side_name(Sign side) const { return below_or_above(side); }

void HorizontalLine::sketch(const SearchQuery& query, Sketch& sketch) const {
  const double y = detail::place(query.subdivision(), vertex_.cell().vertex()).y;
  sketch.segment({-picture_edge, y}, {picture_edge, y}, 0);
  sketch.cell(vertex_.cell(), 0);
}

void HorizontalLine::sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const {
  const double y = detail::place(query.subdivision(), vertex_.cell().vertex()).y;
  detail::sketch_beside({0, y}, {1, y}, -side, sketch);
}

std::string HorizontalInterval::name(const SearchQuery& /*query*/) const {
  return "the horizontal interval from " + (left_.cell() ? to_string(left_.cell()) : "the far left") + " to " +
         (right_.cell() ? to_string(right_.cell()) : "the far right");
}
std::string_view HorizontalInterval::side_name(Sign side) const { return detail::left_or_right(side); }

void HorizontalInterval::sketch(const SearchQuery& query, Sketch& sketch) const {
  const double y = query.point().approximate().y;
  const auto end = [&](const VertexRegion& vertex, double open) {
    return vertex.cell() ? detail::place(query.subdivision(), vertex.cell().vertex()) : XY{open, y};
  };
  sketch.segment(end(left_, -picture_edge), end(right_, picture_edge), 0);
}

void HorizontalInterval::sketch_side(const SearchQuery& query, Sign side, Sketch& sketch) const {
  const VertexRegion& end = side == Sign::negative ? left_ : right_;
  if (end.cell()) end.sketch_side(query, side, sketch);
}

}  // namespace geomlib
