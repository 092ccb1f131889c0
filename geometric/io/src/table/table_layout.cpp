// Each delimiter is tried on the first rows. A header that names the geometry wins, and of several the one under which
// most rows have a geometry there. Without one, the columns must show by their content.
#include "table_layout.hpp"

#include <array>

#include "column_choice.hpp"
#include "column_names.hpp"
#include "faults.hpp"
#include "text/ascii.hpp"
#include "well_known/well_known.hpp"

namespace geomlib::io {
namespace {

/// The most lines that may come above a header.
constexpr std::size_t title_rows = 50;

/// One way to read the sample.
struct Reading {
  const TableSample* sample = nullptr;
  std::size_t first_data = 0;  // the row before it is the header, if there is one
  bool has_header = false;
  std::vector<Candidate> candidates{};
  std::vector<std::size_t> numeric{};  // the columns that mostly hold numbers, if it was found by content

  const SampleRow& first_row() const { return sample->rows[first_data - (has_header ? 1 : 0)]; }
  std::span<const SampleRow> data() const { return std::span(sample->rows).subspan(first_data); }
  std::size_t score() const { return candidates.empty() ? 0 : candidates[0].support; }
  NamedRows under(const std::vector<std::string>& names) const {
    return {names, data(), sample->allows_pairs(names.size())};
  }
};

bool holds_pair(const TableSample& sample, const SampleRow& row) {
  for (std::size_t column = 0; column < row.fields.size() && sample.allows_pairs(row.fields.size()); ++column) {
    if (row.has_pair(column, true)) return true;
  }
  return false;
}

/// No header has the null of a dump.
bool holds_null(const SampleRow& row) {
  return !row.comment &&
         std::ranges::any_of(row.fields, [](const std::string& field) { return field == "\\N" || field == "NULL"; });
}

std::optional<Reading> find_header(const std::vector<TableSample>& samples, const ReadOptions& options,
                                   Purpose purpose) {
  std::optional<Reading> best;
  for (const TableSample& sample : samples) {
    // Blanks would also split a table with tabs, but would lose its empty fields.
    if (sample.delimiter == ' ' && best && (best->score() > 0 || best->sample->delimiter == '\t')) break;
    for (std::size_t i = 0, titles = 0; i < sample.rows.size() && titles <= title_rows; ++i) {
      const SampleRow& row = sample.rows[i];
      if ((row.numbers() >= 2 && row.numbers() == row.filled()) || row.holds_geometry()) break;  // data is no title
      titles += row.comment ? 0 : 1;
      if (row.comment && (i + 1 == sample.rows.size() || sample.rows[i + 1].fields.size() != row.fields.size()))
        continue;
      if (holds_pair(sample, row) || holds_null(row)) continue;
      Reading reading{&sample, i + 1, true};
      reading.candidates = find_candidates(reading.under(row.fields), options, purpose);
      if (!reading.candidates.empty() && (!best || reading.score() > best->score())) best = std::move(reading);
    }
  }
  return best;
}

/// Finds the first row of data by its content.
std::optional<Reading> read_by_content(const TableSample& sample) {
  const std::vector<SampleRow>& rows = sample.rows;
  for (std::size_t i = 0, titles = 0; i < rows.size() && titles <= title_rows; titles += rows[i++].comment ? 0 : 1) {
    Reading reading{&sample, i};
    const bool in_one_field = rows[i].holds_geometry() || holds_pair(sample, rows[i]) ||
                              (holds_null(rows[i]) && std::ranges::any_of(reading.data(), &SampleRow::holds_geometry));
    const std::size_t width = rows[i].fields.size();
    const bool like_next = width >= 2 && i + 1 < rows.size() && rows[i + 1].fields.size() == width;
    if (!in_one_field && rows[i].numbers() < (like_next ? 1 : 2)) continue;
    const auto data = std::ranges::count(reading.data(), false, &SampleRow::comment);
    for (std::size_t column = 0; column < width; ++column) {
      const auto is_number = [&](const SampleRow& row) { return row.is_numeric(column) || row.lettered(column); };
      if (2 * std::ranges::count_if(reading.data(), is_number) >= data) reading.numeric.push_back(column);
    }
    if (!in_one_field && reading.numeric.size() < 2) continue;
    reading.has_header =
        i > 0 && !rows[i - 1].comment && rows[i - 1].filled() >= 2 && !trim(rows[i - 1].fields[0]).starts_with('#') &&
        rows[i - 1].fields.size() >= rows[i].width() && (sample.delimiter != ' ' || rows[i - 1].fields.size() == width);
    // Rows without coordinates may stand between the header and the first row that has some.
    for (std::size_t k = i; k-- > 0 && rows[k].fields.size() == width;) {
      if (rows[k].comment || rows[k].filled() < 2 || trim(rows[k].fields[0]).starts_with('#')) continue;
      reading.first_data = k + 1;
      reading.has_header = true;
    }
    return reading;
  }
  return std::nullopt;
}

std::optional<Reading> find_by_content(const std::vector<TableSample>& samples) {
  // A comma may be a decimal mark, as in "1,5;2,5" and "1,5 2,5", so it yields to the other delimiters. Blanks may be
  // part of a name, so they win over it only if they part nothing but numbers.
  std::optional<Reading> by_comma;
  for (const TableSample& sample : samples) {
    auto reading = read_by_content(sample);
    if (sample.delimiter == ',') {
      by_comma = reading;
    } else if (reading &&
               (sample.delimiter != ' ' || !by_comma || reading->numeric.size() == reading->first_row().width())) {
      return reading;
    }
  }
  return by_comma;
}

/// Whether the options give columns, and all by number, so that a table needs no header.
bool gives_numbers(const ReadOptions& options) {
  if (!options.geometry.empty()) return to_integer<std::size_t>(options.geometry).has_value();
  return to_integer<std::size_t>(options.x) && to_integer<std::size_t>(options.y);
}

class LayoutChooser {
 public:
  LayoutChooser(TextInput& input, Purpose purpose) : input_(input), options_(input.options()), purpose_(purpose) {}

