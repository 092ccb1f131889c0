#include "geomlib/algorithms/mesh/triangulate.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "geomlib/algorithms/arrangement/arrangement.hpp"
#include "geomlib/algorithms/location/adaptive_grid.hpp"
#include "geomlib/algorithms/triangulation/constrained_triangulation.hpp"
#include "geomlib/algorithms/triangulation/delaunay_triangulation.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/geometric/snap_rounding.hpp"

namespace geomlib {
namespace {

IndexedTriangles triangulate_single_points(const Map& map) {
  IndexedTriangles mesh;
  const auto add = [&](const PointList& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (points.all_doubles()) {
        mesh.points.push_back(points.coordinates()[i]);
      } else {
        const ExactXY xy = points[i]->exact();
        mesh.points.push_back(XY{approximate(xy.x), approximate(xy.y)});
      }
    }
  };
  for (const Feature& feature : map) add(feature.points);
  const DelaunayTriangulation delaunay(mesh.points);
  for (Index f = 1; f <= delaunay.num_triangles(); ++f) {
    const auto [a, b, c] = delaunay.corners(Face(f));
    mesh.triangles.push_back({a.index(), b.index(), c.index()});
  }
  mesh.features.assign(mesh.triangles.size(), no_index);
  return mesh;
}

/// An arrangement whose vertices are doubles, with a label on each face.
struct RoundedArrangement {
  std::unique_ptr<Arrangement> arrangement;
  std::vector<Index> labels;
  std::vector<XY> places;  // of the vertices before rounding, by their indices
};

/// Builds the arrangement again from its snapped edges, which now cross nowhere. The boundaries of all faces with one
/// label become the rings of one polygon, so the labels follow by the even-odd rule.
RoundedArrangement round_arrangement(std::unique_ptr<Arrangement> exact, std::vector<Index> labels, std::size_t count) {
  PointList points;
  for (const Vertex v : exact->vertices()) points.push_back(exact->point(v));
  std::vector<std::array<Index, 2>> segments;
  for (const Edge e : exact->edges()) segments.push_back({exact->origin(e).index(), exact->destination(e).index()});
  SnappedSegments snapped = snap_round(points, segments);
  if (points.all_doubles()) return {std::move(exact), std::move(labels), std::move(snapped.points)};

  const auto append_path = [&](Dart dart, PointList& path) {
    path.push_back(snapped.points[exact->tail(dart).index()]);
    const auto found = snapped.bends.find(edge_of(dart).index());
    for (std::size_t i = 0, n = found == snapped.bends.end() ? 0 : found->second.size(); i < n; ++i) {
      path.push_back(found->second[is_forward(dart) ? i : n - 1 - i]);
    }
  };
  const Index outside = labels[exact->outer_face().index()];
  Map map(count + 1);
  map.back().points = snapped.points;
  for (const Face face : exact->faces()) {
    const Index label = labels[face.index()];
    for (const Dart first : exact->boundaries(face)) {
      PointList ring;
      for (const Dart dart : exact->boundary_darts(first)) append_path(dart, ring);
      if (label == outside) {
        ring.push_back(ring.coordinates()[0]);
        map.back().polylines.push_back(std::move(ring));
      } else {
        map[label].polygons.resize(1);
        map[label].polygons[0].push_back(std::move(ring));
      }
    }
  }
  RoundedArrangement rounded{std::make_unique<Arrangement>(map), {}, std::move(snapped.points)};
  rounded.labels.assign(rounded.arrangement->face_bound(), outside);
  for (const Face face : rounded.arrangement->faces()) {
    if (const std::vector<Index> covering = rounded.arrangement->features(face); !covering.empty())
      rounded.labels[face.index()] = covering[0];
  }
  return rounded;
}

/// The vertices that the input names, in its order, each with whether it gets a row even if it has had one. The first
/// feature holds the nodes.
std::vector<std::pair<Index, bool>> vertices_in_input_order(const Map& map, const PointLocation& locator) {
  std::vector<std::pair<Index, bool>> order;
  const auto add = [&](const PointList& points, bool with_repeats) {
    for (std::size_t i = 0; i < points.size(); ++i) order.emplace_back(locator.query(points[i]).index(), with_repeats);
  };
  for (const Feature& feature : map) {
    for (const Rings& rings : feature.polygons) {
      for (const PointList& ring : rings) add(ring, false);
    }
    for (const PointList& polyline : feature.polylines) add(polyline, false);
    add(feature.points, &feature == map.data() || map[0].points.empty());
  }
  return order;
}

}  // namespace

IndexedTriangles triangulate(const Map& map, const TriangulateOptions& options) {
  const auto is_single_points = [](const Feature& f) {
    return f.polygons.empty() && f.polylines.empty() && f.curves.empty();
  };
  if (options.kept == KeptTriangles::hull && options.holes.empty() && options.nodes.empty() &&
      std::ranges::all_of(map, is_single_points)) {
    return triangulate_single_points(map);
  }
  Map all{{.points = options.nodes}};
  all.insert(all.end(), map.begin(), map.end());
  auto exact = std::make_unique<Arrangement>(all, ArrangementOptions{.max_crossings = options.max_crossings});
  if (!exact->is_straight() || exact->infinite_vertex())
    throw Unsupported("a triangulation takes only edges that are straight and bounded");

  // A face's label is its first feature, or one of these two.
  const auto uncovered = static_cast<Index>(map.size()), dropped = uncovered + 1;
  std::vector<Index> labels(exact->face_bound());
  for (const Face face : exact->faces()) {
    const std::vector<Index> covering = exact->features(face);
    const bool kept =
        options.kept == KeptTriangles::hull || (options.kept == KeptTriangles::enclosed && face != exact->outer_face());
    labels[face.index()] = !covering.empty() ? covering[0] - 1 : kept ? uncovered : dropped;
  }
  std::vector<std::pair<Index, bool>> order;
  {
    const AdaptiveGridLocator locator(*exact);
    for (std::size_t i = 0; i < options.holes.size(); ++i) {
      if (const Face hole = locator.query(options.holes[i]).face()) labels[hole.index()] = dropped;
    }
    order = vertices_in_input_order(all, locator);
  }
  for (const Vertex v : exact->vertices()) order.emplace_back(v.index(), false);
  const RoundedArrangement rounded = round_arrangement(std::move(exact), std::move(labels), map.size() + 2);

  IndexedTriangles mesh;
  std::map<std::pair<double, double>, Index> rows;
  for (const auto& [vertex, with_repeats] : order) {
    const XY place = rounded.places[vertex];
    if (rows.try_emplace({place.x, place.y}, static_cast<Index>(mesh.points.size())).second || with_repeats)
      mesh.points.push_back(place);
  }
  std::vector<Index> row_of(rounded.arrangement->vertex_bound());
  for (const Vertex v : rounded.arrangement->vertices()) {
    const XY place = rounded.arrangement->point(v)->approximate();
    row_of[v.index()] = rows.at({place.x, place.y});
  }
  const ConstrainedTriangulation triangulation(*rounded.arrangement);
  for (Index f = 1; f <= triangulation.num_triangles(); ++f) {
    const Index label = rounded.labels[triangulation.source_cell(Face(f)).index()];
    if (label == dropped) continue;
    const auto [a, b, c] = triangulation.corners(Face(f));
    mesh.triangles.push_back({row_of[a.index()], row_of[b.index()], row_of[c.index()]});
    mesh.features.push_back(label == uncovered ? no_index : label);
  }
  return mesh;
}

}  // namespace geomlib
