// Coordinate systems. The transforms are checked against the formula of Web Mercator.
#include <cmath>
#include <numbers>
#include <sstream>

#include "describe.hpp"
#include "geomlib/io/point_reader.hpp"
#include "geomlib/io/polygon_writer.hpp"
#include "support/scratch_folder.hpp"

namespace geomlib::testing {
namespace {

bool is_mercator_of(XY found, double longitude, double latitude) {
  constexpr double radius = 6378137, degree = std::numbers::pi / 180;
  return std::hypot(found.x - radius * longitude * degree, found.y - radius * std::asinh(std::tan(latitude * degree))) <
         1e-6;
}

TEST_CASE("a system is one value however it is written, and comes back from its definition") {
  for (const char* text :
       {"2154", " epsg:2154\n", "urn:ogc:def:crs:EPSG::2154", "urn:ogc:def:crs:EPSG:6.6:2154", "+init=epsg:2154",
        "http://www.opengis.net/def/crs/EPSG/0/2154", "http://www.opengis.net/gml/srs/epsg.xml#2154"}) {
    CHECK(CoordinateSystem(text).definition() == "EPSG:2154");
  }
  CHECK(CoordinateSystem("urn:ogc:def:crs:OGC:1.3:CRS84") == CoordinateSystem("EPSG:4326"));
  const CoordinateSystem wkt(
      R"(PROJCS["Lambert [93]",GEOGCS["RGF93",AUTHORITY["EPSG","4171"]],AUTHORITY["EPSG","2154"]])");
  CHECK(wkt.name() == "EPSG:2154 ('Lambert [93]')");
  CHECK(CoordinateSystem(R"(PROJCS["Own",GEOGCS["RGF93",AUTHORITY["EPSG","4171"]]])").code().empty());
  for (const CoordinateSystem& system :
       {wkt, CoordinateSystem(), CoordinateSystem::degrees(), CoordinateSystem("+proj=utm +zone=33")}) {
    CHECK(CoordinateSystem(system.definition()) == system);
  }
  CHECK(!CoordinateSystem(R"(LOCAL_CS["Undefined Cartesian SRS"])").is_known());
  for (const char* bad : {"Lambert", "plan.prj", "/maps/plan.prj", "EPSG:"})
    CHECK_THROWS_AS(CoordinateSystem{bad}, InvalidArgument);
}

TEST_CASE("a map's system is read, and written again") {
  const ScratchFolder folder;
  const auto system_of = [&](const std::string& bytes, const ReadOptions& options = {}) {
    return outcome([&] { return read_map_file(folder.write("m.txt", bytes), options).system.definition(); });
  };
  CHECK(system_of("POINT (1 2)") == "degrees");
  CHECK(system_of("POINT (1 2000)").empty());
  CHECK(system_of("SRID=2154;POINT (1 2)") == "EPSG:2154");
  CHECK(system_of("SRID=2154;POINT (1 2)", {.crs = "3857"}) == "EPSG:3857");
  CHECK(system_of("SRID=2154;POINT (1 2)", {.crs = "none"}).empty());
  CHECK_HAS(system_of("SRID=2154;POINT (1 2)\nSRID=3857;POINT (1 2)"),
            "m.txt:2: this is in EPSG:3857, but what came before is in EPSG:2154");
  for (const char* definition : {"EPSG:2154", R"(PROJCS["Own",GEOGCS["RGF93"]])"}) {
    std::ostringstream out;
    PolygonWriter writer(out, PolygonFormat::geojson, CoordinateSystem(definition));
    const std::vector<Field> fields{
        Field::string("a", "\""),     Field::integer("b", -1), Field::real("c", 0.5), Field::boolean("d", true), {"e"},
        {"f", FieldType::json, "[1]"}};
    writer.write(parse_map("MULTIPOLYGON (((0 0,4 0,0 4)),((5 5,6 5,5 6,5 5)))")[0].polygons, fields);
    writer.finish();
    CHECK(system_of(out.str()) == definition);
    CHECK(parsed(out.str()) == "A[(0 0,4 0,0 4,0 0)]A[(5 5,6 5,5 6,5 5)];");
    CHECK(parse_map(out.str())[0].fields == fields);
  }
  folder.write("m.prj", prj_text(CoordinateSystem("EPSG:2154")));
  CHECK(read_map_file(folder.write("m.txt", "1 2")).system.code() == "EPSG:2154");
  CHECK(system_of("lon,lat\n1,2\n") == "degrees");
  CHECK(system_of("SRID=3857;POINT (1 2)") == "EPSG:3857");
  folder.write("m.shp", "");  // whose .prj file it then is
  CHECK(system_of("1 2") == "degrees");
}

TEST_CASE("points are transformed where their system is known to differ") {
  if (!has_gdal()) return;
  const ScratchFolder folder;
  const CoordinateSystem mercator("EPSG:3857");
  std::string warnings;
  const auto first = [&](const std::string& bytes, const CoordinateSystem& target, const std::string& crs = {}) {
    warnings.clear();
    const ReadOptions options{.warn = [&](const std::string& text) { warnings += text; }, .crs = crs};
    return read_points(folder.write("p", bytes), options, target).coordinates()[0];
  };
  for (const char* file : {"lat,lon\n50,10\n", "x,y\n10 E,50 N\n", R"({"type":"Point","coordinates":[10,50]})",
                           "g\nSRID=4326;POINT (10 50)\n"}) {
    CHECK(is_mercator_of(first(file, mercator), 10, 50));
    CHECK_HAS(warnings, "transformed from EPSG:4326");
  }
  CHECK(is_mercator_of(first("x,y\n10,50\n", mercator, "urn:ogc:def:crs:EPSG::4326"), 10, 50));
  CHECK(first("x,y\n10,50\n", mercator) == XY{10, 50});
  CHECK_HAS(warnings, "small enough for longitude and latitude");
  CHECK(first("lon,lat\n10,50\n", mercator, "none") == XY{10, 50});
  CHECK(first("lon,lat\n1e6,5e6\n", mercator) == XY{1e6, 5e6});
  CHECK(first("lon,lat\n10,50\n", CoordinateSystem("EPSG:4269")) == XY{10, 50});
  CHECK(first("x,y\n1e6,5e6\n", CoordinateSystem(prj_text(mercator)), "3857") == XY{1e6, 5e6});
  CHECK(warnings.empty());

  const XY back = first("x,y\n1e6,5e6\n", CoordinateSystem::degrees(), "3857");
  CHECK(is_mercator_of({1e6, 5e6}, back.x, back.y));
  // The origin of Lambert-93, in plain columns that can only be degrees; and of a system that lists the northing first.
  const XY origin = first("x,y\n3,46.5\n", CoordinateSystem("EPSG:2154"));
  CHECK(std::hypot(origin.x - 700'000, origin.y - 6'600'000) < 1e-3);
  const XY laea = first("lon,lat\n10,52\n", CoordinateSystem("EPSG:3035"));
  CHECK(std::hypot(laea.x - 4'321'000, laea.y - 3'210'000) < 1e-3);

  PointReader reader(folder.write("p", "lon,lat\n10,50\n,\nx,1\n10,95\n11,51\n"), {.crs = "4326"}, mercator);
  PointBatch batch;
  REQUIRE(reader.read(batch));
  REQUIRE(batch.bad_rows.size() == 2);
  CHECK_HAS(batch.bad_rows[1].error.what(), "p:5: (10, 95) has no place in EPSG:3857");
  CHECK(batch.bad_rows[1].row == 2);
  CHECK(batch.row(3) == "11,51");
  CHECK(is_mercator_of(batch.points.coordinates()[1], 11, 51));

  CHECK_THROWS_AS(first("x,y\n1,2\n", {}, "4326"), ReadError);
  CHECK_THROWS_AS(first("x,y\n1,2\n", mercator, "EPSG:999999"), ReadError);
  const MapFile moved = read_map_file(folder.write("m", "SRID=4326;LINESTRING (0 0,10 50)"), {}, mercator);
  CHECK(is_mercator_of(moved.map[0].polylines[0].coordinates()[1], 10, 50));
}

}  // namespace
}  // namespace geomlib::testing
