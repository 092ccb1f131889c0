// usage: bench_readers [N [PART_OF_A_NAME]]
// Reads N labelled triangles (or points) in each format, and then ten times as many. The default N is 50,000.
#include <array>
#include <charconv>
#include <cstdio>
#include <functional>

#include "../../../tests/support/scratch_folder.hpp"
#include "../../../tests/support/shapefile_bytes.hpp"
#include "fresh_process.hpp"
#include "geomlib/combinatorial/detail/system.hpp"
#include "geomlib/io/point_reader.hpp"
#include "geomlib/io/read_map.hpp"
#include "timing.hpp"

namespace {

using namespace geomlib;
using std::string;
using std::to_string;
using testing::ScratchFolder;

/// Corner k of triangle i, clockwise. Corner 3 is corner 0.
XY corner(std::size_t i, std::size_t k) {
  const double x = static_cast<double>(i * 2654435761 % 360'000'000) / 1e6 - 180;
  const double y = static_cast<double>(i * 40503 % 180'000'000) / 1e6 - 90;
  return {x + (k == 2 ? 0.01 : 0), y + (k == 1 ? 0.01 : 0)};
}

string decimal(double value) {
  std::array<char, 20> text;
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed, 6).ptr};
}

/// The pattern n times. `#` stands for the number i, `$k` and `%k` for x and y of corner k, and `@k` for 3 i + k.
string repeat(std::size_t n, const string& pattern, const char* between = "\n") {
  string text;
  for (std::size_t i = 0; i < n; ++i) {
    if (i > 0) text += between;
    for (auto c = pattern.begin(); c != pattern.end(); ++c) {
      const auto k = [&] { return static_cast<std::size_t>(*++c - '0'); };
      text += *c == '#'   ? to_string(i)
              : *c == '$' ? decimal(corner(i, k()).x)
              : *c == '%' ? decimal(corner(i, k()).y)
              : *c == '@' ? to_string(3 * i + k())
                          : string(1, *c);
    }
  }
  return text;
}

/// The main file of n features. Any others are written into the folder.
using Writer = std::function<string(std::size_t n, const ScratchFolder&)>;

Writer each(const string& start, const string& pattern, const char* between = "\n", const string& end = "\n") {
  return [=](std::size_t n, const ScratchFolder&) { return start + repeat(n, pattern, between) + end; };
}

string topojson(std::size_t n, const ScratchFolder& /*folder*/) {
  return R"({"type":"Topology","objects":{"zones":{"type":"GeometryCollection","geometries":[)" +
         repeat(n, R"({"type":"Polygon","arcs":[[#]],"properties":{"name":"zone #"}})", ",") + R"(]}},"arcs":[)" +
         repeat(n, "[[$0,%0],[$1,%1],[$2,%2],[$3,%3]]", ",") + "]}";
}

string shapefile(std::size_t n, const ScratchFolder& folder) {
  constexpr unsigned polygon = 5;
  std::vector<string> records(n);
  std::vector<std::vector<string>> rows(n);
  for (std::size_t i = 0; i < n; ++i) {
    records[i] = testing::shape_record(polygon, {{corner(i, 0), corner(i, 1), corner(i, 2), corner(i, 3)}});
    rows[i] = {"zone " + to_string(i)};
  }
  const testing::ShapeFiles files(polygon, records);
  folder.write("map.shx", files.shx);
  folder.write("map.dbf", testing::dbf_bytes({"name"}, rows));
  return files.shp;
}

string off(std::size_t n, const ScratchFolder& /*folder*/) {
  return "OFF\n" + to_string(3 * n) + " " + to_string(n) + " 0\n" + repeat(n, "$0 %0 0\n$1 %1 0\n$2 %2 0") + "\n" +
         repeat(n, "3 @0 @1 @2");
}

string elements(std::size_t n, const ScratchFolder& folder) {
  folder.write("map.node", to_string(3 * n) + " 2 0 0\n" + repeat(n, "@0 $0 %0\n@1 $1 %1\n@2 $2 %2"));
  return to_string(n) + " 3 0\n" + repeat(n, "# @0 @1 @2");
}

struct Cost {
  double seconds = 0, megabytes = 0;
};

/// The best of three runs. The file is written in another process too, so that it adds nothing to their peak.
Cost time_reading(const string& name, const Writer& write, std::size_t n) {
  const ScratchFolder folder;
  bench::in_fresh_process([&] { return folder.write(name, write(n, folder)).size(); });
  const auto read = [&] {
    const string path = folder.path(name);
    const double seconds = bench::seconds([&] {
      if ((name.starts_with("map") ? read_map(path).size() : read_points(path).size()) != n) {
        throw Error(name + " has the wrong number of features");
      }
    });
    return Cost{seconds, static_cast<double>(geomlib::detail::peak_resident_bytes()) / 1e6};
  };
  return std::min({bench::in_fresh_process(read), bench::in_fresh_process(read), bench::in_fresh_process(read)},
                  [](Cost a, Cost b) { return a.seconds < b.seconds; });
}

}  // namespace

int main(int argc, char** argv) {
  const std::size_t n = argc > 1 ? std::stoul(argv[1]) : 50'000;
  const string polygon = "POLYGON (($0 %0, $1 %1, $2 %2, $3 %3))";
  const string feature = R"({"type":"Feature","properties":{"name":"zone #"},"geometry":)";
  const string zone = feature + R"({"type":"Polygon","coordinates":[[[$0,%0],[$1,%1],[$2,%2],[$3,%3]]]}})";
  const string collection = R"({"type":"FeatureCollection","features":[)";
  const std::vector<std::pair<string, Writer>> files{
      {"map.geojson", each(collection, zone, ",", "]}")},
      {"map.geojsonl", each("", zone)},
      {"map.topojson", topojson},
      {"map.shp", shapefile},
      {"map.wkt", each("", polygon)},
      {"map.csv", each("name,wkt\n", "zone #,\"" + polygon + '"')},
      {"map.off", off},
      {"map.ele", elements},
      {"map.txt", each("", "$0 %0 $1 %1")},
      {"points.csv", each("name,x,y\n", "stop #,$0,%0")},
      {"points.geojson", each(collection, feature + R"({"type":"Point","coordinates":[$0,%0]}})", ",", "]}")},
  };
  std::printf("%-16s %9zu %9zu %7s %9s\n", "seconds for", n, 10 * n, "ratio", "peak MB");
  for (const auto& [name, write] : files) {
    if (argc > 2 && name.find(argv[2]) == string::npos) continue;
    const Cost small = time_reading(name, write, n), large = time_reading(name, write, 10 * n);
    std::printf("%-16s %9.4f %9.4f %6.1fx %9.0f\n", name.c_str(), small.seconds, large.seconds,
                large.seconds / small.seconds, large.megabytes);
    std::fflush(stdout);
  }
}
