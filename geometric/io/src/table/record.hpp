#pragma once

// The rows of a table as text: RFC 4180, with any delimiter and any line ends.

#include <string>
#include <string_view>
#include <vector>

namespace geomlib::io {

/// One field, without the quotes round it.
struct RawField {
  std::string_view text;
  bool quoted = false;

  /// The text, with each doubled quote made single.
  std::string value() const;
};

/// One row.
struct Record {
  std::vector<RawField> fields;  ///< At most one more than the limit on columns.
  std::string_view text;         ///< Without its line end.
  std::size_t lines = 0;         ///< The line ends in it and after it.
  bool ended = false;            ///< More text would not change it.
  bool open_quote = false;       ///< A quote is not closed on its line or, properly, on any later one.
  bool standard = true;          ///< The quotes round its fields are as RFC 4180 has them.

  /// Whether all fields are blank, or it is the `\.` that ends the data in a dump of PostgreSQL.
  bool is_empty() const;
};

/// Moves the first row of `text` into `record`. If the delimiter is a space, any run of blanks is one, and a field
/// that starts with `#` starts a comment.
void take_record(std::string_view& text, char delimiter, Record& record);

/// The length of the rows at the start of the text that more text would not change.
std::size_t ended_records(std::string_view text, char delimiter);

}  // namespace geomlib::io
