#include "join/index_data.hpp"

#include "geomlib/algorithms/surface/surfaces.hpp"

namespace geomlib::detail::join {
namespace {

/// Twice the error that a surface reports for the rounded places of some of the map's points. The built-in ones always
/// report the same. Queries for which another reports more go to the tester.
double blur_on(const Surface& surface, const ShapeTable& shapes, const Box& window) {
  std::vector<XY> sample;
  for (std::size_t i = 0; i < shapes.num_points(); i += shapes.num_points() / 64 + 1) {
    const XY xy = shapes.corners[i];
    if (is_finite(xy) && surface.coordinate_range().holds({xy.x, xy.y})) sample.push_back(xy);
  }
  std::vector<XY> places(sample.size());
  const double error = surface.project_all(sample, places, window);
  return error < 0x1p900 ? 2 * error : 0;
}

}  // namespace

IndexData::IndexData(const Map& map, const FeatureIndexOptions& options)
    : coordinate_system(options.coordinate_system), has_exact_decimals(options.exact_decimals) {
  if (dynamic_cast<const Plane*>(options.surface.get()) == nullptr) surface = options.surface;
  LargeVector<grid::BoxWidth> widths = shapes.fill(map);
  attributes.fill(map);
  for (const XY xy : shapes.corners) box = hull(box, {xy.x, xy.y});
  for (const AnyPoint& point : shapes.exact_points) box = hull(box, point->box());
  for (const auto& [curve, feature] : shapes.curves) box = hull(box, curve->box());
  if (surface) {
    const FlatMap flat = surface->flatten(map, options.warn);
    window = flat.window;
    blur = blur_on(*surface, shapes, window);
    flattened.surface = surface.get();
    widths = flattened.fill(flat.map);
  }
  grid.build(planar(), widths, blur);
}

AnyPoint IndexData::place_of(const Point2D& point) const {
  return surface ? surface->project(point, window) : AnyPoint::borrow(point);
}

void IndexData::append_covering(const Point2D& point, FeatureBuffer& features) const {
  if (const Box own = point.box(); own.is_exact()) [[likely]] {
    const XY xy{own.x.lo, own.y.lo};
    XY place = xy;
    const bool is_sharp = !surface || surface->project_all(std::span(&xy, 1), {&place, 1}, window) <= blur;
    if (is_sharp && append_filtered(grid, place, features)) return;
  }
  append_exactly(point, features);
}

void IndexData::append_exactly(const Point2D& point, FeatureBuffer& features) const {
  std::vector<Index> found;
  grid.append_exactly(planar(), place_of(point), found);
  features.append(found);
}

Map IndexData::map() const {
  Map features(attributes.num_features());
  for (Index i = 0; i < features.size(); ++i) {
    features[i].label = attributes.labels[i];
    features[i].fields = attributes.fields(i);
  }
  shapes.copy_into(features);
  return features;
}

}  // namespace geomlib::detail::join
