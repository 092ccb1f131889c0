#include "shell.hpp"

namespace geomlib::testing {
namespace {

/// An island, and a road that crosses it.
struct Island : Shell {
  Island() {
    write("map.csv", "name,wkt\nisland,\"POLYGON((0 0,4 0,4 4,0 4))\"\nroad,\"LINESTRING(2 2,9 2)\"\n");
    write("points.csv", "x,y\n0.5,1\n-1,1\n5,3\n12,6\n");
  }
};

TEST_CASE_FIXTURE(Island, "nearest measures to segments and polygon boundaries") {
  CHECK(geomlib("nearest map.csv points.csv").out ==
        "x,y,feature,label,distance\n0.5,1,0,island,0.5\n-1,1,0,island,1\n5,3,0,island,1\n12,6,1,road,5\n");
}

TEST_CASE_FIXTURE(Island, "locate gives an uncovered point the nearest feature within the limit") {
  const auto within = [&](const std::string& arguments) {
    return run("\"$GEOMLIB\" locate " + arguments + " | cut -d, -f5-").out;
  };
  CHECK(within("map.csv points.csv --nearest-within 1") ==
        "feature,label,distance\n0,island,0\n0,island,1\n0,island,1\n,,\n");
  write("slope.csv", "name,wkt\nslope,\"LINESTRING(0 0,4 3)\"\n");
  write("one.csv", "x,y\n0,1\n");
  CHECK(within("slope.csv one.csv --numbers exact --nearest-within 4/5") == "feature,label,distance\n0,slope,0.8\n");
  CHECK(within("slope.csv one.csv --numbers exact --nearest-within 0.79999999999999999999") ==
        "feature,label,distance\n,,\n");
  CHECK(geomlib("locate map.csv points.csv --nearest-within=-1").status == 2);
  CHECK(geomlib("locate map.csv points.csv --nearest-within far").status == 2);
}

TEST_CASE_FIXTURE(Island, "voronoi writes the cells of segments that have area") {
  // Four corners, five pieces of coast, and two ends and two pieces of the road. The crossing has no area.
  CHECK(run("\"$GEOMLIB\" voronoi map.csv -o cells.geojson && \"$GEOMLIB\" info cells.geojson --json")
            .out.find("\"features\": 13") != std::string::npos);
  CHECK(geomlib("voronoi map.csv -o cells.svg").status == 0);
  CHECK(read("cells.svg").find("<title>road</title>") != std::string::npos);
}

TEST_CASE_FIXTURE(Island, "sites that are not segments, or that cross too often, are refused by name") {
  write("ray.txt", "0 0 1 1\nray 0 0 1 0\n");
  for (const char* command : {"nearest ray.txt points.csv", "voronoi ray.txt"}) {
    const Ending ending = geomlib(command);
    CHECK(ending.status == 3);
    CHECK(ending.said("ray.txt: feature 1 is unbounded"));
    CHECK(ending.out.empty());
  }
  write("far.csv", "x,y\n90,-1\n");
  CHECK(geomlib("locate ray.txt far.csv --nearest-within 1").out.ends_with(",1,,1\n"));
  const Ending ending = geomlib("nearest map.csv points.csv --max-crossings 0");
  CHECK(ending.status == 1);
  CHECK(ending.said("--max-crossings raises"));
}

}  // namespace
}  // namespace geomlib::testing
