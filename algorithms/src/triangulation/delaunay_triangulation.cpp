#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"

#include <utility>

#include "geomlib/geometric/observer.hpp"
#include "triangulation/delaunay_builder.hpp"
#include "triangulation/delaunay_removal.hpp"
#include "triangulation/distinct_points.hpp"

namespace geomlib {

DelaunayTriangulation::DelaunayTriangulation(const PointList& points, const TriangulationOptions& options) {
  detail::PointTable table(points, *options.tester);
  detail::DistinctPoints distinct(table);
  *mesh_ = detail::triangulate(std::move(table), distinct.order, options.seed);
  vertex_of_ = std::move(distinct.first_equal);
}

Vertex DelaunayTriangulation::insert(const AnyPoint& point, Dart start) {
  if (!start && last_inserted()) start = first_dart(last_inserted());
  const Index first = start ? mesh_->require(start) : no_index;

  const Index number = mesh_->add_point(point->box().is_exact() ? point : detached_copy(point));
  vertex_of_.push_back(no_index);
  detail::DelaunayBuilder builder(*mesh_);
  const detail::MeshPlace place = builder.locate(number, first);
  if (const Vertex old = place.cell.vertex()) {
    vertex_of_.back() = old.index();
    return vertex_of(number);
  }

  const Edit edit{.kind = Edit::Kind::replace_all};
  notify_before(edit);
  builder.insert(number, place);
  vertex_of_.back() = number;
  notify_after(edit);
  return vertex_of(number);
}

void DelaunayTriangulation::remove(Vertex v) {
  detail::require_handle(*this, v, "vertex");
  detail::DelaunayRemoval removal(*mesh_, v.index());
  const Edit edit{.kind = Edit::Kind::replace_all};
  notify_before(edit);
  removal.apply();
  vertex_of_[v.index()] = no_index;
  notify_after(edit);
}

}  // namespace geomlib
