#include "table_sample.hpp"

#include "faults.hpp"
#include "formats.hpp"
#include "record.hpp"
#include "text/ascii.hpp"
#include "text/number.hpp"

namespace geomlib::io {
namespace {

constexpr std::size_t sample_rows = 200, sample_bytes = 64U << 10;

/// Widens the window until it holds a fair number of lines or, if they are very long, a few.
void widen_for_sample(TextInput& input) {
  for (input.widen(sample_bytes); !input.at_end(); input.widen_for_line()) {
    const std::size_t lines = count_line_ends(input.window()), size = input.window().size();
    if (lines >= sample_rows || (lines >= 8 && size >= 16 * sample_bytes)) return;
    if (lines >= 1 && size > read_limits::line_bytes) return;
  }
}

TableSample split_sample(const TextInput& input, std::size_t start, char delimiter) {
  TableSample sample{delimiter, {}};
  const std::string_view window = input.window();
  std::string_view rest = window.substr(start);
  Record record;
  for (std::size_t comments = 0; !rest.empty() && sample.rows.size() < sample_rows + comments;) {
    SampleRow row{{}, window.size() - rest.size()};
    std::string_view line = rest;
    take_record(rest, delimiter, record);
    if (!record.ended && !input.at_end() && !record.open_quote) break;
    row.end = window.size() - rest.size();
    line = trim(line.substr(0, row.end - row.begin));
    row.comment = delimiter == ' ' && line.starts_with('#');
    if (row.comment) {  // it may name the columns
      take_while(line, [](char c) { return c == '#'; });
      take_record(line, delimiter, record);
    }
    if (record.is_empty()) continue;
    comments += row.comment && comments < 10 * sample_rows ? 1 : 0;
    for (const RawField& field : record.fields) row.fields.push_back(field.value());
    sample.rows.push_back(std::move(row));
  }
  return sample;
}

}  // namespace

bool SampleRow::is_numeric(std::size_t column) const {
  return !comment && column < fields.size() && looks_numeric(fields[column]);
}

bool SampleRow::is_wkt(std::size_t column) const {
  if (comment || column >= fields.size() || !starts_wkt(fields[column])) return false;
  const std::string_view text = trim(fields[column]);
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : 0;
    if (text[i] == ')' && --depth == 0) return i + 1 == text.size();
  }
  return depth > 0 ? text.back() == ')' : to_lower(text).ends_with("empty");
}

std::size_t SampleRow::filled() const {
  return static_cast<std::size_t>(
      std::count_if(fields.begin(), fields.end(), [](auto& f) { return !trim(f).empty(); }));
}

std::size_t SampleRow::numbers() const {
  return comment ? 0 : static_cast<std::size_t>(std::count_if(fields.begin(), fields.end(), looks_numeric));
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
  for (const char delimiter : delimiters) samples.push_back(split_sample(input, start, delimiter));
  return samples;
}

}  // namespace geomlib::io
