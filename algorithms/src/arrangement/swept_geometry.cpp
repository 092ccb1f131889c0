#include "arrangement/swept_geometry.hpp"

#include <typeinfo>

#include "geomlib/arithmetic/determinant.hpp"
#include "geomlib/combinatorial/detail/slots.hpp"

namespace geomlib::detail {

AnyPoint PackedSegment::defining_point(Direction which) const { return DoublePoint2D(xy(which)); }

std::array<Box, 2> PackedSegment::defining_boxes() const {
  const XY a = xy(Direction::left), b = xy(Direction::right);
  return {Box{a.x, a.y}, Box{b.x, b.y}};
}

Sign PackedSegment::side_of(const Point2D& p) const {
  const Box near = p.box();
  if (!near.is_exact()) return LinearCurve2D::side_of(p);
  const XY a = xy(Direction::left), b = xy(Direction::right);
  return determinant_sign(b.x, a.x, near.y.lo, a.y, b.y, a.y, near.x.lo, a.x);
}

Box PackedSegment::box() const {
  const auto [left, right] = defining_boxes();
  return hull(left, right);
}

Index SweptGeometry::add_curve(const MonotoneCurve2D& curve) {
  other_curves_.push_back(&curve);
  return num_curves_++;
}

void SweptGeometry::allocate(Index num_inputs, std::size_t num_segments) {
  num_inputs_ = num_inputs;
  array_.resize(num_inputs * sizeof(DoublePoint2D) + num_segments * sizeof(PackedSegment));
}

void SweptGeometry::set_input(Index input, const Point2D& point) {
  other_inputs_.resize(num_inputs_);
  other_inputs_[input] = &point;
}

Index SweptGeometry::add_crossing(const AnyPoint& point) {
  const Point2D& object = *point;
  if (typeid(object) == typeid(CrossingPoint2D)) {
    if (num_crossings_ % crossings_in_block == 0) crossings_.emplace_back();
    if (num_crossings_ >= crossings_in_block / 16) crossings_.back().reserve(crossings_in_block);  // a huge page
    crossings_.back().push_back(static_cast<const CrossingPoint2D&>(object));
    return num_inputs_ + num_crossings_++;
  }
  other_crossings_.push_back(&store_.add(point));
  return first_other_crossing + static_cast<Index>(other_crossings_.size() - 1);
}

void SweptGeometry::finish(std::span<const Index> point_numbers, std::span<const Index> curve_numbers) {
  point_numbers_ = RunTable<1>(point_numbers);
  curve_numbers_ = RunTable<1>(curve_numbers);
  if (!crossings_.empty()) trim_tight(crossings_.back());
  trim_tight(other_crossings_);
  trim_tight(other_curves_);
}

std::size_t SweptGeometry::memory_bytes() const {
  std::size_t bytes = sizeof(*this) + store_.memory_bytes() + capacity_bytes(crossings_);
  for (const auto& block : crossings_) bytes += allocated_bytes(block);
  return bytes + point_numbers_.memory_bytes() + curve_numbers_.memory_bytes() +
         allocated_bytes(array_, other_inputs_, other_crossings_, other_curves_);
}

}  // namespace geomlib::detail
