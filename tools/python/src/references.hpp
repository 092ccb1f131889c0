#pragma once

/// \file
/// What Python holds of the library's objects. Python code may keep anything for as long as it likes, so each reference
/// shares the ownership of its object or, where the library only lends that, knows when the loan has ended.

#include <memory>

#include "casters.hpp"
#include "geomlib/algorithms/location/point_location.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib::python {

/// Keeps an object alive, or watches one that is lent.
class Lifetime {
 public:
  /// For an object that this owner keeps alive, or that lives for ever.
  explicit Lifetime(std::shared_ptr<const void> owner = nullptr) : owner_(std::move(owner)) {}
  /// For an object that is lent for as long as the token lives.
  static Lifetime of_loan(const std::shared_ptr<const void>& token) {
    Lifetime lifetime;
    lifetime.loan_ = token;
    lifetime.is_lent_ = true;
    return lifetime;
  }

  bool is_lent() const { return is_lent_; }
  /// Throws StaleLocator if the loan has ended.
  void require_alive() const {
    if (is_lent_ && loan_.expired()) throw StaleLocator("this was lent to a locator by certify or rank, and is gone");
  }

 private:
  std::shared_ptr<const void> owner_;
  std::weak_ptr<const void> loan_;
  bool is_lent_ = false;
};

/// A subdivision of the plane or of a surface.
class SubdivisionRef {
 public:
  SubdivisionRef(const InspectablePlanarSubdivision& planar, Lifetime lifetime)
      : graph_(&planar), planar_(&planar), lifetime_(std::move(lifetime)) {}
  explicit SubdivisionRef(const std::shared_ptr<const InspectablePlanarSubdivision>& planar)
      : SubdivisionRef(*planar, Lifetime(planar)) {}
  explicit SubdivisionRef(const std::shared_ptr<const SurfaceArrangement>& arrangement)
      : graph_(arrangement.get()), on_surface_(arrangement.get()), lifetime_(arrangement) {}

  const InspectableEmbeddedPlanarGraph& graph() const {
    lifetime_.require_alive();
    return *graph_;
  }
  /// Throws Unsupported on a surface.
  const InspectablePlanarSubdivision& planar() const {
    lifetime_.require_alive();
    if (planar_ == nullptr) throw Unsupported("this needs a subdivision of the plane, and not of another surface");
    return *planar_;
  }
  /// Null in the plane.
  const SurfaceArrangement* on_surface() const { return on_surface_; }
  const Lifetime& lifetime() const { return lifetime_; }

  /// The handle, or throws InvalidHandle if the subdivision does not have it. The library takes that for granted.
  Cell checked(Cell cell) const {
    if (!graph().has(cell.face()) && !graph().has(cell.edge()) && !graph().has(cell.vertex())) {
      throw InvalidHandle("the subdivision has no " + to_string(cell));
    }
    return cell;
  }
  template <class Tag>
  Handle<Tag> checked(Handle<Tag> handle) const {
    if constexpr (std::is_same_v<Handle<Tag>, Dart>) {
      checked(Cell(edge_of(handle)));
    } else {
      checked(Cell(handle));
    }
    return handle;
  }

 private:
  const InspectableEmbeddedPlanarGraph* graph_;
  const InspectablePlanarSubdivision* planar_ = nullptr;
  const SurfaceArrangement* on_surface_ = nullptr;
  Lifetime lifetime_;
};

/// A point that depends on no other object.
struct PointValue {
  AnyPoint point;
};

/// A Point, or any pair of numbers, exactly.
AnyPoint to_point(py::handle object);

/// Throws InvalidArgument if the point is beyond an end of the curve, where the library leaves some tests undefined.
void require_in_range(const Point2D& p, const MonotoneCurve2D& curve);

/// The curve of an edge.
struct CurveRef {
  SubdivisionRef subdivision;
  Edge edge;
};

/// A tester.
struct TesterRef {
  const GeomTester2D* tester = &exact_tester();
  Lifetime lifetime{};

  const GeomTester2D& get() const {
    lifetime.require_alive();
    return *tester;
  }
};

/// A locator with all that it refers to. It has one of the two kinds.
struct LocatorRef {
  SubdivisionRef subdivision;
  TesterRef tester;
  std::shared_ptr<const PointLocation> in_plane{};
  std::shared_ptr<const SurfaceLocator> on_surface{};

  void require_alive() const {
    subdivision.lifetime().require_alive();
    tester.lifetime.require_alive();
  }
  /// Throws Unsupported on a surface.
  const PointLocation& planar() const {
    require_alive();
    subdivision.planar();
    return *in_plane;
  }
};

}  // namespace geomlib::python
