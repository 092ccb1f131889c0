#include "shell.hpp"

namespace geomlib::testing {
namespace {

/// Two towns, the first of them twice.
struct Towns : Shell {
  Towns() { write("towns.csv", "name,x,y\nAsh,0,0\n\"Elm, New\",10,0\nAgain,0,0\n"); }
};

TEST_CASE_FIXTURE(Towns, "nearest gives the lowest nearest site by each method") {
  write("points.csv", "x,y\n3,4\n5,12\n10,0\n");
  for (const std::string method : {"bucket-grid", "delaunay-grid", "voronoi", "hierarchy", "fdh", "kd-tree"}) {
    CHECK(geomlib("nearest towns.csv points.csv --method " + method).out ==
          "x,y,feature,label,distance\n3,4,0,Ash,5\n5,12,0,Ash,13\n10,0,1,\"Elm, New\",0\n");
  }
  CHECK(geomlib("nearest towns.csv points.csv --method octree").status == 2);
  write("none.txt", "# no sites\n");
  CHECK(geomlib("nearest none.txt points.csv").status == 1);
}

TEST_CASE_FIXTURE(Towns, "voronoi writes cells that locate reads back") {
  REQUIRE(geomlib("voronoi towns.csv -o cells.geojson").status == 0);
  write("points.csv", "x,y\n-1,1\n5,0\n11,-1\n12,0\n");
  CHECK(run("\"$GEOMLIB\" locate cells.geojson points.csv | cut -d, -f3,5").out ==
        "cell,feature\nvertex,0\nedge,0|1\nvertex,1\nface,\n");
  REQUIRE(geomlib("voronoi towns.csv -o cells.svg").status == 0);
  CHECK(read("cells.svg").find("Elm, New") != std::string::npos);
  CHECK(geomlib("voronoi towns.csv -o cells.png").status == 2);
}

TEST_CASE_FIXTURE(Shell, "triangulate keeps the order of the input") {
  const auto head = [&](const std::string& arguments, int lines) {
    return run("\"$GEOMLIB\" triangulate " + arguments + " -o t.off && head -n " + std::to_string(lines) + " t.off")
        .out;
  };
  write("points.txt", "4 0\n0 0\n4 0\n0 3\n");
  CHECK(head("points.txt", 6) == "OFF\n4 1 0\n4 0 0\n0 0 0\n4 0 0\n0 3 0\n");
  CHECK(run("tail -n 1 t.off | cut -c3- | tr ' ' '\\n' | sort").out == "0\n1\n3\n");
  write("cross.txt", "2 2 0 0\n0 2 2 0\n");
  CHECK(head("cross.txt", 7) == "OFF\n5 4 0\n2 2 0\n0 0 0\n0 2 0\n2 0 0\n1 1 0\n");
  write("mesh.off", "OFF\n4 1 0\n9 9 0\n0 1 0\n1 0 0\n0 0 0\n3 3 2 1\n");
  CHECK(head("mesh.off", 6) == "OFF\n4 2 0\n9 9 0\n0 1 0\n1 0 0\n0 0 0\n");
  CHECK(head("mesh.off --inside", 2) == "OFF\n4 1 0\n");
  write("line.txt", "0 0\n1 1\n2 2\n");
  CHECK(geomlib("triangulate line.txt").said("no triangles"));
  write("circle.txt", "circle 0 0 1\n");
  CHECK(geomlib("triangulate circle.txt").status == 3);
}

}  // namespace
}  // namespace geomlib::testing
