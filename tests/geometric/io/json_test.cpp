#include "describe.hpp"
#include "geomlib/geometric/exact_point.hpp"

namespace geomlib::testing {
namespace {

std::string geometry(const std::string& type, const std::string& coordinates) {
  return R"({"type":")" + type + R"(","coordinates":)" + coordinates + "}";
}

std::string with_members(const std::string& members) {
  return R"({"type":"Feature",)" + members + R"(,"geometry":)" + geometry("Point", "[1,2]") + "}";
}

std::string topology(const std::string& objects, const std::string& rest) {
  return R"({"type":"Topology","objects":{)" + objects + "}," + rest + "}";
}

TEST_CASE("GeoJSON: every type of geometry") {
  CHECK(parsed(geometry("Point", "[1.5,-2e1,9]")) == "P(1.5 -20);");
  CHECK(parsed(geometry("MultiPoint", "[[1,2],[3,4]]")) == "P(1 2,3 4);");
  CHECK(parsed(geometry("LineString", "[[1,2,0,0],[3,4,0,0]]")) == "L(1 2,3 4);");
  CHECK(parsed(geometry("MultiLineString", "[[[1,2],[3,4]],[],[[5,6]]]")) == "L(1 2,3 4)L(5 6);");
  CHECK(parsed(geometry("Polygon", "[[[0,0],[9,0],[0,9]],[[1,1],[2,1],[1,2],[1,1]]]")) ==
        "A[(0 0,9 0,0 9)(1 1,2 1,1 2,1 1)];");
  CHECK(parsed(geometry("MultiPolygon", "[[[[0,0],[1,0],[0,1]]],[[]],[[[5,5]]]]")) == "A[(0 0,1 0,0 1)]A[(5 5)];");
  CHECK(parsed(geometry("Point", "[]")) == ";");
  CHECK(parsed(R"({"geometries":[{"geometries":[{"coordinates":[1,2],"type":"Point"}],"type":"GeometryCollection"},
                  {"type":"LineString","coordinates":[[0,0],[1,1]]}],"type":"GeometryCollection"})") ==
        "L(0 0,1 1)P(1 2);");
}

TEST_CASE("GeoJSON: collections, arrays and sequences keep the numbers of features without geometry") {
  const std::string a = with_members(R"("id":"a")"), none = R"({"type":"Feature","properties":null,"geometry":null})";
  const std::string expected = "a:P(1 2);;a:P(1 2);";
  CHECK(parsed(R"({"type":"FeatureCollection","bbox":[0,0,1,1],"features":[)" + a + "," + none + "," + a + "]}") ==
        expected);
  CHECK(parsed("[" + a + "," + none + "," + a + "]") == expected);
  CHECK(parsed(a + "\r\n" + none + "\n\n" + a) == expected);
  CHECK(parsed("\x1E" + a + "\n\x1E" + none + "\n\x1E" + a + "\n") == expected);
  CHECK(parsed("\xEF\xBB\xBF" + a) == "a:P(1 2);");
  CHECK(parsed(R"({"type":"FeatureCollection","features":[]})").empty());
}

TEST_CASE("labels come from --label, else the name, else the id") {
  const std::string feature =
      with_members(R"("id":7,"properties":{"NAME":"\u00e9\"","n":1.50,"l":[1,{"a":null}],"z":null,"f":NaN})");
  CHECK(parsed(feature) == "é\":P(1 2);");
  CHECK(parsed(feature, {.label = "N"}) == "1.50:P(1 2);");
  CHECK(parsed(feature, {.label = "l"}) == R"([1,{"a":null}]:P(1 2);)");
  CHECK(parsed(feature, {.label = "id"}) == "7:P(1 2);");
  CHECK(parsed(feature, {.label = "z"}) == "P(1 2);");
  CHECK(parsed(feature, {.label = "q"}) ==
        "f: there is no field 'q' for the labels; set ReadOptions::label to one of 'NAME', 'n', 'l', 'z', 'f'");
  CHECK(parsed(with_members(R"("id":7,"properties":{"name":null})")) == "7:P(1 2);");
  CHECK(parsed(with_members(R"("properties":{"Name":"a","name":"b"})")) == "b:P(1 2);");
  std::string warning;
  parsed(with_members(R"("properties":{"zone":"a"})"), {.warn = [&](const std::string& text) { warning = text; }});
  CHECK_HAS(warning, "set ReadOptions::label to 'zone'");
}

TEST_CASE("JSON: half a surrogate pair becomes the replacement character") {
  const auto label = [](const std::string& id) { return parsed(with_members("\"id\":\"" + id + "\"")); };
  CHECK(label("a\\ud83d") == "a\uFFFD:P(1 2);");
  CHECK(label("\\uDE00\\ud83d\\ud83d\\ude00") == "\uFFFD\uFFFD\U0001F600:P(1 2);");
  CHECK(label("\\\\ud83d") == "\\ud83d:P(1 2);");
  CHECK_HAS(label("\\ud8"), "bad escape");
}

