#include <algorithm>
#include <mutex>
#include <optional>

#include "cover_text.hpp"
#include "degree_warnings.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/algorithms/surface/surface_locator.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "map_index.hpp"
#include "naming_file.hpp"
#include "row_stream.hpp"
#include "stray_points.hpp"
#include "surface_options.hpp"
#include "text_cache.hpp"

namespace geomlib::cli {
namespace {

/// The added fields for a cell.
struct CellFields {
  bool covered = false;
  std::string text;
};

/// The index for --nearest-within. It is built when a point first needs it, since often all points are covered.
class LazyIndex {
 public:
  LazyIndex(Map map, std::shared_ptr<const Surface> surface, std::string map_path)
      : map_(std::move(map)), surface_(std::move(surface)), map_path_(std::move(map_path)) {}

  /// Any thread may call it. Throws Unsupported if the index cannot measure distances.
  const FeatureIndex& get() {
    const std::lock_guard lock(mutex_);
    if (index_) return *index_;
    const FeatureIndex index = naming_file(map_path_, [&] { return FeatureIndex(map_, {.surface = surface_}); });
    naming_file(map_path_ + ": --nearest-within", [&] { index.require_distances(); });
    map_ = Map();
    return index_.emplace(index);
  }

 private:
  Map map_;
  std::shared_ptr<const Surface> surface_;
  std::string map_path_;
  std::mutex mutex_;
  std::optional<FeatureIndex> index_;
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
    load_map(std::move(map));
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
    Scratch scratch{{}, TextCache<Cell, CellFields>(std::max(flat().face_bound(), flat().edge_bound()))};
    rows_.run(reader, columns,
              [this, scratch](const PointList& points, Answers& answers) mutable { answer(points, answers, scratch); });
    if (degrees_) degrees_->warn_of_ranges();
    if (strays_) strays_->warn_if_nearly_all();
  }

 private:
  /// What each thread keeps between batches.
  struct Scratch {
    std::vector<Cell> cells;
    TextCache<Cell, CellFields> recent;
  };

  void load_map(Map map) {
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
    nearby_.emplace(std::move(map), surface_, inputs_.map_path());
    if (!flat().is_straight()) nearby_->get();  // which refuses the map before any row is written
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
    const FeatureIndex* index = nullptr;  // fetched once a batch, since that takes a lock
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const Cell cell = cells[i];
      if (checker_) check(points[i], cell);
      const CellFields& fields = scratch.recent.get(cell, cell.index(), [&] { return describe(cell, features(cell)); });
      NearestFeature near;
      if (nearby_ && !fields.covered) {
        if (index == nullptr) index = &nearby_->get();
        near = index->nearest(points[i], *radius_);
      }
      uncovered += fields.covered || near ? 0 : 1;
      if (near) {
        answers.add(describe(cell, {near.feature}).text + ',' + detail::number_text(near.distance));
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
    return {!features.empty(), std::string(to_string(cell.kind())) + ',' + std::to_string(cell.index()) + ',' +
                                   cover.numbers + ',' + rows_.label_field(cover.labels)};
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
  std::optional<LazyIndex> nearby_;
};

const Registration<Locate> locate_command("locate",
                                          "Add to each point the cell that holds it and the features that cover it");

}  // namespace
}  // namespace geomlib::cli
