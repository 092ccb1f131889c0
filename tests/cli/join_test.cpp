#include "shell.hpp"

namespace geomlib::testing {
namespace {

/// Two squares that share a side, a well in the first, and some shops.
struct Districts : Shell {
  Districts() {
    write("map.geojson", R"({"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"name": "West, old", "code": "007", "people": -12},
       "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [400, 0], [400, 400], [0, 400]]]}},
      {"type": "Feature", "properties": {"name": "=East", "people": 2.50, "@tags": [1, 2]},
       "geometry": {"type": "Polygon", "coordinates": [[[400, 0], [800, 0], [800, 400], [400, 400]]]}},
      {"type": "Feature", "properties": {"name": "well"}, "geometry": {"type": "Point", "coordinates": [100, 300]}}]})");
    write("shops.csv", "name,x,y,sales\na,100,100,0.1\nb,400,200,0.20\nc,803,404,1e2\nd,700,100,\n");
  }

  std::string joined(const std::string& options) const { return geomlib("join map.geojson shops.csv " + options).out; }
};

TEST_CASE_FIXTURE(Districts, "join writes a row for each pair, with the features' fields") {
  CHECK(joined("") ==
        "name,x,y,sales,feature,name_2,code,people,'@tags\n"
        "a,100,100,0.1,0,\"West, old\",007,-12,\n"
        "b,400,200,0.20,0,\"West, old\",007,-12,\n"
        "b,400,200,0.20,1,'=East,,2.50,\"[1,2]\"\n"
        "c,803,404,1e2,,,,,\n"
        "d,700,100,,1,'=East,,2.50,\"[1,2]\"\n");
  CHECK(joined("--inner --match first --fields code,NAME --raw-labels") ==
        "name,x,y,sales,feature,code,name_2\n"
        "a,100,100,0.1,0,007,\"West, old\"\nb,400,200,0.20,0,007,\"West, old\"\nd,700,100,,1,,=East\n");
  const Ending ending = geomlib("join map.geojson shops.csv --fields size");
  CHECK(ending.status == 2);
  CHECK((ending.said("'size'") && ending.said("code")));
}

TEST_CASE_FIXTURE(Districts, "join matches by distance") {
  CHECK(joined("--fields code --within 200") ==
        "name,x,y,sales,feature,code,distance\na,100,100,0.1,0,007,0\na,100,100,0.1,2,,200\n"
        "b,400,200,0.20,0,007,0\nb,400,200,0.20,1,,0\nc,803,404,1e2,1,,5\nd,700,100,,1,,0\n");
  CHECK(joined("--fields code --nearest-within 5").find("c,803,404,1e2,1,,5\n") != std::string::npos);
  CHECK(joined("--fields code --nearest-within 4.99").find("c,803,404,1e2,,,\n") != std::string::npos);
  CHECK(geomlib("join map.geojson shops.csv --within 1 --nearest-within 1").status == 2);
  CHECK(geomlib("join map.geojson shops.csv --within=-1").status == 2);
  write("round.txt", "circle 0 0 1\n");
  CHECK(geomlib("join round.txt shops.csv --within 1").status == 3);
}

TEST_CASE_FIXTURE(Districts, "an empty number is bad usage, and not an option that is left out") {
  for (const std::string command :
       {"join --within", "join --nearest-within", "join --sum", "join --threads", "join --surface cylinder --period",
        "locate --max-crossings", "compare --seconds"}) {
    CAPTURE(command);
    const Ending ending = geomlib(command + " '' map.geojson shops.csv");
    CHECK(ending.status == 2);
    CHECK(ending.said(command.substr(command.rfind("--")) + " takes"));
  }
}

TEST_CASE_FIXTURE(Districts, "the three options of version 1.0 that took an empty value as none still do") {
  CHECK(geomlib("locate --nearest-within '' map.geojson shops.csv").out == geomlib("locate map.geojson shops.csv").out);
  CHECK(geomlib("draw --view '' map.geojson -o map.svg").status == 0);
  CHECK(geomlib("explain --at '' map.geojson -o map.html").status == 0);
}

TEST_CASE_FIXTURE(Districts, "join and index have no limit on crossings, so they take no option for one") {
  CHECK(geomlib("join map.geojson shops.csv --max-crossings 5").status == 2);
  CHECK(geomlib("index map.geojson -o map.glx --max-crossings 5").status == 2);
  CHECK(geomlib("locate map.geojson shops.csv --max-crossings 5").status == 0);
}

