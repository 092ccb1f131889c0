#include "geomlib/io/read_map.hpp"

#include "formats.hpp"
#include "systems/systems.hpp"
#include "table/field_geometry.hpp"

namespace geomlib {
namespace io {
namespace {

/// Reads the text, if the layer has not been filled yet.
Map finish_map(const std::unique_ptr<TextInput>& text, Layer& layer) {
  if (text) read_features(*text, find_format(*text, Purpose::map), layer);
  take_geometry_from_fields(layer);
  return layer.take_map();
}

MapFile with_system(Map map, const Layer& layer) {
  const bool guess = !layer.system().is_known() && layer.options().crs.empty() && fits_degrees(map);
  return {std::move(map), guess ? CoordinateSystem::degrees() : layer.system()};
}

}  // namespace
}  // namespace io

Map read_map(const std::filesystem::path& path, const ReadOptions& options) {
  io::Layer layer(io::input_name(path), options, io::Purpose::map);
  return io::finish_map(io::open_input(path, layer), layer);
}

MapFile read_map_file(const std::filesystem::path& path, const ReadOptions& options) {
  io::Layer layer(io::input_name(path), options, io::Purpose::map);
  return io::with_system(io::finish_map(io::open_input(path, layer), layer), layer);
}

MapFile read_map_file(const std::filesystem::path& path, const ReadOptions& options, const CoordinateSystem& target) {
  io::Layer layer(io::input_name(path), options, io::Purpose::map);
  Map map = io::finish_map(io::open_input(path, layer), layer);
  const std::vector<XY> sample = io::first_coordinates(map);
  const auto transform =
      io::find_transform({layer.system(), layer.says_degrees(), sample}, target, layer.file(), options);
  if (!transform)
    return target.is_declared() && !layer.system().is_known() ? MapFile{std::move(map), target}
                                                              : io::with_system(std::move(map), layer);
  try {
    io::transform_map(*transform, map);
  } catch (const Error&) {
    io::rethrow_at(options, layer.file(), 0);
  }
  return {std::move(map), target};
}

Map parse_map(std::string_view bytes, const ReadOptions& options, const std::string& name) {
  io::Layer layer(name, options, io::Purpose::map);
  return io::finish_map(io::open_input(std::make_unique<io::TextInput>(bytes, name, options), layer), layer);
}

}  // namespace geomlib
