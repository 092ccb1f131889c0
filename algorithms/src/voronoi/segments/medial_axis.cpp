#include "geomlib/algorithms/voronoi/medial_axis.hpp"

#include "geomlib/algorithms/graph/search.hpp"

namespace geomlib {
namespace {

Map numbered_sides(const Rings& polygon) {
  Map sides;
  for (const PointList& ring : polygon) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      PointList& side = sides.emplace_back().polylines.emplace_back();
      side.push_back(ring[i]);
      side.push_back(ring[(i + 1) % ring.size()]);
    }
  }
  return sides;
}

/// Finds the vertices inside the polygon. The only edges that cross its boundary are those between a segment and one
/// of its ends, which lead from one side of that segment to the other.
class InsideSearch : public BreadthFirstSearch {
 public:
  explicit InsideSearch(const SegmentVoronoiDiagram& diagram)
      : BreadthFirstSearch(diagram), diagram_(diagram), inside_(diagram.vertex_bound()) {}
  bool is_inside(Vertex v) const { return inside_[v.index()]; }

 private:
  void discover(Vertex v, Dart via) override {
    if (!via) return;
    const Face left = diagram_.left_face(via), segment = diagram_.site(left).point ? diagram_.right_face(via) : left;
    const bool crosses = diagram_.is_at_end(edge_of(via)) && diagram_.features(segment).size() % 2 == 1;
    inside_[v.index()] = is_inside(diagram_.tail(via)) != crosses;
  }

  const SegmentVoronoiDiagram& diagram_;
  std::vector<bool> inside_;
};

}  // namespace

MedialAxis medial_axis(const Rings& polygon) {
  MedialAxis axis{SegmentVoronoiDiagram(SegmentVoronoi(numbered_sides(polygon))), {}};
  const SegmentVoronoiDiagram& diagram = axis.diagram;
  if (diagram.num_edges() == 0) return axis;
  InsideSearch search(diagram);
  search.run(diagram.infinite_vertex());
  for (const Edge e : diagram.edges()) {
    if (!diagram.is_at_end(e) && search.is_inside(diagram.origin(e))) axis.edges.push_back(e);
  }
  return axis;
}

}  // namespace geomlib
