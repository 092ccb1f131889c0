// GeoJSON (RFC 7946), and sequences of it: one value a line, or after record separators (RFC 8142).
#include "faults.hpp"
#include "formats.hpp"
#include "json_geometry.hpp"

namespace geomlib::io {
namespace {

class GeoJsonReader final : public JsonGeometry {
 public:
  GeoJsonReader(JsonFile& file, Layer& layer) : JsonGeometry(file, layer, "coordinates") {}

  // The limit on nesting bounds the depth of the recursion.
  void read(Json value) {
    if (value.kind() == Json::Kind::array) {
      file_.for_each_element(value, [this](Json element) { read(element); });
    } else if (has_type(value.object("a feature"), "Topology")) {
      read_topology(file_, value, layer_);
    } else if (has_type(value, "FeatureCollection")) {
      read(value.at("features").array("'features'"));
    } else if (has_type(value, "Feature") || (!value.find("type") && value.find("geometry"))) {
      add_feature(value, value.find("geometry"));
    } else if (value.find("type")) {
      add_feature(value, value);
    } else {
      value.fail("the object has no 'type', so it is neither GeoJSON nor TopoJSON");
    }
  }

 private:
  void append_position(Json position, PointList& points) const override {
    const auto [x, y] = read_pair(position);
    append_point(points, x, y);
  }

  PointList read_line(Json line) override {
    PointList points;
    for (const Json position : line.array("a line or a ring")) append_position(position, points);
    return points;
  }
};

}  // namespace

void read_json(TextInput& input, Layer& layer) {
  std::error_code unknown;
  if (input.is_file() && std::filesystem::file_size(input.name(), unknown) >= JsonFile::size_limit && !unknown) {
    throw_limit(input.name(), 0, "JSON is limited to 1 GiB");
  }
  JsonFile file(input.take_all(), input.name());
  GeoJsonReader reader(file, layer);
  file.for_each_value([&](Json value) { reader.read(value); });
}

}  // namespace geomlib::io
