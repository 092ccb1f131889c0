#include <algorithm>
#include <optional>
#include <unordered_map>

#include "feature_totals.hpp"
#include "geomlib/io/detail/text.hpp"
#include "map_index.hpp"
#include "naming_file.hpp"
#include "row_stream.hpp"
#include "stray_points.hpp"
#include "text_cache.hpp"

namespace geomlib::cli {
namespace {

/// The columns that `join` copies from a feature: its number, perhaps its label, and some of its fields.
class FeatureColumns {
 public:
  FeatureColumns(const FeatureIndex& index, const RowStream& rows, bool with_label, const std::string& wanted)
      : index_(index), rows_(rows), with_label_(with_label), fields_(index.field_names()) {
    if (wanted.empty()) return;
    std::vector<std::string> chosen;
    for (const std::string& name : names_in(wanted, fields_))
      chosen.push_back(fields_[find_name("--fields", "field", name, fields_)]);
    fields_ = std::move(chosen);
  }

  std::vector<std::string> names() const {
    std::vector<std::string> all{"feature"};
    if (with_label_) all.emplace_back("label");
    all.insert(all.end(), fields_.begin(), fields_.end());
    return all;
  }

  std::string text(Index feature) const {
    std::string line = std::to_string(feature);
    if (with_label_) line += ',' + rows_.label_field(index_.label(feature));
    if (fields_.empty()) return line;
    const std::vector<Field> own = index_.fields(feature);
    std::unordered_map<std::string_view, std::string_view> values;
    for (const Field& field : own) values.emplace(field.name, field.text);
    for (const std::string& name : fields_) line += ',' + rows_.label_field(values[name]);
    return line;
  }

 private:
  const FeatureIndex& index_;
  const RowStream& rows_;
  bool with_label_;
  std::vector<std::string> fields_;
};

class Join final : public Command {
 public:
  void declare(Arguments& arguments) override {
    arguments.option("--fields", "A,B", fields_, "The features' fields to copy (default: all)");
    arguments.choice("--match", {"all", "first"}, match_, "Give all features that match a point, or the lowest");
    arguments.flag("--inner", inner_, "Leave out the rows that have no match");
    arguments.nonempty("--within", "D", within_, "Also match the features no farther than D, and add the distance");
    arguments.nonempty("--nearest-within", "D", nearest_within_,
                       "Give a point that no feature covers the nearest one within D, and add the distance");
    arguments.flag("--count", count_, "Write one row for each feature instead, with the number of its points");
    arguments.nonempty("--sum", "COLUMN", sum_, "Likewise, with the sum of a column of its points, or of several: A,B");
    surface_options_.declare(arguments);
    rows_.declare(arguments);
    inputs_.declare(arguments, "MAP", Inputs::Points::required, Inputs::Crossings::not_needed);
  }

  void run() override {
    if (!within_.empty() && !nearest_within_.empty()) throw UsageError("give --within or --nearest-within, not both");
    only_first_ = match_ == "first";
    index_.emplace(load_index(inputs_, surface_options_, degrees_));
    if (!within_.empty() || !nearest_within_.empty()) {
      const std::string option = within_.empty() ? "--nearest-within" : "--within";
      radius_.emplace(parse_radius(option, within_ + nearest_within_, inputs_));
      naming_file(inputs_.map_path() + ": " + option, [&] { index_->require_distances(); });
    }
    columns_.emplace(*index_, rows_, !inputs_.map_options().label.empty(), fields_);
    PointReader reader =
        inputs_.open_points(CoordinateSystem(index_->coordinate_system()), point_check(index_->surface()));
    if (degrees_ && radius_) degrees_->warn_of_distances(reader.columns());
    // On a surface, a point outside the map's box may be in it after a turn, so only areas can tell.
    if (index_->has_polygons() || !index_->surface()) strays_.emplace(index_->box(), index_->has_polygons());

    if (count_ || !sum_.empty()) {
      write_totals(reader);
    } else {
      write_pairs(reader);
    }
    if (degrees_) degrees_->warn_of_ranges();
    if (strays_) strays_->warn_if_nearly_all();
  }

 private:
  /// The matches of a few points at a time, so that memory stays small where each has thousands.
  struct Found {
    static constexpr std::size_t points_at_once = 512;

    Matches matches;
    std::vector<NearestFeature> of_point;
  };

