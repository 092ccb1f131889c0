#include "geomlib/io/point_reader.hpp"

#include <random>

#include "describe.hpp"
#include "geomlib/io/detail/text.hpp"
#include "support/scratch_folder.hpp"

namespace geomlib::testing {
namespace {

const ScratchFolder& table_folder() {
  static const ScratchFolder folder;
  return folder;
}

/// The points, or the first error without the folder.
std::string points_of(std::string_view bytes, const ReadOptions& options = {}) {
  std::string text = outcome([&] { return describe(read_points(table_folder().write("p", bytes), options)); });
  const std::string folder = table_folder().path("");
  if (const std::size_t at = text.find(folder); at != std::string::npos) text.erase(at, folder.size());
  return text;
}

/// The header and the rows, with the line number before each bad one.
std::string rows_of(std::string_view bytes, const ReadOptions& options = {}) {
  PointReader reader(table_folder().write("p", bytes), options);
  std::string text;
  for (const std::string& name : reader.columns()) text.append(text.empty() ? "" : ",").append(name);
  for (PointBatch batch; reader.read(batch);) {
    for (std::size_t i = 0, bad = 0; i < batch.size(); ++i) {
      text += '\n';
      if (bad < batch.bad_rows.size() && batch.bad_rows[bad].row == i)
        text += std::to_string(batch.bad_rows[bad++].error.line()) + "!";
      text += batch.row(i);
    }
  }
  return text;
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    for (const bool high : {big_endian, !big_endian}) bytes += static_cast<char>(high ? unit >> 8 : unit);
  }
  return bytes;
}

TEST_CASE("tables as people save them give the same points") {
  for (const char* table : {"x,y\n1.5,-2\n3,4\n",
                            "x,y\r\n1.5,-2\r\n3,4",
                            "x,y\r1.5,-2\r3,4\r",
                            "x,y\r\r\n1.5,-2\r\r\n3,4\r\r\n\x1A",
                            "\n\nx,y\n\n1.5,-2\n,\n  \n3,4\n\n",
                            "\xEF\xBB\xBF\"x\",\"y\"\n\"1.5\",\"-2\"\n\"3\",\"4\"\n",
                            "x;y\n1.5;-2\n3;4\n",
                            "x\ty\n1.5\t-2\n3\t4\n",
                            "x|y\n1.5|-2\n3|4\n",
                            "  x    y\n 1.5  -2\n 3 \t 4 \n",
                            " X , Y \n 1.5 , -2 \n +3.0 , 4e0 \n",
                            "x,y,\n1.5,-2,\n3,4,\n",
                            "x,y\n1.5,-2,\n3,4,,\n",
                            "x;y\n1,5;-2\n3;4\n",
                            "x\ty\n1,5\t-2\n3\t4\n",
                            "x,y\n\"1,5\",-2\n3,4\n",
                            "sep=;\nx;y\n1,5;-2\n3;4\n",
                            "x,y\n1.5°,\u22122\n\u00A03,4\u00A0\n",
                            "Lat,Lon\n-2,1.5\n4,3\n",
                            "id,LNG,LAT\n1,1.5,-2\n2,3,4\n",
                            "Latitude,name,Longitude\n-2,a,1.5\n4,b,3\n",
                            "Northing (m);Easting (m)\n-2;1,5\n4;3\n",
                            "stop_lat,stop_lon\n-2,1.5\n4,3\n",
                            "x,y,max_x\n1.5,-2,9\n3,4,9\n",
                            "decimalLatitude,decimalLongitude\n-2,1.5\n4,3\n",
                            "city name\ty\tx\n\t-2\t1.5\nNew York\t4\t3\n",
                            "Stops of 2024\n\nx,y\n1.5,-2\n3,4\n",
                            "Report;;\nx and y, in metres;;\nname;y;x\na;-2;1,5\nb;4;3\n",
                            "# made today\ny,x\n-2,1.5\n4,3\n",
                            "# y x\n-2 1.5\n4 3\n",
                            "# lat,lon\n-2,1.5\n4,3\n",
                            "1.5,-2\n3,4\n",
                            "1,5;-2\n3;4\n",
                            "1,5 -2,0\n3,0 4,0\n",
                            "1.5, -2\n3, 4\n",
                            "a b,1.5,-2\nc d,3,4\n",
                            "Title\n1.5,-2\n3,4\n",
                            "2\n1.5 -2 # first\n# more\n3 4\n",
                            "id,wkt\na,POINT (1.5 -2)\nb,POINT Z (3 4 5)\n",
                            "POINT(1.5 -2) POINT(3 4)",
                            "OFF\n2 1 0\n1.5 -2 0\n3 4 0\n2 0 1\n",
                            R"({"type":"MultiPoint","coordinates":[[1.5,-2],[3,4]]})"}) {
    CAPTURE(std::string(table));
    CHECK(points_of(table) == "1.5 -2,3 4");
  }
}

TEST_CASE("what is ambiguous is refused with the option that settles it") {
  CHECK_HAS(points_of("a,b\n1,2\n"),
            "p:1: no two columns are named like x and y, or lon and lat; the row has 'a', 'b'");
  CHECK(points_of("a,b\n1,2\n", {.x = "B", .y = "a"}) == "2 1");
  CHECK(points_of("a,b\n1,2\n", {.x = "2", .y = "1"}) == "2 1");
  CHECK(points_of("a,y\n1,2\n", {.x = "a"}) == "1 2");
  CHECK_HAS(points_of("x,y\n1,2\n", {.x = "q"}), "no column 'q' for x");
  CHECK_HAS(points_of("x,y\n1,2\n", {.x = "y"}), "the same column");
  CHECK_HAS(points_of("x,y,lon,lat\n1,2,3,4\n"), "several columns may be x: 'x', 'lon'; set ReadOptions::x and");
  CHECK_HAS(points_of("7,1,2\n8,3,4\n"), "3 columns have numbers; say which are the coordinates");
  CHECK(points_of("7,1,2\n8,3,4\n", {.x = "2", .y = "3"}) == "1 2,3 4");
  CHECK_HAS(points_of("lat (deg) lon (deg)\n48 2\n"),
            "p:1: this is no header, but seems to put y before x; if so, set ReadOptions::x and ReadOptions::y to '2' "
            "and '1'");
  CHECK(points_of("lat (deg) lon (deg)\n48 2\n", {.x = "2", .y = "1"}) == "2 48");
  CHECK_HAS(points_of("x,y\n1,5,2,5\n"), "p:2: the row has 4 fields, but the table has 2 columns");
}

TEST_CASE("thousands and decimal marks") {
  CHECK_HAS(points_of("x\ty\n1,234\t5\n"),
            "p:2: column 'x': in '1,234' the ',' may mark decimals or thousands; set ReadOptions::decimal");
  CHECK(points_of("x\ty\n1,234\t5\n", {.decimal = ','}) == "1.234 5");
  CHECK(points_of("x\ty\n1,234\t5\n", {.decimal = '.'}) == "1234 5");
  CHECK(points_of("x\ty\n1,234\t0,5\n") == "1.234 0.5");
  CHECK(points_of("x;y\n48,857;2,352\n") == "48.857 2.352");
  CHECK(points_of("x;y\n1.234,5;5\u00A0400\u00A0000,25\n") == "1234.5 5400000.25");
  CHECK(points_of("x,y\n\"1,234.5\",2'600'000\n") == "1234.5 2600000");
  CHECK_HAS(points_of("x;y\n1.234;0,5\n"), "may mark decimals or thousands");
  CHECK_HAS(points_of("x;y\n48.856.613;2\n"), "may have lost its decimal mark");
  CHECK_HAS(points_of("x;y\n1 2;3\n"), "'1 2' is not a number");
  CHECK_HAS(points_of("x;y\n1.5;3\n", {.decimal = ','}), "the decimal mark that was given");
}

TEST_CASE("every encoding comes out as UTF-8") {
  const std::string expected = "n,x,y\nCafé €,1,2";
  CHECK(rows_of("n,x,y\nCafé €,1,2\n") == expected);
  CHECK(rows_of("n,x,y\nCaf\xE9 \x80,1,2\n") == expected);
  for (const bool big_endian : {false, true}) {
    CHECK(rows_of(utf16(u"\uFEFFn\tx\ty\r\nCafé €\t1\t2\r\n", big_endian)) == expected);
    CHECK(rows_of(utf16(u"n,x,y\nCafé €,1,2\n", big_endian)) == expected);
  }
  const std::string cyrillic = "n,x,y\n\xCC\xEE\xF1\xEA\xE2\xE0,1,2\n";
  CHECK_HAS(points_of(cyrillic),
            "p:2: the text is not valid UTF-8; if it has another encoding, set ReadOptions::encoding");
  CHECK(rows_of(cyrillic, {.encoding = "CP1251"}) == "n,x,y\nМосква,1,2");
  CHECK_HAS(points_of("n,x,y\na\xFF,1,2\né,1,2\nü,1,2\n"), "p:2: the text is not valid UTF-8");
  CHECK_HAS(points_of("x,y\n1,2\n", {.encoding = "nonsense"}), "'nonsense' is unknown");
  CHECK_HAS(points_of(std::string("x,y\n1,2\n3\0,4\n", 13)), "p:3: there is a zero byte");
  CHECK(rows_of("n,x,y\n" + repeated("plain,1,2\n", 40'000) + "\xE9,1,2\n").ends_with("\né,1,2"));
}

TEST_CASE("rows come out as comma-separated text, and none vanishes") {
  CHECK(rows_of("x,y,n\n1,2,\"a,\"\"b\"\"\r\nc\"\nx,2,d\n") == "x,y,n\n1,2,\"a,\"\"b\"\"\r\nc\"\n4!x,2,d");
  CHECK(rows_of("x;y;n\n1,5;2;\"a;b\"\n") == "x,y,n\n\"1,5\",2,a;b");
  CHECK(rows_of("a,1,2\n") == "column1,x,y\na,1,2");
  CHECK(rows_of("x,y,n\n1,2\n1\n1,2,a,b\n") == "x,y,n\n1,2,\n3!1,,\n4!1,2,\"a,b\"");
  CHECK(rows_of("n,x,y\n\"Big\" Apple,1,2\n5\" nail,1,2\n") == "n,x,y\n\"\"\"Big\"\" Apple\",1,2\n\"5\"\" nail\",1,2");
  CHECK(rows_of("n,x,y\n\"open,1,2\n\"b\",3,4\nc,5,\"6") == "n,x,y\n2!\"\"\"open\",1,2\n\"b\",3,4\n4!c,5,\"\"\"6\"");
  CHECK(rows_of("n,a,b\nF,NA,NA\nG,,\nH,1,2\n", {.x = "2", .y = "3"}) == "n,a,b\n2!F,NA,NA\n3!G,,\nH,1,2");
  CHECK(rows_of("a b\nNA NA\n1 2\n", {.x = "1", .y = "2"}) == "a,b\n2!NA,NA\n1,2");
  CHECK(rows_of("1,NA\n3,4\n") == "x,y\n1!1,NA\n3,4");
  CHECK(rows_of("x,y\n") == "x,y");
  CHECK(rows_of("") == "x,y");
  CHECK(points_of("x,y\n1,2\nNaN,2\n") == "p:3: column 'x': 'NaN' is not a finite number");
}

TEST_CASE("features come out as rows with their fields") {
  const std::string file =
      R"({"type":"Feature","id":1,"properties":{"x":"a,b"},"geometry":{"type":"Point","coordinates":[0.1,2]}}
      {"type":"Feature","properties":{"k":true},"geometry":null})";
  CHECK(rows_of(file) == "x_,y,id,x,k\n0.1,2,1,\"a,b\",\n2!,,,,true");
  CHECK(rows_of(R"([{"n":"a","lat":1,"lon":2},{"n":"b","lat":"?","lon":2}])") == "n,lat,lon\na,1,2\n1!b,?,2");
  CHECK(rows_of("POINT(1/3 -0.050)", {.numbers = Numbers::exact}) == "x,y\n1/3,-0.05");
  CHECK(points_of("POINT(1 2)\nLINESTRING(0 0,1 1)") == "p:2: feature 1 is not a point");
}

TEST_CASE("quotes, line ends and characters may fall on the border of a block") {
  std::mt19937 random(1);
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    std::string file = "x,y,n" + end, expected = "x,y,n";
    std::size_t line = 2;
    for (int i = 0; i < 20'000; ++i) {
      const std::size_t breaks = i > 8000 ? random() % 3 : 0;
      const std::string text = repeated("€", random() % 9);
      const std::string row =
          std::to_string(i) + ",0," +
          (breaks == 0 ? text : detail::csv_field(std::string(text).append(repeated("\"" + end, breaks))));
      file.append(row).append(end);
      expected.append("\n").append(row);
      line += 1 + breaks;
    }
    CHECK((rows_of(file + "bad,0,") == expected + "\n" + std::to_string(line) + "!bad,0,"));
  }
}

TEST_CASE("a row cannot be endless") {
  CHECK_HAS(points_of("x,y\n1,2\n" + std::string((64U << 20) + 500'000, '7')), "limit p:3: a line or a quoted field");
  CHECK_HAS(parsed("OFF\r\n1 0 0\r\n" + std::string((64U << 20) + 500'000, '7')), "limit f:3: a line");
  CHECK_HAS(points_of("x,y" + repeated(",c", 30'000) + "\n"), "limit p: the table is past the limit of 20000 columns");
}

TEST_CASE("a last row that calls itself a total is read, with a warning") {
  std::string warning;
  const ReadOptions options{.warn = [&](const std::string& text) { warning = text; }};
  CHECK(points_of("name,x,y\nTotal,1,2\nShell,3,4\n", options) == "1 2,3 4");
  CHECK(warning.empty());
  CHECK(points_of("id;name;x;y\n1;a;1;2\n2;b;3;4\n;SUMME:;4;6\n;;;\n", options) == "1 2,3 4,4 6");
  CHECK_HAS(warning, "p:4: the last row, 'SUMME', is read like any other");
  parse_map("name,x,y\n" + repeated("a,1,2\n", 30'000) + "Total,30000,60000", options);
  CHECK_HAS(warning, "input:30002: the last row, 'Total'");
}

}  // namespace
}  // namespace geomlib::testing
