#include "map_index.hpp"

#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/read_map.hpp"
#include "naming_file.hpp"

namespace geomlib::cli {
namespace {

std::string surface_words(const std::shared_ptr<const Surface>& surface) { return surface ? surface->name() : "plane"; }

FeatureIndex open_index(Inputs& inputs, const SurfaceOptions& options) {
  if (const std::string option = inputs.option_for_reading_map(); !option.empty()) {
    throw UsageError(inputs.map_path() + " is a saved index; give " + option + " to `geomlib index` when you make it");
  }
  FeatureIndex index = FeatureIndex::open(inputs.map_path());
  const std::shared_ptr<const Surface> given = options.surface(), saved = index.surface();
  if (options.is_given() &&
      (surface_words(given) != surface_words(saved) || (given && given->periods() != saved->periods()))) {
    throw UsageError(inputs.map_path() + " was made for the " + surface_words(saved) +
                     ", with other options than these; leave out --surface and --period, or make it again");
  }
  if (index.has_exact_decimals()) inputs.prefer_exact_numbers();
  return index;
}

FeatureIndex build_index(const Map& map, const Inputs& inputs, std::shared_ptr<const Surface> surface) {
  const FeatureIndexOptions options{.surface = std::move(surface),
                                    .coordinate_system = inputs.map_system().definition(),
                                    .exact_decimals = inputs.numbers() == Numbers::exact,
                                    .warn = warn_about(inputs.map_path())};
  return naming_file(inputs.map_path(), [&] { return FeatureIndex(map, options); });
}

}  // namespace

FeatureIndex load_index(Inputs& inputs, const SurfaceOptions& options, std::optional<DegreeWarnings>& degrees) {
  std::shared_ptr<const Surface> surface = options.surface();
  if (FeatureIndex::is_saved_index(inputs.map_path()) || detail::extension_of(inputs.map_path()) == ".glx") {
    FeatureIndex index = open_index(inputs, options);
    if (!options.is_given() && !index.surface()) degrees.emplace(index.box(), inputs.map_path());
    return index;
  }
  const Map map = inputs.read_map(Inputs::Fields::kept);
  if (!options.is_given()) degrees.emplace(map, inputs.map_path());
  return build_index(map, inputs, std::move(surface));
}

Radius parse_radius(const std::string& option, const std::string& text, const Inputs& inputs) {
  try {
    return parse_point(text, "0", inputs.numbers())->exact().x;
  } catch (const Error&) {
    throw UsageError(option + " takes a number that is not negative, not '" + text + "'");
  }
}

}  // namespace geomlib::cli
