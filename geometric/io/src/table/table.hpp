#pragma once

#include <string>

#include "record.hpp"
#include "table_layout.hpp"

namespace geomlib::io {

/// Whole rows of a table, not yet split.
struct TableBlock {
  std::string text;
  std::size_t line = 0;  ///< Of the first row.
  bool last = false;     ///< No text follows it.
};

/// Takes the next rows from the input; false at its end.
bool take_block(TextInput& input, char delimiter, TableBlock& block);

/// Calls `visit(record, line)` for each row that is not empty.
template <class Visit>
void for_each_record(const TableBlock& block, char delimiter, Visit visit) {
  Record record;
  std::size_t line = block.line;
  for (std::string_view rest = block.text; !rest.empty(); line += record.lines) {
    take_record(rest, delimiter, record);
    if (!record.is_empty()) visit(record, line);
  }
}

/// Warns if the table ends with this block, in a row that calls itself a total. It may still be a place of that name.
void warn_of_total(const TableBlock& block, const TableLayout& layout, const TextInput& input);

/// Throws InvalidArgument if the row has an open quote, or text beyond the last column.
void check_shape(const Record& record, const TableLayout& layout);

/// Appends the row as comma-separated text with one field for each column. Any further fields join the last.
void append_as_csv(const Record& record, const TableLayout& layout, bool may_have_quotes, std::string& text);

}  // namespace geomlib::io
