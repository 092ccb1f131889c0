#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "geomlib/geometric/curve.hpp"
#include "geomlib/geometric/point_list.hpp"

namespace geomlib {

/// The rings of one polygon, closed or not, in any winding. The polygon covers the rings and the points that they
/// enclose an odd number of times.
using Rings = std::vector<PointList>;

/// What kind of value a field holds, and how its text is written.
enum class FieldType : std::uint8_t {
  null,     ///< No value. The text is empty.
  boolean,  ///< `true` or `false`.
  integer,  ///< Any number of digits, perhaps after a minus.
  real,     ///< A decimal with a point, perhaps with an exponent, or a word for what is not finite, such as `NaN`.
  text,     ///< Any UTF-8, also a date.
  json      ///< An array or an object, as JSON.
};

/// A named value of a feature. It is held as text, so nothing is lost: `007` stays, as does an integer of 30 digits.
///
///     Feature city{.fields = {Field::string("name", "Graz"), Field::integer("people", 302749)}};
struct Field {
  std::string name{};                ///< In UTF-8.
  FieldType type = FieldType::null;  ///< What the text stands for.
  std::string text{};                ///< The value.

  /// A field of text.
  static Field string(std::string name, std::string value) {
    return {std::move(name), FieldType::text, std::move(value)};
  }
  /// A field that is true or false.
  static Field boolean(std::string name, bool value) {
    return {std::move(name), FieldType::boolean, value ? "true" : "false"};
  }
  /// A whole number.
  static Field integer(std::string name, std::int64_t value) {
    return {std::move(name), FieldType::integer, std::to_string(value)};
  }
  /// A number, as the shortest decimal that reads back as the same double.
  static Field real(std::string name, double value);

  /// The value of an integer that fits 64 bits; else nothing.
  std::optional<std::int64_t> as_integer() const;
  /// The nearest double to an integer or a real in the range of doubles; else nothing.
  std::optional<double> as_real() const;

  /// Whether names, types and texts are equal.
  bool operator==(const Field&) const = default;
};

/// A labelled thing on a map. It covers the union of its parts. A polyline or ring of zero length is a point.
struct Feature {
  std::string label{};                 ///< Any text, in UTF-8.
  std::vector<Rings> polygons{};       ///< Areas.
  std::vector<PointList> polylines{};  ///< Chains of segments; a single segment is a chain of two points.
  PointList points{};                  ///< Single points.
  std::vector<AnyCurve> curves{};      ///< Rays, lines, conics and curves of other families.
  std::vector<Field> fields{};         ///< What else is known of it, in the order of its file.

  /// The first field with exactly this name, or null.
  const Field* field(std::string_view name) const;
};

/// A list of features, numbered from 0. They may touch, cross and overlap.
///
///     Map map{{.label = "triangle", .polygons = {{{{0, 0}, {4, 0}, {0, 4}}}}}};
using Map = std::vector<Feature>;

}  // namespace geomlib
