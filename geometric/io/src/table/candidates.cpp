// Lists the columns that could hold the geometry, and ranks them.
#include <cmath>

#include "column_choice.hpp"
#include "column_names.hpp"
#include "column_types.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

using ColumnKind = GeometryColumns::Kind;

/// From the worst to the best. A map prefers any geometry, since coordinates beside one are mostly its centre.
enum Rank : int {
  no_points,       // lines or areas, where points are wanted
  unnamed_pair,    // "48.85, 2.35" under any name
  x_y_words,       // staff_x and staff_y
  east_north,      // with small numbers, which may be counts
  named_pair,      // "lat, lon" or location
  point_geometry,  // one more if it has a name such as geom
  axis_words = 7,  // stop_lon and stop_lat
  plain_names,     // x and y, lon and lat
  map_geometry     // more by its dimension, and yet more by its name
};

struct NamedColumn {
  std::size_t index;
  CoordinateName name;
};

class CandidateFinder {
 public:
  CandidateFinder(const NamedRows& sample, const ReadOptions& options, Purpose purpose)
      : sample_(sample), names_(sample.names), options_(options), purpose_(purpose) {}

  std::vector<Candidate> find() {
    if (!options_.geometry.empty()) {
      for (const std::size_t column : find_wanted(names_, options_.geometry)) {
        if (!add_pair(column, true)) add_geometry(column, true);
      }
    } else if (!names_columns(options_)) {
      for (std::size_t column = 0; column < names_.size(); ++column) {
        if (!add_geometry(column, false)) add_pair(column, false);
      }
      add_two_columns();
    } else if (!add_ordered_pair()) {
      add_two_columns();
    }
    std::ranges::stable_sort(found_, std::greater(), [](const Candidate& c) {
      return std::tuple(c.support > 0, c.support > 0 || c.at.kind == ColumnKind::two_columns, c.rank);
    });
    return std::move(found_);
  }