  TableLayout take() {
    const std::vector<TableSample> samples = sample_table(input_);
    const bool numbered = gives_numbers(options_);
    std::optional<Reading> reading = numbered ? std::nullopt : find_header(samples, options_, purpose_);
    if (!reading || (reading->score() == 0 && reading->sample->delimiter == ' ')) {
      if (auto by_content = find_by_content(samples)) reading = with_candidates(*std::move(by_content));
    }
    if (!reading && numbered) reading = find_header(samples, options_, purpose_);
    if (reading) return accept(*reading);
    if (samples.back().delimiter == ' ' && input_.at_end() &&
        std::ranges::all_of(samples.back().rows, &SampleRow::comment)) {
      input_.consume(input_.window().size());
      warn(options_, input_.name(), "there are no rows");
      return {};
    }
    const auto widest = std::ranges::max_element(samples, {}, [](const TableSample& sample) {
      return sample.rows.empty() || sample.delimiter == ' ' ? 0 : sample.rows[0].fields.size();
    });
    if (widest->rows.empty()) throw ReadError(input_.name(), 1, "there is no whole row");
    fail(widest->rows[0], why_no_candidate(widest->rows[0].fields, options_));
  }

 private:
  [[noreturn]] void fail(const SampleRow& row, const Cause& cause) const {
    throw read_error(options_, input_.name(), input_.line() + count_line_ends(input_.window().substr(0, row.begin)),
                     cause);
  }

  static std::vector<std::string> names_of(const Reading& reading) {
    if (reading.has_header) return reading.first_row().fields;
    std::vector<std::string> names(reading.first_row().fields.size());
    for (std::size_t i = 0; i < names.size(); ++i) names[i] = "column" + std::to_string(i + 1);
    return names;
  }

  /// A line such as "lat (deg) lon (deg)" does not fit the columns, but shows that the first is not x.
  void check_title(const SampleRow& title, const GeometryColumns& at) const {
    const auto first = [&](Axis axis) {
      return std::ranges::find_if(title.fields, [&](const std::string& field) {
        const auto name = classify_name(field);
        return name && name->axis == axis;
      });
    };
    if (first(Axis::x) == title.fields.end() || first(Axis::x) < first(Axis::y)) return;
    fail(title, {"this is no header, but seems to put y before x; if so,",
                 {ReadOption::x_and_y, {std::to_string(at.y + 1), std::to_string(at.x + 1)}}});
  }

  /// Two columns without names: those with hemisphere letters, or the only ones with numbers, or the first of x y z.
  std::optional<Candidate> two_unnamed_columns(const Reading& reading) const {
    std::array<std::vector<std::size_t>, 2> lettered;
    for (const std::size_t column : reading.numeric) {
      if (const auto axis = reading.first_row().lettered(column)) lettered[axis == Axis::x ? 0 : 1].push_back(column);
    }
    if (lettered[0].size() == 1 && lettered[1].size() == 1)
      return Candidate{{.x = lettered[0][0], .y = lettered[1][0]}, 0, 1};
    const bool is_xyz = input_.extension() == ".xyz" && reading.numeric.size() == 3;
    if (reading.numeric.size() != 2 && !is_xyz) return std::nullopt;
    return Candidate{{.x = reading.numeric[0], .y = reading.numeric[1]}, 0, 1};
  }

