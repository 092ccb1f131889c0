// Decides whether two files are in different systems. GDAL is asked only where the definitions leave that open.
#include <algorithm>
#include <cmath>

#include "faults.hpp"
#include "gdal/support.hpp"
#include "systems.hpp"

namespace geomlib::io {
namespace {

/// Some maps overshoot the poles and the seam by a rounding error, and some count longitudes from 0 to 360.
bool could_be_degrees(XY p) { return std::abs(p.x) <= 360.001 && std::abs(p.y) <= 90.001; }

/// Nine in ten, since tables mark missing values by numbers such as -999.
template <class Test>
bool nearly_all(std::span<const XY> points, Test test) {
  return !points.empty() && 10 * std::ranges::count_if(points, test) >= 9 * std::ssize(points);
}

template <class AnyMap, class Visit>
void for_each_list(AnyMap& map, Visit visit) {
  for (auto& feature : map) {
    for (auto& rings : feature.polygons) std::ranges::for_each(rings, visit);
    std::ranges::for_each(feature.polylines, visit);
    visit(feature.points);
  }
}

SystemKind kind_of(const CoordinateSystem& system) {
  const SystemKind kind = kind_by_definition(system);
  if (kind != SystemKind::unsure || !has_gdal()) return kind;
  return gdal_support()->facts(system).geographic ? SystemKind::geographic : SystemKind::projected;
}

/// Whether numbers that nothing explains lie in a projection's area of use as degrees, and outside it as they are.
bool fit_only_as_degrees(std::span<const XY> sample, const CoordinateSystem& projected) {
  const std::optional<Box> area = has_gdal() ? gdal_support()->facts(projected).area_of_use : std::nullopt;
  const auto inside = [&](XY p) { return is_finite(p) && area->meets({p.x, p.y}); };
  if (!area || !nearly_all(sample, inside)) return false;
  std::vector<XY> unprojected(sample.begin(), sample.end());
  PointTransform(projected, CoordinateSystem::degrees()).apply(unprojected);
  return std::ranges::none_of(unprojected, inside);
}

class TransformFinder {
 public:
  TransformFinder(const SystemEvidence& evidence, CoordinateSystem to, const std::string& file,
                  const ReadOptions& options)
      : sample_(evidence.sample), from_(evidence.declared), to_(std::move(to)), file_(file), options_(options) {
    if (!from_.is_known() && evidence.says_degrees && in_range()) from_ = CoordinateSystem::degrees();
  }

  std::optional<PointTransform> find() {
    if (!options_.crs.empty() && !CoordinateSystem(options_.crs).is_known()) return std::nullopt;
    if (!to_.is_known()) return for_unknown_map();
    if (!from_.is_known()) return for_unknown_points();
    if (from_ == to_ || (!from_.code().empty() && from_.code() == to_.code())) return std::nullopt;
    return from_.is_declared() && to_.is_declared() ? between_declared() : with_degrees();
  }

 private:
  bool in_range() const { return nearly_all(sample_, could_be_degrees); }
  std::string both() const { return "the coordinates are in " + from_.name() + ", and the map's in " + to_.name(); }

  std::nullopt_t doubt(const Cause& cause) const {
    warn(options_, file_, cause);
    return std::nullopt;
  }

  std::optional<PointTransform> for_unknown_map() const {
    if (!options_.crs.empty()) throw Fault(both() + ";", {ReadOption::map_crs});
    if (!from_.is_known() || kind_by_definition(from_) != SystemKind::geographic) return std::nullopt;
    return doubt({both() + ", so they are used as they are; if the map is projected,", {ReadOption::map_crs}});
  }

  std::optional<PointTransform> for_unknown_points() {
    if (!in_range() || kind_of(to_) == SystemKind::geographic) return std::nullopt;
    if (!fit_only_as_degrees(sample_, to_)) {
      return doubt({"the coordinates are taken to be in the map's " + to_.name() +
                        ", but are small enough for longitude and latitude; if they are that,",
                    {ReadOption::crs, {"EPSG:4326"}}});
    }
    from_ = CoordinateSystem::degrees();
    return transform(true);
  }

