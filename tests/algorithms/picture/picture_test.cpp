#include "geomlib/algorithms/picture/picture.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <sstream>

#include "geomlib/algorithms/location/partition_locator.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/picture/chart.hpp"
#include "geomlib/algorithms/picture/explorer.hpp"
#include "geomlib/geometric/circle.hpp"
#include "geomlib/geometric/linear_curve.hpp"
#include "geomlib/geometric/unbounded_conics.hpp"
#include "support/brute_force.hpp"

namespace geomlib::testing {
namespace {

std::string svg_of(const Picture& picture) {
  std::ostringstream out;
  picture.write_svg(out);
  return out.str();
}

std::string html_of(const Explorer& explorer) {
  std::ostringstream out;
  explorer.write_html(out);
  return out.str();
}

std::size_t count_of(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

/// The corners of each piece of the first path after a place in the text.
std::vector<std::vector<XY>> path_after(const std::string& text, const std::string& place) {
  std::vector<std::vector<XY>> rings;
  if (text.find(place) == std::string::npos) return rings;
  for (const char* c = text.c_str() + text.find(" d=\"", text.find(place)) + 4; *c != '"';) {
    if (*c == 'M') rings.emplace_back();
    if (*c == 'h') ++c;
    if (std::isalpha(*c) != 0 || c[-1] == 'h') {
      ++c;
      continue;
    }
    char* end = nullptr;
    const XY last = rings.back().empty() ? XY{} : rings.back().back();
    const double x = std::strtod(c, &end), y = std::strtod(end, &end);
    rings.back().push_back({last.x + x, last.y + y});
    c = end;
  }
  return rings;
}

bool encloses(const std::vector<std::vector<XY>>& rings, XY p) {
  bool inside = false;
  for (const std::vector<XY>& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const XY a = ring[i], b = ring[(i + 1) % ring.size()];
      inside ^= (a.y < p.y) != (b.y < p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y);
    }
  }
  return inside;
}

/// How often a marked point is drawn inside a highlighted face that does not hold it, or outside one that does.
int misplaced_points(const Arrangement& map, const std::vector<XY>& points, const PictureOptions& options) {
  const auto locator = make_locator(map, "naive");
  int faults = 0;
  for (Face face : map.faces()) {
    Picture picture(map, options);
    picture.highlight(face);
    for (XY point : points) picture.add_point(DoublePoint2D(point));
    const std::string svg = svg_of(picture);
    const auto area = path_after(svg, "fill=\"#ffc400\""), dots = path_after(svg, "stroke=\"#d7191c\"");
    REQUIRE(dots.size() == points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      faults += encloses(area, dots[i][0]) != (locator->query(DoublePoint2D(points[i])) == Cell(face));
    }
  }
  return faults;
}

/// Points that keep clear of the lines through a small lattice.
std::vector<XY> clear_points(double scale) {
  std::vector<XY> points;
  for (int x = -1; x < 4; ++x) {
    for (int y = -1; y < 4; ++y) points.push_back({(x + 0.13) * scale, (y + 0.59) * scale});
  }
  return points;
}

TEST_CASE("each face is drawn round its own points, unbounded ones too, at any magnitude") {
  std::mt19937 random(11);
  for (int round = 0; round < 48; ++round) {
    CAPTURE(round);
    const double scale = round % 8 == 6 ? 0x1p-1000 : round % 8 == 7 ? 0x1p1015 : 1;
    const Arrangement map(lattice_map(
        random, {.size = 2, .segments = round % 3 * 2, .polygons = 0, .unbounded = round % 5, .scale = scale}));
    CHECK(misplaced_points(map, clear_points(scale), {}) == 0);
    const Box window{{0.05 * scale, 1.4 * scale}, {0.5 * scale, 0.7 * scale}};
    CHECK(misplaced_points(map, {{0.13 * scale, 0.59 * scale}, {1.13 * scale, 0.59 * scale}}, {.view = window}) == 0);
  }
}

TEST_CASE("faces between parabolas, hyperbolas and their asymptotes are drawn round their own points") {
  const Conic reciprocal(0, 1, 0, 0, 0, -1), rising(0, 1, 0, 0, -2, 1), oblique(-1, 1, 0, 0, -1, -1);
  const std::vector<AnyCurve> curves{WholeConic2D(reciprocal),
                                     WholeConic2D(rising),
                                     Line2D({0, 0}, {0, 1}),
                                     WholeConic2D(Conic(0, 0, 1, -1, 0, 0)),
                                     ConicRay2D(reciprocal, DoublePoint2D(1, 1), Orientation::clockwise),
                                     WholeConic2D(oblique),
                                     WholeConic2D(Conic(1, 0, 0, 0, 1, -3))};
  for (std::size_t first = 0; first < curves.size(); ++first) {
    for (const std::size_t count : {1, 3}) {
      INFO(first, " ", count);
      Feature feature;
      for (std::size_t i = 0; i < count; ++i) feature.curves.push_back(curves[(first + i) % curves.size()]);
      const Arrangement map({feature});
      CHECK(misplaced_points(map, clear_points(1), {}) == 0);
      CHECK(misplaced_points(map, {{0.13, 0.59}, {1.13, 0.59}}, {.view = Box{{0.05, 1.4}, {0.5, 0.7}}}) == 0);
    }
  }
}

TEST_CASE("a circle is drawn round") {
  const Arrangement map({{.curves = {Circle2D(DoublePoint2D(0, 0), 1)}}});
  std::vector<XY> points;
  for (int i = 0; i < 90; ++i) {
    for (double radius : {0.999, 1.001}) points.push_back({radius * std::cos(i * 0.07), radius * std::sin(i * 0.07)});
  }
  CHECK(misplaced_points(map, points, {}) == 0);
}

TEST_CASE("the label of a point covers neither the point nor a level edge through it") {
  const Arrangement map({{.polylines = {{{0, 0}, {4, 0}}}}});
  Picture picture(map, {.view = Box{{0, 4}, {-1, 1}}, .size = 400});
  picture.add_point(DoublePoint2D(2, 0), std::string(40, 'w'));  // too long for either side
  std::ostringstream out;
  picture.write_svg(out);
  CHECK(out.str().find(R"(<text x="200" y="92")") != std::string::npos);  // the point is at (200, 100)
}

TEST_CASE("labels are escaped, and bytes that XML forbids are replaced") {
  const std::string label = "<b x=\"1\">&'\x01\xFF\xC3\xA9</script>";
  const std::string safe = "&#60;b x=&#34;1&#34;&#62;&#38;&#39;\xEF\xBF\xBD\xEF\xBF\xBD\xC3\xA9&#60;/script&#62;";
  const Arrangement map({{.label = label, .polygons = {{{{0, 0}, {4, 0}, {0, 4}}}}}});
  Picture picture(map, {.title = label});
  picture.add_point(DoublePoint2D(3, 3), label);
  CHECK(count_of(svg_of(picture), safe) == 4);
  CHECK(count_of(svg_of(picture), "<b ") == 0);

  const auto locator = make_locator(map, "chain");
  Explorer explorer(map, {.title = label});
  explorer.add_locator(label, *locator);
  explorer.add_point(DoublePoint2D(1, 1));
  CHECK(count_of(html_of(explorer), safe) == 5);
  CHECK(count_of(html_of(explorer), "</script>") == 1);
}

TEST_CASE("the explorer has one step for each test of every locator on the pattern") {
  struct Counter final : SearchTracer {
    void enter(const SearchQuery&, const Region&) override { ++regions; }
    void tested(const SearchQuery&, const Separator&, Discrimination) override {}
    std::size_t regions = 0;
  };
  std::mt19937 random(13);
  for (int unbounded : {0, 3}) {
    const Arrangement map(lattice_map(random, {.size = 3, .segments = 4, .polygons = 0, .unbounded = unbounded}));
    for (const LocatorEntry& entry : locators()) {
      if (!entry.supports(map)) continue;
      CAPTURE(entry.name);
      const auto locator = entry.make(map, {});
      Explorer explorer(map);
      explorer.add_locator(entry.name, *locator);
      Counter counter;
      for (const XY xy : {XY{1.3, 1.7}, XY{1, 1}, XY{-1, 9}, XY{1.5, 2}}) {
        const auto* traceable = dynamic_cast<const PartitionLocator*>(locator.get());
        explorer.add_point(DoublePoint2D(xy));
        if (traceable != nullptr) traceable->trace(DoublePoint2D(xy), counter);
      }
      const std::string html = html_of(explorer);
      CHECK(count_of(html, "<li ") == std::max<std::size_t>(counter.regions, 4));
      CHECK(count_of(html, "The answer is " + to_string(brute_force_cell(map, DoublePoint2D(1.3, 1.7))) + '.') > 0);
    }
  }
}

TEST_CASE("a chart plots query times by size, and build time shared among the queries") {
  std::ostringstream out;
  write_chart(out, {{100, {{.name = "a<b", .query_ns = 100}}},
                    {1000, {{.name = "a<b", .build_seconds = 0.999999, .query_ns = 1000}}}});
  const std::string svg = out.str();
  CHECK(count_of(svg, R"(points="404,44 64,344 ")") == 1);  // from corner to corner of the first plot
  // The second plot spans 1 to 10^8 queries and 1 us to 1 s. One of 10^6 queries costs 2 us.
  CHECK(count_of(svg, R"(points="490,44 )") == 1);
  CHECK(count_of(svg, " 745,328.949 ") == 1);
  CHECK(count_of(svg, ">a&#60;b<") == 1);
  CHECK_THROWS_AS(write_chart(out, {}), InvalidArgument);
}

TEST_CASE("an empty map is drawn, and bad requests are refused") {
  const Arrangement map, other;
  const auto locator = make_locator(map, "mixed");
  Picture picture(map);
  picture.add_locator(*locator);
  CHECK(svg_of(picture).starts_with(R"(<svg xmlns="http://www.w3.org/2000/svg" width="960" height="960")"));
  Explorer explorer(map);
  CHECK_THROWS_AS(html_of(explorer), InvalidArgument);
  explorer.add_locator("mixed", *locator);
  CHECK(count_of(html_of(explorer), "The answer is face 0.") == 6);

  CHECK_THROWS_AS(Picture(other).add_locator(*locator), InvalidArgument);
  CHECK_THROWS_AS(picture.highlight(Edge(0)), InvalidHandle);
  CHECK_THROWS_AS(Picture(map, {.size = 0}), InvalidArgument);
  CHECK_THROWS_AS(Picture(map, {.view = Box::empty()}), InvalidArgument);
}

}  // namespace
}  // namespace geomlib::testing
