#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats.hpp"
#include "text/number.hpp"

namespace geomlib::io {

/// How a table is written, and where its geometry is.
struct TableLayout {
  char delimiter = ',';
  std::vector<std::string> columns{"x", "y"};
  bool has_header = false;
  std::size_t x = 0, y = 1;
  std::optional<std::size_t> wkt{};  ///< If there is such a column, x and y do not count.
  NumberStyle style{};
};

/// Finds the layout from the first rows, and consumes all that comes before the data. Throws ReadError, naming the
/// option that would settle it, if there is no single answer.
TableLayout take_layout(TextInput& input, Purpose purpose);

/// Whether a text that is in no other format seems to be a table.
bool is_table(TextInput& input);

}  // namespace geomlib::io
