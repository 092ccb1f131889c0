#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <vector>

#include "arrangement/run_table.hpp"
#include "geomlib/geometric/crossing_point.hpp"
#include "geomlib/geometric/detail/packed_geometry.hpp"
#include "geomlib/geometric/geometry_store.hpp"

namespace geomlib::detail {

/// A segment that shares its ends with the vertices, and so takes 16 bytes where a Segment2D takes 40. It lies behind
/// its two points in one array, and knows how far behind.
class PackedSegment final : public LinearCurve2D {
 public:
  PackedSegment(const DoublePoint2D& left, const DoublePoint2D& right) : behind_{words_to(left), words_to(right)} {}
  PackedSegment(const PackedSegment&) = delete;
  PackedSegment& operator=(const PackedSegment&) = delete;

  AnyPoint defining_point(Direction which) const override;
  std::array<Box, 2> defining_boxes() const override;
  AnyPoint end(Direction which) const override { return defining_point(which); }
  Sign side_of(const Point2D& p) const override;
  Box box() const override;
  int degree() const override { return 2; }

 private:
  static constexpr std::size_t word = alignof(DoublePoint2D);

  const std::byte* address() const { return reinterpret_cast<const std::byte*>(this); }
  std::uint32_t words_to(const DoublePoint2D& point) const {
    return static_cast<std::uint32_t>(static_cast<std::size_t>(address() - reinterpret_cast<const std::byte*>(&point)) /
                                      word);
  }
  XY xy(Direction which) const {
    const std::byte* point = address() - word * behind_[which == Direction::left ? 0 : 1];
    return std::launder(reinterpret_cast<const DoublePoint2D*>(point))->xy();
  }

  std::array<std::uint32_t, 2> behind_;  // 2^29 points and as many segments are under 2^32 words
};

/// The points and curves of an arrangement. Each is an object that stays where it is, so that the subdivision can lend
/// it, and the common kinds stand in plain arrays: input points that are doubles, the segments between those, and the
/// crossings of straight curves.
///
/// Points have numbers: first the input points from left to right, and then the crossings. So have curves: first those
/// that are not packed, and then the segments in the order of their first edges. The sweep numbers vertices and edges
/// in the same orders, so that a RunTable maps one to the other in next to no room wherever nothing crosses.
class SweptGeometry final : public PackedGeometry {
 public:
  const Point2D& point(Index vertex) const override { return numbered_point(point_numbers_[vertex]); }
  const MonotoneCurve2D& curve(Index edge) const override { return numbered_curve(curve_number(edge)); }
  std::size_t memory_bytes() const override;

  Index num_vertices() const { return point_numbers_.size(); }
  Index num_edges() const { return curve_numbers_.size(); }
  Index curve_number(Index edge) const { return curve_numbers_[edge]; }
  const Point2D& numbered_point(Index number) const {
    if (number < num_inputs_) return is_double(number) ? double_point(number) : *other_inputs_[number];
    if (number >= first_other_crossing) return *other_crossings_[number - first_other_crossing];
    return crossings_[(number - num_inputs_) / crossings_in_block][(number - num_inputs_) % crossings_in_block];
  }
  const MonotoneCurve2D& numbered_curve(Index number) const {
    if (number < other_curves_.size()) return *other_curves_[number];
    return *std::launder(reinterpret_cast<const PackedSegment*>(&array_[segment_offset(number)]));
  }
  /// Whether an input point is a DoublePoint2D.
  bool is_double(Index input) const { return other_inputs_.empty() || other_inputs_[input] == nullptr; }
  const DoublePoint2D& double_point(Index input) const {
    return *std::launder(reinterpret_cast<const DoublePoint2D*>(&array_[input * sizeof(DoublePoint2D)]));
  }
  /// Starts to fetch an input point, which may lie on two cache lines.
  [[gnu::always_inline]] void prefetch_input(Index input) const {
    __builtin_prefetch(&array_[input * sizeof(DoublePoint2D)]);
    __builtin_prefetch(&array_[(input + 1) * sizeof(DoublePoint2D) - 1]);
  }
  Index num_curves() const { return num_curves_; }

  // The steps of building it, in their order.

  /// The owner of all that is not packed.
  GeometryStore& store() { return store_; }
  /// Gives a number to a curve that stays where it is.
  Index add_curve(const MonotoneCurve2D& curve);
  /// Makes room for exactly so many input points, and for at most so many segments.
  void allocate(Index num_inputs, std::size_t num_segments);
  /// Sets the coordinates of an input point.
  void set_input(Index input, XY xy) { new (&array_[input * sizeof(DoublePoint2D)]) DoublePoint2D(xy); }
  /// Has a point that stays where it is stand for an input point.
  void set_input(Index input, const Point2D& point);
  /// Adds the segment between two input points that have coordinates, and returns its number.
  Index add_segment(Index left, Index right) {
    __builtin_prefetch(&array_[std::min(segment_offset(num_curves_) + 512, array_.size() - 1)]);
    new (&array_[segment_offset(num_curves_)]) PackedSegment(double_point(left), double_point(right));
    return num_curves_++;
  }
  /// Adds a crossing, and returns its number. It may move the earlier ones.
  Index add_crossing(const AnyPoint& point);
  /// Records the numbers of the vertices' points and of the edges' curves. Nothing moves after this.
  void finish(std::span<const Index> point_numbers, std::span<const Index> curve_numbers);

 private:
  static constexpr Index first_other_crossing = Index{1} << 31;
  static constexpr Index crossings_in_block = huge_page / sizeof(CrossingPoint2D);

  /// Unlike a plain byte, it is not cleared when an array of it is made.
  struct RawByte {
    RawByte() {}  // NOLINT(modernize-use-equals-default)
    std::byte value;
  };

  std::size_t segment_offset(Index number) const {
    return num_inputs_ * sizeof(DoublePoint2D) + (number - other_curves_.size()) * sizeof(PackedSegment);
  }

  GeometryStore store_;
  TightVector<RawByte> array_;  // the input points and then the segments, none of which needs its destructor
  std::vector<TightVector<CrossingPoint2D>> crossings_;  // in blocks, so that more of them cause no long copy
  TightVector<const Point2D*> other_inputs_;  // empty, or for each input point: null if it is a DoublePoint2D
  TightVector<const Point2D*> other_crossings_;
  TightVector<const MonotoneCurve2D*> other_curves_;
  Index num_inputs_ = 0, num_crossings_ = 0, num_curves_ = 0;
  RunTable<1> point_numbers_, curve_numbers_;
};

}  // namespace geomlib::detail