 private:
  template <class Test>
  std::size_t count_rows(Test test) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        sample_.rows, [&](const SampleRow& row) { return row.width() <= names_.size() && test(row); }));
  }

  bool could_be_header(const SampleRow& row) const {
    return row.filled() == names_.size() && row.numbers() == 0 && std::ranges::none_of(row.fields, is_missing_value);
  }

  /// Under any name but the usual ones, it must come before any row that could be the real header.
  bool add_geometry(std::size_t column, bool wanted) {
    const bool named = wanted || names_geometry(names_[column]);
    int dimension = -1;
    for (const SampleRow& row : sample_.rows) {
      if (!named && dimension < 0 && row.width() > names_.size()) break;
      dimension = std::max(dimension, row.dimension(column));
      if (!named && dimension < 0 && could_be_header(row)) break;
    }
    if (dimension < 0 && (!named || (!wanted && count_pairs(column, true) > 0))) return false;
    const int rank = purpose_ == Purpose::map ? map_geometry + dimension + (named ? 3 : 0)
                     : dimension > 0          ? no_points
                                              : point_geometry + (named ? 1 : 0);
    found_.push_back({{ColumnKind::geometry, column, column}, rank, count_rows([&](const SampleRow& row) {
                        return row.dimension(column) >= 0;
                      })});
    return true;
  }

  /// Without a name that says so, only decimals and angles count, since "1,5" and "3 4" are mostly something else.
  std::size_t count_pairs(std::size_t column, bool named) const {
    return sample_.allows_pairs ? count_rows([&](const SampleRow& row) { return row.has_pair(column, !named); }) : 0;
  }

  bool add_pair(std::size_t column, bool wanted) {
    const std::optional<CoordinateName> first = first_of_both(names_[column]);
    const bool named = wanted || first || names_position(names_[column]) || names_geometry(names_[column]);
    if (!named && (sample_.rows.empty() || !sample_.rows[0].has_pair(column, true))) return false;
    Candidate pair{{ColumnKind::pair, column, column}, named ? named_pair : unnamed_pair, count_pairs(column, named)};
    const bool is_bare_header = first && sample_.rows.empty() && sample_.allows_pairs &&
                                (names_.size() > 1 || names_[0].find(',') != std::string::npos);
    if ((pair.support == 0 && !is_bare_header) ||
        (!wanted && pair.support < count_rows([&](const SampleRow& row) { return row.is_numeric(column); })))
      return false;
    // Where no name gives the order, it is the latitude first, as people write it, unless the first number cannot be
    // one or the pair is a JSON array, which follows GeoJSON.
    bool x_first = false, lettered = true;
    for (const SampleRow& row : sample_.rows) {
      if (!row.has_pair(column, false)) continue;
      const CoordinatePair parts = *split_pair(row.fields[column]);
      double value = 0;
      x_first =
          x_first || parts.in_square_brackets || (parse_double_quickly(parts.first, value) && std::abs(value) > 90);
      lettered = lettered && lettered_axis(parts.first);
    }
    pair.at.y_first = first ? first->axis == Axis::y : !x_first;
    pair.at.says_degrees = !first || first->words == AxisWords::degrees;
    pair.order_is_guessed = !first && !lettered;
    found_.push_back(pair);
    return true;
  }

  /// A column of pairs that is given as x alone, or as y alone, starts with that coordinate.
  bool add_ordered_pair() {
    const bool both = !options_.x.empty() && !options_.y.empty();
    const std::vector<std::size_t> columns = find_wanted(names_, options_.x.empty() ? options_.y : options_.x);
    if (columns.size() != 1 || (both && columns != find_wanted(names_, options_.y))) return false;
    if (count_rows([&](const SampleRow& row) { return row.is_numeric(columns[0]); }) > 0 || !add_pair(columns[0], true))
      return false;
    if (both) return true;
    found_[0].at.y_first = options_.x.empty();
    found_[0].order_is_guessed = false;
    return true;
  }

  std::vector<NamedColumn> columns_for(Axis axis, const std::string& wanted) const {
    constexpr std::size_t most = 64;
    std::vector<NamedColumn> columns;
    for (const std::size_t i : wanted.empty() ? std::vector<std::size_t>() : find_wanted(names_, wanted)) {
      if (columns.size() < most)
        columns.push_back({i, classify_name(names_[i]).value_or(CoordinateName{axis, AxisWords::x_y, {}})});
    }
    for (std::size_t i = 0; wanted.empty() && i < names_.size() && columns.size() < most; ++i) {
      const std::optional<CoordinateName> name = classify_name(names_[i]);
      const auto is_pair = [&](const Candidate& other) { return other.at.x == i && other.support > 0; };
      if (name && name->axis == axis && std::ranges::none_of(found_, is_pair)) columns.push_back({i, *name});
    }
    return columns;
  }

  int rank_of(const NamedColumn& column) const {
    if (!column.name.stem.empty()) return column.name.words == AxisWords::x_y ? x_y_words : axis_words;
    const auto is_metres = [&](const SampleRow& row) {
      double value = 0;
      return column.index < row.fields.size() && parse_double_quickly(trim(row.fields[column.index]), value) &&
             std::abs(value) >= 10'000;
    };
    return column.name.words != AxisWords::east_north || 2 * count_rows(is_metres) > sample_.rows.size() ? plain_names
                                                                                                         : east_north;
  }

  /// Names with the same stem belong together. Others do if neither has such a partner and they are of one kind, as
  /// lon_deg and lat_degrees are, and X and stop_lat are not.
  void add_two_columns() {
    const std::vector<NamedColumn> xs = columns_for(Axis::x, options_.x), ys = columns_for(Axis::y, options_.y);
    const auto are_partners = [](const NamedColumn& a, const NamedColumn& b) {
      return a.name.words == b.name.words && a.name.stem == b.name.stem;
    };
    const auto has_partner = [&](const NamedColumn& a, const std::vector<NamedColumn>& others) {
      return std::ranges::any_of(others, [&](const NamedColumn& b) { return are_partners(a, b); });
    };
    for (const NamedColumn& x : xs) {
      for (const NamedColumn& y : ys) {
        const bool x_degrees = x.name.words == AxisWords::degrees, y_degrees = y.name.words == AxisWords::degrees;
        // "long" also starts such as long_name.
        const bool alike =
            x_degrees == y_degrees && x.name.stem.empty() == y.name.stem.empty() &&
            (x.name.stem.empty() || count_rows([&](const SampleRow& row) { return row.is_coordinate(x.index); }) > 0);
        if (!are_partners(x, y) && (has_partner(x, ys) || has_partner(y, xs) || !(alike || names_columns(options_))))
          continue;
        const std::size_t support =
            count_rows([&](const SampleRow& row) { return row.is_coordinate(x.index) && row.is_coordinate(y.index); });
        const int rank = options_.x.empty() == options_.y.empty() ? std::min(rank_of(x), rank_of(y))
                                                                  : rank_of(options_.x.empty() ? x : y);
        found_.push_back({{.x = x.index, .y = y.index, .says_degrees = x_degrees && y_degrees}, rank, support});
      }
    }
  }

  const NamedRows& sample_;
  const std::vector<std::string>& names_;
  const ReadOptions& options_;
  Purpose purpose_;
  std::vector<Candidate> found_;
};

}  // namespace

std::vector<Candidate> find_candidates(const NamedRows& sample, const ReadOptions& options, Purpose purpose) {
  return CandidateFinder(sample, options, purpose).find();
}

}  // namespace geomlib::io
