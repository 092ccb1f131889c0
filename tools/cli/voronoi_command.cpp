#include <algorithm>
#include <cmath>
#include <limits>

#include "geomlib/algorithms/picture/picture.hpp"
#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "output.hpp"
#include "point_sites.hpp"
#include "segment_sites.hpp"

namespace geomlib::cli {
namespace {

/// The box, widened all round by a part of its longer side and by at least a few ulps.
Box box_with_margin(const Box& box, double part) {
  const double margin = std::max(box.x.hi * part - box.x.lo * part, box.y.hi * part - box.y.lo * part);
  const auto widened = [by = box.is_exact() ? 1 : margin](Interval range) {
    constexpr double largest = std::numeric_limits<double>::max();
    const Interval wide = Interval::around(range.lo, range.hi);
    return Interval(std::max(std::min(range.lo - by, wide.lo), -largest),
                    std::min(std::max(range.hi + by, wide.hi), largest));
  };
  return {widened(box.x), widened(box.y)};
}

class Voronoi final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.option("-o,--output", "FILE", output_path_,
                     "An .svg or .geojson file; by default GeoJSON on standard output");
    arguments.option("--margin", "PART", margin_, "How far cells reach beyond the sites, as a part of their extent");
    inputs_.declare(arguments, "SITES");
  }

  void run() override {
    const std::string extension = require_extension(output_path_, {".svg", ".geojson", ".json"});
    const double margin = non_negative("--margin", margin_);
    const Map map = inputs_.read_map();
    const Box box = box_with_margin(box_of_sites(map, inputs_), margin);

    Output output(output_path_);
    if (has_only_points(map)) {
      of_points(output.stream(), map, box, extension == ".svg");
    } else {
      of_segments(output.stream(), map, box, extension == ".svg");
    }
    output.commit();
  }

 private:
  void of_points(std::ostream& out, const Map& map, const Box& box, bool as_svg) const {
    const PointSites sites(map, inputs_.map_path());
    const VoronoiDiagram diagram(sites.points);
    if (as_svg) return draw(out, map, sites, diagram, box);
    std::vector<ClippedCell> cells = clipped_cells(diagram, box);
    for (ClippedCell& cell : cells) cell.feature = sites.features[cell.feature];
    write_cells(out, map, cells);
  }

  void of_segments(std::ostream& out, const Map& map, const Box& box, bool as_svg) const {
    std::vector<ClippedCell> cells = segment_cells(map, inputs_, box);
    if (as_svg) return write_cells_svg(out, map, cells, box);
    std::erase_if(cells, [](const ClippedCell& cell) { return cell.ring.empty(); });
    write_cells(out, map, cells);
  }

  static void draw(std::ostream& out, const Map& map, const PointSites& sites, const VoronoiDiagram& diagram,
                   const Box& box) {
    constexpr std::size_t most_labels = 200;
    Picture picture(diagram, {.view = box});
    for (const Face f : diagram.faces()) {
      picture.add_point(diagram.site(f),
                        diagram.num_faces() <= most_labels ? map[sites.features[f.index()]].label : "");
    }
    picture.write_svg(out);
  }

  static void write_cells(std::ostream& out, const Map& map, const std::vector<ClippedCell>& cells) {
    const auto position = [](XY p) { return '[' + detail::number_text(p.x) + ',' + detail::number_text(p.y) + ']'; };
    out << R"({"type":"FeatureCollection","features":[)";
    for (std::size_t site = 0; site < cells.size(); ++site) {
      const Index feature = cells[site].feature;
      const std::vector<XY>& ring = cells[site].ring;
      out << (site == 0 ? "\n" : ",\n") << R"({"type":"Feature","properties":{"feature":)" << feature << R"(,"name":)"
          << detail::json_string(map[feature].label) << R"(},"geometry":)";
      if (ring.empty()) {  // a repeated site, or a cell that is thinner than doubles can tell
        out << "null}";
        continue;
      }
      out << R"({"type":"Polygon","coordinates":[[)";
      for (const XY corner : ring) out << position(corner) << ',';
      out << position(ring[0]) << "]]}}";
    }
    out << "\n]}\n";
  }

  Inputs inputs_;
  std::string output_path_, margin_ = "0.1";
};

const Registration<Voronoi> voronoi_command("voronoi", "Write the Voronoi diagram of some sites as GeoJSON or SVG");

}  // namespace
}  // namespace geomlib::cli
