#include <algorithm>

#include "shell.hpp"

namespace geomlib::testing {
namespace {

/// A box across longitude 180, and a cap round the South Pole.
struct DateLine : Shell {
  DateLine() {
    write("map.wkt", "POLYGON((170 -10,-170 -10,-170 10,170 10,170 -10))\nPOLYGON((0 -70,120 -70,-120 -70,0 -70))\n");
    write("points.csv", "x,y\n175,0\n-175,0\n180,0\n190,5\n0,0\n33,-90\n");
  }

  std::string column(const std::string& arguments, const std::string& fields) const {
    return run("\"$GEOMLIB\" " + arguments + " | tail -n +2 | cut -d, -f" + fields + " | paste -sd' '").out;
  }
};

TEST_CASE_FIXTURE(DateLine, "locate and info take a surface") {
  for (const std::string surface : {"sphere", "cylinder"}) {
    CHECK(column("locate map.wkt points.csv --check --surface " + surface, "3,5") ==
          "face,0 face,0 face,0 edge,0 face, face,1\n");
    CHECK(geomlib("locate map.wkt points.csv --surface " + surface).err.empty());
    CHECK(geomlib("info map.wkt --json --surface " + surface).out.find(R"("vertices": 7, "edges": 7, "faces": 3)") !=
          std::string::npos);
  }
  write("loop.txt", "0 0 1 0\n1 0 2 0\n2 0 3 0\n");
  CHECK(geomlib("info loop.txt --json --surface torus --period 3,3").out.find(R"("faces": 1)") != std::string::npos);
  write("thirds.csv", "x,y\n-10/3,3\n-10/3,1/3\n");
  CHECK(column("locate loop.txt thirds.csv --numbers exact --surface torus --period 3,3", "3,5") == "edge,2 face,\n");
  for (const std::string options :
       {"--surface torus", "--period 5", "--surface cylinder --period 0", "--surface cone"}) {
    CHECK(geomlib("info loop.txt " + options).status == 2);
  }
}

TEST_CASE_FIXTURE(DateLine, "what a surface refuses is named with its place") {
  write("bad.csv", "x,y\n175,0\n0,91\n");
  const Ending stopped = geomlib("locate map.wkt bad.csv --surface sphere");
  CHECK(stopped.status == 1);
  CHECK(stopped.said("bad.csv:3: the latitude 91"));
  CHECK(column("locate map.wkt bad.csv --surface sphere --keep-going", "3") == "face \n");
  write("far.txt", "1 1\n0 0 180 0\n");
  CHECK(geomlib("info far.txt --surface sphere").said("far.txt: feature 1: the edge from (0, 0) to (180, 0)"));
  write("round.txt", "circle 0 0 1\n");
  CHECK(geomlib("info round.txt --surface cylinder").status == 1);
  write("tropics.wkt", "POLYGON((-180 -23,180 -23,180 23,-180 23,-180 -23))\n");
  CHECK(geomlib("info tropics.wkt --surface sphere").said("no area on the sphere"));
}

TEST_CASE_FIXTURE(DateLine, "the plane warns of longitudes that need a surface, and of no others") {
  CHECK(geomlib("locate map.wkt points.csv").said("jumps from x = 170 to -170"));
  CHECK(geomlib("info map.wkt").said("--surface sphere"));
  CHECK_FALSE(geomlib("locate map.wkt points.csv --surface plane").said("--surface"));

  write("cut.wkt", "POLYGON((-180 -90,180 -90,180 -70,0 -60,-180 -70,-180 -90))\n");
  write("usual.csv", "lon,lat\n-100,-80\n180,-80\n10,-80\n");
  CHECK(geomlib("locate cut.wkt usual.csv").err.empty());
  write("east.csv", "lon,lat\n260,-80\n10,-80\n");
  CHECK(geomlib("locate cut.wkt east.csv").said("1 point misses cut.wkt by 360"));
  CHECK(geomlib("locate cut.wkt usual.csv --nearest-within 1").said("in degrees"));
  write("sites.txt", "5 50\n6 51\n");
  CHECK(geomlib("nearest sites.txt usual.csv").said("--surface sphere for metres"));
  CHECK(geomlib("nearest sites.txt points.csv").err.empty());
}

TEST_CASE_FIXTURE(DateLine, "nearest measures on the surface") {
  write("sites.txt", "120 0\n-179.5 0\n");
  write("one.csv", "x,y\n179.5,0\n");
  CHECK(column("nearest sites.txt one.csv --surface cylinder", "3,5") == "1,1\n");
  CHECK(column("nearest sites.txt one.csv --surface sphere", "3,5").starts_with("1,111195.08"));
  // From within the box to its side at 170, and from the equator to the end of a segment at latitude 1.
  CHECK(column("nearest map.wkt one.csv --surface cylinder", "3,5") == "0,9.5\n");
  write("edges.txt", "179.5 1 179.5 50\n100 0 170 0\n");
  CHECK(column("nearest edges.txt one.csv --surface sphere", "3,5").starts_with("0,111195.08"));
  write("pole.txt", "0 0\n0 95\n");
  CHECK(geomlib("nearest pole.txt one.csv --surface sphere").said("pole.txt: feature 1: the latitude 95"));
}

TEST_CASE_FIXTURE(DateLine, "draw cuts edges at the seam") {
  write("edge.txt", "170 0 -170 10\n");
  const auto edge_strokes = [&](const std::string& surface) {
    REQUIRE(geomlib("draw edge.txt -o map.svg --surface " + surface).status == 0);
    const std::string picture = read("map.svg");
    const std::size_t start = picture.find(" d=\"", picture.find("<path stroke="));
    return picture.substr(start, picture.find("/>", start) - start);
  };
  for (const std::string surface : {"plane", "sphere", "cylinder"}) {
    CHECK(std::ranges::count(edge_strokes(surface), 'M') == (surface == "plane" ? 1 : 2));
  }
  CHECK(geomlib("draw map.wkt points.csv --surface sphere --locator ric -o map.svg").status == 0);
}

}  // namespace
}  // namespace geomlib::testing
