// The readers, on files with one huge record and with many small ones. At the default size, the polygon has 10 MB.
#include "geomlib/io/read_map.hpp"
#include "growth/shapes.hpp"
#include "growth/study.hpp"

namespace bench {
namespace {

/// The corners of a circle, each between `open` and `close`.
std::string corners_text(int count, const char* open, const char* between, const char* close, const char* separator) {
  std::string text;
  for (int i = 0; i <= count; ++i) {
    const geomlib::XY p = on_circle(i, count);
    text.append(i == 0 ? "" : separator).append(open).append(std::to_string(p.x)).append(between);
    text.append(std::to_string(p.y)).append(close);
  }
  return text;
}

std::string polygon_wkt(int n) { return "POLYGON ((" + corners_text(34 * n, "", " ", "", ", ") + "))"; }

}  // namespace

void add_reader_trials(std::vector<Trial>& trials) {
  const auto add = [&](const std::string& file, const char* shape, std::string (*text)(int)) {
    trials.push_back({"parse_map, " + file, shape, linear, [file, text](int n, const Meter& measure) {
                        const std::string bytes = text(n);
                        measure([&] { geomlib::parse_map(bytes, {}, file); });
                      }});
  };
  add("map.wkt", "one polygon", polygon_wkt);
  add("map.csv", "one polygon in a row", [](int n) { return "name,wkt\nring,\"" + polygon_wkt(n) + "\"\n"; });
  add("map.geojson", "one polygon", [](int n) {
    return R"({"type": "Polygon", "coordinates": [[)" + corners_text(34 * n, "[", ", ", "]", ", ") + "]]}";
  });
  add("map.csv", "many rows", [](int n) { return "x,y\n" + corners_text(n, "", ",", "\n", ""); });
  add("map.wkt", "many rows", [](int n) { return corners_text(n, "POINT (", " ", ")\n", ""); });
  add("map.txt", "many rows", [](int n) { return corners_text(n, "0 0 ", " ", "\n", ""); });
}

}  // namespace bench
