#pragma once

#include "formats.hpp"
#include "geometry_columns.hpp"

namespace geomlib::io {

/// How a table is written, and where its geometry is.
struct TableLayout : RowGeometry {
  char delimiter = ',';
  CoordinateSystem system{};  ///< That which the first geometries name.
};

/// Finds the layout from the first rows, and consumes all that comes before the data. Throws ReadError, naming the
/// option that would settle it, if there is no single answer.
TableLayout take_layout(TextInput& input, Purpose purpose);

/// Whether a text that is in no other format seems to be a table.
bool is_table(TextInput& input);

/// Whether lines of numbers, which could be the text format, are a table: because the options speak of columns or
/// delimiters, or because a comment above them names their columns, as NumPy writes it.
bool has_named_columns(TextInput& input);

}  // namespace geomlib::io
