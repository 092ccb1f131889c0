#include "geomlib/algorithms/voronoi/voronoi_diagram.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "geomlib/combinatorial/error.hpp"
#include "triangulation/delaunay_builder.hpp"
#include "triangulation/distinct_points.hpp"
#include "voronoi/voronoi_geometry.hpp"

namespace geomlib {

/// Makes the topology: the dual of a Delaunay triangulation, less the edges whose two triangles share a circle. The
/// dual of a dart crosses it from right to left, and so has the cell of its tail to the left.
class VoronoiDiagram::Builder {
 public:
  /// Vertex i of the mesh is the site `numbers[i]`.
  Builder(VoronoiDiagram& diagram, const detail::HalfEdgeArrays& mesh, const std::vector<Index>& numbers)
      : diagram_(diagram), mesh_(mesh), numbers_(numbers) {}

  void build() {
    diagram_.sides_.assign(diagram_.cells_.size(), no_index);
    find_outer_face();
    if (mesh_.num_darts() == 0) return;
    number_edges();
    number_vertices();
    for (Index site = 0; site < mesh_.points().size(); ++site) link_cell(site);
  }

 private:
  /// Whether a is the upper site of their bisector, which for a vertical one is the site at smaller x.
  bool is_above(Index a, Index b) const {
    const detail::PointTable& sites = mesh_.points();
    const Sign higher = sites.tester().compare_y(sites.point(a), sites.point(b));
    return (higher != Sign::zero ? higher : sites.order(b, a)) == Sign::positive;
  }

  void find_outer_face() {
    Index lowest = 0;
    for (Index site = 1; site < mesh_.points().size(); ++site) {
      if (is_above(lowest, site)) lowest = site;
    }
    diagram_.outer_ = diagram_.face_at(numbers_[lowest]);
  }

  void number_edges() {
    duals_.assign(mesh_.num_darts(), no_index);
    Index count = 0;
    for (Index d = 0; d < mesh_.num_darts(); d += 2) {
      const bool on_hull =
          mesh_.face(d) == detail::HalfEdgeArrays::outside || mesh_.face(d ^ 1) == detail::HalfEdgeArrays::outside;
      const Index a = mesh_.tail(d), b = mesh_.head(d);
      if (!on_hull && mesh_.points().in_circle(a, b, mesh_.apex(d), mesh_.apex(d ^ 1)) == Sign::zero) continue;
      const Index rightward = is_above(a, b) ? d : d ^ 1;
      duals_[rightward] = count++;
      duals_[rightward ^ 1] = count++;
    }
    diagram_.links_.resize(count);
  }

  /// The triangles that are joined across edges without a dual are one vertex.
  void number_vertices() {
    vertices_.assign(mesh_.num_faces(), no_index);
    vertices_[detail::HalfEdgeArrays::outside] = 0;
    Index count = 1;
    std::vector<Index> stack;
    for (Index first = 0; first < mesh_.num_faces(); ++first) {
      if (vertices_[first] != no_index) continue;
      mesh_.spread(
          mesh_.side(first), stack, [&](Index d) { return duals_[d] == no_index; },
          [&](Index face) { return std::exchange(vertices_[face], count) == no_index; });
      ++count;
    }
    diagram_.spokes_.assign(count, no_index);
  }

  void link_cell(Index site) {
    const auto kept_after = [&](Index d) {
      for (d = mesh_.rotate(d); duals_[d] == no_index;) d = mesh_.rotate(d);
      return d;
    };
    const Index cell = numbers_[site], first = kept_after(mesh_.spoke(site));
    diagram_.sides_[cell] = duals_[first];
    Index d = first;
    do {
      const Index following = kept_after(d), dual = duals_[d];
      Link& link = diagram_.links_[dual];
      link.tail = vertices_[mesh_.face(d ^ 1)];
      link.face = cell;
      link.next = duals_[following];
      diagram_.links_[link.next].previous = dual;
      Index& spoke = diagram_.spokes_[link.tail];
      if (spoke == no_index || cell < diagram_.links_[spoke].face) spoke = dual;
      d = following;
    } while (d != first);
  }

  VoronoiDiagram& diagram_;
  const detail::HalfEdgeArrays& mesh_;
  const std::vector<Index>& numbers_;
  std::vector<Index> duals_;     // for each dart of the mesh
  std::vector<Index> vertices_;  // for each face of the mesh
};

VoronoiDiagram::VoronoiDiagram(const PointList& sites, VoronoiForm form, const GeomTester2D& tester) {
  if (sites.empty()) throw InvalidArgument("a Voronoi diagram needs at least one site");
  detail::PointTable table(sites, tester);
  detail::DistinctPoints distinct(table);
  cells_ = std::move(distinct.first_equal);
  num_cells_ = distinct.order.size();
  Builder(*this, detail::triangulate_sorted(table.subset(distinct.order), 1), distinct.order).build();
  geometry_ = detail::make_implicit_geometry(*this, std::move(table));
  if (form == VoronoiForm::explicit_coordinates) geometry_ = detail::make_explicit_geometry(*this, *geometry_);
}

VoronoiDiagram::~VoronoiDiagram() = default;

Face VoronoiDiagram::face_of_site(Index site) const {
  if (site >= cells_.size()) throw InvalidArgument("the diagram has no site " + std::to_string(site));
  return face_at(cells_[site]);
}

AnyPoint VoronoiDiagram::site(Face f) const { return geometry_->sites().point(index_of(f)); }

Index VoronoiDiagram::nearest_site(Cell cell) const {
  if (const Edge e = cell.edge()) return std::min(face_above(e), face_below(e)).index();
  if (const Vertex v = cell.vertex()) return left_face(first_dart(v)).index();
  return index_of(cell.face());
}

std::size_t VoronoiDiagram::memory_bytes() const {
  return detail::capacity_bytes(links_, spokes_, sides_, cells_) + geometry_->memory_bytes();
}

AnyPoint VoronoiDiagram::point(Vertex v) const {
  return stamp_.check(v, spokes_.size()) == 0 ? AnyPoint() : AnyPoint::borrow(geometry_->point(v));
}

AnyMonotoneCurve VoronoiDiagram::curve(Edge e) const {
  stamp_.check(e, edge_bound());
  return AnyMonotoneCurve::borrow(geometry_->curve(e));
}

}  // namespace geomlib
