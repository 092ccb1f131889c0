#include <algorithm>

#include "shell.hpp"

namespace geomlib::testing {
namespace {

/// Two squares side by side, and some points.
struct Zones : Shell {
  Zones() {
    write("map.csv", "name,wkt\n\"West, old\",\"POLYGON((0 0,4 0,4 4,0 4))\"\n=East,\"POLYGON((4 0,8 0,8 4,4 4))\"\n");
    write("points.csv", "x,y\n1,1\n4,2\n8,4\n9,9\n");
  }

  /// The output of `locate` without its fourth column, since the numbers of cells are not fixed.
  std::string located(const std::string& arguments) const {
    return run("\"$GEOMLIB\" locate " + arguments + " | cut -d, -f1-3,5-").out;
  }

  void write_many_points(const std::string& last_rows = "") const {
    std::string rows = "x,y\n";
    for (int i = 0; i < 60'000; ++i) rows += std::to_string(i % 9) + "." + std::to_string(i) + ",1\n";
    write("many.csv", rows + last_rows);
  }

  std::string leftovers() const { return run("ls -A | grep geomlib-").out; }
};

TEST_CASE_FIXTURE(Zones, "locate adds its columns to each row") {
  CHECK(located("map.csv points.csv --check") ==
        "x,y,cell,feature,label\n1,1,face,0,\"West, old\"\n4,2,edge,0|1,\"West, "
        "old|=East\"\n8,4,vertex,1,'=East\n9,9,face,,\n");
  CHECK(located("map.csv - --match first --raw-labels --locator naive <points.csv") ==
        "x,y,cell,feature,label\n1,1,face,0,\"West, old\"\n4,2,edge,0,\"West, old\"\n8,4,vertex,1,=East\n9,9,face,,\n");
  write("taken.csv", "x,y,label,Cell,cell_2\n9,9,a,b,c\n");
  CHECK(geomlib("locate map.csv taken.csv").out ==
        "x,y,label,Cell,cell_2,cell_3,cell_id,feature,label_2\n9,9,a,b,c,face,0,,\n");
}

TEST_CASE_FIXTURE(Zones, "decimals are doubles unless they are exact") {
  write("segment.txt", "10 0 12.1 1.2\n");
  write("p.csv", "x,y\n10.7,0.4\n");
  CHECK(located("segment.txt p.csv").ends_with("0.4,face,,\n"));
  CHECK(located("segment.txt p.csv --numbers exact").ends_with("0.4,edge,0,\n"));
}

// People keep files in this format, so no line of it may change its meaning.
TEST_CASE_FIXTURE(Shell, "each line of the text format means what it always has") {
  write("map.txt", R"(14  # the count
1/3 2
10 0 14 2
ray 0 -100 1 -100
line 0 -200 1 -200
circle 30 0 5
ellipse 60 0 10 5
ellipse 100 0 10 5 3 4
arc 135 0 133 4 130 5
conic 1 0 4 0 -400 9900
conic-arc 1 0 1 0 -200 9975 0 105 5 100
conic-upper 0.01 0 0.01 -0.4 -2 103.75 20 24
conic-lower 0 1 0 0 0 -1e6 500 2000
conic-through 0 300 1 301 2 304 3 309 4 316
ellipse-through 5 400 4 403 0 405 -3 404 0 395
)");
  // A point on each feature in turn, and then points on the rest of their lines and conics.
  write("on.txt",
        "1/3 2\n12 1\n50 -100\n-50 -200\n33 4\n66 4\n106 8\n134 3\n6 54\n-5 100\n23 104\n1000 1000\n1.5 302.25\n-4 "
        "397\n");
  write("off.txt", "16 3\n-1 -100\n127 4\n3 104\n23 96\n17 104\n4000 250\n5 325\n");
  const auto features = [&](const std::string& points) {
    return run("\"$GEOMLIB\" locate map.txt " + points + " --numbers exact | cut -d, -f5 | paste -sd,").out;
  };
  CHECK(features("on.txt") == "feature,0,1,2,3,4,5,6,7,8,9,10,11,12,13\n");
  CHECK(features("off.txt") == "feature,,,,,,,,\n");
}

TEST_CASE_FIXTURE(Zones, "a table as the map has its own columns, or those of the points") {
  write("sites.csv", "a,b\n1,2\n");
  CHECK(located("sites.csv sites.csv --x a --y b").ends_with("vertex,0,\n"));
  CHECK(geomlib("locate sites.csv points.csv").said("--map-x and --map-y"));
  CHECK(geomlib("locate sites.csv points.csv --map-x a --map-y b").status == 0);
}

TEST_CASE_FIXTURE(Zones, "a bad row stops the run, or with --keep-going is kept and counted") {
  write_many_points("oops,1\n1,1\n,2\n");
  const Ending stopped = geomlib("locate map.csv many.csv --threads 3");
  CHECK(stopped.status == 1);
  CHECK(stopped.said("many.csv:60002: column 'x': 'oops' is not a number"));
  const Ending kept = geomlib("locate map.csv many.csv --keep-going --threads 1");
  CHECK(kept.status == 0);
  CHECK(kept.said("2 of 60003 rows"));
  CHECK(std::count(kept.out.begin(), kept.out.end(), '\n') == 60'004);
  CHECK(kept.out.find("\noops,1,,,,\n1,1,face,") != std::string::npos);
  CHECK(kept.out.ends_with("\n,2,,,,\n"));
  CHECK((geomlib("locate map.csv many.csv --keep-going --threads 5").out == kept.out));
}

TEST_CASE_FIXTURE(Zones, "points that nearly all miss the map get a warning") {
  CHECK(geomlib("locate map.csv points.csv").err.empty());
  write("swapped.csv", "x,y\n1,5\n2,6\n3,7\n");
  const Ending swapped = geomlib("locate map.csv swapped.csv");
  CHECK(swapped.status == 0);
  CHECK((swapped.said("3 of 3 points") && swapped.said("swapped") && swapped.said("projection")));
}

TEST_CASE_FIXTURE(Zones, "-o replaces a file only when all has gone well") {
  write_many_points("oops,1\n");
  write("out.csv", "precious");
  CHECK(geomlib("locate map.csv many.csv -o out.csv").status == 1);
  const Ending too_large = run("ulimit -f 64; \"$GEOMLIB\" locate map.csv many.csv --keep-going -o out.csv");
  CHECK(too_large.status == 1);
  CHECK(too_large.said("out.csv: cannot write"));
  // The pipe stays open, so the signal finds the command at work.
  CHECK(run("mkfifo pipe; \"$GEOMLIB\" locate map.csv pipe --keep-going -o out.csv & exec 3>pipe; cat many.csv >&3\n"
            "ls -A | grep -c geomlib-; kill -TERM $!; wait $!; echo $?")
            .out == "1\n143\n");
  CHECK(read("out.csv") == "precious");
  CHECK(leftovers().empty());

  CHECK(run("chmod 640 out.csv; ln -s out.csv link; \"$GEOMLIB\" locate map.csv points.csv -o link; stat -c %a%F "
            "out.csv link")
            .out == "640regular file\n777symbolic link\n");
  CHECK(read("out.csv") == geomlib("locate map.csv points.csv").out);
  CHECK(geomlib("locate map.csv points.csv -o points.csv").status == 0);
  CHECK(read("points.csv") == read("out.csv"));
}

TEST_CASE_FIXTURE(Zones, "a full disk and a closed pipe end cleanly") {
  write_many_points();
  const Ending full = geomlib("locate map.csv points.csv >/dev/full");
  CHECK(full.status == 1);
  CHECK(full.said("standard output: cannot write: No space left"));
  const Ending closed = run("\"$GEOMLIB\" locate map.csv many.csv | head -n 1; exit ${PIPESTATUS[0]}");
  CHECK(closed.status == 1);
  CHECK(closed.err.empty());
}

TEST_CASE_FIXTURE(Zones, "exit statuses") {
  for (const char* usage : {"", "lokate", "locate map.csv", "locate map.csv points.csv --bogus", "locate - -",
                            "locate map.csv points.csv --locator none", "locate map.csv points.csv --threads -1",
                            "generate random many", "generate maze 5", "compare map.csv --locator naive,none",
                            "draw map.csv -o map.png", "explain map.csv -o map.svg", "faces map.csv -o faces.shp"}) {
    CAPTURE(std::string(usage));
    const Ending ending = geomlib(usage);
    CHECK((ending.status == 2 && ending.out.empty() && !ending.err.empty()));
  }
  for (const char* fine : {"--help", "--version", "locate --help"}) CHECK(geomlib(fine).status == 0);
  CHECK(geomlib("info missing.json").status == 1);
  write("circle.txt", "circle 0 0 1\n");
  const Ending declined = geomlib("locate circle.txt points.csv --locator chain");
  CHECK(declined.status == 3);
  CHECK(declined.said("adaptive-grid"));
}

TEST_CASE_FIXTURE(Zones, "the size of the arrangement is limited") {
  const Ending ending = run("\"$GEOMLIB\" generate random 100 >r.txt; \"$GEOMLIB\" info r.txt --max-crossings 100");
  CHECK(ending.status == 1);
  CHECK((ending.said("r.txt") && ending.said("--max-crossings")));
  CHECK(geomlib("info r.txt").status == 0);
  CHECK(run("\"$GEOMLIB\" generate random 12000 | \"$GEOMLIB\" info - --max-crossings 100000").said("geomlib join"));
}

TEST_CASE_FIXTURE(Zones, "refusals fit in 2 GB") {
  const auto capped = [&](const std::string& arguments) { return run("ulimit -v 2000000; \"$GEOMLIB\" " + arguments); };
  if (capped("--version").status != 0) return;  // the sanitizers reserve far more address space
  write("huge.geojson", "[" + std::string(300'000, ' '));
  std::filesystem::resize_file(path("huge.geojson"), 1'500'000'000);  // sparse
  write("claim.off", "OFF\n1000000000 1000000000 0\n");
  geomlib("generate random 100000 -o dense.txt");
  CHECK(capped("info huge.geojson").said("limited to 1 GiB"));
  CHECK(capped("info claim.off").said("a count is too high"));
  CHECK(capped("info dense.txt").said("--max-crossings"));
}

TEST_CASE_FIXTURE(Zones, "info, locators, generate, faces and compare") {
  CHECK(geomlib("info map.csv --json").out.starts_with(R"({"features": 2, "vertices": 6, "edges": 7, "faces": 3,)"));
  CHECK(run("echo line 0 0 1 1 | \"$GEOMLIB\" info - --json").out.find(R"("vertices": 0, "edges": 1, "faces": 2,)") !=
        std::string::npos);
  CHECK(geomlib("locators").out.starts_with("adaptive-grid "));
  CHECK(geomlib("generate spiral 3").out == "0 0 1 0\n1 0 1 1\n1 1 -1 1\n");
  CHECK(run("\"$GEOMLIB\" generate conics 5 --seed 2 | \"$GEOMLIB\" info - --json")
            .out.starts_with(R"({"features": 5,)"));
  for (const std::string name : {"f.geojson", "f.wkt", "f.csv"}) {
    CHECK(geomlib("faces map.csv -o " + name).status == 0);
    CHECK(geomlib("info --json " + name).out.starts_with(R"({"features": 2, "vertices": 6, "edges": 7, "faces": 3,)"));
  }
  const Ending compared = geomlib("compare map.csv points.csv --locator naive,adaptive-grid --json");
  CHECK(compared.status == 0);
  for (const char* part :
       {R"({"edges": 7, "subdivision_seconds": )", R"("subdivision_bytes": )", R"({"name": "naive", "build_seconds": )",
        R"("bytes": )", R"("query_ns": )", R"("batch_ns": )", R"("disagreements": 0})"}) {
    CHECK(compared.out.find(part) != std::string::npos);
  }
}

TEST_CASE_FIXTURE(Zones, "draw, explain and the chart") {
  CHECK(geomlib("draw map.csv").out.starts_with("<svg"));
  CHECK(geomlib("compare map.csv points.csv --locator chain --chart chart.svg").status == 0);
  CHECK(read("chart.svg").find("<polyline") != std::string::npos);
  CHECK(geomlib("explain map.csv --at 1").status == 2);
  write("circle.txt", "circle 0 0 1\n");
  CHECK(geomlib("explain circle.txt --locator chain").status == 3);
}

TEST_CASE_FIXTURE(Shell, "the bundled cities lie in their countries") {
  const std::string data = std::filesystem::absolute("../docs/data").string();
  CHECK(run("\"$GEOMLIB\" locate '" + data + "/world.topojson' '" + data +
            "/cities.csv' --surface sphere | sed 's/.*,//' | paste -sd/")
            .out ==
        "label/France/Brazil/Kenya/Mongolia/Lesotho/Australia/United States of America/Nepal/Côte d'Ivoire/Poland/"
        "Finland/Russia/Russia/Antarctica/\n");
}

}  // namespace
}  // namespace geomlib::testing
