#pragma once

#include <string>
#include <vector>

#include "text/degrees.hpp"
#include "text/text_input.hpp"

namespace geomlib::io {

/// The rows from which a table's layout is found.
inline constexpr std::size_t sample_rows = 200;

/// A row near the start of a table, split on trial.
struct SampleRow {
  explicit SampleRow(std::vector<std::string> texts, bool is_comment = false);

  std::vector<std::string> fields;
  bool comment;                    ///< It starts with `#`, which is not part of the fields.
  std::size_t begin = 0, end = 0;  ///< In the input's window, with the line end.
  std::vector<int> dimensions;     ///< Of the geometry in each field, or -1.

  int dimension(std::size_t column) const { return column < dimensions.size() ? dimensions[column] : -1; }
  bool holds_geometry() const;
  bool is_numeric(std::size_t column) const;
  /// Whether it is a number or an angle.
  bool is_coordinate(std::size_t column) const;
  /// The axis of an angle with a hemisphere letter and with decimals or a degree sign, which a flat such as 4 E has
  /// not.
  std::optional<Axis> lettered(std::size_t column) const;
  /// Whether it is two coordinates; if `surely`, both with a decimal point or as angles.
  bool has_pair(std::size_t column, bool surely) const;
  /// The number of fields that are neither blank nor null.
  std::size_t filled() const;
  /// The number of fields that are numbers, or angles with hemisphere letters.
  std::size_t numbers() const;
  /// The number of fields up to the last that is not blank.
  std::size_t width() const;
};

/// The first rows that are not empty, as one delimiter splits them.
struct TableSample {
  char delimiter;
  std::vector<SampleRow> rows;

  /// Whether a field with two coordinates in a row of this width is more than a sign of the wrong delimiter.
  bool allows_pairs(std::size_t width) const { return delimiter == ',' || (delimiter != ' ' && width >= 2); }
};

/// The samples for each delimiter that the table may have, the likelier first. It consumes nothing.
std::vector<TableSample> sample_table(TextInput& input);

}  // namespace geomlib::io
