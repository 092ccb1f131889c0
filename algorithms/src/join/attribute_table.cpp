#include "join/attribute_table.hpp"

#include <unordered_map>

namespace geomlib::detail::join {

void AttributeTable::fill(const Map& map) {
  StringTable::Builder all_labels, all_names, all_values;
  LargeVector<Column> all_columns;
  LargeVector<std::uint64_t> ends;
  std::unordered_map<std::string_view, Index> numbers;
  all_labels.ends.reserve(map.size());
  for (std::size_t i = 0; i < map.size(); ++i) {
    all_labels.add(map[i].label);
    for (const Field& field : map[i].fields) {
      const auto [found, is_new] = numbers.try_emplace(field.name, static_cast<Index>(numbers.size()));
      if (is_new) all_names.add(field.name);
      all_columns.push_back({found->second, static_cast<Index>(field.type)});
      all_values.add(field.text);
    }
    if (all_columns.empty()) continue;
    ends.resize(map.size());
    ends[i] = all_columns.size();
  }
  labels.own(std::move(all_labels));
  names.own(std::move(all_names));
  values.own(std::move(all_values));
  columns.own(std::move(all_columns));
  field_ends.own(std::move(ends));
}

std::vector<Field> AttributeTable::fields(Index feature) const {
  std::vector<Field> found;
  if (field_ends.empty()) return found;
  for (std::size_t i = feature == 0 ? 0 : field_ends[feature - 1]; i < field_ends[feature]; ++i) {
    found.push_back(
        {std::string(names[columns[i].name]), static_cast<FieldType>(columns[i].type), std::string(values[i])});
  }
  return found;
}

bool AttributeTable::is_valid() const {
  const auto is_known = [this](Column column) {
    return column.name < names.size() && column.type <= static_cast<Index>(FieldType::json);
  };
  const bool ends_fit =
      field_ends.empty() ? columns.empty() : field_ends.size() == labels.size() && field_ends.back() == columns.size();
  return labels.is_valid() && names.is_valid() && values.is_valid() && values.size() == columns.size() && ends_fit &&
         std::ranges::is_sorted(field_ends) && std::ranges::all_of(columns, is_known);
}

}  // namespace geomlib::detail::join
