#pragma once

#include "geomlib/geometric/map.hpp"
#include "join/flat_array.hpp"

namespace geomlib::detail::join {

/// The labels and fields of a map's features.
struct AttributeTable {
  /// One field of one feature. Its text has the same place in `values`.
  struct Column {
    Index name;  ///< In `names`.
    Index type;  ///< A FieldType.
  };

  void fill(const Map& map);
  std::size_t num_features() const { return labels.size(); }
  std::vector<Field> fields(Index feature) const;
  /// Whether arrays from a file fit together.
  bool is_valid() const;

  StringTable labels, names, values;
  FlatArray<Column> columns;
  FlatArray<std::uint64_t> field_ends;  ///< Where each feature's columns end; empty if there are no columns.
};

}  // namespace geomlib::detail::join
