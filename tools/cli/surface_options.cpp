#include "surface_options.hpp"

#include "geomlib/algorithms/surface/surfaces.hpp"

namespace geomlib::cli {

void SurfaceOptions::declare(Arguments& arguments) {
  arguments.choice("--surface", {"plane", "sphere", "cylinder", "torus"}, name_,
                   "What the map lies on; the sphere takes longitude and latitude (default: plane)");
  arguments.nonempty("--period", "X[,Y]", period_,
                     "After how much x repeats on the cylinder (default: 360), or x and y on the torus");
}

std::shared_ptr<const Surface> SurfaceOptions::surface() const {
  std::vector<double> periods;
  for (const std::string& text : split_at_commas(period_)) periods.push_back(non_negative("--period", text));
  const std::string name = is_given() ? name_ : "plane";
  try {
    const std::shared_ptr<const Surface> surface = make_surface(name, periods);
    return name == "plane" ? nullptr : surface;
  } catch (const InvalidArgument& error) {
    throw UsageError(error.what() +
                     std::string("; use --surface cylinder --period X, or --surface torus --period X,Y"));
  }
}

SurfaceWarning warn_about(const std::string& map_path) {
  return [map_path](const std::string& message) { warn(map_path + ": " + message); };
}

std::function<void(const Point2D&)> point_check(std::shared_ptr<const Surface> surface) {
  if (!surface) return {};
  const Box range = surface->coordinate_range();
  return [range, surface = std::move(surface)](const Point2D& point) {
    if (!range.holds(point.box())) surface->image(point);  // which throws, with the reason
  };
}

}  // namespace geomlib::cli
