#include "geomlib/io/wkb.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

#include "faults.hpp"
#include "layer.hpp"
#include "text/ascii.hpp"
#include "well_known.hpp"

namespace geomlib {
namespace io {
namespace {

enum class WkbType : std::uint32_t {
  point = 1,
  line_string,
  polygon,
  multi_point,
  multi_line_string,
  multi_polygon,
  collection,
  circular_string,
  compound_curve,
  curve_polygon,
  multi_curve,
  multi_surface,
  polyhedral_surface = 15,
  tin,
  triangle
};

class WkbParser {
 public:
  explicit WkbParser(std::string_view bytes) : bytes_(bytes) {}

  ParsedGeometry read() {
    read_geometry(1);
    if (at_ != bytes_.size()) fail("there are further bytes after the geometry");
    return std::move(parsed_);
  }

  /// Reads the byte order, the type and any SRID. ISO adds 1000, 2000 or 3000 to the type for Z, M or both, and PostGIS
  /// sets the highest bits.
  WkbType read_header() {
    const std::uint64_t order = read_unsigned(1);
    if (order > 1) fail("the byte order is neither 0 nor 1");
    big_endian_ = order == 0;
    const std::uint64_t word = read_unsigned(4), code = word & 0x1FFFFFFF, type = code % 1000;
    if (code >= 4000 || type == 0 || type == 13 || type == 14 || type > 17)
      fail("there is no type " + std::to_string(code));
    const bool z = (word >> 31 & 1) != 0 || code / 1000 % 2 == 1, m = (word >> 30 & 1) != 0 || code >= 2000;
    position_bytes_ = 16 + (z ? 8 : 0) + (m ? 8 : 0);
    if ((word >> 29 & 1) != 0) parsed_.system = system_of_srid(static_cast<std::int32_t>(read_unsigned(4)));
    return static_cast<WkbType>(type);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InvalidArgument("invalid WKB at byte " + std::to_string(at_) + ": " + cause);
  }

  void require(std::size_t size) const {
    if (size > bytes_.size() - at_) fail("it is cut off");
  }

  std::uint64_t read_unsigned(std::size_t size) {
    require(size);
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size; ++i)
      value = value << 8 | static_cast<unsigned char>(bytes_[at_ + (big_endian_ ? i : size - 1 - i)]);
    at_ += size;
    return value;
  }

  XY read_position() {
    require(position_bytes_);
    const auto x = std::bit_cast<double>(read_unsigned(8)), y = std::bit_cast<double>(read_unsigned(8));
    at_ += position_bytes_ - 16;
    return {x + 0.0, y + 0.0};
  }

  XY finite(XY xy) const {
    if (!is_finite(xy)) fail("a coordinate is not finite");
    return xy;
  }

  PointList read_positions() {
    const std::size_t count = read_unsigned(4);
    require(count * position_bytes_);
    std::vector<XY> points(count);
    for (XY& point : points) point = finite(read_position());
    return points;
  }

  /// Nothing is reserved by the count, and each part takes bytes, so a false count soon fails.
  template <class ReadPart>
  void read_parts(ReadPart read_part) {
    for (std::uint64_t count = read_unsigned(4); count > 0; --count) read_part();
  }

  Stretch read_stretch(WkbType type) {
    if (type != WkbType::line_string && type != WkbType::circular_string) fail("a part of a curve is no line");
    return {read_positions(), type == WkbType::circular_string};
  }

  std::vector<Stretch> read_curve(WkbType type) {
    std::vector<Stretch> curve;
    if (type == WkbType::compound_curve) {
      read_parts([&] { curve.push_back(read_stretch(read_header())); });
    } else {
      curve.push_back(read_stretch(type));
    }
    return curve;
  }

