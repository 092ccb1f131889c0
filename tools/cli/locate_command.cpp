#include <algorithm>
#include <optional>

#include "cover_text.hpp"
#include "geomlib/algorithms/checking/checkers.hpp"
#include "geomlib/algorithms/location/registry.hpp"
#include "geomlib/io/detail/text.hpp"
#include "inputs.hpp"
#include "nearby_features.hpp"
#include "row_stream.hpp"
#include "stray_points.hpp"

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
    rows_.declare(arguments);
    inputs_.declare(arguments, "MAP", Inputs::Points::required);
  }

  void run() override {
    if (!within_.empty()) nearby_.emplace(within_, inputs_);
    PointReader reader(inputs_.points_path(), inputs_.point_options());
    load_map();
    if (check_) {
      require(check_subdivision(*arrangement_), "the subdivision");
      checker_.emplace(*arrangement_);
    }
    locator_ = make_locator(*arrangement_, locator_name_);
    std::vector<std::string> columns{"cell", "cell_id", "feature", "label"};
    if (nearby_) columns.emplace_back("distance");
    rows_.run(reader, columns, [this, scratch = Scratch()](const PointList& points, Answers& answers) mutable {
      answer(points, answers, scratch);
    });
    strays_->warn_if_nearly_all();
  }

 private:
  /// What each thread keeps between batches.
  struct Scratch {
    std::vector<Cell> cells;
    std::vector<CellFields> recent = std::vector<CellFields>(8192);  // by the cell's index, modulo the size
  };

  void load_map() {
    Map map = inputs_.read_map();
    arrangement_ = inputs_.arrange(map);
    strays_.emplace(*arrangement_, std::any_of(map.begin(), map.end(), [](auto& f) { return !f.polygons.empty(); }));
    if (nearby_) nearby_->set_map(std::move(map));
  }

  static void require(const Verdict& verdict, const std::string& what) {
    if (!verdict) throw Error("--check found a fault in " + what + ": " + verdict.message);
  }

  void answer(const PointList& points, Answers& answers, Scratch& scratch) {
    std::vector<Cell>& cells = scratch.cells;
    cells.resize(points.size());
    if (points.all_doubles()) {
      locator_->query_all(points.coordinates(), cells);
    } else {
      for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = locator_->query(points[i]);
    }
    std::size_t uncovered = 0;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (checker_) require(checker_->check(points[i], cells[i]), "an answer");
      CellFields& fields = scratch.recent[cells[i].index() % scratch.recent.size()];
      if (fields.cell != cells[i]) fields = describe(cells[i], arrangement_->features(cells[i]));
      const NearestFeature near = nearby_ && !fields.covered ? nearby_->find(points[i]) : NearestFeature();
      uncovered += fields.covered || near ? 0 : 1;
      if (near) {
        answers.add(describe(cells[i], {near.feature}).text + ',' + detail::number_text(near.distance));
      } else if (nearby_) {
        answers.add(fields.text + (fields.covered ? ",0" : ","));
      } else {
        answers.add(fields.text);
      }
    }
    strays_->count(points.coordinates(), uncovered);
  }

  CellFields describe(Cell cell, std::vector<Index> features) const {
    if (match_ == "first" && features.size() > 1) features.erase(features.begin() + 1, features.end());
    const CoverText cover(*arrangement_, features);
    return {cell, !features.empty(),
            std::string(to_string(cell.kind())) + ',' + std::to_string(cell.index()) + ',' + cover.numbers + ',' +
                rows_.label_field(cover.labels)};
  }

  Inputs inputs_;
  RowStream rows_;
  std::string locator_name_, within_, match_ = "all";
  bool check_ = false;

  std::unique_ptr<Arrangement> arrangement_;
  std::unique_ptr<PointLocation> locator_;
  std::optional<AnswerChecker> checker_;
  std::optional<StrayPoints> strays_;
  std::optional<NearbyFeatures> nearby_;
};

const Registration<Locate> locate_command("locate",
                                          "Add to each point the cell that holds it and the features that cover it");

}  // namespace
}  // namespace geomlib::cli
