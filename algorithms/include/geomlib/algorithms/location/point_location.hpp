#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/coordinates.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/point_list.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

class Sketch;

/// A query to a locator whose subdivision was destroyed, or was edited in a way that the locator does not follow.
class StaleLocator : public Error {
 public:
  using Error::Error;
};

/// A locator: it tells which face, edge or vertex of a subdivision holds a point.
///
///     auto locator = make_locator(subdivision);
///     Cell cell = locator->query(XY{2.35, 48.86});
///
/// A new locator builds its index in its constructor and implements `locate`. Any number of threads may query at once,
/// but not during an edit.
class PointLocation {
 public:
  PointLocation(const PointLocation&) = delete;
  PointLocation& operator=(const PointLocation&) = delete;
  virtual ~PointLocation() = default;

  /// The cell that holds the point. Throws StaleLocator rather than answer from an outdated index.
  Cell query(const Point2D& point) const {
    require_current();
    return locate(point);
  }
  /// The same for plain coordinates. Throws InvalidArgument on NaN or infinity.
  Cell query(XY point) const { return query(DoublePoint2D(point)); }

  /// The cell of each point, on up to `threads` threads; 0 means one for each core. Throws InvalidArgument if the
  /// sizes differ or a coordinate is not finite.
  void query_all(Coordinates points, std::span<Cell> cells, unsigned threads = 1) const;
  /// The same for a PointList. Points that are not doubles are located exactly.
  template <std::same_as<PointList> List>  // a template, so that an array of XY does not convert to both types
  void query_all(const List& points, std::span<Cell> cells, unsigned threads = 1) const {
    query_list(points, cells, threads);
  }

  /// The heap memory of the index, in bytes, without the subdivision; 0 if unknown.
  virtual std::size_t memory_bytes() const { return 0; }
  /// Adds the shapes of the index to a picture. By default there are none.
  virtual void sketch(Sketch& sketch) const;

  /// The subdivision that it answers for.
  const InspectablePlanarSubdivision& subdivision() const { return *subdivision_; }
  /// The tester that it asks.
  const GeomTester2D& tester() const { return *tester_; }

 protected:
  /// Keeps references to both. The tester must outlive the locator.
  explicit PointLocation(const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester = exact_tester());

  /// Answers one query.
  virtual Cell locate(const Point2D& point) const = 0;
  /// Answers many, whose coordinates are not yet checked. By default it calls `locate` for each.
  virtual void locate_all(Coordinates points, std::span<Cell> cells) const;
  /// Answers many that are not all doubles. By default it calls `locate` for each.
  virtual void locate_points(std::span<const Point2D* const> points, std::span<Cell> cells) const;

  /// A locator that follows edits calls this when its index has caught up with the subdivision.
  void mark_current() { seen_ = revision_->number; }
  /// Whether the index matches the subdivision.
  bool is_current() const { return revision_->number == seen_; }
  /// Throws StaleLocator unless the index matches the subdivision.
  void require_current() const {
    if (!is_current()) [[unlikely]] {
      throw_stale();
    }
  }

 private:
  [[noreturn]] static void throw_stale();
  void query_list(const PointList& points, std::span<Cell> cells, unsigned threads) const;

  const InspectablePlanarSubdivision* subdivision_;
  const GeomTester2D* tester_;
  std::shared_ptr<const detail::Revision> revision_;
  std::uint64_t seen_;
};

}  // namespace geomlib
