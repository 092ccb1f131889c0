#include <array>
#include <charconv>
#include <utility>

#include "faults.hpp"
#include "formats.hpp"
#include "text/ascii.hpp"
#include "text/number.hpp"
#include "well_known.hpp"

namespace geomlib::io {
namespace {

enum class WktType { point, line, polygon, points, lines, polygons, collection, arcs, compound };

constexpr std::array<std::pair<std::string_view, WktType>, 16> wkt_types{{
    {"point", WktType::point},
    {"linestring", WktType::line},
    {"linearring", WktType::line},
    {"polygon", WktType::polygon},
    {"triangle", WktType::polygon},
    {"multipoint", WktType::points},
    {"multilinestring", WktType::lines},
    {"multipolygon", WktType::polygons},
    {"polyhedralsurface", WktType::polygons},
    {"tin", WktType::polygons},
    {"geometrycollection", WktType::collection},
    {"circularstring", WktType::arcs},
    {"compoundcurve", WktType::compound},
    {"curvepolygon", WktType::polygon},
    {"multicurve", WktType::lines},
    {"multisurface", WktType::polygons},
}};

class WktParser {
 public:
  WktParser(std::string_view text, Numbers numbers) : rest_(text), numbers_(numbers) {}

  /// What is left, from its next token on.
  std::string_view rest() {
    for (take_while(rest_, is_space); rest_.starts_with('#'); take_while(rest_, is_space)) {
      take_while(rest_, [](char c) { return !is_line_end(c); });
    }
    return rest_;
  }

  bool accept(char c) {
    rest();
    return strip_prefix(rest_, {&c, 1});
  }

  /// Whether a type comes next, and after it what starts a geometry.
  bool starts_geometry() { return read_type() && (accept('(') || accept_word("empty")); }

  ParsedGeometry read_one() {
    read_geometry(parsed_.feature, 1);
    return std::exchange(parsed_, {});
  }

  [[noreturn]] void fail_expecting(const std::string& what) {
    const std::string_view found = rest().substr(0, rest().find_first_of("\r\n"));
    throw InvalidArgument("invalid WKT: expected " + what + (found.empty() ? " at the end" : " at " + excerpt(found)));
  }

 private:
  bool accept_word(std::string_view word) {
    std::string_view after = rest();
    if (!same_word(take_while(after, is_letter), word)) return false;
    rest_ = after;
    return true;
  }

  void expect(char c, const char* what) {
    if (!accept(c)) fail_expecting(what);
  }

  /// Reads such as "SRID=4326;POINT Z" or "POINTZM".
  std::optional<WktType> read_type() {
    if (accept_word("srid")) {
      accept('=');
      const std::string_view srid = take_while(rest_, [](char c) { return c == '-' || is_digit(c) || is_blank(c); });
      parsed_.system = system_of_srid(to_integer<int>(trim(srid)).value_or(0));
      if (!accept(';')) return std::nullopt;
    }
    for (const auto& [name, type] : wkt_types) {
      if (!same_word(rest().substr(0, name.size()), name)) continue;
      rest_.remove_prefix(name.size());
      dimension_ = accept_word("zm") ? 4 : accept_word("z") || accept_word("m") ? 3 : 0;
      return type;
    }
    return std::nullopt;
  }

  /// Reads EMPTY, or items between brackets and commas.
  template <class ReadItem>
  void read_list(ReadItem read_item) {
    if (accept_word("empty")) return;
    expect('(', "'(' or EMPTY");
    read_item();
    while (accept(',')) read_item();
    expect(')', "',' or ')'");
  }

  /// Nearly every position is two plain numbers with one space between them. Parsing those where they stand saves
  /// finding their ends first. It returns false, and takes nothing, for any other position.
  bool read_plain_position(PointList& points) {
    constexpr std::size_t longest = 64;  // some libraries' from_chars copies all that it is given
    if (numbers_ != Numbers::nearest_double || dimension_ > 2) return false;
    const std::string_view text = rest().substr(0, longest);
    const char *const begin = text.data(), *const end = begin + text.size();
    XY xy{};
    const auto [after_x, x_fault] = std::from_chars(begin, end, xy.x);
    if (x_fault != std::errc() || after_x == end || *after_x != ' ') return false;
    const auto [after_y, y_fault] = std::from_chars(after_x + 1, end, xy.y);
    if (y_fault != std::errc() || after_y == end || (*after_y != ',' && *after_y != ')') || !is_finite(xy))
      return false;
    points.push_back(XY{xy.x + 0.0, xy.y + 0.0});  // without a negative zero
    rest_.remove_prefix(static_cast<std::size_t>(after_y - begin));
    dimension_ = 2;
    return true;
  }