  /// Calls `take(features)` for each point in order, with its matches and their distances.
  template <class Take>
  void match(const PointList& points, Found& found, Take take) {
    std::size_t unmatched = 0;
    for (std::size_t first = 0; first < points.size(); first += Found::points_at_once) {
      const QueryPoints part = QueryPoints(points).slice(first, std::min(Found::points_at_once, points.size() - first));
      if (within_.empty()) {
        index_->query_all(part, found.matches);
      } else {
        index_->within_all(part, *radius_, found.matches);
      }
      for (std::size_t i = 0; i < part.size(); ++i) {
        found.of_point.clear();
        for (std::size_t k = found.matches.offsets()[i]; k < found.matches.offsets()[i + 1]; ++k) {
          found.of_point.push_back({found.matches.features()[k], within_.empty() ? 0 : found.matches.distances()[k]});
          if (only_first_) break;
        }
        if (found.of_point.empty() && !nearest_within_.empty()) {
          if (const NearestFeature near = index_->nearest(part[i], *radius_)) found.of_point.push_back(near);
        }
        unmatched += found.of_point.empty() ? 1 : 0;
        take(std::span<const NearestFeature>(found.of_point));
      }
    }
    if (degrees_) degrees_->count(points.coordinates());
    if (strays_) strays_->count(points.coordinates(), unmatched);
  }

  void write_pairs(PointReader& reader) {
    std::vector<std::string> names = columns_->names();
    if (radius_) names.emplace_back("distance");
    const std::string no_match(names.size() - 1, ',');
    TextCache<Index> recent(index_->num_features());
    const auto answer = [&, found = Found(), recent](const PointList& points, Answers& answers) mutable {
      match(points, found, [&](std::span<const NearestFeature> features) {
        if (features.empty() && !inner_) answers.write(no_match);
        for (const NearestFeature& one : features) {
          const std::string& text = recent.get(one.feature, one.feature, [&] { return columns_->text(one.feature); });
          if (radius_) {
            answers.write(text + ',' + detail::number_text(one.distance));
          } else {
            answers.write(text);
          }
        }
        answers.next();
      });
    };
    rows_.run(reader, names, answer, inner_ ? RowStream::BadRows::dropped : RowStream::BadRows::kept);
  }

  void write_totals(PointReader& reader) {
    const char mark = inputs_.point_options().decimal;
    FeatureTotals totals(index_->num_features(), names_in(sum_, reader.columns()), reader.columns(),
                         mark == 0 ? '.' : mark);
    const auto add_up = [&, found = Found()](const PointList& points, Answers& answers) mutable {
      std::vector<Decimal> terms;
      match(points, found, [&](std::span<const NearestFeature> features) {
        terms.clear();
        if (const std::string fault = totals.read_terms(answers.row(), terms); !fault.empty()) {
          answers.complain(inputs_.points_path(), fault);
        }
        answers.next();
        if (features.empty()) return;
        const std::lock_guard lock(totals.mutex());
        for (const NearestFeature& one : features) totals.add(one.feature, terms);
      });
    };

    std::vector<std::string> added;
    if (count_) added.emplace_back("count");
    for (const std::string& name : totals.names()) added.push_back("sum_" + name);
    rows_.summarise(reader, add_up, [&](std::ostream& out) {
      std::vector<std::string> names = columns_->names();
      names.insert(names.end(), added.begin(), added.end());
      out << rows_.header_line({}, names);
      for (Index feature = 0; feature < index_->num_features(); ++feature) {
        if (inner_ && totals.count(feature) == 0) continue;
        out << columns_->text(feature);
        if (count_) out << ',' << totals.count(feature);
        for (const Decimal& sum : totals.sums(feature)) out << ',' << sum.text();
        out << '\n';
      }
    });
  }

  Inputs inputs_;
  SurfaceOptions surface_options_;
  RowStream rows_;
  std::string fields_, match_ = "all", within_, nearest_within_, sum_;
  bool inner_ = false, count_ = false, only_first_ = false;

  std::optional<FeatureIndex> index_;
  std::optional<FeatureColumns> columns_;
  std::optional<Radius> radius_;
  std::optional<DegreeWarnings> degrees_;
  std::optional<StrayPoints> strays_;
};

const Registration<Join> join_command("join", "Add to each point the fields of the features that cover it");

}  // namespace
}  // namespace geomlib::cli
