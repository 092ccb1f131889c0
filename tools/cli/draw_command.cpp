#include "geomlib/algorithms/location/registry.hpp"
#include "inputs.hpp"
#include "output.hpp"
#include "picture_inputs.hpp"

namespace geomlib::cli {
namespace {

class Draw final : public Command {
  void declare(Arguments& arguments) override {
    arguments.option("--locator", "NAME", locator_, "Draw this locator's index too; see `geomlib locators`");
    picture_.declare(arguments);
    declare_output(arguments, output_);
    inputs_.declare(arguments, "MAP", Inputs::Points::optional);
  }

  void run() override {
    require_extension(output_, {".svg"});
    const PictureOptions options = picture_.options(inputs_.map_path());
    if (!locator_.empty()) require_locator(locator_);
    const PointList points = inputs_.read_points();
    const auto arrangement = inputs_.arrange(inputs_.read_map());
    const auto locator = locator_.empty() ? nullptr : make_locator(*arrangement, locator_);

    Picture picture(*arrangement, options);
    if (locator) picture.add_locator(*locator);
    for (std::size_t i = 0; i < points.size(); ++i) picture.add_point(points[i]);
    Output output(output_);
    picture.write_svg(output.stream());
    output.commit();
  }

  Inputs inputs_;
  PictureInputs picture_;
  std::string locator_, output_;
};

const Registration<Draw> draw_command("draw", "Draw a map, points and a locator's index as SVG");

}  // namespace
}  // namespace geomlib::cli
