#include "geometry_columns.hpp"

#include <array>

#include "column_types.hpp"
#include "faults.hpp"
#include "formats.hpp"
#include "text/ascii.hpp"
#include "text/degrees.hpp"
#include "well_known/well_known.hpp"

namespace geomlib::io {
namespace {

std::string_view field_text(const Record& record, std::size_t column) {
  return column < record.fields.size() ? record.fields[column].text : std::string_view();
}

/// By the first name of a type in the text.
int dimension_by_keyword(std::string_view text) {
  const std::string lower = to_lower(text);
  const auto has = [&](const char* word) { return lower.find(word) != std::string::npos; };
  return has("collection") || has("polygon") ? 2 : has("point") ? 0 : has("string") || has("curve") ? 1 : 2;
}

/// Whether the brackets close at the end and no sooner, as they do not where a wrong delimiter has cut the row.
bool is_whole_wkt(std::string_view text) {
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : 0;
    if (text[i] == ')' && --depth == 0) return i + 1 == text.size();
  }
  return depth > 0 ? text.back() == ')' : to_lower(text).ends_with("empty");
}

Number opposite(const Number& number) {
  return number.is_double() ? Number(-number.rounded()) : Number(Rational(-number.exact()));
}

Number read_one_coordinate(std::string_view text, Axis axis, bool backwards, const NumberStyle& style) {
  const Coordinate coordinate = parse_coordinate(text, style);
  if (coordinate.axis.value_or(axis) != axis) {
    throw Fault(excerpt(trim(text)) +
                    (axis == Axis::x ? " is a latitude, but stands for x;" : " is a longitude, but stands for y;"),
                {ReadOption::x_and_y});
  }
  return backwards && !coordinate.axis ? opposite(coordinate.value) : coordinate.value;
}

std::array<Number, 2> read_pair(std::string_view text, bool y_first, const NumberStyle& style) {
  const std::optional<CoordinatePair> pair = split_pair(text);
  if (!pair)
    throw InvalidArgument(is_null_text(trim(text)) ? "the coordinates are missing"
                                                   : excerpt(trim(text)) + " is not two coordinates");
  if (const auto axis = lettered_axis(pair->first)) y_first = axis == Axis::y;
  return {read_one_coordinate(y_first ? pair->second : pair->first, Axis::x, false, style),
          read_one_coordinate(y_first ? pair->first : pair->second, Axis::y, false, style)};
}

void append_coordinates(const RowGeometry& rows, const Record& record, PointList& points) {
  const GeometryColumns& at = rows.at;
  std::size_t column = at.x;
  try {
    if (at.kind == GeometryColumns::Kind::pair) {
      const auto [x, y] = read_pair(field_text(record, column), at.y_first, rows.style);
      return append_point(points, x, y);
    }
    const Number x = read_one_coordinate(field_text(record, column), Axis::x, at.west, rows.style);
    column = at.y;
    append_point(points, x, read_one_coordinate(field_text(record, column), Axis::y, at.south, rows.style));
  } catch (const InvalidArgument& error) {
    throw Fault(cause_of(error, "column " + excerpt(rows.columns[column]) + ": "));
  }
}

}  // namespace

std::optional<int> geometry_dimension(std::string_view text) {
  text = trim(text);
  if (text.starts_with('{')) {
    const std::size_t type = text.rfind("\"type\"");
    const auto has = [&](const char* part) { return text.find(part) != std::string_view::npos; };
    if (!text.ends_with('}') || type == std::string_view::npos || !(has("\"coordinates\"") || has("\"geometries\"")))
      return std::nullopt;
    return has("Polygon\"") ? 2 : has("LineString\"") ? 1 : 0;
  }
  if (text.empty() || !is_letter(text[0])) return hex_wkb_dimension(text);
  if (!starts_wkt(text) || !is_whole_wkt(text)) return std::nullopt;
  return dimension_by_keyword(text.substr(0, text.find('(')));
}

ParsedGeometry RowGeometry::read(const Record& record) const {
  const std::string_view text = trim(field_text(record, at.x));
  ParsedGeometry geometry;
  if (is_null_text(text) && is_null_text(trim(field_text(record, at.y)))) return geometry;
  if (at.kind != GeometryColumns::Kind::geometry) {
    append_coordinates(*this, record, geometry.feature.points);
  } else if (text.starts_with('{')) {
    geometry = parse_geojson(record.fields[at.x].value(), style.numbers);
  } else if (!is_missing_value(text)) {
    geometry = is_hex(text) ? parse_hex_wkb(text) : parse_wkt(text, style.numbers);
  }
  return geometry;
}

void RowGeometry::append_point_of(const Record& record, const CoordinateSystem& system, PointList& points) const {
  if (at.kind == GeometryColumns::Kind::two_columns && !at.west && !at.south &&
      style.numbers == Numbers::nearest_double && style.decimal != ',') {
    double x = 0, y = 0;
    if (parse_double_quickly(field_text(record, at.x), x) && parse_double_quickly(field_text(record, at.y), y)) {
      return points.push_back(XY{x + 0.0, y + 0.0});
    }
  }
  if (at.kind != GeometryColumns::Kind::geometry) return append_coordinates(*this, record, points);
  const ParsedGeometry geometry = read(record);
  if (is_empty(geometry.feature)) throw InvalidArgument("the geometry is missing");
  if (!is_points(geometry.feature) || geometry.feature.points.size() != 1)
    throw InvalidArgument("the geometry is not one point");
  if (system.is_known() && geometry.system.is_known() && geometry.system != system &&
      geometry.system.code() != system.code()) {
    throw mixed_systems(geometry.system, system);
  }
  append_point(points, geometry.feature.points, 0);
}

}  // namespace geomlib::io
