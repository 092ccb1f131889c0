#pragma once

#include <string>
#include <vector>

#include "text/text_input.hpp"

namespace geomlib::io {

/// A row near the start of a table, split on trial.
struct SampleRow {
  std::vector<std::string> fields;
  std::size_t begin = 0, end = 0;  ///< In the input's window, with the line end.
  bool comment = false;            ///< It starts with `#`, which is not part of the fields.

  bool is_numeric(std::size_t column) const;
  bool is_wkt(std::size_t column) const;
  /// The number of fields that are not blank.
  std::size_t filled() const;
  /// The number of fields that are numbers.
  std::size_t numbers() const;
  /// The number of fields up to the last that is not blank.
  std::size_t width() const;
};

/// The first rows that are not empty, as one delimiter splits them.
struct TableSample {
  char delimiter;
  std::vector<SampleRow> rows;
};

/// The samples for each delimiter that the table may have, the likelier first. It consumes nothing.
std::vector<TableSample> sample_table(TextInput& input);

}  // namespace geomlib::io
