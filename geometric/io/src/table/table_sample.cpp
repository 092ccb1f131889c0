#include "table_sample.hpp"

#include "column_types.hpp"
#include "faults.hpp"
#include "geometry_columns.hpp"
#include "record.hpp"
#include "text/ascii.hpp"
#include "text/number.hpp"

namespace geomlib::io {
namespace {

constexpr std::size_t sample_bytes = 64U << 10;

/// Widens the window until it holds a fair number of lines or, if they are very long, a few.
void widen_for_sample(TextInput& input) {
  for (input.widen(sample_bytes); !input.at_end(); input.widen_for_line()) {
    const std::size_t lines = count_line_ends(input.window()), size = input.window().size();
    if (lines >= sample_rows || (lines >= 8 && size >= 16 * sample_bytes)) return;
    if (lines >= 1 && size > read_limits::line_bytes) return;
  }
}

bool has_geometry(const TableSample& sample) { return std::ranges::any_of(sample.rows, &SampleRow::holds_geometry); }

TableSample split_sample(const TextInput& input, std::size_t start, char delimiter) {
  TableSample sample{delimiter, {}};
  const std::string_view window = input.window();
  std::string_view rest = window.substr(start);
  Record record;
  for (std::size_t comments = 0; !rest.empty() && sample.rows.size() < sample_rows + comments;) {
    const std::size_t begin = window.size() - rest.size();
    std::string_view line = rest;
    take_record(rest, delimiter, record);
    if (!record.ended && !input.at_end() && !record.open_quote) break;
    const std::size_t end = window.size() - rest.size();
    line = trim(line.substr(0, end - begin));
    const bool comment = delimiter == ' ' && line.starts_with('#');
    if (comment) {  // it may name the columns
      take_while(line, [](char c) { return c == '#'; });
      take_record(line, delimiter, record);
    }
    if (record.is_empty()) continue;
    comments += comment && comments < 10 * sample_rows ? 1 : 0;
    std::vector<std::string> texts(record.fields.size());
    std::ranges::transform(record.fields, texts.begin(), &RawField::value);
    SampleRow& row = sample.rows.emplace_back(std::move(texts), comment);
    row.begin = begin;
    row.end = end;
  }
  return sample;
}

}  // namespace

SampleRow::SampleRow(std::vector<std::string> texts, bool is_comment) : fields(std::move(texts)), comment(is_comment) {
  for (std::size_t i = 0; i < fields.size() && !comment; ++i)
    dimensions.push_back(geometry_dimension(fields[i]).value_or(-1));
}

bool SampleRow::holds_geometry() const {
  return std::ranges::any_of(dimensions, [](int each) { return each >= 0; });
}

bool SampleRow::is_numeric(std::size_t column) const {
  return !comment && column < fields.size() && dimensions[column] < 0 && looks_numeric(fields[column]);
}

bool SampleRow::is_coordinate(std::size_t column) const {
  return is_numeric(column) || (!comment && column < fields.size() && looks_like_angle(fields[column]));
}

std::optional<Axis> SampleRow::lettered(std::size_t column) const {
  const auto axis = !comment && column < fields.size() ? lettered_axis(fields[column]) : std::nullopt;
  return axis && fields[column].find_first_of(".,:'\xB0") != std::string::npos ? axis : std::nullopt;
}

bool SampleRow::has_pair(std::size_t column, bool surely) const {
  // Alone in its row, a pair without a comma is two columns with another delimiter.
  if (fields.size() == 1 && fields[0].find(',') == std::string::npos) return false;
  const auto pair = !comment && column < fields.size() ? split_pair(fields[column]) : std::nullopt;
  const auto is_sure = [](std::string_view part) {
    return std::ranges::count(part, '.') == 1 || (lettered_axis(part) && part.size() > 3);
  };
  return pair && (!surely || (is_sure(pair->first) && is_sure(pair->second)));
}

std::size_t SampleRow::filled() const {
  return static_cast<std::size_t>(
      std::ranges::count_if(fields, [](auto& field) { return !is_null_text(trim(field)); }));
}

std::size_t SampleRow::numbers() const {
  std::size_t count = 0;
  for (std::size_t column = 0; column < fields.size(); ++column)
    count += is_numeric(column) || lettered(column) ? 1 : 0;
  return count;
}

std::size_t SampleRow::width() const {
  std::size_t width = fields.size();
  while (width > 0 && trim(fields[width - 1]).empty()) --width;
  return width;
}

std::vector<TableSample> sample_table(TextInput& input) {
  widen_for_sample(input);
  std::string delimiters = ",;\t| ";
  std::size_t start = 0;
  // Excel's way to state the delimiter is a first line such as "sep=;".
  const std::string_view window = input.window();
  if (window.size() > 5 && same_word(window.substr(0, 4), "sep=") && is_line_end(window[5]) &&
      delimiters.find(window[4]) != std::string::npos) {
    delimiters = window.substr(4, 1);
    start = 5;
  }
  if (const char given = input.options().delimiter; given != 0) {
    if (given == '"' || is_line_end(given) || (given & 0x80) != 0) throw InvalidArgument("this cannot be a delimiter");
    delimiters = std::string(1, given);
  }
  std::vector<TableSample> samples;
  for (const char delimiter : delimiters) {
    // Very long rows are not split by what they do not have, nor by blanks once they have shown a geometry.
    const std::string_view head = window.substr(start, sample_bytes);
    const bool is_idle = !samples.empty() && count_line_ends(head) < 8 && window.size() > 16 * sample_bytes &&
                         (delimiter == ' ' ? std::ranges::any_of(samples, has_geometry)
                                           : window.find(delimiter) == std::string_view::npos);
    if (!is_idle) samples.push_back(split_sample(input, start, delimiter));
  }
  return samples;
}

}  // namespace geomlib::io
