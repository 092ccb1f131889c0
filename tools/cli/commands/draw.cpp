#include "degree_warnings.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "inputs.hpp"
#include "output.hpp"
#include "picture_inputs.hpp"
#include "surface_options.hpp"

namespace geomlib::cli {
namespace {

class Draw final : public Command {
  void declare(Arguments& arguments) override {
    arguments.option("--locator", "NAME", locator_, "Draw this locator's index too; see `geomlib locators`");
    surface_options_.declare(arguments);
    picture_.declare(arguments);
    declare_output(arguments, output_);
    inputs_.declare(arguments, "MAP", Inputs::Points::optional);
  }

  void run() override {
    require_extension(output_, {".svg"});
    const PictureOptions options = picture_.options(inputs_.map_path());
    if (!locator_.empty()) require_locator(locator_);
    const auto surface = surface_options_.surface();
    const Map map = inputs_.read_map();
    const PointList points = inputs_.read_points(inputs_.map_system(), point_check(surface));
    if (!surface_options_.is_given()) warn_of_jumps(map, inputs_.map_path());
    if (!surface) return draw_plane(*inputs_.arrange(map), points, options);
    const auto cells = inputs_.arrange(map, surface);
    if (locator_.empty()) return write(Picture(*cells, options), points);
    PointList places;  // a locator's index lies in the plane, so the rest goes there too
    for (std::size_t i = 0; i < points.size(); ++i) places.push_back(surface->project(points[i], cells->window()));
    draw_plane(cells->flat(), places, options);
  }

  void draw_plane(const Arrangement& arrangement, const PointList& points, const PictureOptions& options) const {
    const auto locator = locator_.empty() ? nullptr : make_locator(arrangement, locator_);
    Picture picture(arrangement, options);
    if (locator) picture.add_locator(*locator);
    write(std::move(picture), points);
  }

  void write(Picture picture, const PointList& points) const {
    for (std::size_t i = 0; i < points.size(); ++i) picture.add_point(points[i]);
    Output output(output_);
    picture.write_svg(output.stream());
    output.commit();
  }

  Inputs inputs_;
  SurfaceOptions surface_options_;
  PictureInputs picture_;
  std::string locator_, output_;
};

const Registration<Draw> draw_command("draw", "Draw a map, points and a locator's index as SVG");

}  // namespace
}  // namespace geomlib::cli
