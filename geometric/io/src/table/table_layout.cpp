// Each delimiter is tried on the first rows. A header that names the coordinates wins, and of several the one under
// which most rows have numbers there. Without one, the columns must show by being the only two with numbers.
#include "table_layout.hpp"

#include "column_names.hpp"
#include "faults.hpp"
#include "table_sample.hpp"
#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

/// The most lines that may come above a header.
constexpr std::size_t title_rows = 50;

/// One way to read the sample.
struct Reading {
  const TableSample* sample = nullptr;
  std::size_t first_data = 0;  // the row before it is the header, if there is one
  bool has_header = false;
  std::vector<std::size_t> xs{}, ys{};
  std::optional<std::size_t> wkt{};
  std::size_t score = 0;

  const SampleRow& first_row() const { return sample->rows[first_data - (has_header ? 1 : 0)]; }

  template <class Test>
  std::size_t count_data(Test test) const {
    return static_cast<std::size_t>(std::count_if(sample->rows.begin() + first_data, sample->rows.end(), test));
  }
};

std::optional<std::size_t> first_wkt_column(const SampleRow& row) {
  for (std::size_t column = 0; column < row.fields.size(); ++column) {
    if (row.is_wkt(column)) return column;
  }
  return std::nullopt;
}

/// The column of well-known text under a header: by its name and content, else by its content, else by its name.
std::optional<std::size_t> find_wkt_column(const Reading& reading) {
  const std::vector<SampleRow>& rows = reading.sample->rows;
  const std::vector<std::string>& names = reading.first_row().fields;
  std::optional<std::size_t> named;
  for (std::size_t column = 0; column < names.size(); ++column) {
    if (!names_geometry(names[column])) continue;
    if (reading.count_data([&](const SampleRow& row) { return row.is_wkt(column); }) > 0) return column;
    named = named.value_or(column);
  }
  for (std::size_t i = reading.first_data; i < rows.size() && rows[i].width() <= names.size(); ++i) {
    if (const auto column = first_wkt_column(rows[i])) return column;
    if (rows[i].filled() == names.size()) break;  // only a blank field can stand for a geometry
  }
  return reading.xs.empty() || reading.ys.empty() ? named : std::nullopt;
}

/// Takes row i for a header that names the geometry.
std::optional<Reading> read_as_header(const TableSample& sample, std::size_t i, const ReadOptions& options,
                                      Purpose purpose) {
  const SampleRow& header = sample.rows[i];
  const std::size_t width = header.fields.size();
  if (header.comment && (i + 1 == sample.rows.size() || sample.rows[i + 1].fields.size() != width)) return std::nullopt;
  Reading reading{&sample, i + 1, true, find_columns(header.fields, Axis::x, options.x),
                  find_columns(header.fields, Axis::y, options.y)};
  const bool has_pair = !reading.xs.empty() && !reading.ys.empty() && (reading.xs != reading.ys || !options.x.empty());
  if (options.x.empty() && options.y.empty()) {
    const bool plain_pair = has_pair && reading.xs.size() == 1 && reading.ys.size() == 1;
    if (purpose == Purpose::map || !plain_pair) reading.wkt = find_wkt_column(reading);
  }
  if (!has_pair && !reading.wkt) return std::nullopt;
  reading.score = reading.count_data([&](const SampleRow& row) {
    if (row.width() > width) return false;
    if (reading.wkt) return row.is_wkt(*reading.wkt);
    const auto numeric = [&](std::size_t column) { return row.is_numeric(column); };
    return std::any_of(reading.xs.begin(), reading.xs.end(), numeric) &&
           std::any_of(reading.ys.begin(), reading.ys.end(), numeric);
  });
  return reading;
}

std::optional<Reading> find_header(const std::vector<TableSample>& samples, const ReadOptions& options,
                                   Purpose purpose) {
  std::optional<Reading> best;
  for (const TableSample& sample : samples) {
    // Blanks would also split a table with tabs, but would lose its empty fields.
    if (sample.delimiter == ' ' && best && (best->score > 0 || best->sample->delimiter == '\t')) break;
    for (std::size_t i = 0, titles = 0; i < sample.rows.size() && titles <= title_rows; ++i) {
      const SampleRow& row = sample.rows[i];
      if ((row.numbers() >= 2 && row.numbers() == row.filled()) || first_wkt_column(row)) break;  // data is no title
      titles += row.comment ? 0 : 1;
      const auto reading = read_as_header(sample, i, options, purpose);
      if (reading && (!best || reading->score > best->score)) best = reading;
    }
  }
  return best;
}

