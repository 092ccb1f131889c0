#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "geomlib/algorithms/detail/stamp.hpp"
#include "geomlib/geometric/inspectable_subdivision.hpp"
#include "geomlib/geometric/point_list.hpp"
#include "geomlib/geometric/tester.hpp"

namespace geomlib {

namespace detail {
class VoronoiGeometry;
}

/// How a Voronoi diagram holds its geometry. Both are exact, and give the same cells with the same numbers.
enum class VoronoiForm {
  /// A vertex is the sites round it, and an edge is the two sites that it separates. The test of a point against an
  /// edge compares two distances, which has degree 2. An edge's `curve` is the whole bisector.
  implicit_sites,
  /// A vertex is two fractions, and an edge is a segment, ray or line through such points. The test has degree 6.
  explicit_coordinates,
};

/// The Voronoi diagram of some points, the sites: an unbounded subdivision that any locator for rays and lines takes.
///
///     VoronoiDiagram diagram(sites);
///     Cell cell = make_locator(diagram, "ric")->query(point);  // face i if site i is the only nearest one
///
/// Face i is the cell of site i; a site that repeats an earlier one leaves its index unused. So `outer_face` need not
/// be face 0. Sites on one empty circle share one vertex, so no edge has zero length. Vertex 0 is the infinite one,
/// unless there is only one cell. Every edge runs forward from left to right.
class VoronoiDiagram final : public virtual InspectablePlanarSubdivision {
 public:
  /// Builds it from the Delaunay triangulation, and copies the sites. Only the construction asks the tester. Throws
  /// InvalidArgument if there is no site.
  explicit VoronoiDiagram(const PointList& sites, VoronoiForm form = VoronoiForm::implicit_sites,
                          const GeomTester2D& tester = exact_tester());
  VoronoiDiagram(const VoronoiDiagram&) = delete;
  VoronoiDiagram& operator=(const VoronoiDiagram&) = delete;
  ~VoronoiDiagram() override;

  /// The number of sites, repeats included.
  std::size_t num_sites() const { return cells_.size(); }
  /// The face of a site. Throws InvalidArgument if there is no such site.
  Face face_of_site(Index site) const;
  /// The site of a face.
  AnyPoint site(Face f) const;
  /// The lowest number among the sites that are nearest to the points of a face, an edge or a finite vertex. O(1).
  Index nearest_site(Cell cell) const;
  /// The heap memory in use, in bytes, apart from the digits of fractions.
  std::size_t memory_bytes() const;

  /// \cond
  Index vertex_bound() const override { return static_cast<Index>(spokes_.size()); }
  Index edge_bound() const override { return static_cast<Index>(links_.size() / 2); }
  Index face_bound() const override { return static_cast<Index>(cells_.size()); }
  Vertex vertex_at(Index index) const override { return stamp_.handle<Vertex>(index); }
  Edge edge_at(Index index) const override { return stamp_.handle<Edge>(index); }
  Face face_at(Index index) const override { return cells_[index] == index ? stamp_.handle<Face>(index) : Face(); }
  std::size_t num_faces() const override { return num_cells_; }
  Vertex tail(Dart d) const override { return vertex_at(link(d).tail); }
  Dart first_dart(Vertex v) const override { return dart(spokes_[stamp_.check(v, spokes_.size())]); }
  Dart next_dart(Dart d) const override { return twin(dart(link(d).previous)); }
  Dart previous_dart(Dart d) const override { return next_in_face(twin(d)); }
  Dart next_in_face(Dart d) const override { return dart(link(d).next); }
  Face left_face(Dart d) const override { return stamp_.handle<Face>(link(d).face); }
  Index num_boundaries(Face f) const override { return boundary(f, 0) ? 1 : 0; }
  Dart boundary(Face f, Index /*i*/) const override { return dart(sides_[index_of(f)]); }
  Dart outer_boundary(Face f) const override { return boundary(f, 0); }
  Face outer_face() const override { return outer_; }
  Vertex infinite_vertex() const override { return links_.empty() ? Vertex() : vertex_at(0); }
  Dart rightward_dart(Edge e) const override { return forward_dart(e); }
  bool is_straight() const override { return true; }
  AnyPoint point(Vertex v) const override;
  AnyMonotoneCurve curve(Edge e) const override;
  /// \endcond

 private:
  class Builder;
  struct Link {
    Index tail, next, previous, face;
  };

  const Link& link(Dart d) const { return links_[stamp_.check(d, links_.size())]; }
  Dart dart(Index d) const { return stamp_.handle<Dart>(d); }
  Index index_of(Face f) const {
    const Index i = stamp_.check(f, cells_.size());
    if (GEOMLIB_CHECKED && cells_[i] != i) detail::Stamp::refuse(i);
    return i;
  }

  detail::Stamp stamp_;
  std::vector<Link> links_;
  std::vector<Index> spokes_;  // for each vertex, the dart whose left face has the lowest number
  std::vector<Index> sides_;
  std::vector<Index> cells_;
  std::size_t num_cells_ = 0;
  Face outer_;
  std::unique_ptr<detail::VoronoiGeometry> geometry_;
};

}  // namespace geomlib
