#include <algorithm>
#include <array>

#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/picture/explorer.hpp"
#include "geomlib/io/read_map.hpp"
#include "inputs.hpp"
#include "output.hpp"
#include "picture_inputs.hpp"

namespace geomlib::cli {
namespace {

class Explain final : public Command {
  static constexpr std::size_t most_points = 50;

  void declare(Arguments& arguments) override {
    arguments.option("--locator", "A,B,...", locators_, "The locators to offer first; a few others follow, to compare");
    arguments.option("--at", "X,Y", at_, "The point to search for, or several: X,Y,X,Y,...");
    picture_.declare(arguments);
    declare_output(arguments, output_);
    inputs_.declare(arguments, "MAP", Inputs::Points::optional);
  }

  void run() override {
    require_extension(output_, {".html", ".htm"});
    const PictureOptions options = picture_.options(inputs_.map_path());
    std::vector<std::string> names = split_at_commas(locators_);
    for (const std::string& name : names) require_locator(name);
    PointList points = points_of_option();
    const Map map = inputs_.read_map();
    for (const AnyPoint& point : inputs_.read_points(inputs_.map_system())) points.push_back(point);
    const auto arrangement = inputs_.arrange(map);

    constexpr std::array usual{"adaptive-grid", "chain", "trapezoid", "cascade", "ric", "landmarks-grid"};
    for (const LocatorEntry& entry : geomlib::locators()) {
      const bool is_missing = std::ranges::count(usual, entry.name) > std::ranges::count(names, entry.name);
      if (is_missing && entry.supports(*arrangement)) names.push_back(entry.name);
    }
    Explorer explorer(*arrangement, options);
    std::vector<std::unique_ptr<PointLocation>> locators;
    for (const std::string& name : names) {
      explorer.add_locator(name, *locators.emplace_back(make_locator(*arrangement, name)));
    }
    for (std::size_t i = 0; i < std::min(points.size(), most_points); ++i) explorer.add_point(points[i]);
    if (points.size() > most_points) warn("the page shows only the first " + std::to_string(most_points) + " points");

    Output output(output_);
    explorer.write_html(output.stream());
    output.commit();
  }

  /// Those of --at, which are in the map's system.
  PointList points_of_option() const {
    const std::vector<std::string> numbers = split_at_commas(at_);
    if (numbers.size() % 2 != 0) throw UsageError("--at takes X,Y, not '" + at_ + "'");
    PointList points;
    try {
      for (std::size_t i = 0; i < numbers.size(); i += 2) {
        points.push_back(parse_point(numbers[i], numbers[i + 1], inputs_.numbers()));
      }
    } catch (const Error& error) {
      throw UsageError("--at: " + std::string(error.what()));
    }
    return points;
  }

  Inputs inputs_;
  PictureInputs picture_;
  std::string locators_, at_, output_;
};

const Registration<Explain> explain_command("explain", "Write an HTML page that steps through searches, test by test");

}  // namespace
}  // namespace geomlib::cli