/// Finds the first row of data by its content. `xs` lists the columns that mostly hold numbers.
std::optional<Reading> read_by_content(const TableSample& sample) {
  const std::vector<SampleRow>& rows = sample.rows;
  for (std::size_t i = 0, titles = 0; i < rows.size() && titles <= title_rows; titles += rows[i++].comment ? 0 : 1) {
    Reading reading{&sample, i};
    reading.wkt = first_wkt_column(rows[i]);
    const std::size_t width = rows[i].fields.size();
    const bool like_next = width >= 2 && i + 1 < rows.size() && rows[i + 1].fields.size() == width;
    if (!reading.wkt && rows[i].numbers() < (like_next ? 1 : 2)) continue;
    const std::size_t data = reading.count_data([](const SampleRow& row) { return !row.comment; });
    for (std::size_t column = 0; column < width; ++column) {
      if (2 * reading.count_data([&](const SampleRow& row) { return row.is_numeric(column); }) >= data) {
        reading.xs.push_back(column);
      }
    }
    if (!reading.wkt && reading.xs.size() < 2) continue;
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
               (sample.delimiter != ' ' || !by_comma || reading->xs.size() == reading->first_row().width())) {
      return reading;
    }
  }
  return by_comma;
}

class LayoutChooser {
 public:
  explicit LayoutChooser(TextInput& input) : input_(input), options_(input.options()) {}

  TableLayout take(Purpose purpose) {
    const std::vector<TableSample> samples = sample_table(input_);
    const bool numbered = to_integer<std::size_t>(options_.x) && to_integer<std::size_t>(options_.y);
    std::optional<Reading> reading = numbered ? std::nullopt : find_header(samples, options_, purpose);
    if (!reading || (reading->score == 0 && reading->sample->delimiter == ' ')) {
      if (auto by_content = find_by_content(samples)) reading = choose_columns(*std::move(by_content));
    }
    if (!reading && numbered) reading = find_header(samples, options_, purpose);
    if (reading) return accept(*reading);
    if (samples.back().delimiter == ' ' && input_.at_end() &&
        std::all_of(samples.back().rows.begin(), samples.back().rows.end(), [](auto& row) { return row.comment; })) {
      input_.consume(input_.window().size());
      warn(options_, input_.name(), "there are no rows");
      return {};
    }
    const auto widest = std::max_element(samples.begin(), samples.end(), [](const auto& a, const auto& b) {
      const auto width = [](auto& s) { return s.rows.empty() || s.delimiter == ' ' ? 0 : s.rows[0].fields.size(); };
      return width(a) < width(b);
    });
    if (widest->rows.empty()) throw ReadError(input_.name(), 1, "there is no whole row");
    fail_without_columns(widest->rows[0]);
  }

 private:
  [[noreturn]] void fail(const SampleRow& row, const std::string& cause) const {
    throw ReadError(input_.name(), input_.line() + count_line_ends(input_.window().substr(0, row.begin)), cause);
  }

  [[noreturn]] void fail_without_columns(const SampleRow& row) const {
    const std::string columns = "; the row has " + listing(row.fields);
    for (const auto& [axis, wanted] : {std::pair(Axis::x, options_.x), std::pair(Axis::y, options_.y)}) {
      if (!wanted.empty() && find_columns(row.fields, axis, wanted).empty()) {
        fail(row, "there is no column " + excerpt(wanted) + (axis == Axis::x ? " for --x" : " for --y") + columns);
      }
    }
    fail(row,
         "no two columns are named like x and y, or lon and lat" + columns + "; give --x and --y a name or a number");
  }

  /// A line such as "lat (deg) lon (deg)" does not fit the columns, but shows that the first is not x.
  void check_title(const SampleRow& title, const Reading& reading) const {
    const auto xs = find_columns(title.fields, Axis::x, ""), ys = find_columns(title.fields, Axis::y, "");
    if (xs.empty() || ys.empty() || xs[0] <= ys[0]) return;
    fail(title, "this is no header, but seems to put y before x; if so, give --x " + std::to_string(reading.xs[1] + 1) +
                    " --y " + std::to_string(reading.xs[0] + 1));
  }