TEST_CASE_FIXTURE(Districts, "locate finds a near feature for a late point, on any thread") {
  std::string points = "x,y\n";
  for (int i = 0; i < 60'000; ++i) points += i > 30'000 && i % 10'000 == 9 ? "803,404\n" : "100,100\n";
  write("late.csv", points);
  CHECK(run("\"$GEOMLIB\" locate map.geojson late.csv --nearest-within 5 --threads 3 | grep -c \"face,0,1,'=East,5$\"")
            .out == "3\n");
}

TEST_CASE_FIXTURE(Districts, "locate refuses distances to curves at once, and warns of a map only once") {
  write("round.txt", "circle 0 0 1\n");
  write("on.csv", "x,y\n1,0\n");
  const Ending refused = geomlib("locate round.txt on.csv --nearest-within 1");
  CHECK((refused.status == 3 && refused.out.empty() && refused.said("round.txt: --nearest-within: feature 0")));
  write("belt.wkt", "POLYGON((-180 10,180 10,180 20,-180 20))\n");
  CHECK(
      run("\"$GEOMLIB\" locate belt.wkt on.csv --surface sphere --nearest-within 1 2>&1 | grep -c 'belt.wkt: '").out ==
      "1\n");
}

TEST_CASE_FIXTURE(Districts, "features and cells whose numbers share a slot of the cache keep their own text") {
  std::string map;
  for (int i = 0; i <= 1 << 15; ++i) map += std::to_string(i) + " 0\n";
  write("row.txt", map);
  write("ends.csv", "x,y\n0,0\n32768,0\n0,1\n0,0\n");
  CHECK(geomlib("join row.txt ends.csv").out == "x,y,feature\n0,0,0\n32768,0,32768\n0,1,\n0,0,0\n");
  CHECK(run("\"$GEOMLIB\" locate row.txt ends.csv | cut -d, -f3,5").out ==
        "cell,feature\nvertex,0\nvertex,32768\nface,\nvertex,0\n");
}

TEST_CASE_FIXTURE(Districts, "join counts and sums exactly, for each feature") {
  CHECK(joined("--fields code --count --sum sales") ==
        "feature,code,count,sum_sales\n0,007,2,0.30\n1,,2,0.20\n2,,0,0\n");
  CHECK(joined("--fields code --sum sales,x --inner --nearest-within 9") ==
        "feature,code,sum_sales,sum_x\n0,007,0.30,500\n1,,100.20,1903\n");
  write("shops.csv", "x,y,sales\n1,1,2\n1,1,\"1,5\"\n");
  const Ending ending = geomlib("join map.geojson shops.csv --sum sales");
  CHECK(ending.status == 1);
  CHECK((ending.said("shops.csv: row 2") && ending.said("--decimal comma")));
  CHECK(joined("--fields code --sum sales --inner --keep-going") == "feature,code,sum_sales\n0,007,2\n");
  CHECK(joined("--fields code --sum sales --inner --decimal comma") == "feature,code,sum_sales\n0,007,3.5\n");
}

TEST_CASE_FIXTURE(Districts, "join stops at a bad row, or keeps going") {
  write("shops.csv", "x,y\n1,1\nnone,1\n500,1\n");
  CHECK(geomlib("join map.geojson shops.csv").said("shops.csv:3"));
  CHECK(joined("--fields code --keep-going") == "x,y,feature,code\n1,1,0,007\nnone,1,,\n500,1,1,\n");
  CHECK(joined("--fields code --keep-going --inner") == "x,y,feature,code\n1,1,0,007\n500,1,1,\n");
}

TEST_CASE_FIXTURE(Districts, "many matches come in order, whatever the number of threads") {
  std::string map, points = "x,y\n";
  for (int i = 0; i < 12; ++i) map += "POLYGON((0 0,900 0,900 900,0 900))\n";
  for (int i = 0; i < 60'000; ++i) points += std::to_string(i % 900) + "." + std::to_string(i) + ",1\n";
  write("stack.wkt", map);
  write("many.csv", points);
  CHECK(run("\"$GEOMLIB\" join stack.wkt many.csv --threads 1 >one && \"$GEOMLIB\" join stack.wkt many.csv --threads 3 "
            "| cmp - one && wc -l <one")
            .out == "720001\n");
}

TEST_CASE_FIXTURE(Districts, "a saved index joins as its map does, and remembers how it was made") {
  REQUIRE(geomlib("index map.geojson -o map.glx").status == 0);
  CHECK(geomlib("join map.glx shops.csv").out == joined(""));
  CHECK(geomlib("join map.glx shops.csv --surface sphere").status == 2);
  CHECK(geomlib("join map.glx shops.csv --layer a").said("--layer"));
  CHECK(geomlib("locate map.glx shops.csv").said("saved index"));
  CHECK(run("head -c 500 map.glx >cut.glx; \"$GEOMLIB\" join cut.glx shops.csv").said("cut.glx: it has 500 bytes"));

  write("slope.txt", "0 0 2.1 1.2\n");
  write("on.csv", "x,y\n0.7,0.4\n");
  CHECK(run("\"$GEOMLIB\" index slope.txt --numbers exact -o slope.glx; \"$GEOMLIB\" join slope.glx on.csv").out ==
        "x,y,feature\n0.7,0.4,0\n");
  write("strait.wkt", "POLYGON((170 -5,-170 -5,-170 5,170 5))\n");
  write("ships.csv", "lon,lat\n180,0\n0,0\n");
  CHECK(run("\"$GEOMLIB\" index strait.wkt --surface sphere -o s.glx; \"$GEOMLIB\" join s.glx ships.csv").out ==
        "lon,lat,feature\n180,0,0\n0,0,\n");
}

}  // namespace
}  // namespace geomlib::testing
