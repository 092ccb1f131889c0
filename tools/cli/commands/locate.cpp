#include <algorithm>
#include <optional>

#include "cover_text.hpp"
#include "degree_warnings.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "map_index.hpp"
#include "row_stream.hpp"
#include "stray_points.hpp"
#include "surface_options.hpp"

namespace geomlib::cli {
namespace {

/// The added fields for a cell.
struct CellFields {
  Cell cell;
  bool covered = false;
  std::string text;
};

class Locate final : public Command {
 public:
  void declare(Arguments& arguments) override {
    declare_locator(arguments, locator_name_);
    arguments.choice("--match", {"all", "first"}, match_, "Give all features that cover a point, or the lowest");
    arguments.option("--nearest-within", "D", within_,
                     "Give a point that no feature covers the nearest one within D, and add the distance");
    arguments.flag("--check", check_, "Verify the subdivision and every answer; slow");
    surface_options_.declare(arguments);
    rows_.declare(arguments);
    inputs_.declare(arguments, "MAP", Inputs::Points::required);
  }

  void run() override {
    surface_ = surface_options_.surface();
    if (!within_.empty()) radius_.emplace(parse_radius("--nearest-within", within_, inputs_));
    Map map = inputs_.read_map();
    PointReader reader = inputs_.open_points(inputs_.map_system(), point_check(surface_));
    load_map(map);
    map = Map();
    if (degrees_ && nearby_) degrees_->warn_of_distances(reader.columns());
    if (check_) {
      require(check_subdivision(flat()), "the subdivision");
      if (surface_)
        require(surface_->name() == "torus" ? check_graph(*on_surface_) : check_embedding(*on_surface_), "the gluing");
      checker_.emplace(flat());
    }
    if (surface_) {
      surface_locator_.emplace(*on_surface_, locator_name_);
    } else {
      locator_ = make_locator(*arrangement_, locator_name_);
    }
    std::vector<std::string> columns{"cell", "cell_id", "feature", "label"};
    if (nearby_) columns.emplace_back("distance");
    rows_.run(reader, columns, [this, scratch = Scratch()](const PointList& points, Answers& answers) mutable {
      answer(points, answers, scratch);
    });
    if (degrees_) degrees_->warn_of_ranges();
    if (strays_) strays_->warn_if_nearly_all();
  }

 private:
  /// What each thread keeps between batches.
  struct Scratch {
    std::vector<Cell> cells;
    std::vector<CellFields> recent = std::vector<CellFields>(8192);  // by the cell's index, modulo the size
  };

  void load_map(const Map& map) {
    if (!surface_options_.is_given()) degrees_.emplace(map, inputs_.map_path());
    if (surface_) {
      on_surface_ = inputs_.arrange(map, surface_);
    } else {
      arrangement_ = inputs_.arrange(map);
    }
    // On a surface, a point outside the map's box may be in it after a turn, so only areas can tell.
    const bool has_areas = std::ranges::any_of(map, [](const Feature& feature) { return !feature.polygons.empty(); });
    if (has_areas || !surface_) strays_.emplace(extent_of(map), has_areas);
    if (!radius_) return;
    nearby_.emplace(build_index(map, inputs_, surface_));
    require_distances(*nearby_, inputs_, "--nearest-within");
  }

  /// The arrangement that the locator runs on.
  const Arrangement& flat() const { return surface_ ? on_surface_->flat() : *arrangement_; }

  std::vector<Index> features(Cell cell) const {
    return surface_ ? on_surface_->features(cell) : arrangement_->features(cell);
  }

  void check(const Point2D& point, Cell cell) const {
    if (!surface_) return require(checker_->check(point, cell), "an answer");
    const AnyPoint place = surface_->project(point, on_surface_->window());
    const Cell part = surface_locator_->flat().query(place);
    require(checker_->check(place, part), "an answer");
    if (on_surface_->cell_of(part) != cell) require({"a batch and a single query differ"}, "an answer");
  }

  static void require(const Verdict& verdict, const std::string& what) {
    if (!verdict) throw Error("--check found a fault in " + what + ": " + verdict.message);
  }

  void answer(const PointList& points, Answers& answers, Scratch& scratch) {
    std::vector<Cell>& cells = scratch.cells;
    cells.resize(points.size());
    if (surface_) {
      surface_locator_->query_all(points, cells);
    } else {
      locator_->query_all(points, cells);
    }
    std::size_t uncovered = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (checker_) check(points[i], cells[i]);
      CellFields& fields = scratch.recent[cells[i].index() % scratch.recent.size()];
      if (fields.cell != cells[i]) fields = describe(cells[i], features(cells[i]));
      const NearestFeature near = nearby_ && !fields.covered ? nearby_->nearest(points[i], *radius_) : NearestFeature();
      uncovered += fields.covered || near ? 0 : 1;
      if (near) {
        answers.add(describe(cells[i], {near.feature}).text + ',' + detail::number_text(near.distance));
      } else if (nearby_) {
        answers.add(fields.text + (fields.covered ? ",0" : ","));
      } else {
        answers.add(fields.text);
      }
    }
    if (degrees_) degrees_->count(points.coordinates());
    if (strays_) strays_->count(points.coordinates(), uncovered);
  }

  CellFields describe(Cell cell, std::vector<Index> features) const {
    if (match_ == "first" && features.size() > 1) features.erase(features.begin() + 1, features.end());
    const CoverText cover(flat(), features);
    return {cell, !features.empty(),
            std::string(to_string(cell.kind())) + ',' + std::to_string(cell.index()) + ',' + cover.numbers + ',' +
                rows_.label_field(cover.labels)};
  }

  Inputs inputs_;
  SurfaceOptions surface_options_;
  RowStream rows_;
  std::string locator_name_, within_, match_ = "all";
  bool check_ = false;

  std::shared_ptr<const Surface> surface_;  // null in the plane, which has the next two in place of the two after
  std::unique_ptr<Arrangement> arrangement_;
  std::unique_ptr<PointLocation> locator_;
  std::unique_ptr<SurfaceArrangement> on_surface_;
  std::optional<SurfaceLocator> surface_locator_;
  std::optional<DegreeWarnings> degrees_;
  std::optional<AnswerChecker> checker_;
  std::optional<StrayPoints> strays_;
  std::optional<Radius> radius_;
  std::optional<FeatureIndex> nearby_;
};

const Registration<Locate> locate_command("locate",
                                          "Add to each point the cell that holds it and the features that cover it");

}  // namespace
}  // namespace geomlib::cli