  Reading choose_columns(Reading reading) const {
    const SampleRow& first = reading.first_row();
    const auto x = to_integer<std::size_t>(options_.x), y = to_integer<std::size_t>(options_.y);
    const auto exists = [&](std::size_t number) { return number >= 1 && number <= first.fields.size(); };
    if (x && y && exists(*x) && exists(*y))
      return {reading.sample, reading.first_data, reading.has_header, {*x - 1}, {*y - 1}};
    if (reading.has_header || !options_.x.empty() || !options_.y.empty()) fail_without_columns(first);
    if (reading.wkt) return reading;
    if (reading.xs.size() > 2) {
      fail(first, "there is no header, and " + std::to_string(reading.xs.size()) +
                      " columns have numbers; say which are the coordinates, as in --x 1 --y 2");
    }
    if (reading.first_data > 0) check_title(reading.sample->rows[reading.first_data - 1], reading);
    return {reading.sample, reading.first_data, false, {reading.xs[0]}, {reading.xs[1]}};
  }

  std::size_t only_column(const Reading& reading, const std::vector<std::size_t>& columns, const char* axis) const {
    if (columns.size() == 1) return columns[0];
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const std::size_t column : columns) names.push_back(reading.first_row().fields[column]);
    fail(reading.first_row(), std::string("several columns may be ") + axis + ": " + listing(names) +
                                  "; give --x and --y a name or a number");
  }

  /// The mark that the coordinates prove. Semicolons speak for commas, since those are the reason to use them.
  char find_decimal_mark(const Reading& reading, const TableLayout& layout) const {
    const auto any_coordinate = [&](auto test) {
      return reading.count_data([&](const SampleRow& row) {
        return (row.is_numeric(layout.x) && test(row.fields[layout.x])) ||
               (row.is_numeric(layout.y) && test(row.fields[layout.y]));
      }) > 0;
    };
    const bool point = any_coordinate([](const std::string& text) { return proven_decimal_mark(text) == '.'; });
    const bool comma = any_coordinate([](const std::string& text) { return proven_decimal_mark(text) == ','; });
    if (point || comma) return point == comma ? '\0' : point ? '.' : ',';
    const auto has_comma = [](const std::string& text) { return std::count(text.begin(), text.end(), ',') == 1; };
    return layout.delimiter == ';' && any_coordinate(has_comma) ? ',' : '\0';
  }

  TableLayout accept(const Reading& reading) {
    const SampleRow& first = reading.first_row();
    if (first.fields.size() > read_limits::columns) {
      throw_limit(input_.name(), 0, "the table is past the limit of " + counted(read_limits::columns, "column"));
    }
    TableLayout layout{reading.sample->delimiter, first.fields, reading.has_header};
    layout.wkt = reading.wkt;
    if (!layout.wkt) {
      layout.x = only_column(reading, reading.xs, "x");
      layout.y = only_column(reading, reading.ys, "y");
      if (layout.x == layout.y) fail(first, "x and y are the same column; give --x and --y");
      const std::string &x_name = first.fields[layout.x], &y_name = first.fields[layout.y];
      if (reading.has_header && options_.x.empty() && options_.y.empty() && !names_pair_up(x_name, y_name)) {
        fail(first, listing({x_name, y_name}) + " do not look like a pair; give --x and --y a name or a number");
      }
    }
    layout.style = {options_.numbers, options_.decimal != 0 ? options_.decimal : find_decimal_mark(reading, layout),
                    options_.decimal != 0};
    for (std::size_t i = 0; i < layout.columns.size() && !layout.has_header; ++i) {
      std::string name = "column" + std::to_string(i + 1);
      if (layout.wkt ? i == layout.wkt : i == layout.x || i == layout.y)
        name = layout.wkt ? "wkt" : i == layout.x ? "x" : "y";
      layout.columns[i] = name;
    }
    const auto titles = std::count_if(reading.sample->rows.data(), &first, [](const SampleRow& row) {
      return !row.comment && !row.fields[0].starts_with('#');
    });
    if (titles > 0) {
      warn(options_, input_.name(),
           "skipped " + counted(static_cast<std::size_t>(titles), "line") + " above the table");
    }
    input_.consume(layout.has_header ? first.end : first.begin);
    return layout;
  }

  TextInput& input_;
  const ReadOptions& options_;
};

}  // namespace

TableLayout take_layout(TextInput& input, Purpose purpose) { return LayoutChooser(input).take(purpose); }

bool is_table(TextInput& input) {
  const std::vector<TableSample> samples = sample_table(input);
  if (find_header(samples, input.options(), Purpose::map)) return true;
  const auto reading = find_by_content(samples);
  return reading && reading->sample->delimiter != ' ' && !(reading->wkt && reading->first_row().fields.size() == 1);
}

}  // namespace geomlib::io
