// Everything that is built from a map or from its arrangement.
#include <map>
#include <sstream>

#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/mesh/triangulate.hpp"
#include "geomlib/algorithms/partition/regular_subdivision.hpp"
#include "geomlib/algorithms/surface/surface_arrangement.hpp"
#include "geomlib/algorithms/surface/surfaces.hpp"
#include "geomlib/geometric/snap_rounding.hpp"
#include "geomlib/geomlib.hpp"
#include "growth/shapes.hpp"
#include "growth/study.hpp"

namespace bench {

using namespace geomlib;

namespace {

std::vector<XY> queries_in(const InspectablePlanarSubdivision& plane, int count) {
  std::vector<XY> points;
  for (const Vertex v : plane.vertices()) {
    if (const AnyPoint p = plane.point(v)) points.push_back(p->approximate());
  }
  return queries_round(points, count);
}

/// The locators that bound a query on every map. The others may take linear time, and `sweep` sorts.
Bound query_bound(const std::string& locator) {
  const std::map<std::string, Bound> bounds{{"adaptive-grid", log_n}, {"chain", log2_n},       {"trapezoid", log_n},
                                            {"cascade", log_n},       {"mixed", log_n},        {"ric", log_n},
                                            {"sweep", n_log_n},       {"jump-and-walk", log_n}};
  return bounds.contains(locator) ? bounds.at(locator) : linear;
}

class MapTrials {
 public:
  MapTrials(const MapShape& shape, std::vector<Trial>& trials) : shape_(shape), trials_(trials) {}

  void add_all() {
    on_map(
        "Arrangement", n_log_n,
        [](const Map& map, const Meter& measure) { measure([&] { const Arrangement plane(map); }); }, n_log_n);
    on_plane("check_subdivision", n_log_n, [](const Arrangement& plane, const Meter& measure) {
      measure([&] { require(check_subdivision(plane)); });
    });
    on_plane("AnswerChecker", n_log_n, [](const Arrangement& plane, const Meter& measure) {
      measure([&] { const AnswerChecker checker(plane); });
    });
    on_plane("copy an Arrangement", n_log_n,
             [](const Arrangement& plane, const Meter& measure) { measure([&] { Arrangement(plane).num_edges(); }); });
    on_plane(
        "remove_feature", n_log_n,
        [](Arrangement& plane, const Meter& measure) { measure([&] { plane.remove_feature(0); }); }, n_log_n);
    on_plane("connected_components", linear,
             [](const Arrangement& plane, const Meter& measure) { measure([&] { connected_components(plane); }); });
    on_plane("dijkstra", n_log_n, [](const Arrangement& plane, const Meter& measure) {
      measure([&] { dijkstra(plane, plane.vertex_at(0), [](Edge /*e*/) { return 1.0; }); });
    });
    // A picture names the features that cover each face.
    on_plane(
        "Picture", shape_.overlaps ? quadratic : n_log_n,
        [](const Arrangement& plane, const Meter& measure) {
          std::ostringstream out;
          measure([&] { Picture(plane).write_svg(out); });
        },
        shape_.overlaps ? quadratic : linear);
    add_locators();
    add_feature_index();
    if (shape_.edges == MapShape::Edges::segments) add_for_segments();
  }

 private:
  template <class Run>
  void on_map(const std::string& operation, Bound time, const Run& run, Bound memory = linear, int divisor = 1) {
    trials_.push_back({operation, shape_.name, time,
                       [make = shape_.make, run](int n, const Meter& measure) { run(make(n), measure); }, memory,
                       divisor * (shape_.edges == MapShape::Edges::curved ? 10 : 1)});
  }

  template <class Run>
  void on_plane(const std::string& operation, Bound time, const Run& run, Bound memory = linear) {
    on_map(
        operation, time,
        [run](const Map& map, const Meter& measure) {
          Arrangement plane(map);
          run(plane, measure);
        },
        memory);
  }

