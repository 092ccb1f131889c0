#pragma once

#include <doctest/doctest.h>

#include <string>

#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/read_map.hpp"

/// Maps as short text, to compare with what a test expects.
namespace geomlib::testing {

inline std::string describe(const PointList& points) {
  std::string text;
  for (const XY xy : points.coordinates()) {
    text.append(text.empty() ? "" : ",")
        .append(detail::number_text(xy.x))
        .append(" ")
        .append(detail::number_text(xy.y));
  }
  return text;
}

/// Such as "a:A[(0 0,4 0,0 4)]L(0 0,1 1)P(2 2);" for a feature with a polygon, a polyline and a point.
inline std::string describe(const Map& map) {
  std::string text;
  for (const Feature& feature : map) {
    if (!feature.label.empty()) text += feature.label + ":";
    for (const Rings& rings : feature.polygons) {
      text += "A[";
      for (const PointList& ring : rings) text.append("(").append(describe(ring)).append(")");
      text += "]";
    }
    for (const PointList& line : feature.polylines) text.append("L(").append(describe(line)).append(")");
    if (!feature.points.empty()) text.append("P(").append(describe(feature.points)).append(")");
    text.append(feature.curves.size(), 'C').append(";");
  }
  return text;
}

/// Such as "a:t=007 b:i=1 ;" for a feature with a field of text and an integer.
inline std::string describe_fields(const Map& map) {
  std::string text;
  for (const Feature& feature : map) {
    for (const Field& field : feature.fields) {
      text.append(field.name).append({':', "nbirtj"[static_cast<int>(field.type)], '='}).append(field.text).append(" ");
    }
    text += ';';
  }
  return text;
}

inline std::string warnings_of(std::string_view bytes, ReadOptions options = {}) {
  std::string warnings;
  options.warn = [&](const std::string& text) { warnings.append(text).append("\n"); };
  parse_map(bytes, options);
  return warnings;
}

/// What `read` returns, or else the message of its error, after "limit " if that is a LimitExceeded.
template <class Read>
std::string outcome(Read read) {
  try {
    return read();
  } catch (const LimitExceeded& error) {
    return std::string("limit ") + error.what();
  } catch (const ReadError& error) {
    return error.what();
  }
}

inline std::string parsed(std::string_view bytes, const ReadOptions& options = {}, const std::string& name = "f") {
  return outcome([&] { return describe(parse_map(bytes, options, name)); });
}

inline std::string loaded(const std::string& path, const ReadOptions& options = {}) {
  return outcome([&] { return describe(read_map(path, options)); });
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

}  // namespace geomlib::testing

/// Checks that a text has a part, and shows the text if not.
#define CHECK_HAS(text, part) CHECK(doctest::String(std::string(text).c_str()) == doctest::Contains(part))
