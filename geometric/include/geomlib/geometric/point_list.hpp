#pragma once

#include <cstddef>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include "geomlib/combinatorial/range.hpp"
#include "geomlib/geometric/coordinates.hpp"
#include "geomlib/geometric/point.hpp"

namespace geomlib {

/// A list of points of any kinds that takes 16 bytes a point while all are doubles.
///
///     PointList corners{{0, 0}, {4, 0}};
///     corners.push_back(HomogeneousPoint2D(1, 2, 3));
///     for (const AnyPoint& corner : corners) use(corner->approximate());
class PointList {
  struct Cursor {
    const PointList* list = nullptr;
    std::size_t i = 0;
    AnyPoint get() const { return (*list)[i]; }
    void advance() { ++i; }
    bool done() const { return list == nullptr || i == list->size(); }
    bool operator==(const Cursor&) const = default;
  };

 public:
  /// An empty list.
  PointList() = default;
  /// A list of doubles. Throws InvalidArgument on NaN or infinity.
  PointList(std::vector<XY> coordinates);
  /// A list of doubles. Throws InvalidArgument on NaN or infinity.
  PointList(std::initializer_list<XY> coordinates) : PointList(std::vector<XY>(coordinates)) {}

  /// A copy of doubles in any layout. Throws InvalidArgument on NaN or infinity.
  static PointList from(Coordinates coordinates);
  /// A copy of an Eigen matrix with one row for each point and two columns.
  template <class Matrix>
    requires requires(const Matrix& m) { m.data() + m.rowStride() + m.colStride(); }
  PointList(const Matrix& matrix) : PointList(from(matrix)) {}

  /// Appends a point. Throws InvalidArgument on NaN or infinity.
  void push_back(XY xy);
  /// Appends a point of any kind.
  void push_back(const AnyPoint& point);
  /// Makes room for this many points in all.
  void reserve(std::size_t count);
  /// Removes all points.
  void clear();

  /// The number of points.
  std::size_t size() const { return coordinates_.size(); }
  /// Whether there are none.
  bool empty() const { return coordinates_.empty(); }
  /// The i-th point, as a value that does not depend on the list.
  AnyPoint operator[](std::size_t i) const { return all_doubles() ? DoublePoint2D(coordinates_[i]) : points_[i]; }
  /// A forward iterator at the first point. It gives each point as `operator[]` does.
  auto begin() const { return Range<Cursor>::Iterator({this, 0}); }
  /// Past the last point.
  auto end() const { return Range<Cursor>::Iterator({this, size()}); }

  /// Whether `coordinates()` is exact.
  bool all_doubles() const { return points_.empty(); }
  /// All coordinates, rounded where they are not doubles.
  std::span<const XY> coordinates() const { return coordinates_; }

 private:
  std::vector<XY> coordinates_;
  std::vector<AnyPoint> points_;  // empty, or all of the points
};

}  // namespace geomlib
