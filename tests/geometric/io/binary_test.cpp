// Well-known binary, circular arcs, and gzip.
#include <zlib.h>

#include <cmath>
#include <limits>

#include "describe.hpp"
#include "geomlib/io/point_reader.hpp"
#include "geomlib/io/wkb.hpp"
#include "support/scratch_folder.hpp"
#include "support/shapefile_bytes.hpp"

namespace geomlib::testing {
namespace {

/// A geometry's order and type, then some 32-bit words, and then some doubles.
std::string wkb(std::uint32_t type, const std::vector<std::uint32_t>& words, const std::vector<double>& numbers = {},
                std::endian order = std::endian::little) {
  std::string out(1, order == std::endian::little ? '\1' : '\0');
  put_bytes(out, type, 4, order);
  for (const std::uint32_t word : words) put_bytes(out, word, 4, order);
  for (const double number : numbers) put_bytes(out, std::bit_cast<std::uint64_t>(number), 8, order);
  return out;
}

std::string shape_of(const std::string& bytes) { return describe(Map{parse_wkb(bytes).feature}); }

std::string gzipped(std::string_view text, int level = Z_DEFAULT_COMPRESSION) {
  z_stream stream{};
  deflateInit2(&stream, level, Z_DEFLATED, 16 + MAX_WBITS, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(text.data()));
  stream.avail_in = static_cast<uInt>(text.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  deflate(&stream, Z_FINISH);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

TEST_CASE("WKB in both orders, with Z, M and SRID in both dialects") {
  for (const std::endian order : {std::endian::little, std::endian::big}) {
    CHECK(shape_of(wkb(1, {}, {1.5, -2}, order)) == "P(1.5 -2);");
    for (const std::uint32_t type : {1002U, 2002U, 0x80000002U, 0x40000002U}) {
      CHECK(shape_of(wkb(type, {2}, {1, 2, 9, 3, 4, 9}, order)) == "L(1 2,3 4);");
    }
    for (const std::uint32_t type : {3001U, 0xC0000001U})
      CHECK(shape_of(wkb(type, {}, {1, 2, 9, 9}, order)) == "P(1 2);");
    CHECK(parse_wkb(wkb(0x20000001, {2154}, {1, 2}, order)).system.code() == "EPSG:2154");
  }
  const std::string polygon = wkb(3, {1, 3}, {0, 0, 4, 0, 0, 4}, std::endian::big);
  CHECK(shape_of(wkb(7, {2}) + wkb(6, {2}) + polygon + wkb(3, {0}) + wkb(1, {}, {1, 2})) == "A[(0 0,4 0,0 4)]P(1 2);");
  CHECK(shape_of(wkb(12, {1}) + wkb(10, {1}) + wkb(9, {2}) + wkb(2, {2}, {0, 0, 4, 0}) + wkb(2, {2}, {4, 0, 0, 4})) ==
        "A[(0 0,4 0,0 4)];");
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  CHECK(shape_of(wkb(1, {}, {nan, nan})) == ";");
  CHECK(parsed(polygon, {}, "f.wkb") == "A[(0 0,4 0,0 4)];");

  for (std::size_t size = 0; size < polygon.size(); ++size)
    CHECK_THROWS_AS(parse_wkb(polygon.substr(0, size)), InvalidArgument);
  for (const std::string& bad : {polygon + "x", wkb(99, {0}), wkb(1, {}, {nan, 0}), wkb(2, {0xFFFFFFFF}),
                                 wkb(7, {0xFFFFFFFF}), wkb(8, {2}, {0, 0, 1, 1})}) {
    CHECK_THROWS_AS(parse_wkb(bad), InvalidArgument);
  }
  CHECK_THROWS_AS(parse_wkb(repeated(wkb(7, {1}), 1000)), LimitExceeded);
}

TEST_CASE("circular arcs are exact in lines, and chords in polygons") {
  CHECK(parsed("MULTISURFACE (((0 0,4 0,0 4)),CURVEPOLYGON (COMPOUNDCURVE ((5 5,6 5),(6 5,5 6))))") ==
        "A[(0 0,4 0,0 4)]A[(5 5,6 5,5 6)];");
  CHECK(parsed("MULTICURVE ((0 0,1 1),CIRCULARSTRING (0 0,1 1,2 0,3 0,4 0),CIRCULARSTRING (0 0,2 0,0 0))") ==
        "L(0 0,1 1)L(2 0,3 0,4 0)CC;");
  CHECK_HAS(parsed("MULTICURVE (POINT (1 2))"), "a member of another type");
  const std::string halves =
      "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (5 0,3 4,-5 0),(-5 0,5 0)))\nCURVEPOLYGON (CIRCULARSTRING (-5 0,3 "
      "4,5 0,0 -5,-5 0))";
  CHECK_HAS(warnings_of(halves), "feature 0 is the first polygon with circular arcs");
  const Map map = parse_map(halves);
  const std::span<const XY> half = map[0].polygons[0][0].coordinates(), whole = map[1].polygons[0][0].coordinates();
  for (std::size_t i = 0; i + 1 < whole.size(); ++i) {
    CHECK(std::hypot(whole[i].x, whole[i].y) == doctest::Approx(5).epsilon(1e-14));
    CHECK(std::hypot(whole[i].x + whole[i + 1].x, whole[i].y + whole[i + 1].y) / 2 >= 5 * (1 - 0.00004));
  }
  CHECK(std::equal(half.rbegin() + 1, half.rend(), whole.begin()));  // neighbours share their chords
}

TEST_CASE("gzip: any format, several members, and damage") {
  CHECK(parsed(gzipped("POINT (1 2)")) == "P(1 2);");
  CHECK(parsed(gzipped("3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n"), {}, "m.off.GZ") == "0:A[(0 0,1 0,0 1)];");
  CHECK(parsed(gzipped("x,y\n1,") + gzipped("") + gzipped("2\n") + std::string(9, '\0')) == "P(1 2);");
  const ScratchFolder folder;
  const std::string packed = gzipped("x,y\n" + repeated("1.5,2\n", 60'000), 0);
  CHECK(read_points(folder.write("p.csv.gz", packed)).size() == 60'000);
  CHECK(parsed(packed.substr(0, packed.size() - 5)) == "f: the gzip data is cut off");
  CHECK_HAS(parsed(std::string(packed).replace(100, 1, "7")), "f: the gzip data is damaged");
  CHECK(parsed(gzipped("POINT (1 2)") + "\r\n") == "P(1 2);");
  CHECK(parsed(gzipped(gzipped("POINT (1 2)"))) == "f: this is compressed with gzip twice; unpack it first");
  CHECK(parsed("BZh91AY&SY...") == "f: this is compressed with bzip2; unpack it first");
  CHECK(parsed(gzipped(std::string("a.csv").append(252, '\0') + "ustar")) ==
        "f: this is a tar archive; unpack it first");
  const std::string shapes = folder.write("s.shp.gz", gzipped(std::string("\0\0\x27\x0A", 4)));
  CHECK_THROWS_WITH(read_map(shapes), doctest::Contains("unpack its files"));
  CHECK_HAS(parsed(gzipped("POINT (1 2)") + "more"), "f: the gzip data is damaged");
  CHECK_HAS(parsed(gzipped("[") + repeated(gzipped(std::string(1U << 20, ' ')), 200)),
            "limit f: it expands past the limit of 64 MiB and 200 times its size");
}

}  // namespace
}  // namespace geomlib::testing