  void read_geometry(std::size_t depth) {
    if (depth > read_limits::nesting) {
      throw LimitExceeded("the nesting is past the limit of " + counted(read_limits::nesting, "level"));
    }
    Rings rings;
    switch (const WkbType type = read_header()) {
      case WkbType::point:  // two NaNs stand for an empty one
        if (const XY xy = read_position(); !std::isnan(xy.x) || !std::isnan(xy.y))
          parsed_.feature.points.push_back(finite(xy));
        return;
      case WkbType::line_string:
      case WkbType::circular_string:
      case WkbType::compound_curve:
        return add_stretches(read_curve(type), parsed_.feature);
      case WkbType::polygon:
      case WkbType::triangle:
        read_parts([&] { rings.push_back(read_positions()); });
        return add_polygon(parsed_.feature, std::move(rings));
      case WkbType::curve_polygon:
        read_parts([&] { rings.push_back(ring_of_stretches(read_curve(read_header()), parsed_)); });
        return add_polygon(parsed_.feature, std::move(rings));
      default:
        return read_parts([&] { read_geometry(depth + 1); });
    }
  }

  std::string_view bytes_;
  std::size_t at_ = 0, position_bytes_ = 16;
  bool big_endian_ = false;
  ParsedGeometry parsed_;
};

/// The value of each hexadecimal digit, and 16 for any other byte.
constexpr auto hex_values = [] {
  std::array<unsigned char, 256> values{};
  for (int i = 0; i < 256; ++i) {
    const char c = to_lower(static_cast<char>(i));
    values[i] = static_cast<unsigned char>(is_digit(c) ? c - '0' : c >= 'a' && c <= 'f' ? c - 'a' + 10 : 16);
  }
  return values;
}();

unsigned hex_value(char c) { return hex_values[static_cast<unsigned char>(c)]; }

/// Without what PostgreSQL's bytea, its COPY, and other databases put in front.
std::string_view hex_digits(std::string_view text) {
  for (const char* prefix : {"\\\\x", "\\x", "0x"}) strip_prefix(text, prefix);
  return text;
}

std::string decode_hex(std::string_view digits) {
  std::string bytes(digits.size() / 2, '\0');
  for (std::size_t i = 0; i < bytes.size(); ++i)
    bytes[i] = static_cast<char>(hex_value(digits[2 * i]) << 4 | hex_value(digits[2 * i + 1]));
  return bytes;
}

}  // namespace

CoordinateSystem system_of_srid(long long srid) {
  return CoordinateSystem(srid > 0 ? "EPSG:" + std::to_string(srid) : "");
}

bool is_hex(std::string_view text) {
  text = hex_digits(text);
  return !text.empty() && std::ranges::all_of(text, [](char c) { return hex_value(c) < 16; });
}

std::optional<int> hex_wkb_dimension(std::string_view text) {
  const std::string_view digits = hex_digits(text);
  if (digits.size() < 18 || !(digits.starts_with("00") || digits.starts_with("01")) || !is_hex(digits))
    return std::nullopt;
  try {
    // A short one could be a number with zeros in front, so it must be valid to its end.
    if (digits.size() <= 64) parse_hex_wkb(digits);
    const std::string start = decode_hex(digits.substr(0, 18));
    switch (WkbParser(start).read_header()) {
      case WkbType::point:
      case WkbType::multi_point:
        return 0;
      case WkbType::line_string:
      case WkbType::multi_line_string:
      case WkbType::circular_string:
      case WkbType::compound_curve:
      case WkbType::multi_curve:
        return 1;
      default:
        return 2;
    }
  } catch (const Error&) {
    return std::nullopt;
  }
}

ParsedGeometry parse_hex_wkb(std::string_view text) {
  const std::string_view digits = hex_digits(text);
  if (digits.size() % 2 != 0)
    throw InvalidArgument("invalid WKB: the number of hexadecimal digits is odd; is it cut off?");
  return parse_wkb(decode_hex(digits));
}

}  // namespace io

ParsedGeometry parse_wkb(std::string_view bytes) { return io::WkbParser(bytes).read(); }

}  // namespace geomlib
