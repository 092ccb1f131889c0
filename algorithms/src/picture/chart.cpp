#include "geomlib/algorithms/picture/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <ostream>

#include "support/svg/markup.hpp"

namespace geomlib {

using namespace detail::drawing;

namespace {

/// One locator's points in a plot, as powers of ten.
using Series = std::vector<XY>;

constexpr double plot_width = 340, plot_height = 300, plot_top = 44;

std::string count_label(int power) {
  constexpr std::array<const char*, 4> units{"", "k", "M", "G"};
  return power / 3 < 4 ? rounded(std::pow(10, power % 3)) + units[power / 3] : "1e" + std::to_string(power);
}

std::string time_label(int power_of_nanoseconds) {
  constexpr std::array<const char*, 4> units{" ns", " µs", " ms", " s"};
  const int unit = std::min(power_of_nanoseconds / 3, 3);
  return rounded(std::pow(10, power_of_nanoseconds - 3 * unit)) + units[unit];
}

/// The logarithm, with less than one thing or one nanosecond shown as one.
double power_of(double value) { return value > 1 ? std::log10(std::min(value, 1e18)) : 0; }

/// The attributes of the i-th locator's line. Dashes tell apart those with the same colour.
std::string pen_of(std::size_t i) {
  const char* dashes = i < 9 ? "none" : i < 18 ? "6 3" : "2 3";
  return R"( fill="none" stroke-width="2" stroke=")" + std::string(line_colour(static_cast<int>(i))) +
         "\" stroke-dasharray=\"" + dashes + '"';
}

std::string text_at(double x, double y, std::string_view text, std::string_view style) {
  return "<text x=\"" + rounded(x) + "\" y=\"" + rounded(y) + "\" " + std::string(style) + '>' + escaped(text) +
         "</text>\n";
}

/// A plot of times against counts, with whole powers of ten at its sides.
class Plot {
 public:
  Plot(double left, const std::vector<Series>& series) : left_(left), series_(series) {
    for (const Series& points : series) {
      for (XY p : points) range_ = hull(range_, {{std::floor(p.x), std::ceil(p.x)}, {std::floor(p.y), std::ceil(p.y)}});
    }
    if (range_.is_empty()) range_ = {};
    for (Interval* axis : {&range_.x, &range_.y}) axis->hi = std::max(axis->hi, axis->lo + 1);
  }

  void write(std::string_view title, std::string_view x_name, bool with_dots, std::ostream& out) const {
    const double middle = left_ + plot_width / 2, bottom = plot_top + plot_height;
    out << text_at(middle, plot_top - 16, title, R"(text-anchor="middle" font-size="14" font-weight="bold")");
    out << text_at(middle, bottom + 40, x_name, R"(text-anchor="middle")");
    std::string grid;
    for (auto x = static_cast<int>(range_.x.lo); x <= range_.x.hi; ++x) {
      grid += 'M' + rounded(x_of(x)) + ' ' + rounded(plot_top) + 'v' + rounded(plot_height);
      out << text_at(x_of(x), bottom + 18, count_label(x), R"(text-anchor="middle")");
    }
    for (auto y = static_cast<int>(range_.y.lo); y <= range_.y.hi; ++y) {
      grid += 'M' + rounded(left_) + ' ' + rounded(y_of(y)) + 'h' + rounded(plot_width);
      out << text_at(left_ - 7, y_of(y) + 4, time_label(y), R"(text-anchor="end")");
    }
    out << R"(<path stroke="#d5d9e0" d=")" << grid << "\"/>\n";

    for (std::size_t i = 0; i < series_.size(); ++i) {
      std::string points;
      for (XY p : series_[i]) {
        points += rounded(x_of(p.x)) + ',' + rounded(y_of(p.y)) + ' ';
        if (!with_dots) continue;
        out << R"(<circle r="3" cx=")" << rounded(x_of(p.x)) << "\" cy=\"" << rounded(y_of(p.y)) << "\" fill=\""
            << line_colour(static_cast<int>(i)) << "\"/>\n";
      }
      out << "<polyline" << pen_of(i) << " points=\"" << points << "\"/>\n";
    }
  }

 private:
  double x_of(double x) const { return left_ + plot_width * (x - range_.x.lo) / (range_.x.hi - range_.x.lo); }
  double y_of(double y) const { return plot_top + plot_height * (range_.y.hi - y) / (range_.y.hi - range_.y.lo); }

  double left_;
  const std::vector<Series>& series_;
  Box range_ = Box::empty();
};

Series amortised_cost(const LocatorResult& result) {
  Series points;
  for (int tenths = 0; tenths <= 80; ++tenths) {
    const double queries = std::pow(10, tenths / 10.0);
    points.push_back({tenths / 10.0, power_of(1e9 * result.build_seconds / queries + result.query_ns)});
  }
  return points;
}

}  // namespace

void write_chart(std::ostream& out, std::vector<MapResults> maps) {
  if (maps.empty()) throw InvalidArgument("a chart needs the results on at least one map");
  std::ranges::stable_sort(maps, std::greater(), &MapResults::edges);

  std::vector<std::string> names;
  std::vector<Series> by_size, amortised;
  for (const MapResults& map : maps) {
    for (const LocatorResult& result : map.results) {
      const auto i = static_cast<std::size_t>(std::ranges::find(names, result.name) - names.begin());
      if (i == names.size()) {
        names.push_back(result.name);
        by_size.emplace_back();
        amortised.push_back(&map == &maps.front() ? amortised_cost(result) : Series{});
      }
      by_size[i].push_back({power_of(static_cast<double>(map.edges)), power_of(result.query_ns)});
    }
  }

  const auto legend_y = [](std::size_t i) { return plot_top + 6 + 18 * static_cast<double>(i); };
  out << svg_start(1040, std::max(400.0, legend_y(names.size())), "Locators compared");
  out << R"(<g font-size="12" fill="#1c2430">)" << '\n';
  Plot(64, by_size).write("Time of a query", "edges", true, out);
  const std::string title = "Build and queries, per query (" + std::to_string(maps.front().edges) + " edges)";
  Plot(490, amortised).write(title, "number of queries", false, out);
  for (std::size_t i = 0; i < names.size(); ++i) {
    out << "<path" << pen_of(i) << " d=\"M860 " << rounded(legend_y(i)) << "h24\"/>\n";
    out << text_at(892, legend_y(i) + 4, names[i], "");
  }
  out << "</g>\n</svg>\n";
}

}  // namespace geomlib
