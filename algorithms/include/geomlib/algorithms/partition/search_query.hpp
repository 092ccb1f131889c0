#pragma once

#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

class SearchTracer;

/// What one partition search is about: the point, the subdivision that it is sought in, and the tester to ask.
class SearchQuery {
 public:
  /// Refers to all of them.
  SearchQuery(const Point2D& point, const InspectablePlanarSubdivision& subdivision, const GeomTester2D& tester,
              SearchTracer* tracer = nullptr);

  /// The point to locate.
  const Point2D& point() const { return *point_; }
  /// Where separators look up the points and curves of their vertices and edges.
  const InspectablePlanarSubdivision& subdivision() const { return *subdivision_; }
  /// The tester that decides.
  const GeomTester2D& tester() const { return *tester_; }
  /// Who hears the steps, or null.
  SearchTracer* tracer() const { return tracer_; }

  /// The point's exact coordinates, for a separator that holds bounds by which it can foresee the tester's answer.
  /// Both are NaN, so that no comparison succeeds, unless they are doubles and the tester is `exact_tester()`. Any
  /// other tester is thus asked every test.
  XY filter_xy() const { return filter_xy_; }

 private:
  const Point2D* point_;
  const InspectablePlanarSubdivision* subdivision_;
  const GeomTester2D* tester_;
  SearchTracer* tracer_;
  XY filter_xy_;
};

}  // namespace geomlib