  void read_position(PointList& points) {
    if (read_plain_position(points)) return;
    std::array<std::string_view, 2> xy;
    std::size_t count = 0;
    for (; !rest().empty(); ++count) {
      const std::string_view word =
          take_while(rest_, [](char c) { return !is_space(c) && c != ',' && c != '(' && c != ')'; });
      if (word.empty()) break;
      if (count < 2) {
        xy[count] = word;
      } else if (!looks_numeric(word)) {
        throw InvalidArgument("invalid WKT: " + excerpt(word) + " is not a number");
      }
    }
    if (count < 2) fail_expecting("a number");
    // All positions have one length, or else a missing comma would pass for z and m.
    if (dimension_ == 0) dimension_ = std::min<std::size_t>(count, 4);
    if (count != dimension_) {
      throw InvalidArgument("invalid WKT: a position has " + counted(count, "number") + " instead of " +
                            std::to_string(dimension_));
    }
    append_point(points, parse_number(xy[0], numbers_), parse_number(xy[1], numbers_));
  }

  void read_point(PointList& points) {
    if (accept_word("empty")) return;
    expect('(', "'(' or EMPTY");
    read_position(points);
    expect(')', "')'");
  }

  /// A point of a MULTIPOINT, whose brackets are often left out.
  void read_member_point(PointList& points) {
    if (accept_word("empty")) return;
    return rest().starts_with('(') ? read_point(points) : read_position(points);
  }

  PointList read_line() {
    constexpr std::size_t usual_size = 32;
    line_.clear();
    line_.reserve(usual_size);
    read_list([&] { read_position(line_); });
    return line_;  // a copy, which has no spare room
  }

  /// In the curved types a member states its own type, unless it is the plain one.
  WktType read_member_type(WktType plain, std::initializer_list<WktType> others) {
    const std::size_t dimension = dimension_;
    const std::string_view before = rest();
    const WktType type = before.starts_with('(') ? plain : read_type().value_or(plain);
    if (dimension_ == 0) dimension_ = dimension;
    if (type == plain || std::ranges::count(others, type) > 0) return type;
    rest_ = before;
    fail_expecting("a member of another type");
  }

  std::vector<Stretch> read_curve(WktType type) {
    std::vector<Stretch> curve;
    const auto read_stretch = [&](WktType part) { curve.push_back({read_line(), part == WktType::arcs}); };
    if (type == WktType::compound) {
      read_list([&] { read_stretch(read_member_type(WktType::line, {WktType::arcs})); });
    } else {
      read_stretch(type);
    }
    return curve;
  }

  std::vector<Stretch> read_member_curve() {
    return read_curve(read_member_type(WktType::line, {WktType::arcs, WktType::compound}));
  }

  Rings read_rings() {
    Rings rings;
    read_list([&] { rings.push_back(ring_of_stretches(read_member_curve(), parsed_)); });
    return rings;
  }

  void read_geometry(Feature& feature, std::size_t depth) {
    if (depth > read_limits::nesting) {
      throw LimitExceeded("the nesting is past the limit of " + counted(read_limits::nesting, "level"));
    }
    const auto type = read_type();
    if (!type) fail_expecting("a type such as POLYGON");
    switch (*type) {
      case WktType::point:
        return read_point(feature.points);
      case WktType::line:
      case WktType::arcs:
      case WktType::compound:
        return add_stretches(read_curve(*type), feature);
      case WktType::polygon:
        return add_polygon(feature, read_rings());
      case WktType::points:
        return read_list([&] { read_member_point(feature.points); });
      case WktType::lines:
        return read_list([&] { add_stretches(read_member_curve(), feature); });
      case WktType::polygons:
        return read_list([&] {
          read_member_type(WktType::polygon, {});
          add_polygon(feature, read_rings());
        });
      case WktType::collection:
        return read_list([&] { read_geometry(feature, depth + 1); });
    }
  }

  std::string_view rest_;
  Numbers numbers_;
  ParsedGeometry parsed_;
  PointList line_;             // the ring or polyline that is being read
  std::size_t dimension_ = 0;  // 0 until a tag or the first position sets it
};

}  // namespace

bool starts_wkt(std::string_view text) { return WktParser(text, {}).starts_geometry(); }

ParsedGeometry parse_wkt(std::string_view text, Numbers numbers) {
  WktParser parser(text, numbers);
  ParsedGeometry geometry = parser.read_one();
  if (!parser.rest().empty()) parser.fail_expecting("nothing more");
  return geometry;
}

void read_wkt(TextInput& input, Layer& layer) {
  const std::string text = input.take_all();
  WktParser parser(text, input.options().numbers);
  const std::size_t last = text.find_last_not_of(" \t\r\n");
  std::size_t line = 1, counted_to = 0;
  const auto current_line = [&] {
    const std::size_t offset = std::min(text.size() - parser.rest().size(), last);
    line += count_line_ends(std::string_view(text).substr(counted_to, offset - counted_to));
    counted_to = offset;
    return line;
  };
  try {
    while (!parser.rest().empty()) {
      const std::size_t first_line = current_line();
      layer.add(parser.read_one(), {.line = first_line});
      if (!parser.accept(';')) parser.accept(',');
    }
  } catch (const Error&) {
    rethrow_at(input.options(), input.name(), current_line());
  }
}

}  // namespace geomlib::io
