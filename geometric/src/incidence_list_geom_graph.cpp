#include "geomlib/geometric/incidence_list_geom_graph.hpp"

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/geometric/detail/unbounded_ends.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {
namespace {

/// Whether the curve holds the point or, if there is none, is unbounded in the given direction.
bool curve_reaches(const MonotoneCurve2D& curve, const AnyPoint& p, Direction if_infinite) {
  if (!p) return !curve.end(if_infinite);
  const GeomTester2D& tester = exact_tester();
  const AnyPoint left = curve.end(Direction::left), right = curve.end(Direction::right);
  return (!left || tester.compare_xy(p, left) != Sign::negative) &&
         (!right || tester.compare_xy(p, right) != Sign::positive) && tester.above_below(p, curve) == Sign::zero;
}

}  // namespace

AnyPoint IncidenceListGeomGraph2D::point(Vertex v) const {
  if (GEOMLIB_CHECKED) graph_.degree(v);  // throws if v is not good
  return v == infinite_ ? AnyPoint() : AnyPoint::borrow(points_[v.index()]);
}

AnyMonotoneCurve IncidenceListGeomGraph2D::curve(Edge e) const {
  if (GEOMLIB_CHECKED) graph_.is_directed(e);  // throws if e is not good
  return curves_[e.index()] ? AnyMonotoneCurve::borrow(curves_[e.index()]) : GeomGraph2D::curve(e);
}

void IncidenceListGeomGraph2D::clear() {
  graph_.clear();
  curves_.clear();
  points_.clear();
  infinite_ = {};
}

Vertex IncidenceListGeomGraph2D::insert_vertex(const AnyPoint& point) {
  if (!point && infinite_) throw InvalidEdit("the graph already has an infinite vertex");
  const Vertex v = graph_.insert_vertex();
  points_.resize(vertex_bound());
  points_[v.index()] = point;
  if (!point) infinite_ = v;
  return v;
}

void IncidenceListGeomGraph2D::remove_vertex(Vertex v) {
  graph_.remove_vertex(v);
  if (v == infinite_) infinite_ = {};
}

Edge IncidenceListGeomGraph2D::insert_edge(Vertex origin, Vertex destination, const AnyMonotoneCurve& curve) {
  for (const Vertex v : {origin, destination}) detail::require_handle(*this, v, "vertex");
  const AnyPoint from = point(origin), to = point(destination);
  if (from && to && exact_tester().compare_xy(from, to) == Sign::zero) throw InvalidEdit("the edge's ends are equal");
  if (!curve && !(from && to)) throw InvalidEdit("an unbounded edge needs a curve");
  if (curve && !(curve_reaches(curve, from, Direction::left) && curve_reaches(curve, to, Direction::right))) {
    throw InvalidEdit("the curve does not reach both ends of the edge");
  }
  if (!from || !to) detail::require_supported_ends(curve);
  const Edge e = graph_.insert_edge(origin, destination);
  curves_.resize(edge_bound());
  curves_[e.index()] = curve;
  return e;
}

}  // namespace geomlib
