#include <locale>
#include <set>
#include <sstream>

#include "describe.hpp"
#include "geomlib/algorithms/location/naive.hpp"
#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/write_faces.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

double ring_area(const PointList& ring) {
  const auto xy = ring.coordinates();
  double sum = 0;
  for (std::size_t i = 0; i + 1 < xy.size(); ++i) sum += xy[i].x * xy[i + 1].y - xy[i].y * xy[i + 1].x;
  return sum / 2;
}

std::string wkt_of_faces(const std::string& map) {
  std::ostringstream out;
  write_faces_wkt(out, Arrangement(parse_map(map)));
  return out.str();
}

TEST_CASE("text stays text") {
  CHECK(detail::csv_field("a b") == "a b");
  CHECK(detail::csv_field("a,\"b\"\n") == "\"a,\"\"b\"\"\n\"");
  for (const std::string formula : {"=1+1", "+A1", "-1+2", "@SUM(A1)", " =1", "\tx", "\r1", "-"}) {
    CHECK(detail::without_formula(formula) == "'" + formula);
  }
  for (const std::string plain : {"", "a=b", "-99", "+1.5", "-1e-7", "Côte"})
    CHECK(detail::without_formula(plain) == plain);
  CHECK(detail::json_string("é\"\\\n\x1F") == R"("é\"\\\u000a\u001f")");
}

TEST_CASE("faces are written as simple rings") {
  // A hole that touches the outer ring, a loose edge, and an island on a bridge.
  const Map faces =
      parse_map(wkt_of_faces("POLYGON((0 0,8 0,8 8,0 8),(0 0,2 1,1 2),(4 4,6 4,4 6)) LINESTRING(6 4,8 8,7 2)"));
  REQUIRE(faces.size() == 3);
  std::multiset<double> areas;
  for (const Feature& face : faces) {
    for (const PointList& ring : face.polygons[0]) areas.insert(ring_area(ring));
  }
  CHECK(areas == std::multiset<double>{-2, -1.5, 1.5, 2, 64});
  CHECK(parse_map(wkt_of_faces("line 0 0 1 0\nline 0 0 0 1\nline 1 0 0 1")).size() == 1);
  CHECK(ring_area(parse_map(wkt_of_faces("circle 0 0 1"))[0].polygons[0][0]) == doctest::Approx(3.1416).epsilon(0.005));
}

TEST_CASE("the written faces hold the points that the subdivision puts in them") {
  std::mt19937 random(3);
  for (int round = 0; round < 15; ++round) {
    const Arrangement map(lattice_map(random, {.unbounded = round % 3}));
    std::ostringstream json;
    write_faces_geojson(json, map, [](Face) { return FaceProperties::result_type{{"a\"", "\n"}}; });
    const Map faces = parse_map(json.str());
    std::set<std::string> written;
    for (const Feature& face : faces) {
      written.insert(face.label);
      for (const PointList& ring : face.polygons[0]) CHECK((ring_area(ring) > 0) == (&ring == face.polygons[0].data()));
    }
    if (round % 3 == 0) CHECK(faces.size() + 1 == map.num_faces());
    for (int i = 0; i < 20; ++i) {
      const DoublePoint2D point(0.1234 + i * 0.291, 0.0567 + (i * 7 % 20) * 0.293);
      const std::string number = std::to_string(NaiveLocator(map).query(point).index());
      const std::vector<Index> found = covering_features(faces, point);
      REQUIRE(found.size() == written.count(number));
      if (!found.empty()) CHECK(faces[found[0]].label == number);
    }
  }
}

TEST_CASE("the locale changes nothing") {
  struct German : std::numpunct<char> {
    char do_decimal_point() const override { return ','; }
    char do_thousands_sep() const override { return '.'; }
    std::string do_grouping() const override { return "\1"; }
  };
  const std::locale before = std::locale::global(std::locale(std::locale::classic(), new German));
  const std::string text = wkt_of_faces("POLYGON((0 0,1234.5 0,0 1))");
  std::locale::global(before);
  CHECK_HAS(text, "1234.5 0, 0 1");
}

}  // namespace
}  // namespace geomlib::testing
