#pragma once

#include <cstddef>
#include <memory>

#include "geomlib/algorithms/voronoi/voronoi_diagram.hpp"

namespace geomlib {

/// A tester with which a whole query in a Voronoi diagram has degree 2, if the sites and the query point are integers.
/// This is the implicit Voronoi diagram of Liotta, Preparata and Tamassia.
///
///     VoronoiDiagram diagram(sites);
///     HalfIntegerTester2D tester(diagram);
///     Cell cell = make_locator(diagram, "chain", {.tester = &tester})->query(DoublePoint2D(3, 4));
///
/// A locator compares a query with the coordinates of vertices, and with edges. A vertex's coordinate is a fraction,
/// but an integer cannot tell it from any other number between the same two integers. So the tester keeps each
/// coordinate that is no integer as the half-integer next to it, and that comparison has degree 1. The test against an
/// edge compares the distances to its two sites, which has degree 2.
///
/// It passes these simpler tests on to another tester, and all others as they are. So its answers are exact for any
/// point, but the degree is higher for one that is not a pair of integers of magnitude below 2^52.
class HalfIntegerTester2D final : public GeomTester2D {
 public:
  /// Rounds all vertices, in O(n) time. Keeps references to the diagram and to the tester that gives the answers.
  explicit HalfIntegerTester2D(const VoronoiDiagram& diagram, const GeomTester2D& tester = exact_tester());
  ~HalfIntegerTester2D() override;

  /// The coordinates that stand for a finite vertex: integers or half-integers, of magnitude at most 2^52. Throws
  /// InvalidArgument for the infinite vertex.
  XY rounded(Vertex v) const;

  /// \cond
  Sign compare_x(const Point2D& p, const Point2D& q) const override;
  Sign compare_y(const Point2D& p, const Point2D& q) const override;
  Sign compare_xy(const Point2D& p, const Point2D& q) const override;
  Sign above_below(const Point2D& p, const MonotoneCurve2D& curve) const override;
  Sign left_right(const Point2D& p, const LinearCurve2D& line) const override;

  Sign left_right_turn(const Point2D& a, const Point2D& b, const Point2D& c) const override {
    return tester_->left_right_turn(a, b, c);
  }
  Sign acute_obtuse(const Point2D& a, const Point2D& b, const Point2D& c) const override {
    return tester_->acute_obtuse(a, b, c);
  }
  Sign in_circle(const Point2D& a, const Point2D& b, const Point2D& c, const Point2D& p) const override {
    return tester_->in_circle(a, b, c, p);
  }
  Sign inside_outside(const Point2D& p, const Circle2D& circle) const override {
    return tester_->inside_outside(p, circle);
  }
  Sign compare_distances(const Point2D& p, const Point2D& a, const Point2D& b) const override {
    return tester_->compare_distances(p, a, b);
  }
  Sign compare_near(const MonotoneCurve2D& a, const MonotoneCurve2D& b, const Point2D& p,
                    Direction side) const override {
    return tester_->compare_near(a, b, p, side);
  }
  Sign compare_at_infinity(const MonotoneCurve2D& a, const MonotoneCurve2D& b, Direction side) const override {
    return tester_->compare_at_infinity(a, b, side);
  }
  /// \endcond

 private:
  struct Tables;

  const VoronoiDiagram* diagram_;
  const GeomTester2D* tester_;
  std::unique_ptr<Tables> tables_;
};

}  // namespace geomlib
