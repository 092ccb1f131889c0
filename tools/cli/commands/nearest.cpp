#include <cmath>
#include <utility>

#include "degree_warnings.hpp"
#include "geomlib/algorithms/join/feature_index.hpp"
#include "geomlib/algorithms/voronoi/nearest_on_surface.hpp"
#include "geomlib/algorithms/voronoi/nearest_site.hpp"
#include "geomlib/arithmetic/detail/elementary.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "naming_file.hpp"
#include "point_sites.hpp"
#include "row_stream.hpp"
#include "segment_sites.hpp"
#include "surface_options.hpp"

namespace geomlib::cli {
namespace {

double distance_between(const Point2D& a, const Point2D& b) {
  const Box p = a.box(), q = b.box();
  if (p.is_exact() && q.is_exact()) return detail::hypot(p.x.lo - q.x.lo, p.y.lo - q.y.lo);
  const ExactXY s = a.exact(), t = b.exact();
  return detail::hypot(approximate(s.x - t.x), approximate(s.y - t.y));
}

/// The map with polylines for its polygons, which as sites count by their boundaries.
Map boundaries_of(Map map) {
  for (Feature& feature : map) {
    for (Rings& polygon : std::exchange(feature.polygons, {})) {
      for (PointList& ring : polygon) {
        if (!ring.empty()) ring.push_back(ring[0]);
        feature.polylines.push_back(std::move(ring));
      }
    }
  }
  return map;
}

class Nearest final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.choice("--method", nearest_methods(), method_,
                     "How to search among points in the plane; all give the same answers");
    surface_options_.declare(arguments);
    rows_.declare(arguments);
    inputs_.declare(arguments, "SITES", Inputs::Points::required);
  }

  void run() override {
    surface_ = surface_options_.surface();
    const Map map = inputs_.read_map();
    PointReader reader = inputs_.open_points(inputs_.map_system(), point_check(surface_));
    if (!surface_options_.is_given()) DegreeWarnings(map, inputs_.map_path()).warn_of_distances(reader.columns());
    if (has_only_points(map)) {
      among_points(reader, map);
    } else if (surface_) {
      among_edges_on_surface(reader, map);
    } else {
      among_segments(reader, map);
    }
  }

 private:
  void among_segments(PointReader& reader, const Map& map) const {
    const SegmentVoronoi voronoi = segment_voronoi(map, inputs_);
    if (voronoi.num_sites() == 0) throw Error(inputs_.map_path() + ": there are no sites");
    rows_.run(reader, {"feature", "label", "distance"}, [&](const PointList& points, Answers& answers) {
      for (std::size_t i = 0; i < points.size(); ++i) {
        const NearestFeature found = voronoi.query_with_distance(points[i]);
        answers.add(fields(map, found.feature, found.distance));
      }
    });
  }

  void among_edges_on_surface(PointReader& reader, const Map& map) const {
    const FeatureIndex index =
        naming_file(inputs_.map_path(), [&] { return FeatureIndex(boundaries_of(map), {.surface = surface_}); });
    if (index.box().is_empty()) throw Error(inputs_.map_path() + ": there are no sites");
    rows_.run(reader, {"feature", "label", "distance"}, [&](const PointList& points, Answers& answers) {
      std::vector<NearestFeature> found(points.size());
      index.nearest_all(points, HUGE_VAL, found);
      for (const NearestFeature& site : found) answers.add(fields(map, site.feature, site.distance));
    });
  }

  void among_points(PointReader& reader, const Map& map) const {
    if (surface_) naming_file(inputs_.map_path(), [&] { surface_->flatten(map); });  // to name a site that is refused
    const PointSites sites(map, inputs_.map_path());
    const auto nearest =
        surface_ ? make_nearest_site_on(surface_, sites.points) : make_nearest_site(sites.points, method_);
    rows_.run(reader, {"feature", "label", "distance"}, [&](const PointList& points, Answers& answers) {
      std::vector<Index> found(points.size());
      if (points.all_doubles()) nearest->query_all(points.coordinates(), found);
      for (std::size_t i = 0; i < points.size(); ++i) {
        const Index site = points.all_doubles() ? found[i] : nearest->query(points[i]);
        const double distance = surface_ ? surface_->distance(points.coordinates()[i], sites.points.coordinates()[site])
                                         : distance_between(points[i], sites.points[site]);
        answers.add(fields(map, sites.features[site], distance));
      }
    });
  }

  std::string fields(const Map& map, Index feature, double distance) const {
    return std::to_string(feature) + ',' + rows_.label_field(map[feature].label) + ',' + detail::number_text(distance);
  }

  Inputs inputs_;
  SurfaceOptions surface_options_;
  RowStream rows_;
  std::shared_ptr<const Surface> surface_;  // null in the plane
  std::string method_{default_nearest_method};
};

const Registration<Nearest> nearest_command("nearest", "Add to each point the nearest site and its distance");

}  // namespace
}  // namespace geomlib::cli
