#pragma once

/// \file
/// Arguments of FeatureIndex's queries. They convert from all that a caller has, so they are seldom named.

#include <concepts>
#include <memory>

#include "geomlib/geometric/coordinates.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

class Real;

/// A view of many points: doubles in any layout that Coordinates takes, or a PointList, whose points count exactly.
class QueryPoints {
 public:
  /// An array of XY, two arrays `{xs, ys}`, an Eigen matrix with two columns, or Coordinates.
  template <class... Arrays>
    requires std::constructible_from<Coordinates, const Arrays&...>
  QueryPoints(const Arrays&... arrays) : coordinates_(arrays...) {}
  /// Points of any kind.
  QueryPoints(const PointList& list) : coordinates_(list.coordinates()), list_(list.all_doubles() ? nullptr : &list) {}

  /// The number of points.
  std::size_t size() const { return coordinates_.size(); }
  /// The i-th point. Throws InvalidArgument on NaN or infinity.
  AnyPoint operator[](std::size_t i) const {
    return list_ != nullptr ? (*list_)[first_ + i] : DoublePoint2D(coordinates_[i]);
  }
  /// `count` points from `first` on.
  QueryPoints slice(std::size_t first, std::size_t count) const {
    QueryPoints part = *this;
    part.coordinates_ = coordinates_.slice(first, count);
    part.first_ += first;
    return part;
  }
  /// Whether `coordinates()` is exact.
  bool all_doubles() const { return list_ == nullptr; }
  /// All coordinates, rounded where they are not doubles.
  Coordinates coordinates() const { return coordinates_; }

 private:
  Coordinates coordinates_;
  const PointList* list_ = nullptr;
  std::size_t first_ = 0;  // in the list
};

/// How far a search reaches. Both constructors throw InvalidArgument for what is negative or not a number.
class Radius {
 public:
  /// A double, which may be infinite.
  Radius(double distance);
  /// Any exact number, such as 1/10.
  Radius(const Real& distance);

  /// Doubles that enclose it.
  Interval range() const { return range_; }
  /// Its value, which must be finite.
  Real exact() const;

 private:
  Interval range_;
  std::shared_ptr<const Real> exact_;  // null for a double
};

}  // namespace geomlib
