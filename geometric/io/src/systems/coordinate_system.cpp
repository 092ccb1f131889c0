#include "geomlib/io/coordinate_system.hpp"

#include <array>
#include <mutex>

#include "faults.hpp"
#include "gdal/support.hpp"
#include "systems.hpp"
#include "text/ascii.hpp"

namespace geomlib {
namespace io {
namespace {

constexpr std::string_view degrees_definition = "degrees", wgs84 = "EPSG:4326";

bool is_code_character(char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '.' || c == '-'; }

/// Such as "EPSG:2154" from any of the ways to write a code; else empty.
std::string plain_code(std::string_view written) {
  const std::string lower = to_lower(written);
  std::string_view text = lower;
  if (text.find("/epsg.xml#") != std::string_view::npos) text.remove_prefix(text.find('#') + 1);
  for (const char* prefix : {"urn:ogc:def:crs:", "urn:x-ogc:def:crs:", "http://www.opengis.net/def/crs/",
                             "https://www.opengis.net/def/crs/", "+init="}) {
    strip_prefix(text, prefix);
  }
  if (is_one_of(text, std::array{"wgs84", "wgs 84", "crs84", "crs:84"})) return std::string(wgs84);
  std::string code = "epsg:" + std::string(text);
  if (!to_integer<unsigned>(text)) {  // the authority, perhaps a version, and the code
    const std::string_view authority = take_while(text, is_code_character);
    const std::size_t last = text.find_last_of(":/");
    if (authority.empty() || last == std::string_view::npos || last + 1 == text.size() || text.starts_with("://") ||
        !std::ranges::all_of(text, [](char c) { return is_code_character(c) || c == ':' || c == '/'; })) {
      return {};
    }
    code = std::string(authority).append(":").append(text.substr(last + 1));
  }
  for (char& c : code) c = is_letter(c) ? static_cast<char>(c - 'a' + 'A') : c;
  // With x as the longitude in both, these differ in nothing.
  if (code == "OGC:CRS84" || code == "OGC:CRS84H" || code == "EPSG:4979") return std::string(wgs84);
  return code == "EPSG:900913" ? "EPSG:3857" : code;
}

/// The text between the first two quotes, which in well-known text is the name.
std::string_view first_quoted(std::string_view text) {
  const std::size_t open = text.find('"');
  return open == std::string_view::npos ? "" : text.substr(open + 1, text.find('"', open + 1) - open - 1);
}

/// The code in the last AUTHORITY or ID at the top level of well-known text.
std::string stated_code(std::string_view wkt) {
  std::string code;
  int depth = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < wkt.size(); ++i) {
    quoted = quoted != (wkt[i] == '"');
    if (quoted) continue;
    depth += wkt[i] == '[' ? 1 : wkt[i] == ']' ? -1 : 0;
    if (depth != 1 || wkt[i] != ',') continue;
    std::string_view rest = wkt.substr(i + 1, 100);
    take_while(rest, is_space);
    if (!strip_prefix(rest, "AUTHORITY[") && !strip_prefix(rest, "ID[")) continue;
    std::array<std::string_view, 2> parts;
    for (std::string_view& part : parts) {
      take_while(rest, [](char c) { return !is_code_character(c); });
      part = take_while(rest, is_code_character);
    }
    code = plain_code(std::string(parts[0]).append(":").append(parts[1]));
  }
  return code;
}

bool is_well_known_text(std::string_view text) {
  const std::string_view keyword = take_while(text, [](char c) { return is_letter(c) || c == '_'; });
  return !keyword.empty() && trim(text).starts_with('[') && text.ends_with(']');
}

}  // namespace

SystemKind kind_by_definition(const CoordinateSystem& system) {
  if (system == CoordinateSystem::degrees()) return SystemKind::geographic;
  const std::string text = to_lower(system.definition());
  const auto has = [&](const char* part) { return text.find(part) != std::string::npos; };
  if (std::string_view number = text; strip_prefix(number, "epsg:")) {
    // EPSG's first geographic systems have the codes from 4001 to 4999; these are the common ones of them and since.
    constexpr std::array geographic{4326, 4269, 4258, 4267, 4283, 4230, 4277, 4171, 4167,
                                    4490, 4612, 4617, 4674, 4759, 6318, 6668, 7844};
    const int code = to_integer<int>(number).value_or(0);
    if (std::ranges::count(geographic, code) > 0) return SystemKind::geographic;
    const bool projected = code == 3857 || (code >= 2000 && code < 3800) || (code >= 20'100 && code < 33'000);
    return projected ? SystemKind::projected : SystemKind::unsure;
  }
  if (text.starts_with('+'))
    return has("+proj=l") && (has("=longlat") || has("=latlong") || has("=lonlat")) ? SystemKind::geographic
                                                                                    : SystemKind::projected;
  if (has("projcs[") || has("projcrs[") || has("projectedcrs[")) return SystemKind::projected;
  return has("geogcs[") || has("geogcrs[") || has("geographic") ? SystemKind::geographic : SystemKind::unsure;
}

CoordinateSystem declared_form(const CoordinateSystem& system) {
  return system == CoordinateSystem::degrees() ? CoordinateSystem(wgs84) : system;
}

}  // namespace io

