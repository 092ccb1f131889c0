// Which columns hold the geometry, and in which forms.
#include "describe.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/point_reader.hpp"
#include "support/scratch_folder.hpp"

namespace geomlib::testing {
namespace {

/// The points of a table, and then its warnings.
std::string points_and_warnings(const std::string& table, ReadOptions options = {}) {
  static const ScratchFolder folder;
  std::string warnings;
  options.warn = [&](const std::string& text) { warnings += " ! " + text.substr(folder.path("p: ").size()); };
  const std::string points = outcome([&] { return describe(read_points(folder.write("p", table), options)); });
  return points + warnings;
}

TEST_CASE("of several candidates the better is taken, and that is said") {
  const std::string merged = "staff_x,geometry,staff_y\n5,POINT (1 2),42\n";
  CHECK(points_and_warnings(merged) ==
        "1 2 ! took the geometry from 'geometry', and not from 'staff_x' and 'staff_y'; to change that, set "
        "ReadOptions::x and ReadOptions::y to 'staff_x' and 'staff_y'");
  CHECK(points_and_warnings(merged, {.x = "staff_x", .y = "staff_y"}) == "5 42");
  CHECK(points_and_warnings(merged, {.x = "staff_x"}) == "5 42");
  CHECK(points_and_warnings(merged, {.geometry = "2"}) == "1 2");
  for (const char* table :
       {"site_lat,site_lon,north,east\n2,1,42,5\n", "x,y,wkt\n1,2,POINT (3 4)\n", "lon,lat,site_x,site_y\n1,2,3,4\n",
        "a_x,a_y,shape\n1,2,\"POLYGON ((0 0,1 0,0 1))\"\n", "\"lat, lon\",box_x,box_y\n\"2, 1\",3,4\n",
        "7\t44\t0101000000000000000000F03F0000000000000040\n"}) {
    CAPTURE(std::string(table));
    CHECK(points_and_warnings(table).starts_with("1 2 ! took the geometry from"));
  }
  CHECK(points_and_warnings("East,North,site_lon,site_lat\n530000,180000,0,51\n").starts_with("530000 180000 ! took"));
  CHECK(points_and_warnings("x,y,site_lon,site_lat\n,,1,2\n") == "1 2");
  for (const char* header : {"X,stop_lat,stop_lon", "X,utm_northing,utm_easting", "offset_x,Lat_DD,Long_DD",
                             "long_name,lat_deg,lon_degrees"}) {
    CHECK(points_and_warnings(std::string(header) + "\nz,2,1\n") == "1 2");
  }
  CHECK_HAS(points_and_warnings("from_lon,from_lat,to_lon,to_lat\n1,2,3,4\n"),
            "several columns may be x: 'from_lon', 'to_lon'");
  CHECK_HAS(points_and_warnings("X,stop_lat\n1,2\n"), "no two columns are named");

  const std::string two = "centre,outline\nPOINT (1 2),\"POLYGON ((0 0,4 0,0 4))\"\n";
  CHECK(parsed(two) == "A[(0 0,4 0,0 4)];");
  CHECK_HAS(warnings_of(two), "set ReadOptions::geometry to 'centre'");
  CHECK(parsed(two, {.geometry = "centre"}) == "P(1 2);");
  CHECK_HAS(parsed(two, {.geometry = "shape"}), "there is no column 'shape' for the geometry");
}

TEST_CASE("geometry in a column: WKB, EWKB, GeoJSON and nulls") {
  const std::string point = "0101000000000000000000F03F0000000000000040";
  for (const std::string& value :
       {point, "\\x" + point, "\\\\x" + point, std::string("0101000020e6100000000000000000f03f0000000000000040"),
        std::string(R"({"type":"Point","coordinates":[1,2]})")}) {
    CAPTURE(value);
    CHECK(parsed("name\tshape\na\t\\N\nb\t" + value + "\n\\.\n") == "a:;b:P(1 2);");
    CHECK(points_and_warnings("id,g\n1," + detail::csv_field(value) + "\n") == "1 2");
  }
  CHECK(parsed(point + "\n" + point) == "P(1 2);P(1 2);");
  CHECK(parsed("geom\n" + point + "\nNULL\n") == "P(1 2);;");
  CHECK_HAS(parsed("geom\n" + point + "\n" + point.substr(0, 30)), "f:3: invalid WKB at byte 5: it is cut off");
  CHECK_HAS(parsed("geom\n" + point + "\n{oops}"), "f:3: invalid GeoJSON");
  CHECK(parsed("a\tb\t\\N\nc\td\t" + point) == ";P(1 2);");
  CHECK(parsed("1\t44\tNULL\n2\t45\t" + point) == ";P(1 2);");
  CHECK(points_and_warnings("code,x,y\n000000000100000000000000,1,2\n") == "1 2");
  CHECK_HAS(points_and_warnings("x\ty\n1\t2\n\\N\t\\N\n"), "p:3: column 'x': a number is missing");
}

TEST_CASE("both coordinates in one column") {
  for (const char* table : {"n,\"lat, lon\"\na,\"48.5, 2.25\"\n", "n;LatLng\na;(48.5,2.25)\n",
                            "lon/lat\tn\n2.25 48.5\ta\n", "n;Position (lat, lon)\na;48,5, 2,25\n",
                            "n,where\na,48°30'N 2°15'E\n", "n,where\na,2.25 E 48.5 N\n", "latlon\n\"48.5,2.25\"\n"}) {
    CAPTURE(std::string(table));
    CHECK(points_and_warnings(table) == "2.25 48.5");
  }
  CHECK(points_and_warnings("n,\"lat, lon\"\n").empty());
  const std::string unnamed = "n,location\na,\"48.5, 2.25\"\n";
  CHECK(points_and_warnings(unnamed) ==
        "2.25 48.5 ! read 'location' as latitude and then longitude; for the other order, set ReadOptions::x to "
        "'location'");
  CHECK(points_and_warnings(unnamed, {.x = "location"}) == "48.5 2.25");
  CHECK(points_and_warnings(unnamed, {.y = "location"}) == "2.25 48.5");
  CHECK(points_and_warnings("n,location\na,\"139.5, 35.5\"\n").starts_with("139.5 35.5 !"));
  CHECK(points_and_warnings("a,\"48.5, 2.25\"\nb,\"1.5, 2.5\"\n").starts_with("2.25 48.5,2.5 1.5 !"));
  CHECK_HAS(points_and_warnings("a,b\n48.5,2.25\n"), "no two columns are named");
}

TEST_CASE("hemispheres, minutes and seconds") {
  for (const char* row :
       {"33°52'30\"S\t2°15'W", "33° 52′ 30″ S\t2° 15′ 0″ W", "S 33 52.5\tW 2 15", "33d52m30s S\t-2d15m00s",
        "-33:52:30\t-2:15", "33.875 S\t2.25W", "33,875° South\t2,25° west", "33º52'30''s\t-2.25"}) {
    CAPTURE(std::string(row));
    CHECK(points_and_warnings("lat\tlon\n" + std::string(row)) == "-2.25 -33.875");
  }
  CHECK(points_and_warnings("a,33.875 S,2.25 W\n") == "-2.25 -33.875");
  CHECK(points_and_warnings("lat,lon\n48°51'N,-0°30'\n") == "-0.5 48.85");
  CHECK(parse_map("lat,lon\n0°0'1\"N,1\n", {.numbers = Numbers::exact})[0].points[0]->exact().y ==
        Real(Rational(1, 3600)));
  CHECK_HAS(points_and_warnings("x,y\n48 N,2 E\n"), "'48 N' is a latitude, but stands for x");
  CHECK_HAS(points_and_warnings("lat,lon\n48°61'N,2\n"), "more than 60 minutes");
  CHECK_HAS(points_and_warnings("lat,lon\n91 N,2\n"), "too many degrees");
  CHECK_HAS(points_and_warnings("lat,lon\n-48 S,2\n"), "both a minus and a hemisphere");
  CHECK_HAS(points_and_warnings("lat,lon\n48,2 O\n"), "is not a number");
}

TEST_CASE("a column that counts to the west or the south") {
  for (const char* header : {"Latitude (S),Longitude (W)", "lat_s,lon_w", "Latitude （S）,Longitude（W）",
                             "South Latitude,Longitude [°West]"}) {
    CAPTURE(std::string(header));
    CHECK(points_and_warnings(std::string(header) + "\n33,2\n").starts_with("-2 -33 ! column"));
    CHECK(points_and_warnings(std::string(header) + "\n-33,-2\n").starts_with("-2 -33 ! column"));
  }
  for (const char* header : {"Latitude (N),Longitude (E)", "lat (N/S),lon (E/W)", "lat,lon (W negative)"}) {
    CHECK(points_and_warnings(std::string(header) + "\n33,2\n") == "2 33");
  }
  CHECK(points_and_warnings("lon_w,lon_e,lat\n2,3,33\n", {.x = "lon_w"}) == "2 33");
}

TEST_CASE("a comment names the columns of a map as it does those of points") {
  CHECK(parsed("# lat lon\n48 2\n42 5\n") == "P(2 48);P(5 42);");
  CHECK(points_and_warnings("# lat lon\n48 2\n42 5\n") == "2 48,5 42");
  CHECK(parsed("# id x y z\n1 2 3 4\n") == "1:P(2 3);");
  for (const char* comment : {"# x1 y1 x2 y2", "# x y x2 y2", "# x y x y", "# from_x from_y to_x to_y"}) {
    CHECK(parsed(std::string(comment) + "\n1 2 3 4\n") == "L(1 2,3 4);");
  }
  CHECK(parsed("# y x\n1 2\n1 2 3 4\n") == "P(1 2);L(1 2,3 4);");
  CHECK(parsed("0 1 7\n4 0 8\n", {}, "survey.xyz") == "P(0 1);P(4 0);");
}

}  // namespace
}  // namespace geomlib::testing
