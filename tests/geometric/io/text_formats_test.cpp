// Numbers, the text format, well-known text and meshes.
#include <limits>

#include "describe.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/mesh_file.hpp"
#include "support/scratch_folder.hpp"

namespace geomlib::testing {
namespace {

double as_double(const std::string& text) { return parse_point(text, "0")->approximate().x; }
Rational as_exact(const std::string& text) { return parse_point(text, "0", Numbers::exact)->exact().x.rational(); }

TEST_CASE("a decimal is the nearest double") {
  CHECK(as_double("+.5") == 0.5);
  CHECK(as_double("-5.E-1") == -0.5);
  CHECK(as_double("9007199254740993") == 9007199254740992.0);
  CHECK(as_double("9007199254740993.000000000000000000001") == 9007199254740994.0);
  CHECK(as_double("5e-324") == std::numeric_limits<double>::denorm_min());
  CHECK(as_double("1e-99999999999999999999999") == 0);
  CHECK(as_double("1.7976931348623157e308") == std::numeric_limits<double>::max());
  for (const char* bad : {"", "-", "1e", "+-1", "0x10", "1.2.3", "nan", "-Infinity", "1.8e308", "0.01e311", "1/2"}) {
    CHECK_THROWS_AS(as_double(bad), InvalidArgument);
  }
}

TEST_CASE("an exact number is itself, within limits") {
  CHECK(as_exact("0.7") == Rational(7, 10));
  CHECK(as_exact("-012.50e-2") == Rational(-1, 8));
  CHECK(as_exact("14/-6") == Rational(-7, 3));
  CHECK(as_exact("9007199254740993") == Rational("9007199254740993"));
  CHECK(as_exact("1e-1000") == Rational("1/1" + repeated("0", 1000)));
  CHECK_THROWS_AS(as_exact("1/0"), InvalidArgument);
  CHECK_THROWS_AS(as_exact("1e-999999999"), LimitExceeded);
  CHECK_THROWS_AS(as_exact("1e400"), LimitExceeded);
  CHECK_THROWS_AS(as_exact("0." + repeated("3", 2000)), LimitExceeded);
}

TEST_CASE("the text format") {
  const std::string expected = "P(1 2);L(0 0,1.5 1);C;";
  CHECK(parsed("1 2\n0 0 1.5 1\nray 0 0 1 1\n") == expected);
  CHECK(parsed("# a map\r\n\r\n3\r\n 1\t2 # a point\r\n0, 0, 1.5, 1\r\nLINE 0 0 1 1") == expected);
  CHECK(parsed("1 2\r0 0 1,5 1\rcircle 0 0 1\r\x1A") == expected);
  CHECK(parsed("ellipse 0 0 2 1\nellipse 0 0 2 1 1 1\narc 0 0 1 1 2 0\nconic 1 0 2 0 0 -1\n"
               "conic-arc 1 0 0 0 -1 0 -1 1 1 1\nconic-upper 1 0 -1 0 0 1 -1 2\nconic-lower 1 0 -1 0 0 1 -1 2\n"
               "conic-through 0 0 1 1 2 4 3 9 4 16\nellipse-through 5 0 4 3 0 5 -3 4 0 -5") == repeated("C;", 9));
  const Map endless = parse_map("conic 1 0 0 0 -1 0\nconic-ray 1 0 0 0 -1 0 0 0 -1 1");
  CHECK((endless[0].curves[0]->box().x.hi > 1e308 && endless[1].curves[0]->box().x.hi == 0));
  const Box box = parse_map("ellipse 10 20 2 1")[0].curves[0]->box();
  CHECK((box.x.lo == doctest::Approx(8) && box.y.hi == doctest::Approx(21)));
  CHECK(parsed("# nothing\n").empty());
  CHECK(parsed("0,5 1,5", {.decimal = ','}) == "P(0.5 1.5);");
}

TEST_CASE("faults in the text format") {
  CHECK(parsed("1 2\r\n\r\n1 2 3\r\n") == "f:3: a point has 2 numbers and a segment 4, but here are 3");
  CHECK(parsed("1 2\n0 0 inf 1") == "f:2: 'inf' is not a finite number");
  CHECK(parsed("3\n1 2\n") == "f:1: the count is 3, but the file has 1 feature");
  CHECK(parsed("ellipse 0 0 1") == "f:1: 'ellipse' takes 4 or 6 numbers, not 3");
  CHECK_HAS(parsed("cirlce 0 0 1"), "f:1: 'cirlce' is neither a number nor one of 'ray'");
  CHECK_HAS(parsed("circle 0 0 -1"), "f:1: a radius");
  CHECK_HAS(parsed("\nray 1 1 1 1"), "f:2: ");
  CHECK_HAS(parsed("0 0 1/3 1"), "Numbers::exact");
  CHECK_HAS(parsed("0,0 1,1"), "a point with decimal commas, or a segment");
  CHECK_HAS(parsed("1 2\n1e5000 2", {.numbers = Numbers::exact}), "limit f:2: the exponent");
  CHECK_HAS(parsed("1 2\n" + repeated("1 ", 30'000)), "limit f:2: the line is past the limit");
  CHECK_HAS(parsed("PK\x03\x04 and so on"), "ZIP");
  CHECK_HAS(parsed("<!DOCTYPE html>"), "HTML");
  CHECK_HAS(loaded("no/such/file.txt"), "no/such/file.txt: cannot open");
  CHECK_HAS(loaded("."), "cannot read");
}

TEST_CASE("well-known text") {
  CHECK(parsed("POINT (1 2)\npoint z(1 2 3);SRID=4326;POINTM(1 2 3)\nPOINT ZM (1 2 3 4) POINT(1 2 3)") ==
        repeated("P(1 2);", 5));
  CHECK(parsed("MULTIPOINT (1 2, 3 4) MULTIPOINT ((1 2), EMPTY, (3 4))") == repeated("P(1 2,3 4);", 2));
  CHECK(parsed("LINESTRING(0 0,\n 1e1 -.5) MULTILINESTRING((0 0,1 1),EMPTY)") == "L(0 0,10 -0.5);L(0 0,1 1);");
  CHECK(parsed("POLYGON((0 0,9 0,0 9,0 0),(1 1,2 1,1 2))") == "A[(0 0,9 0,0 9,0 0)(1 1,2 1,1 2)];");
  CHECK(parsed("LINESTRING(-0 -0,+1 2,3  4 ,1e-999 5,0." + std::string(70, '0') + "7e71 8,9 0." + std::string(70, '0') +
               "1e71)") == "L(0 0,1 2,3 4,0 5,7 8,9 1);");
  CHECK(parsed("LINESTRING(0 0,1 1 2)") == "f:1: invalid WKT: a position has 3 numbers instead of 2");
  CHECK(parsed("LINESTRING Z(0 0,1 1)") == "f:1: invalid WKT: a position has 2 numbers instead of 3");
  CHECK_HAS(parsed("LINESTRING(0 0,inf 1)"), "'inf'");
  CHECK(parsed("MULTIPOLYGON(((0 0,1 0,0 1)),((5 5,6 5,5 6)))") == "A[(0 0,1 0,0 1)]A[(5 5,6 5,5 6)];");
  CHECK(parsed("POLYGON EMPTY GEOMETRYCOLLECTION(POINT(1 2),GEOMETRYCOLLECTION(TRIANGLE((0 0,1 0,0 1))))") ==
        ";A[(0 0,1 0,0 1)]P(1 2);");
  CHECK(parsed("POINT(1 2)\nLINESTRING(0 0,1 1 2 2)") == "f:2: invalid WKT: a position has 4 numbers instead of 2");
  CHECK(parsed("POINT(1 2)\nPOLYGON((0 0,1 1)\n\n") == "f:2: invalid WKT: expected ',' or ')' at the end");
  CHECK_HAS(parsed("POINT(1,5 2,5)"), "expected a number");
  CHECK_HAS(parsed("POINT(nan 2)"), "not a finite number");
  CHECK_HAS(parsed("CIRCULARSTRING(0 0,1 1)"), "circular arcs need 3, 5, 7 or more points");
  CHECK_HAS(parsed(repeated("GEOMETRYCOLLECTION(", 10'000)), "limit f:1: the nesting");
}

TEST_CASE("a table as a map") {
  const std::string expected = "a:A[(0 0,4 0,0 4)];b:;";
  CHECK(parsed("Name,WKT\na,\"POLYGON((0 0,4 0,0 4))\"\nb,\n") == expected);
  CHECK(parsed("Zones\nshape;id\nPOLYGON((0 0,4 0,0 4));a\n;b\n") == expected);
  CHECK(parsed("x\ty\tname\tgeometry\n1\t1\ta\tPOLYGON((0 0,4 0,0 4))\n2\t2\tb\t\n") == expected);
  CHECK(parsed("a,\"POLYGON((0 0,4 0,0 4))\"\n", {.label = "column1"}) == "a:A[(0 0,4 0,0 4)];");
  CHECK(parsed("name, lat, lon\n a, 2, 1\n") == "a:P(1 2);");
  CHECK(parsed("WKT;name\nPOINT (1 2);Italy\nPOINT (3 4);Rome (IT)\n") == "Italy:P(1 2);Rome (IT):P(3 4);");
  CHECK(parsed("POINT (1 2),Paris\n", {.label = "column2"}, "f.csv") == "Paris:P(1 2);");
  CHECK(parsed("LINESTRING (1 2,3 4)\n", {}, "f.csv") == "L(1 2,3 4);");
  CHECK(parsed("x y\n1 2\n") == "P(1 2);");
  CHECK(parsed("1,2\n3,4\n") == "P(1 2);P(3 4);");
  CHECK_HAS(parsed("id,wkt\n1,POINT(1 2)\n2,POINT(1)\n"), "f:3: invalid WKT");
  const std::string long_line = "\"LINESTRING(0 0" + repeated(",1 1", 100'000) + ")\"";
  CHECK(parse_map("id,shape\n1," + long_line + "\n2," + long_line)[1].polylines[0].size() == 100'001);
}

TEST_CASE("OFF") {
  const std::string body = "0 0 0\n1 0 0\n0 1 7 # a comment\n5 5 0\n3 0 1 2 255 0 0\n";
  for (const char* header :
       {"OFF\n4 1 0\n", "# made by hand\nCOFF 4 1 3\n\n", "OFF4 1 0\n", "nOFF\n3\n4 1 0\n", "4 1 0\n"}) {
    CHECK(parsed(header + body, {}, "m.OFF") == "0:A[(0 0,1 0,0 1)];3:P(5 5);");
  }
  for (const char* file :
       {"OFF\n3 1 0\n0 0 0 1 0 0\n0 1 0\n3 0 1 2", "NOFF 3 1 0\n0 0 0 9 9 9 1 0 0 9 9 9 0 1 0 9 9 9\n3 0 1 2",
        "nOFF 2 3 1 0\n0 0 1 0 0 1\n3 0 1 2", "OFF 3 1 0\n0 0 0 9 9 9\n1 0 0 9 9 9\n0 1 0 9 9 9\n3 0 1 2"}) {
    CHECK(parsed(file) == "0:A[(0 0,1 0,0 1)];");
  }
  CHECK(parsed("OFF\n1 1 0\n0 0 0\n3 0 0 1\n") == "f:4: there is no vertex 1: there are 1, numbered from 0");
  CHECK_HAS(parsed("OFF\n4 0 0\n0 0 0 255 0 0\n1 1 0 0 255 0\n"), "a count is too high");
  CHECK_HAS(parsed("OFF\n3 1 0\n0 0 0 1 0 0 0 1 0\n3 0 1 7\n"), "there is no vertex 7");
  CHECK_HAS(parsed("OFF\n1 1 0\n0 0 0\n3 0 0\n"), "fewer than its 3 corners");
  CHECK_HAS(parsed("OFF\n1000000000 0 0\n0 0 0\n"), "a count is too high");
  CHECK_HAS(parsed("OFF\n99999999999 0 0\n"), "limit f:2: the count");
  CHECK_HAS(parsed("OFF\n-1 0 0\n"), "not a count");
  CHECK_HAS(parsed("OFF\n4 0 0\n" + body), "more lines than the counts say");

  std::ostringstream written;
  write_off(written, {{0.1, 0}, {1e5, 1e-300}, {0, 1}}, std::vector<std::array<Index, 3>>{{2, 0, 1}});
  CHECK(written.str() == "OFF\n3 1 0\n0.1 0 0\n100000 1e-300 0\n0 1 0\n3 2 0 1\n");
}

TEST_CASE("Triangle's files") {
  const ScratchFolder folder;
  const std::string ele = folder.write("m.1.ele", "1 6 1\n1 3 1 2 1 1 1 9\n");
  CHECK_HAS(loaded(ele), ".node file of the same name");
  CHECK(loaded(folder.write("m.1.NODE", "3 2 0 1\n1 0 0 1\n2 4 0 1\n3 0 4 0\n# end\n")) ==
        "1:P(0 0);2:P(4 0);3:P(0 4);");
  CHECK(loaded(ele) == "1:A[(0 4,0 0,4 0)];");
  CHECK(loaded(ele, {.label = "attribute"}) == "9:A[(0 4,0 0,4 0)];");
  CHECK(read_mesh(ele).faces == std::vector<std::vector<Index>>{{2, 0, 1}});
  const std::string poly = folder.write("m.1.poly", "0 2 0 1\n1 1\n1 1 3 5\n1\n1 0.5 0.5\n1\n1 2 2 7 0.1\n");
  CHECK(loaded(poly) == "1:L(0 0,0 4);2:P(4 0);");
  CHECK(describe(read_mesh(poly).holes) == "0.5 0.5");
  CHECK(parsed("2 2 0 0\n0 0 0\n1 1 1\n1 0\n0 1 0\n0\n", {}, "m.poly") == "0:L(1 1,0 0);");
  CHECK_HAS(parsed("2 2 0 0\n1 0 0\n3 1 1\n", {}, "m.node"), "m.node:3: expected a vertex with the number 2");
  CHECK_HAS(loaded(folder.write("m.1.ele", "1 3 0\n1 0 1 2\n")), "no vertex 0: there are 3, numbered from 1");
}

}  // namespace
}  // namespace geomlib::testing
