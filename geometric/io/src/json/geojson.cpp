// GeoJSON (RFC 7946), and sequences of it: one value a line, or after record separators (RFC 8142). Other objects are
// records, whose geometry is later found among their fields as in a table.
#include <array>

#include "faults.hpp"
#include "formats.hpp"
#include "json_geometry.hpp"
#include "table/column_names.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

class GeoJsonReader final : public JsonGeometry {
 public:
  GeoJsonReader(JsonFile& file, Layer& layer) : JsonGeometry(file, layer, "coordinates") {}

  // The limit on nesting bounds the depth of the recursion.
  void read(Json value, bool at_top = false) {
    if (value.kind() == Json::Kind::array) {
      file_.for_each_element(value, [this](Json element) { read(element); });
    } else if (has_type(value.object("a feature"), "Topology")) {
      read_topology(file_, value, layer_);
    } else if (has_type(value, "FeatureCollection")) {
      read_system(value);
      read(value.at("features").array("'features'"));
    } else if (has_type(value, "Feature")) {
      add_feature(value, value.find("geometry"));
    } else if (is_geometry(value)) {
      add_feature(value, value);
    } else if (const auto geometry = value.find("geometry");
               geometry && geometry->kind() == Json::Kind::object && is_geometry(*geometry)) {
      add_feature(value, geometry);
    } else if (const auto records = at_top ? wrapped_records(value) : std::nullopt) {
      read(*records);
    } else {
      add_record(value);
    }
  }

 private:
  /// A record may have a member "type" of its own, such as "cafe".
  static bool is_geometry(Json object) {
    const auto type = object.find("type");
    if (!type) return false;
    constexpr std::array types{"Point",   "MultiPoint",   "LineString",        "MultiLineString",
                               "Polygon", "MultiPolygon", "GeometryCollection"};
    // With nothing but a type and coordinates, it is a geometry with a wrong type.
    std::size_t members = 0;
    for (auto member = object.begin(); member != object.end(); ++member) ++members;
    return is_one_of(type->scalar(), types) || (members == 2 && object.find("coordinates"));
  }

  static bool names_coordinate(Json member) { return classify_name(member.key()).has_value(); }

  /// The array in such as {"count": 2, "results": [{...}, {...}]}, if it is the only array of objects, and the object
  /// round it has no coordinates of its own.
  std::optional<Json> wrapped_records(Json object) const {
    std::optional<Json> found;
    for (const Json member : object) {
      if (names_coordinate(member)) return std::nullopt;
      if (member.kind() != Json::Kind::array) continue;
      if (member.key() != "features" && (member.empty() || (*member.begin()).kind() != Json::Kind::object)) continue;
      if (found) return std::nullopt;
      found = member;
    }
    return found;
  }

  /// An inner object with coordinates, as in {"location": {"lat": 48, "lng": 2}}, gives the fields location.lat and so
  /// on.
  static bool holds_coordinates(Json value) {
    if (value.kind() != Json::Kind::object) return false;
    for (const Json member : value) {
      if (names_coordinate(member) || holds_coordinates(member)) return true;
    }
    return false;
  }

  static void add_members(Json object, const std::string& prefix, std::vector<Field>& fields) {
    for (const Json member : object) {
      if (holds_coordinates(member)) {
        add_members(member, std::string(prefix).append(member.key()).append("."), fields);
      } else {
        fields.emplace_back(member.field()).name.insert(0, prefix);
      }
    }
  }

  void add_record(Json record) {
    Attributes attributes{.line = file_.line_at(record.offset()), .is_record = true};
    add_members(record, "", attributes.fields);
    layer_.add(Feature(), std::move(attributes));
  }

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
  JsonFile file(input.take_all(), input.name(), layer.options());
  GeoJsonReader reader(file, layer);
  file.for_each_value([&](Json value) { reader.read(value, true); });
}

ParsedGeometry parse_geojson(std::string_view text, Numbers numbers) {
  Layer layer("invalid GeoJSON", {.numbers = numbers, .keep_fields = false}, Purpose::map);
  try {
    JsonFile file(std::string(text), layer.file(), layer.options());
    GeoJsonReader reader(file, layer);
    file.for_each_value([&](Json value) { reader.read(value); });
  } catch (const ReadError& error) {
    throw InvalidArgument(error.what());
  }
  if (layer.size() != 1 || layer.origin(0).is_record)
    throw InvalidArgument(excerpt(text) + " is not one GeoJSON geometry");
  layer.features()[0].label.clear();
  return {std::move(layer.features()[0]), layer.system()};
}

}  // namespace geomlib::io
