// The command with further formats, coordinate systems, and the polygons that it writes.
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include "geomlib/io/coordinate_system.hpp"
#include "shell.hpp"

namespace geomlib::testing {
namespace {

/// Two zones with a point in each. The files for GDAL are made by its own converter.
struct Provinces : Shell {
  Provinces() {
    write("zones.csv",
          "name,people,wkt\nSüd,5,\"POLYGON ((0 40,10 40,10 45,0 45,0 40))\"\nNorth,7,\"POLYGON ((0 45,10 45,10 50,0 "
          "50,0 45))\"\n");
    write("points.csv", "name,lon,lat\nMill,2.35,48.85\nQuay,5.5,42.25\n");
    write("metres.geojson",
          R"({"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:3857"}},"features":[
        {"type":"Feature","properties":{"name":"North"},"geometry":{"type":"Polygon","coordinates":[[[0,6e6],[1e6,6e6],[0,7e6]]]}}]})");
  }

  bool can_convert() const { return has_gdal() && run("command -v ogr2ogr").status == 0; }
  void convert(const std::string& arguments) const {
    const Ending ending =
        run("ogr2ogr -oo KEEP_GEOM_COLUMNS=NO -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat " + arguments);
    REQUIRE_MESSAGE(ending.status == 0, ending.err);
  }
  /// The last column of `locate`, and any message if that fails.
  std::string labels(const std::string& arguments) const {
    const Ending ending =
        run("set -o pipefail; \"$GEOMLIB\" locate " + arguments + " | sed '1d; s/.*,//' | tr '\\n' ' '");
    return ending.status == 0 ? ending.out : ending.err;
  }
};

/// A port on this computer that answers nothing, and notices if anybody calls.
class LoopbackPort {
 public:
  LoopbackPort() : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    address_.sin_family = AF_INET;
    address_.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof address_;
    auto* address = reinterpret_cast<sockaddr*>(&address_);
    REQUIRE(
        (bind(socket_, address, size) == 0 && listen(socket_, 8) == 0 && getsockname(socket_, address, &size) == 0));
  }
  LoopbackPort(const LoopbackPort&) = delete;
  LoopbackPort& operator=(const LoopbackPort&) = delete;
  ~LoopbackPort() { close(socket_); }

  std::string url() const { return "http://127.0.0.1:" + std::to_string(ntohs(address_.sin_port)); }
  bool was_called() const {
    pollfd waiting{socket_, POLLIN, 0};
    return poll(&waiting, 1, 0) > 0;
  }

 private:
  int socket_;
  sockaddr_in address_{};
};

TEST_CASE_FIXTURE(Provinces, "hints name the flags of the file that they are about") {
  write("odd.csv", "a,b\n1,2\n");
  CHECK(geomlib("locate odd.csv points.csv").said("give --map-x and --map-y a name or a number"));
  CHECK(geomlib("locate zones.csv odd.csv").said("give --x and --y a name or a number"));
  CHECK(geomlib("info odd.csv").said("give --x and --y a name or a number"));
  CHECK(geomlib("nearest odd.csv odd.csv --x a --y b").out == "a,b,feature,label,distance\n1,2,0,,0\n");
  write("late.csv", "x\ty\n1\t2\n1,234\t2\n");
  CHECK(geomlib("locate zones.csv late.csv").said("give --decimal comma or --decimal point"));
  CHECK(geomlib("locate zones.csv points.csv --points-crs Lambert").status == 2);
  CHECK(geomlib("locate zones.csv points.csv -o out.geojson").said("plain CSV"));
  CHECK(run("gzip zones.csv && gzip <points.csv | \"$GEOMLIB\" locate zones.csv.gz - | cut -d, -f7").out ==
        "label\nNorth\nSüd\n");
}

TEST_CASE_FIXTURE(Provinces, "without GDAL, the message says what the file is and names both systems") {
  const auto without = [&](const std::string& arguments) { return run("GEOMLIB_GDAL=off \"$GEOMLIB\" " + arguments); };
  write("a.fgb", "fgb\3fgb\1");
  write("a.kml", "<?xml version='1.0'?><kml/>");
  CHECK(without("info a.fgb").said("this is a FlatGeobuf file"));
  CHECK(without("info a.kml").said("tools/setup gdal"));
  const Ending differ = without("locate metres.geojson points.csv");
  CHECK((differ.status == 1 && differ.said("in longitude and latitude, and the map's in EPSG:3857")));
  CHECK(without("locate metres.geojson points.csv --points-crs none").status == 0);
  const Ending datums = without("locate zones.csv points.csv --map-crs 4269 --points-crs 4326");
  CHECK((datums.status == 0 && datums.said("EPSG:4269") && datums.said("EPSG:4326")));
  // The dynamic linker tells which libraries it loads.
  CHECK(!run("LD_DEBUG=files \"$GEOMLIB\" locate zones.csv points.csv --map-crs 4326").said("libgdal"));
}