bool has_gdal() { return io::gdal_support() != nullptr; }

CoordinateSystem::CoordinateSystem(std::string_view definition) {
  using namespace io;
  const std::string_view text = trim(definition);
  if (text.empty() || same_word(text, "none")) return;
  if (is_well_known_text(text)) {
    // These are the ways of GeoPackage and others to say that they do not know.
    const std::string lower = to_lower(text);
    if (lower.starts_with("local_cs") || lower.starts_with("engcrs") || first_quoted(lower).starts_with("undefined "))
      return;
    definition_ = text;
  } else if (const std::string code = plain_code(text); !code.empty()) {
    definition_ = code;
  } else if (text == degrees_definition || text.starts_with("+proj=") || same_word(text.substr(0, 10), "projection")) {
    definition_ = text;
  } else {
    throw InvalidArgument(
        excerpt(text) +
        " is not a coordinate system: neither a code such as EPSG:4326, nor well-known text, nor a PROJ string");
  }
}

CoordinateSystem CoordinateSystem::degrees() { return CoordinateSystem(io::degrees_definition); }

bool CoordinateSystem::is_declared() const { return is_known() && definition_ != io::degrees_definition; }

std::string CoordinateSystem::code() const {
  if (!io::is_well_known_text(definition_)) return io::plain_code(definition_);
  // Esri's .prj files state no codes, and most of them are this one.
  if (definition_.starts_with(R"(GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984")")) return std::string(io::wgs84);
  return io::stated_code(definition_);
}

std::string CoordinateSystem::name() const {
  if (!is_declared()) return is_known() ? "longitude and latitude" : "an unknown system";
  const std::string stated = code();
  if (stated == definition_) return stated == io::wgs84 ? stated + " (WGS 84 longitude and latitude)" : stated;
  const std::string title =
      io::excerpt(io::is_well_known_text(definition_) ? io::first_quoted(definition_) : definition_);
  return stated.empty() ? title : stated + " (" + title + ")";
}

/// PROJ's objects serve one thread at a time, so each call borrows one, and makes another if none is idle.
class PointTransform::Pool {
 public:
  Pool(CoordinateSystem from, CoordinateSystem to) : from_(std::move(from)), to_(std::move(to)) { give_back(borrow()); }

  std::unique_ptr<io::Transformer> borrow() {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) return io::gdal_support()->transformer(from_, to_);
    std::unique_ptr<io::Transformer> transformer = std::move(idle_.back());
    idle_.pop_back();
    return transformer;
  }

  void give_back(std::unique_ptr<io::Transformer> transformer) {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(transformer));
  }

 private:
  CoordinateSystem from_, to_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<io::Transformer>> idle_;
};

PointTransform::PointTransform(const CoordinateSystem& from, const CoordinateSystem& to) {
  if (!from.is_known() || !to.is_known())
    throw InvalidArgument("points cannot be transformed from or to an unknown system");
  if (!has_gdal()) {
    throw Unsupported("to transform " + from.name() + " to " + to.name() + " takes GDAL, which " + io::gdal_advice());
  }
  pool_ = std::make_shared<Pool>(io::declared_form(from), io::declared_form(to));
}

void PointTransform::apply(std::span<XY> points) const {
  std::unique_ptr<io::Transformer> transformer = pool_->borrow();
  transformer->apply(points);
  pool_->give_back(std::move(transformer));
}

}  // namespace geomlib
