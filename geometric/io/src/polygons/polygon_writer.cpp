#include "geomlib/io/polygon_writer.hpp"

#include <cmath>
#include <ostream>
#include <utility>

#include "gdal/support.hpp"
#include "geomlib/io/detail/text.hpp"

namespace geomlib {
namespace {

/// How a format writes lists and positions.
struct RingSyntax {
  const char *open, *close, *open_position, *between, *close_position;
};

template <class Items, class Append>
void append_list(const Items& items, const RingSyntax& syntax, std::string& text, Append append) {
  text += syntax.open;
  const char* before = "";
  for (const auto& item : items) {
    text += std::exchange(before, ", ");
    append(item);
  }
  text += syntax.close;
}

std::string coordinates_text(std::span<const Rings> polygons, const RingSyntax& syntax) {
  std::string text;
  const auto append_ring = [&](const PointList& ring) {
    std::vector<XY> closed(ring.coordinates().begin(), ring.coordinates().end());
    if (!closed.empty() && closed.front() != closed.back()) closed.push_back(closed.front());
    append_list(closed, syntax, text, [&](XY xy) {
      text.append(syntax.open_position).append(detail::number_text(xy.x)).append(syntax.between);
      text.append(detail::number_text(xy.y)).append(syntax.close_position);
    });
  };
  const auto append_polygon = [&](const Rings& rings) { append_list(rings, syntax, text, append_ring); };
  polygons.size() == 1 ? append_polygon(polygons[0]) : append_list(polygons, syntax, text, append_polygon);
  return text;
}

std::string json_value(const Field& field) {
  if (field.type == FieldType::text) return detail::json_string(field.text);
  if (field.type == FieldType::real) {  // JSON has no .5 and no NaN
    const std::optional<double> value = field.as_real();
    return value && std::isfinite(*value) ? detail::number_text(*value) : "null";
  }
  return field.type == FieldType::null ? "null" : field.text;
}

/// The member of the GeoJSON of 2008, which GIS programs still read. RFC 7946 knows only WGS 84, and needs none for
/// that.
std::string crs_member(const CoordinateSystem& system) {
  std::string name = system.code();
  if (!system.is_declared() || name == "EPSG:4326") return {};
  name = name.empty() ? system.definition() : "urn:ogc:def:crs:" + name.insert(name.find(':'), 1, ':');
  return R"("crs": {"type": "name", "properties": {"name": )" + detail::json_string(name) + "}}, ";
}

}  // namespace

PolygonWriter::PolygonWriter(std::ostream& out, PolygonFormat format, const CoordinateSystem& system)
    : out_(out), format_(format) {
  if (format == PolygonFormat::geojson)
    out << R"({"type": "FeatureCollection", )" << crs_member(system) << R"("features": [)";
}

void PolygonWriter::write(std::span<const Rings> polygons, std::span<const Field> fields, std::optional<Index> id) {
  const bool is_first = std::exchange(is_first_, false);
  std::string text;
  if (format_ == PolygonFormat::wkt) {
    text = polygons_wkt(polygons) + '\n';
  } else if (format_ == PolygonFormat::csv) {
    if (is_first) {
      text += id ? "id," : "";
      for (const Field& field : fields) text.append(detail::csv_field(field.name)).append(",");
      text += "wkt\n";
    }
    if (id) text.append(std::to_string(*id)).append(",");
    for (const Field& field : fields) text.append(detail::csv_field(field.text)).append(",");
    text.append(detail::csv_field(polygons_wkt(polygons))).append("\n");
  } else {
    text.append(is_first ? "\n" : ",\n").append(R"({"type": "Feature", )");
    if (id) text.append(R"("id": )").append(std::to_string(*id)).append(", ");
    text += R"("properties": )";
    append_list(fields, {"{", "}", "", "", ""}, text, [&](const Field& field) {
      text.append(detail::json_string(field.name)).append(": ").append(json_value(field));
    });
    text += R"(, "geometry": )";
    if (polygons.empty()) {
      text += "null}";
    } else {
      text.append(R"({"type": ")")
          .append(polygons.size() == 1 ? "Polygon" : "MultiPolygon")
          .append(R"(", "coordinates": )");
      text.append(coordinates_text(polygons, {"[", "]", "[", ", ", "]"})).append("}}");
    }
  }
  out_ << text;
}

void PolygonWriter::finish() {
  if (format_ == PolygonFormat::geojson) out_ << "\n]}\n";
}

std::string polygons_wkt(std::span<const Rings> polygons) {
  if (polygons.empty()) return "POLYGON EMPTY";
  return (polygons.size() == 1 ? "POLYGON " : "MULTIPOLYGON ") + coordinates_text(polygons, {"(", ")", "", " ", ""});
}

std::string prj_text(const CoordinateSystem& system) {
  if (!system.is_declared()) return {};
  const std::string& definition = system.definition();
  if (definition.starts_with("PROJCS[") || definition.starts_with("GEOGCS[") || !has_gdal()) return definition;
  try {
    const std::string wkt = io::gdal_support()->facts(system).wkt;
    return wkt.empty() ? definition : wkt;
  } catch (const InvalidArgument&) {  // the next program may know a code that PROJ does not
    return definition;
  }
}

}  // namespace geomlib
