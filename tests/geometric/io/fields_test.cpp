// Fields and their types, records, and hints.
#include "describe.hpp"
#include "support/scratch_folder.hpp"
#include "support/shapefile_bytes.hpp"

namespace geomlib::testing {
namespace {

TEST_CASE("JSON: fields keep their order, types and digits") {
  const std::string feature = R"({"type":"Feature","id":7,"geometry":null,"properties":
      {"a":"007","b":123456789012345678901234567890,"c":1.50,"d":true,"e":null,"f":[1, {"g":"h"}]}})";
  CHECK(describe_fields(parse_map(feature)) ==
        R"(id:i=7 a:t=007 b:i=123456789012345678901234567890 c:r=1.50 d:b=true e:n= f:j=[1,{"g":"h"}] ;)");
  CHECK(describe_fields(parse_map(R"({"type":"Feature","id":7,"properties":{"id":"x"}})")) == "id:t=x ;");
  CHECK(describe_fields(parse_map(feature, {.keep_fields = false})) == ";");
  const Feature read = parse_map(feature)[0];
  CHECK(read.field("id")->as_integer() == 7);
  CHECK(!read.field("b")->as_integer());
  CHECK(read.field("c")->as_real() == 1.5);
  CHECK(!read.field("a")->as_real());
  CHECK(read.field("z") == nullptr);
}

TEST_CASE("a table's column has one type") {
  CHECK(
      describe_fields(parse_map("zip,x,y,n,share,flag,iso\n007,1,2,5,1,TRUE,NA\n123,3,4,NA,.5,false,FR\n\\N,5,6\n")) ==
      "zip:t=007 n:i=5 share:r=1 flag:b=true iso:t=NA ;zip:t=123 n:n= share:r=.5 flag:b=false iso:t=FR ;"
      "zip:n= n:n= share:n= flag:n= iso:n= ;");
  CHECK(describe_fields(parse_map("x;y;area;phone\n1;2;1,5;+43\n")) == "area:r=1.5 phone:t=+43 ;");
  CHECK(parsed("x,y\n1,2\n", {.label = "y"}) == "2:P(1 2);");
}

TEST_CASE("Shapefile: numbers lose their padding and nothing else") {
  const ScratchFolder folder;
  const ShapeFiles files(1, {shape_record(1, {{{1, 2}}})});
  folder.write("s.shx", files.shx);
  const auto field = [&](char type, char decimals, const std::string& value) {
    std::string dbf = dbf_bytes({"V"}, {{value}});
    dbf[43] = type;
    dbf[49] = decimals;
    folder.write("s.dbf", dbf);
    return describe_fields(read_map(folder.write("s.shp", files.shp)));
  };
  CHECK(field('N', 15, "1001.000000000000000") == "V:r=1001 ;");
  CHECK(field('N', 15, "48.850000000000001") == "V:r=48.85 ;");
  CHECK(field('N', 2, "12345678901234567.10") == "V:r=12345678901234567.1 ;");
  CHECK(field('F', 11, "1.50000000000e+03") == "V:r=1500 ;");
  CHECK(field('N', 0, "-12") == "V:i=-12 ;");
  CHECK(field('N', 0, "*****") == "V:n= ;");
  CHECK(field('N', 3, "12,500") == "V:r=12.5 ;");
  CHECK(field('N', 0, "12,500") == "V:t=12,500 ;");
  CHECK(field('D', 0, "00000000") == "V:n= ;");
  CHECK(field('D', 0, "20240131") == "V:t=2024-01-31 ;");
  CHECK(read_map(folder.path("s.shp"), {.label = "v"})[0].label == "20240131");
  CHECK(field('L', 0, "T") == "V:b=true ;");
  CHECK(field('C', 0, "1.000") == "V:t=1.000 ;");
}

TEST_CASE("JSON records with coordinates") {
  for (const char* records :
       {R"([{"name":"a","lat":2,"lon":1.5}])", R"({"name":"a","type":"cafe","latitude":"2","lng":"1.5"})",
        R"({"count":1,"results":[{"name":"a","x":1.5,"y":2}]})",
        R"([{"name":"a","geometry":{"location":{"lat":2,"lng":1.5}}}])", R"([{"name":"a","coordinates":[1.5,2]}])",
        R"([{"name":"a","location":"2, 1.5"}])", R"-([{"name":"a","wkt":"POINT (1.5 2)"}])-",
        R"([{"name":"a","shape":{"type":"Point","coordinates":[1.5,2]}}])",
        R"([{"name":"a","geometry":{"type":"Point","coordinates":[1.5,2]}}])"}) {
    CAPTURE(std::string(records));
    CHECK(parsed(records) == "a:P(1.5 2);");
  }
  const std::string lines = "{\"lon\":1,\"lat\":2,\"zip\":\"12\"}\n{\"lat\":null,\"lon\":null}\n";
  CHECK(parsed(lines) == "P(1 2);;");
  CHECK(describe_fields(parse_map(lines)) == "zip:t=12 ;;");
  CHECK(parsed(lines + "{\"lat\":1,\"lon\":\"far\"}") == "f:3: feature 2: column 'lon': 'far' is not a number");
  CHECK_HAS(parsed(R"([{"a":1,"b":2}])"), "f:1: this record has no geometry, and no two columns are named");
  CHECK(parsed(R"([{"a":1,"b":2}])", {.x = "b", .y = "a"}) == "P(2 1);");
}

TEST_CASE("an option that was given is followed, or a warning says why not") {
  const std::string feature =
      R"({"type":"Feature","properties":{"e":5,"n":6},"geometry":{"type":"Point","coordinates":[1,2]}})";
  CHECK(parsed(feature, {.x = "e", .y = "n"}) == "P(5 6);");
  CHECK_HAS(warnings_of(feature, {.x = "lon", .y = "lat"}), "so its own geometry is read");
  CHECK_HAS(warnings_of("POINT (1 2)", {.layer = "roads"}), "the layer 'roads' was asked for");
  CHECK_HAS(warnings_of("POINT (1 2)", {.delimiter = ';'}), "the delimiter that was given has no effect");
  CHECK(parsed("48 2\n42 5\n", {.x = "2", .y = "1"}) == "P(2 48);P(5 42);");
  CHECK(parsed("1 0 0 7\n2 4 0 8\n", {.x = "2", .y = "3"}) == "P(0 0);P(4 0);");
}

TEST_CASE("an error carries its option as data, in the words of whoever asks") {
  const std::string topology = R"({"type":"Topology","objects":{"a":{"type":null},"b":{"type":null}}})";
  try {
    parse_map(topology);
    FAIL("it has two layers");
  } catch (const ReadError& error) {
    CHECK(error.hint().option == ReadOption::layer);
    CHECK(error.hint().values == std::vector<std::string>{"a", "b"});
  }
  const auto own_words = [](const ReadHint& hint) { return "pass " + hint.values.at(0); };
  CHECK(parsed(topology, {.describe_hint = own_words}) == "f: there are several layers; pass a");
  CHECK(parsed("0 1/3", {.describe_hint = own_words}) == "f:1: '1/3' is a fraction; to read it, pass exact");
}

}  // namespace
}  // namespace geomlib::testing