TEST_CASE_FIXTURE(Provinces, "GDAL's formats, with their layers, fields and systems") {
  if (!can_convert()) return;
  for (const std::string file : {"z.gpkg", "z.shp.zip -lco ENCODING=UTF-8", "z.fgb", "z.kml",
                                 "z.gdb -f OpenFileGDB -nlt MULTIPOLYGON", "z.tab -lco ENCODING=CP1252"}) {
    CAPTURE(file);
    convert("-s_srs EPSG:4326 -t_srs EPSG:32631 " + file + " zones.csv");
    CHECK(labels(file.substr(0, file.find(' ')) + " points.csv") == "North Süd ");
  }
  convert("-update -s_srs EPSG:4326 -t_srs EPSG:2154 z.gpkg points.csv");
  CHECK(geomlib("info z.gpkg").said("give --layer one of 'zones', 'points'"));
  CHECK(labels("z.gpkg z.gpkg --layer zones --points-layer points --label people") == "7 5 ");
  CHECK(labels("zones.csv - --points-layer points <z.gpkg") == "North Süd ");
  CHECK(geomlib("info - --layer zones <z.gpkg").err.empty());
  convert("-f GeoJSON '/vsizip/both.zip/a folder/zones.geojson' zones.csv");
  REQUIRE(run("ogr2ogr -f CSV '/vsizip/both.zip/a folder/points.csv' points.csv").status == 0);
  CHECK(labels("both.zip both.zip --points-layer points") == "North Süd ");
  convert("-a_srs EPSG:4326 p.gpx points.csv");
  CHECK(labels("zones.csv p.gpx") == "North Süd ");
  REQUIRE(run("ogr2ogr -oo AUTODETECT_TYPE=YES p.xlsx points.csv").status == 0);
  CHECK(geomlib("locate zones.csv p.xlsx").out == geomlib("locate zones.csv points.csv").out);
  CHECK(run("head -c 700 z.shp.zip >cut.zip; \"$GEOMLIB\" info cut.zip")
            .said("cut.zip: this ZIP archive is empty, damaged or cut off"));
}

TEST_CASE_FIXTURE(Provinces, "no link is followed, to the network or to other data") {
  if (!has_gdal()) return;
  const LoopbackPort port;
  const auto info = [&](const std::string& arguments) {
    return run("GDAL_HTTP_TIMEOUT=2 no_proxy=127.0.0.1 \"$GEOMLIB\" info " + arguments);
  };
  for (const std::string& source : {path("zones.csv"), "/vsicurl/" + port.url() + "/zones.csv"}) {
    const std::string link = "<OGRVRTDataSource><OGRVRTLayer name='zones'><SrcDataSource>" + source +
                             "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
    CHECK(info(write("link.vrt", link)).said("links are not followed"));
    CHECK(info(write("link.gpkg", link)).status == 1);
  }
  CHECK(info(write("view.tab", "!table\n!version 100\nOpen Table \"other\" Hide\nCreate View v As\n"))
            .said("links are not followed"));
  write("link.json", R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":")" + port.url() +
                         R"(/crs"}},"features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[1,2]}}]})");
  CHECK(info("link.json").said("links are not followed"));
  CHECK(info("link.json --format gdal").said("a link to the network was not followed"));
  info(write("link.kml", "<kml><Document><NetworkLink><Link><href>" + port.url() +
                             "/a.kml</href></Link></NetworkLink></Document></kml>"));
  CHECK(info(port.url() + "/z.gpkg --format gdal").said("cannot open"));
  CHECK(!port.was_called());
}

TEST_CASE_FIXTURE(Provinces, "every command transforms its points, and what is written keeps the system") {
  for (const std::string command : {"faces", "voronoi", "triangulate --as geojson"}) {
    CHECK(geomlib(command + " metres.geojson").out.find("urn:ogc:def:crs:EPSG::3857") != std::string::npos);
  }
  CHECK(geomlib("faces metres.geojson --as wkt").said("no place for the coordinate system"));
  CHECK(geomlib("faces metres.geojson -o faces.csv").err.empty());
  CHECK(geomlib("faces faces.csv").out.find("EPSG::3857") != std::string::npos);
  CHECK(geomlib("faces zones.csv -o faces.csv").said("faces.prj is left as it was"));
  if (!has_gdal()) return;
  CHECK(labels("metres.geojson points.csv") == "North  ");
  for (const std::string command : {"nearest", "draw", "explain", "compare --locator naive --seconds 0.01"}) {
    CHECK(geomlib(command + " metres.geojson points.csv").said("points.csv: transformed from EPSG:4326"));
  }
  CHECK(geomlib("voronoi points.csv --clip metres.geojson").out.find("EPSG::3857") != std::string::npos);
}

TEST_CASE_FIXTURE(Provinces, "voronoi cuts its cells to an outline, and triangulate knows holes and GeoJSON") {
  write("sites.csv", "name,x,y\na,1,41\nb,1,45\nfar,1,99\n");
  REQUIRE(geomlib("voronoi sites.csv --clip zones.csv -o cells.geojson").status == 0);
  write("probes.csv", "x,y\n9,42\n9,43\n9,50\n11,44\n");
  CHECK(labels("cells.geojson probes.csv") == "a a|b b  ");
  CHECK(geomlib("voronoi sites.csv --clip zones.csv -o cells.svg").status == 0);
  CHECK(geomlib("voronoi sites.csv --clip sites.csv").said("no polygon"));

  REQUIRE(geomlib("triangulate zones.csv -o mesh.geojson").status == 0);
  CHECK(labels("mesh.geojson points.csv --label label") == "North Süd ");
  write("hole.poly",
        "6 2 0 0\n1 0 0\n2 9 0\n3 0 9\n4 1 1\n5 2 1\n6 1 2\n6 0\n1 1 2\n2 2 3\n3 3 1\n4 4 5\n5 5 6\n6 6 4\n1\n1 1.2 "
        "1.2\n");
  for (const std::string option : {"", " --inside"})
    CHECK(geomlib("triangulate hole.poly" + option).out.starts_with("OFF\n6 6 0\n"));
}

}  // namespace
}  // namespace geomlib::testing