  Reading with_candidates(Reading reading) const {
    const SampleRow& first = reading.first_row();
    const std::vector<std::string> names = names_of(reading);
    std::vector<Candidate>& candidates = reading.candidates;
    candidates = find_candidates(reading.under(names), options_, purpose_);
    const bool by_content = !reading.has_header && !names_columns(options_);
    if (const auto two = by_content ? two_unnamed_columns(reading) : std::nullopt) {
      if (candidates.empty() && reading.first_data > 0 && !first.lettered(two->at.x))
        check_title(reading.sample->rows[reading.first_data - 1], two->at);
      const bool after = !candidates.empty() && candidates[0].at.kind == GeometryColumns::Kind::geometry;
      candidates.insert(after ? candidates.end() : candidates.begin(), *two);
    }
    if (!candidates.empty()) return reading;
    if (!by_content) fail(first, why_no_candidate(first.fields, options_));
    fail(first, {"there is no header, and " + std::to_string(reading.numeric.size()) +
                     " columns have numbers; say which are the coordinates: for the first two,",
                 {ReadOption::x_and_y, {"1", "2"}}});
  }

  /// The system that the first geometry names. A fault in it is reported when its row is read.
  static CoordinateSystem first_system(const Reading& reading, const RowGeometry& reader) {
    const auto row =
        std::ranges::find_if(reading.data(), [&](const SampleRow& r) { return r.dimension(reader.at.x) >= 0; });
    if (row == reading.data().end()) return {};
    Record record;
    record.fields.resize(reader.at.x + 1, {row->fields[reader.at.x]});
    try {
      return reader.read(record).system;
    } catch (const Error&) {
      return {};
    }
  }

  TableLayout accept(const Reading& reading) {
    const SampleRow& first = reading.first_row();
    if (first.fields.size() > read_limits::columns) {
      throw_limit(input_.name(), 0, "the table is past the limit of " + counted(read_limits::columns, "column"));
    }
    TableLayout layout;
    try {
      const std::vector<std::string> names = names_of(reading);
      layout = {accept_candidate(reading.under(names), reading.candidates, reading.sample->delimiter, options_,
                                 input_.name()),
                reading.sample->delimiter};
    } catch (const Fault& fault) {
      fail(first, fault.cause());
    }
    const GeometryColumns& at = layout.at;
    if (purpose_ == Purpose::points && at.kind == GeometryColumns::Kind::geometry)
      layout.system = first_system(reading, layout);
    if (!reading.has_header) {
      layout.columns[at.y] = "y";
      layout.columns[at.x] = at.x != at.y                             ? "x"
                             : at.kind == GeometryColumns::Kind::pair ? "position"
                             : starts_wkt(first.fields[at.x])         ? "wkt"
                                                                      : "geometry";
    }
    const auto titles = std::count_if(reading.sample->rows.data(), &first, [](const SampleRow& row) {
      return !row.comment && !row.fields[0].starts_with('#');
    });
    if (titles > 0) {
      warn(options_, input_.name(),
           "skipped " + counted(static_cast<std::size_t>(titles), "line") + " above the table");
    }
    input_.consume(reading.has_header ? first.end : first.begin);
    return layout;
  }

  TextInput& input_;
  const ReadOptions& options_;
  Purpose purpose_;
};

}  // namespace

TableLayout take_layout(TextInput& input, Purpose purpose) {
  const ReadOptions& options = input.options();
  if (!options.geometry.empty() && !(options.x.empty() && options.y.empty())) {
    throw ReadError(input.name(), 0,
                    "both a column of geometry and columns of coordinates were given; only one can count");
  }
  return LayoutChooser(input, purpose).take();
}

bool is_table(TextInput& input) {
  const std::vector<TableSample> samples = sample_table(input);
  if (find_header(samples, input.options(), Purpose::map)) return true;
  const auto reading = find_by_content(samples);
  if (!reading || reading->sample->delimiter == ' ') return false;
  return reading->first_row().fields.size() > 1 || !starts_wkt(reading->first_row().fields[0]);
}

bool has_named_columns(TextInput& input) {
  const ReadOptions& options = input.options();
  if (gives_numbers(options) || options.delimiter != 0) return true;
  if (!trim(input.window()).starts_with('#')) return false;
  const std::vector<TableSample> samples = sample_table(input);
  const auto reading = find_header(samples, options, Purpose::map);
  if (!reading || reading->score() == 0 || names_columns(options)) return reading && reading->score() > 0;
  const std::vector<std::string>& names = reading->first_row().fields;
  const GeometryColumns& at = reading->candidates[0].at;
  const auto fits = [&](const SampleRow& row) { return row.comment || row.numbers() == names.size(); };
  if (reading->candidates.size() > 1 || !std::ranges::all_of(reading->data(), fits)) return false;
  if (names.size() == 2) return at.x == 1 || counts_backwards(names, 0, Axis::x) || counts_backwards(names, 1, Axis::y);
  // In "# x y x2 y2" and "# lon lat lon2 lat2", the further names are those of a segment's other end.
  const auto echoes = [&](std::size_t column) {
    return to_lower(names[column + 2]).find(to_lower(names[column])) != std::string::npos;
  };
  return names.size() != 4 || !(echoes(0) && echoes(1));
}

}  // namespace geomlib::io