  std::optional<PointTransform> with_degrees() const {
    const SystemKind kind = kind_of(from_.is_declared() ? from_ : to_);
    if (kind == SystemKind::geographic) return std::nullopt;
    if (from_.is_declared() && options_.crs.empty() && in_range()) {  // both may be a small drawing
      return doubt({"the coordinates are in " + from_.name() +
                        ", and the map, which declares no system, is taken to be so too; if not,",
                    {ReadOption::map_crs}});
    }
    return transform(kind == SystemKind::projected);
  }

  std::optional<PointTransform> between_declared() const {
    if (has_gdal() && gdal_support()->equivalent(from_, to_)) return std::nullopt;
    const SystemKind a = kind_by_definition(from_), b = kind_by_definition(to_);
    const bool coded = !from_.code().empty() && !to_.code().empty();
    const bool kinds_differ = a != b && a != SystemKind::unsure && b != SystemKind::unsure;
    return transform(kinds_differ || (coded && (a == SystemKind::projected || b == SystemKind::projected)));
  }

  /// Without GDAL, systems that are `far_apart` are refused. Others may be two datums a metre apart, or two names.
  std::optional<PointTransform> transform(bool far_apart) const {
    if (!has_gdal()) {
      const std::string cause = both() + "; to transform them takes GDAL, which " + gdal_advice();
      if (far_apart) throw Fault(cause + ". To use them as they are,", {ReadOption::crs, {"none"}});
      return doubt(cause + ". They are used as they are");
    }
    PointTransform found(from_, to_);
    const std::string done =
        "transformed from " + declared_form(from_).name() + " to the map's " + declared_form(to_).name();
    if (from_.is_declared() && to_.is_declared()) {
      warn(options_, file_, done);
    } else {
      warn(options_, file_,
           {done + "; if WGS 84 is the wrong guess,", {from_.is_declared() ? ReadOption::map_crs : ReadOption::crs}});
    }
    return found;
  }

  std::span<const XY> sample_;
  CoordinateSystem from_, to_;
  const std::string& file_;
  const ReadOptions& options_;
};

}  // namespace

CoordinateSystem read_prj_beside(const std::filesystem::path& path, const ReadOptions& options) {
  const auto prj = sibling(path, ".prj");
  if (!prj || !options.crs.empty()) return {};
  try {
    TextInput input(*prj, {});
    return CoordinateSystem(input.widen(1U << 16).substr(0, 1U << 16));
  } catch (const Error& error) {
    warn(options, prj->string(),
         {std::string("ignored, since ") + error.what() + "; to name the system,", {ReadOption::crs}});
    return {};
  }
}

bool fits_degrees(const Map& map) {
  bool any = false, all = true;
  for_each_list(map, [&](const PointList& points) {
    any = any || !points.empty();
    all = all && std::ranges::all_of(points.coordinates(), could_be_degrees);
  });
  return any && all;
}

std::vector<XY> first_coordinates(const Map& map) {
  std::vector<XY> sample;
  for_each_list(map, [&](const PointList& points) {
    for (std::size_t i = 0; i < points.size() && sample.size() < 1000; ++i) sample.push_back(points.coordinates()[i]);
  });
  return sample;
}

std::optional<PointTransform> find_transform(const SystemEvidence& evidence, const CoordinateSystem& map_system,
                                             const std::string& file, const ReadOptions& options) {
  try {
    return TransformFinder(evidence, map_system, file, options).find();
  } catch (const Error&) {
    rethrow_at(options, file, 0);
  }
}

void transform_map(const PointTransform& transform, Map& map) {
  if (std::ranges::any_of(map, [](const Feature& feature) { return !feature.curves.empty(); })) {
    throw InvalidArgument("only points, polylines and polygons can be transformed, not curves");
  }
  std::vector<XY> all;
  for_each_list(map, [&](const PointList& points) {
    all.insert(all.end(), points.coordinates().begin(), points.coordinates().end());
  });
  transform.apply(all);
  if (!std::ranges::all_of(all, [](XY p) { return is_finite(p); }))
    throw InvalidArgument("a vertex has no place in the other system");
  auto next = all.begin();
  for_each_list(map, [&](PointList& points) {
    const auto first = std::exchange(next, next + std::ssize(points));
    points = std::vector<XY>(first, next);
  });
}

}  // namespace geomlib::io
