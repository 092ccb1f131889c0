#include "word_lines.hpp"

#include "ascii.hpp"
#include "faults.hpp"
#include "geomlib/geometric/cell.hpp"

namespace geomlib::io {

void split_words(std::string_view line, std::vector<std::string_view>& words) {
  words.clear();
  line = line.substr(0, line.find('#'));
  const auto gap_at = [&](std::size_t i) -> std::size_t {
    if (is_blank(line[i]) || line[i] == ';') return 1;
    if (line[i] == ',') return i + 1 == line.size() || is_blank(line[i + 1]) ? 1 : 0;
    return line[i] == '\xC2' && line.substr(i, 2) == "\u00A0" ? 2 : 0;
  };
  for (std::size_t i = 0; i < line.size() && words.size() <= read_limits::columns;) {
    const std::size_t begin = i;
    while (i < line.size() && gap_at(i) == 0) ++i;
    if (i > begin) words.push_back(line.substr(begin, i - begin));
    if (i < line.size()) i += gap_at(i);
  }
}

bool WordLines::next() {
  for (;;) {
    std::string_view rest = input_.window();
    const std::string_view text = take_while(rest, [](char c) { return !is_line_end(c); });
    if (rest.size() < 2 && !input_.at_end()) {
      input_.widen_for_line();
      continue;
    }
    if (input_.window().empty()) return false;
    line_ = input_.line();
    split_words(text, words_);
    input_.consume(text.size() + (rest.starts_with("\r\n") ? 2 : rest.empty() ? 0 : 1));
    if (words_.size() > read_limits::columns) {
      throw_limit(input_.name(), line_, "the line is past the limit of " + counted(read_limits::columns, "word"));
    }
    if (!words_.empty()) return true;
  }
}

void WordLines::require(const std::string& what, std::size_t words) {
  if (!next()) fail("the file ends where " + what + " should follow; it is cut off, or a count is too high");
  if (words_.size() < words)
    fail(what + " needs " + counted(words, "number") + ", not " + std::to_string(words_.size()));
}

void WordLines::require_end() {
  if (next()) fail("there are more lines than the counts say");
}

std::size_t WordLines::count(std::string_view word) const {
  if (!std::all_of(word.begin(), word.end(), is_digit)) fail(excerpt(word) + " is not a count or an index");
  const auto value = to_integer<std::size_t>(word);
  if (!value || *value >= Cell::index_limit) {
    throw_limit(
        input_.name(), line_,
        "the count or index " + excerpt(word) + " is past the limit of " + std::to_string(Cell::index_limit - 1));
  }
  return *value;
}

Index WordLines::index(std::string_view word, std::size_t first, std::size_t size) const {
  const std::size_t number = count(word);
  if (number < first || number - first >= size) {
    fail("there is no vertex " + std::to_string(number) + ": there are " + std::to_string(size) + ", numbered from " +
         std::to_string(first));
  }
  return static_cast<Index>(number - first);
}

void WordLines::append_point_at(std::size_t i, PointList& points) const {
  const Numbers numbers = input_.options().numbers;
  try {
    append_point(points, parse_number(words_[i], numbers), parse_number(words_[i + 1], numbers));
  } catch (const Error&) {
    rethrow_at(input_.options(), input_.name(), line_);
  }
}

void WordLines::fail(const std::string& cause) const { throw ReadError(input_.name(), line_, cause); }

}  // namespace geomlib::io
