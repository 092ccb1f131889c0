#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "geomlib/algorithms/picture/picture.hpp"
#include "geomlib/algorithms/voronoi/clipped_cells.hpp"
#include "geomlib/io/polygon_writer.hpp"
#include "geomlib/io/read_map.hpp"
#include "inputs.hpp"
#include "naming_file.hpp"
#include "output.hpp"
#include "point_sites.hpp"
#include "read_flags.hpp"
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
    arguments.nonempty("--margin", "PART", margin_, "How far cells reach beyond the sites, as a part of their extent");
    arguments.option("--clip", "MAP", clip_path_, "Cut the cells to the polygons of this map");
    arguments.option("--clip-layer", "NAME", clip_layer_, "Its layer, if there are several");
    arguments.option("--clip-crs", "CRS", clip_crs_, "Its coordinate system, such as EPSG:2154, or none");
    inputs_.declare(arguments, "SITES");
  }

  void run() override {
    const bool as_svg = require_extension(output_path_, {".svg", ".geojson", ".json"}) == ".svg";
    const double margin = non_negative("--margin", margin_);
    if (clip_path_.empty() && !(clip_layer_ + clip_crs_).empty())
      throw UsageError("--clip-layer and --clip-crs need --clip");
    const Map map = clip_path_.empty() ? inputs_.read_map() : read_sites_and_outline();
    Box box = box_of_sites(map, inputs_);
    box = box_with_margin(outline_.empty() ? box : hull(box, box_of_sites(outline_, inputs_)), margin);

    Output output(output_path_);
    std::vector<ClippedCell> cells;
    if (has_only_points(map)) {
      const PointSites sites(map, inputs_.map_path());
      const VoronoiDiagram diagram(sites.points);
      if (as_svg && outline_.empty()) {
        draw(output.stream(), map, sites, diagram, box);
        return output.commit();
      }
      cells = clipped_cells(diagram, box);
      for (ClippedCell& cell : cells) cell.feature = sites.features[cell.feature];
    } else {
      cells = segment_cells(map, inputs_, box);
    }
    if (!outline_.empty()) naming_file(clip_path_, [&] { cut_cells(cells, outline_, inputs_.max_crossings()); });
    as_svg ? write_cells_svg(output.stream(), map, cells, box) : write_cells(output.stream(), map, cells);
    output.commit();
  }

 private:
  /// The sites go into the system that the outline declares. If it declares none, it goes into theirs.
  Map read_sites_and_outline() {
    if (clip_path_ == "-") throw UsageError("--clip needs a file");
    const ReadOptions shared = inputs_.map_options();
    const ReadOptions options{.numbers = shared.numbers,
                              .layer = clip_layer_,
                              .encoding = shared.encoding,
                              .warn = warn,
                              .keep_fields = false,
                              .crs = checked_crs("--clip-crs", clip_crs_),
                              .describe_hint = ReadFlags{"", "--clip-layer", "--clip-crs"},
                              .keep_labels = false};
    MapFile file = read_map_file(clip_path_, options);
    Map sites = file.system.is_declared() ? inputs_.read_map_in(file.system, "--clip-crs") : inputs_.read_map();
    if (!file.system.is_declared() && inputs_.map_system().is_declared())
      file = read_map_file(clip_path_, options, inputs_.map_system());
    for (Feature& feature : file.map) {
      if (!feature.polygons.empty()) outline_.push_back({.polygons = std::move(feature.polygons)});
    }
    if (outline_.empty()) throw Error(clip_path_ + ": there is no polygon to cut the cells to");
    return sites;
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

  /// Each point has a feature, which has no geometry if it repeats another, or its cell is too thin or outside the
  /// outline.
  void write_cells(std::ostream& out, const Map& map, const std::vector<ClippedCell>& cells) const {
    PolygonWriter writer(out, PolygonFormat::geojson, inputs_.map_system());
    const bool writes_all = has_only_points(map);
    for (const ClippedCell& cell : cells) {
      if (cell.polygons.empty() && !writes_all) continue;
      writer.write(cell.polygons,
                   std::array{Field::integer("feature", cell.feature), Field::string("name", map[cell.feature].label)});
    }
    writer.finish();
  }

  Inputs inputs_;
  std::string output_path_, margin_ = "0.1", clip_path_, clip_layer_, clip_crs_;
  Map outline_;
};

const Registration<Voronoi> voronoi_command("voronoi", "Write the Voronoi diagram of some sites as GeoJSON or SVG");

}  // namespace
}  // namespace geomlib::cli
