#include <limits>

#include "describe.hpp"
#include "geomlib/io/point_reader.hpp"
#include "support/brute_force.hpp"
#include "support/scratch_folder.hpp"
#include "support/shapefile_bytes.hpp"

namespace geomlib::testing {
namespace {

std::string write_shapes(const ScratchFolder& folder, unsigned type, const std::vector<std::string>& records) {
  const ShapeFiles files(type, records);
  folder.write("s.shx", files.shx);
  return folder.write("s.shp", files.shp);
}

TEST_CASE("Shapefile: every type, plain and with z or measures") {
  const ScratchFolder folder;
  for (const unsigned extra : {0, 10, 20}) {
    const auto one = [&](unsigned type, const std::vector<std::vector<XY>>& parts) {
      return loaded(write_shapes(folder, type + extra, {shape_record(0), shape_record(type + extra, parts)}));
    };
    CHECK(one(1, {{{1.5, 2}}}) == ";P(1.5 2);");
    CHECK(one(8, {{{1, 2}, {3, 4}}}) == ";P(1 2,3 4);");
    CHECK(one(3, {{{1, 2}, {3, 4}}, {{5, 6}, {7, 8}}}) == ";L(1 2,3 4)L(5 6,7 8);");
    CHECK(one(5, {{{0, 0}, {0, 4}, {4, 0}, {0, 0}}}) == ";A[(0 0,0 4,4 0,0 0)];");
  }
}

TEST_CASE("Shapefile: each hole goes to the smallest outer ring round it") {
  const ScratchFolder folder;
  const auto polygon = [&](const std::vector<std::vector<XY>>& rings) {
    return loaded(write_shapes(folder, 5, {shape_record(5, rings)}));
  };
  const std::vector<XY> land{{0, 0}, {0, 90}, {90, 0}}, lake{{1, 1}, {70, 1}, {1, 70}};
  const std::vector<XY> island{{2, 2}, {2, 9}, {9, 2}}, pond{{2, 2}, {4, 3}, {3, 4}}, pool{{8, 8}, {9, 8}, {8, 9}};
  CHECK(polygon({pond, land, island, lake}) == "A[(0 0,0 90,90 0)(1 1,70 1,1 70)]A[(2 2,4 3,3 4)(2 2,2 9,9 2)];");
  CHECK(polygon({land, island, pool}) == "A[(0 0,0 90,90 0)(8 8,9 8,8 9)]A[(2 2,2 9,9 2)];");
  CHECK(polygon({lake, island}) == "A[(1 1,70 1,1 70)(2 2,2 9,9 2)];");  // wound as in GeoJSON
}

TEST_CASE("Shapefile: an island may touch every corner of its lake") {
  const ScratchFolder folder;
  const std::vector<XY> land{{-9, -9}, {-9, 19}, {19, 19}, {19, -9}}, lake{{0, 0}, {10, 0}, {5, 8}};
  const std::vector<XY> island{{0, 0}, {4, 4}, {5, 8}, {6, 4}, {10, 0}, {5, 2}};
  const Map map = read_map(write_shapes(folder, 5, {shape_record(5, {island, lake, land})}));
  CHECK(covering_features(map, DoublePoint2D(5, 1)).empty());
  CHECK(covering_features(map, DoublePoint2D(5, 3)).size() == 1);
}

TEST_CASE("Shapefile: a hole that sticks out is cut from its ring, and leaves other parts alone") {
  const ScratchFolder folder;
  const std::vector<XY> bay{{0, 0}, {0, 8}, {8, 8}, {8, 6}, {3, 4}, {8, 2}, {8, 0}};
  const std::vector<XY> left{{30, 0}, {30, 9}, {40, 9}, {40, 0}}, right{{35, 0}, {35, 9}, {45, 9}, {45, 0}};
  // Out of the ring's box, within it, along an edge, and through two corners.
  for (const std::vector<XY>& hole : std::vector<std::vector<XY>>{{{6, 1}, {11, 1}, {11, 4}},
                                                                  {{2, 3}, {6, 3}, {6, 5}, {2, 5}},
                                                                  {{6, 0}, {10, 0}, {10, 1}, {6, 1}},
                                                                  {{8, 0}, {9, 1}, {8, 2}, {7, 1}}}) {
    std::string warning;
    const Map map = read_map(write_shapes(folder, 5, {shape_record(5, {bay, hole, left, right})}),
                             {.warn = [&](const std::string& text) { warning += text; }});
    CHECK_HAS(warning, "feature 0 is the first with a hole that sticks out");
    CHECK(covering_features(map, DoublePoint2D(37, 5)).size() == 1);
    for (int i = 0; i < 12 * 9; ++i) {
      const int row = i / 12;
      const DoublePoint2D point(i % 12 + 0.41, row + 0.73);
      const auto covers = [&](const std::vector<XY>& ring) {
        return !covering_features({{.polygons = {{ring}}}}, point).empty();
      };
      CHECK(covering_features(map, point).empty() == (!covers(bay) || covers(hole)));
    }
  }
  const Map apart = read_map(write_shapes(folder, 5, {shape_record(5, {left, right, {{0, 0}, {1, 0}, {0, 1}}})}));
  CHECK(covering_features(apart, DoublePoint2D(37, 5)).size() == 1);
}

TEST_CASE("Shapefile: labels and their encodings") {
  const ScratchFolder folder;
  const ShapeFiles files(1, {shape_record(1, {{{1, 2}}})});
  const std::string path = folder.write("S.SHP", files.shp);
  folder.write("S.SHX", files.shx);
  const auto label = [&](const std::string& name, char driver = 0, const ReadOptions& options = {}) {
    folder.write("S.DBF", dbf_bytes({"CODE", "NAME"}, {{"007", name}}, driver));
    return loaded(path, options);
  };
  CHECK(label("Köln") == "Köln:P(1 2);");
  CHECK(label("K\xF6ln") == "Köln:P(1 2);");
  CHECK(label("Köln", 87, {.label = "code"}) == "007:P(1 2);");
  CHECK(label("\xCE\xEC\xF1\xEA", '\xC9') == "Омск:P(1 2);");
  CHECK_HAS(label("\xCE\xEC\xF1\xEA"), "set ReadOptions::encoding");
  CHECK(label("K\x94ln", 16) == "Köln:P(1 2);");
  CHECK(label("K\x9Aln", 4) == "Köln:P(1 2);");
  CHECK(label("R\xEEga", '\xCC') == "Rīga:P(1 2);");
  folder.write("S.CPG", "20866");
  CHECK(label("\xEF\xCD\xD3\xCB") == "Омск:P(1 2);");
  folder.write("S.CPG", "65001");
  CHECK(label("Köln") == "Köln:P(1 2);");
  for (const char* page : {"System", "ANSI"}) {
    folder.write("S.CPG", page);
    CHECK(label("K\xF6ln") == "Köln:P(1 2);");
  }
  for (const char* page : {"1250", "ANSI 1250\r\n", "88592", "ISO-8859-2", "windows-1250"}) {
    folder.write("S.CPG", page);
    CHECK(label("\xA3\xF3"
                "d") == "Łód:P(1 2);");
  }
  folder.write("S.CPG", "UTF-8");
  CHECK_HAS(label("K\xF6ln"), "is not valid UTF-8");
  CHECK(label("K\xF6ln", 0, {.encoding = "latin1"}) == "Köln:P(1 2);");
  CHECK(label("ab\xC3") == "ab:P(1 2);");

  PointReader reader(folder.path("S.DBF"));
  PointBatch batch;
  REQUIRE(reader.read(batch));
  CHECK(reader.columns() == std::vector<std::string>{"x", "y", "CODE", "NAME"});
  CHECK(batch.row(0) == "1,2,007,ab");
}

TEST_CASE("Shapefile: missing and damaged parts") {
  const ScratchFolder folder;
  const std::string line = shape_record(3, {{{1, 2}, {3, 4}}});
  const ShapeFiles files(3, {line});
  const std::string path = folder.write("s.shp", files.shp);
  CHECK_HAS(loaded(path), "the .shx file of the same name is missing");
  folder.write("s.shx", std::string(files.shx).replace(24, 1, "\x7F"));
  CHECK_HAS(loaded(path), "s.shx: the header claims");
  folder.write("s.shx", files.shx);
  CHECK_HAS(loaded(folder.write("s.shp", files.shp.substr(0, 150))), "s.shp: the header claims");
  CHECK_HAS(loaded(write_shapes(folder, 3, {std::string(line).replace(42, 1, "\x7F")})),
            "feature 0: its record is damaged");
  CHECK_HAS(loaded(write_shapes(folder, 1, {shape_record(1, {{{std::numeric_limits<double>::quiet_NaN(), 0}}})})),
            "feature 0: ");
  write_shapes(folder, 3, {line, line});
  folder.write("s.dbf", dbf_bytes({"NAME"}, {{"a"}}));
  CHECK_HAS(loaded(path), "there are 2 shapes, but the .dbf file has 1");
  std::string dbf = dbf_bytes({"NAME"}, {{"a"}, {"b"}});
  folder.write("s.dbf", dbf.substr(0, dbf.size() - 9));
  CHECK_HAS(loaded(path), "cut off");
  dbf[65] = '*';  // the first record is deleted
  folder.write("s.dbf", dbf);
  CHECK(loaded(path) == "a:;b:L(1 2,3 4);");
}

}  // namespace
}  // namespace geomlib::testing
