#pragma once

#include <string_view>
#include <vector>

#include "geomlib/geometric/map.hpp"

namespace geomlib::io {

/// Whether a field of a table is empty, or the null of a database dump, `\N`.
bool is_null_text(std::string_view text);

/// Whether it is what R, Python and databases write for a missing value. In a column of text that is text, as NA is for
/// Namibia.
bool is_missing_value(std::string_view text);

/// Gives each column of a table the one type that fits all its rows. Each feature has the same fields, all of them text
/// so far. With `decimal_comma`, 1,5 is a number, and becomes 1.5.
void infer_column_types(Map& rows, bool decimal_comma);

}  // namespace geomlib::io
