#pragma once

#include <string_view>
#include <vector>

#include "geomlib/combinatorial/handle.hpp"
#include "number.hpp"
#include "text_input.hpp"

namespace geomlib::io {

/// Splits a line into words at blanks and semicolons, and at a comma before one of those, up to any `#`. It stops
/// one word past the limit on columns.
void split_words(std::string_view line, std::vector<std::string_view>& words);

/// The lines of the text and mesh formats that have words.
class WordLines {
 public:
  explicit WordLines(TextInput& input) : input_(input) {}

  /// Moves to the next such line; false at the end.
  bool next();
  /// Moves to a line that must be there and have at least so many words. `what` is such as "a vertex".
  void require(const std::string& what, std::size_t words);
  /// Throws unless no line is left.
  void require_end();

  const std::vector<std::string_view>& words() const { return words_; }
  std::size_t line() const { return line_; }

  /// A word as a whole number below the limit on indices.
  std::size_t count(std::string_view word) const;
  /// A word as the index, from 0, of one of `size` vertices that the file numbers from `first`.
  Index index(std::string_view word, std::size_t first, std::size_t size) const;
  /// Appends the point in the i-th word and the next.
  void append_point_at(std::size_t i, PointList& points) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  TextInput& input_;
  std::vector<std::string_view> words_;
  std::size_t line_ = 0;
};

}  // namespace geomlib::io
