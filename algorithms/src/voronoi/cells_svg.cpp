#include <ostream>
#include <string>

#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "support/svg/markup.hpp"
#include "support/svg/viewport.hpp"

namespace geomlib {

void write_cells_svg(std::ostream& out, const Map& map, std::span<const ClippedCell> cells, const Box& view) {
  constexpr int units = 16;
  const detail::drawing::Viewport viewport(view, 960, units, 8);
  const double pixel = cells.size() < 5000 ? units : units / 4.0;
  const auto add_path = [&](std::vector<XY> points, bool closed, std::string& path) {
    for (XY& point : points) point = viewport.pixel(point);
    viewport.add_path(points, closed, path);
  };
  out << detail::drawing::svg_start(viewport.width(), viewport.height(), "") << "<g transform=\"scale("
      << detail::drawing::rounded(1.0 / units)
      << R"svg()" stroke="#2b3440" stroke-linecap="round" stroke-linejoin="round">)svg" << '\n';
  std::string area, lines, dots;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const ClippedCell& cell = cells[i];
    if (cell.polygons.empty() && !cell.ring.empty()) add_path(cell.ring, true, area);
    for (const Rings& rings : cell.polygons) {
      for (const PointList& ring : rings) add_path({ring.coordinates().begin(), ring.coordinates().end()}, true, area);
    }
    if (cell.from == cell.to) {
      viewport.add_dot(cell.from, dots);
    } else {
      add_path({cell.from, cell.to}, false, lines);
    }
    if (area.empty() || (i + 1 < cells.size() && cells[i + 1].feature == cell.feature)) continue;
    out << "<path fill=\"" << detail::drawing::line_colour(static_cast<int>(cell.feature % 0x1000000))
        << R"(" fill-opacity=".25" stroke-opacity=".35" stroke-width=")" << detail::drawing::rounded(pixel / 2)
        << "\" d=\"" << area << "\"><title>" << detail::drawing::escaped(map.at(cell.feature).label)
        << "</title></path>\n";
    area.clear();
  }
  out << R"(<path fill="none" stroke-width=")" << detail::drawing::rounded(2 * pixel) << "\" d=\"" << lines << "\"/>\n"
      << R"(<path fill="none" stroke-width=")" << detail::drawing::rounded(4 * pixel) << "\" d=\"" << dots << "\"/>\n"
      << "</g>\n</svg>\n";
}

}  // namespace geomlib
