#pragma once

#include <cstddef>
#include <memory>

#include "geomlib/geometric/curve.hpp"

namespace geomlib {

/// Owns points and curves at addresses that never change, also when the store is moved. Points and segments of doubles
/// are stored without a holder's overhead. What is added as borrowed stays borrowed, at no cost. So an index
/// can keep a pointer to a subdivision's point whether the subdivision lends it or makes it on the spot:
///
///     GeometryStore store;
///     const Point2D& kept = store.add(subdivision.point(v));
class GeometryStore {
 public:
  /// \name Lifetime
  /// @{

  /// It can be moved but not copied.
  GeometryStore();
  GeometryStore(GeometryStore&& other) noexcept;
  GeometryStore& operator=(GeometryStore&& other) noexcept;
  ~GeometryStore();
  /// @}

  /// Stores a point.
  const Point2D& add(XY point);
  /// Stores a point.
  const Point2D& add(const AnyPoint& point);
  /// Stores the segment between two distinct points.
  const MonotoneCurve2D& add_segment(XY a, XY b);
  /// Stores an x-monotone curve.
  const MonotoneCurve2D& add(const AnyMonotoneCurve& curve);
  /// Stores a curve that x-monotone pieces may borrow from.
  const Curve2D& add_whole(const AnyCurve& curve);

  /// The heap memory in use, in bytes, apart from what the objects themselves allocate.
  std::size_t memory_bytes() const;

 private:
  struct Pools;
  std::unique_ptr<Pools> pools_;
};

}  // namespace geomlib