TEST_CASE("bad JSON gets its line, its column and its cause") {
  CHECK(parsed("{\"type\":\"Point\",\r\n\"coordinates\":[1,NaN]}") == "f:2: 'NaN' is not a finite number (column 18)");
  CHECK_HAS(parsed(geometry("Point", "[1e999,0]")), "too large");
  CHECK_HAS(parsed(geometry("Point", "[1]")), "two numbers");
  CHECK_HAS(parsed(geometry("Point", "[1,null]")), "a number must stand here");
  CHECK_HAS(parsed(geometry("Point", "[1 2]")), "invalid JSON");
  CHECK_HAS(parsed(geometry("Point", "[1,2,]")), "invalid JSON");
  CHECK_HAS(parsed(geometry("Point", "[1,2}")), "'[' is closed by '}'");
  CHECK_HAS(parsed(geometry("Polygon", "[[0,0],[1,0],[0,1]]")), "a position must be an array");
  CHECK_HAS(parsed(geometry("LineString", "[[[0,0],[1,0]]]")), "brackets do not fit the type");
  CHECK_HAS(parsed(geometry("Circle", "[1,2]")), "'Circle' is not a type");
  CHECK_HAS(parsed(R"({"type":"Point","coordinates":[1,2],"coordinates":[3,4]})"), "twice");
  CHECK_HAS(parsed(R"({"features":[{"geometry":{"rings":[]}}]})"), "is not one GeoJSON geometry");
  CHECK_HAS(parsed(geometry("Point", "[1,2]") + "\nx"), "f:2: expected a JSON object");
  const std::string whole = with_members(R"("properties":{"name":"a\"b"})");
  for (std::size_t size = 0; size < whole.size(); ++size)
    CHECK_THROWS_AS(parse_map(whole.substr(0, size), {}, "f.json"), ReadError);
  CHECK_HAS(parsed(repeated("[", 100'000)), "limit f:1: the nesting is past the limit of 200");
}

TEST_CASE("faults in, between and after the features of a collection keep their places") {
  const std::string point = geometry("Point", "[1,2]"), start = "{\"features\":[\n";
  const std::string end = "\n],\"type\":\"FeatureCollection\"}";
  CHECK(parsed(start + point + " ,\n" + point + end + start + point + end) == repeated("P(1 2);", 3));
  CHECK(parsed(start + end).empty());
  CHECK(parsed(start + point + "\n" + point + end) == "f:3: invalid JSON: a comma is missing (column 1)");
  CHECK_HAS(parsed(start + point + "," + end), "f:3: expected a JSON object");
  CHECK_HAS(parsed(start + point + ",\n" + geometry("Point", "[1 2]") + end), "f:3: invalid JSON");
  CHECK(parsed(start + point + "\n],\n\"bbox\":oops}") == "f:4: invalid JSON: expected a value, not 'oops' (column 8)");
  CHECK_HAS(parsed(start + point + "\n],\n\"features\":[]" + end.substr(2)),
            "f:4: the member 'features' is there twice");
  CHECK(parsed(with_members(R"("properties":{"features":[1]})"), {.label = "features"}) == "[1]:P(1 2);");
}

TEST_CASE("TopoJSON: arcs join, run backwards and are decoded") {
  const std::string objects =
      R"("a":{"type":"GeometryCollection","geometries":[{"type":"Polygon","arcs":[[0,-2.0]],"id":"x"},
      {"type":null},{"type":"MultiPoint","coordinates":[[1,1],[1,2]]}]})";
  const std::string arcs = R"("arcs":[[[0,0],[4,0],[0,4]],[[0,0],[4,4]]])";
  CHECK(parsed(topology(objects, arcs + R"(,"transform":{"scale":[0.5,2],"translate":[10,0]})")) ==
        "x:A[(10 0,12 0,12 8,10 0)];;P(10.5 2,10.5 4);");
  CHECK(parsed(topology(objects, arcs)) == "x:A[(0 0,4 0,0 4,4 4,0 0)];;P(1 1,1 2);");
  CHECK_HAS(parsed(topology(objects, R"("arcs":[[[0,0],[1,1]]])")), "there is no arc '-2.0' among 1 arc");
}

TEST_CASE("TopoJSON: the product is rounded before the sum, unless numbers are exact") {
  const std::string file = topology(R"("a":{"type":"Point","coordinates":[10,7]})",
                                    R"("arcs":[],"transform":{"scale":[0.1,0.1],"translate":[-1,0]})");
  CHECK(parsed(file) == "P(0 0.7000000000000001);");  // a fused multiply-add gives 5.55e-17 for x
  CHECK(parse_map(file, {.numbers = Numbers::exact})[0].points[0]->exact().y.rational() == Rational(7, 10));
}

TEST_CASE("TopoJSON: one of several layers must be chosen") {
  const std::string file =
      topology(R"("a":)" + geometry("Point", "[1,2]") + R"(,"b":)" + geometry("Point", "[3,4]"), R"("arcs":[])");
  CHECK(parsed(file, {.layer = "b"}) == "P(3 4);");
  CHECK(parsed(file) == "f: there are several layers; set ReadOptions::layer to one of 'a', 'b'");
  CHECK_HAS(parsed(file, {.layer = "c"}), "no layer 'c'");
}

TEST_CASE("TopoJSON: a small file cannot ask for a huge map") {
  const std::string file = topology(R"("a":{"type":"MultiLineString","arcs":[[0])" + repeated(",[0]", 20'000) + "]}",
                                    R"("arcs":[[[0,0])" + repeated(",[1,1]", 20'000) + "]]");
  CHECK_HAS(parsed(file), "limit f: the arcs are used too often");
}

}  // namespace
}  // namespace geomlib::testing