  void add_locators() {
    const Arrangement sample(shape_.make(8));
    for (const LocatorEntry& entry : locators()) {
      if (!entry.supports(sample)) continue;
      const std::string& name = entry.name;
      on_plane(
          "build " + name, n_log_n,
          [name](const Arrangement& plane, const Meter& measure) { measure([&] { make_locator(plane, name); }); },
          name == "trapezoid" || name == "mixed" ? n_log_n : linear);
      const Bound bound = query_bound(name);
      on_plane("query " + name, bound, [name, bound](const Arrangement& plane, const Meter& measure) {
        const auto locator = make_locator(plane, name);
        const std::vector<XY> queries = queries_in(plane, bound.power == 0 ? 3000 : name == "sweep" ? 1 : 12);
        measure([&] {
          for (const XY p : queries) locator->query(p);
        });
      });
    }
  }

  void add_feature_index() {
    on_map("FeatureIndex", n_log_n,
           [](const Map& map, const Meter& measure) { measure([&] { const FeatureIndex index(map); }); });
    on_map("save and open FeatureIndex", linear, [](const Map& map, const Meter& measure) {
      const FeatureIndex index(map);
      measure([&] {
        std::ostringstream out;
        index.save(out);
        const std::string bytes = std::move(out).str();
        FeatureIndex::open(std::as_bytes(std::span(bytes)));
      });
    });
    const auto add_query = [&](const std::string& name, auto ask) {
      // A query also takes the time of its matches, and of the rays, lines and curves in a crowded cell.
      const bool is_linear = shape_.overlaps || shape_.edges != MapShape::Edges::segments;
      on_map("query FeatureIndex" + name, is_linear ? linear : log_n,
             [ask, is_linear](const Map& map, const Meter& measure) {
               const FeatureIndex index(map);
               const std::vector<XY> queries = queries_in(Arrangement(map), is_linear ? 100 : 1000);
               measure([&] {
                 for (const XY p : queries) ask(index, p);
               });
             });
    };
    add_query("", [](const FeatureIndex& index, XY p) { index.query(p); });
    if (shape_.edges == MapShape::Edges::curved) return;
    add_query(", nearest", [](const FeatureIndex& index, XY p) { index.nearest(p, 0.25); });
  }

  void add_for_segments() {
    on_plane("RegularSubdivision", n_log_n, [](const Arrangement& plane, const Meter& measure) {
      measure([&] { const RegularSubdivision regular(plane); });
    });
    on_plane("face_polygons", n_root_n,
             [](const Arrangement& plane, const Meter& measure) { measure([&] { face_polygons(plane); }); });
    on_map(
        "triangulate", n_root_n, [](const Map& map, const Meter& measure) { measure([&] { triangulate(map); }); },
        n_log_n);
    on_map(
        "SurfaceArrangement", n_log_n,
        [](const Map& map, const Meter& measure) {
          measure([&] { const SurfaceArrangement cylinder(make_surface("cylinder", std::array{0x1p44}), map); });
        },
        n_log_n);
    on_plane("ConstrainedTriangulation", n_log_n, [](const Arrangement& plane, const Meter& measure) {
      measure([&] { const ConstrainedTriangulation triangulation(plane); });
    });
    on_map(
        "SegmentVoronoi", n_log2_n,
        [](const Map& map, const Meter& measure) { measure([&] { const SegmentVoronoi voronoi(map); }); }, n_log_n, 4);
    on_map(
        "query SegmentVoronoi", log2_n,
        [](const Map& map, const Meter& measure) {
          const SegmentVoronoi voronoi(map);
          const std::vector<XY> queries = queries_in(Arrangement(map), 1000);
          measure([&] {
            for (const XY p : queries) voronoi.query(p);
          });
        },
        linear, 4);
    if (shape_.name == "comb") {
      on_map(
          "medial_axis", n_log2_n,
          [](const Map& map, const Meter& measure) { measure([&] { medial_axis(map[0].polygons[0]); }); }, linear, 4);
    }
    if (shape_.overlaps) return;  // the diagram lists the features of each piece
    on_map(
        "SegmentVoronoiDiagram", n_log_n,
        [](const Map& map, const Meter& measure) {
          const SegmentVoronoi voronoi(map);
          measure([&] { const SegmentVoronoiDiagram diagram(voronoi); });
        },
        linear, 4);
  }

  const MapShape& shape_;
  std::vector<Trial>& trials_;
};

}  // namespace

void add_map_trials(std::vector<Trial>& trials) {
  for (const MapShape& shape : map_shapes()) MapTrials(shape, trials).add_all();
}

}  // namespace bench
