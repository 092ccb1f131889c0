#include "column_types.hpp"

#include <array>

#include "text/ascii.hpp"

namespace geomlib::io {
namespace {

/// The narrowest type of a value. A plus or a zero in front makes text, as in telephone numbers and postal codes.
FieldType type_of_text(std::string_view text, bool decimal_comma) {
  if (same_word(text, "true") || same_word(text, "false")) return FieldType::boolean;
  strip_prefix(text, "-");
  const std::string_view whole = take_while(text, is_digit);
  if (whole.size() > 1 && whole[0] == '0') return FieldType::text;
  if (text.empty()) return whole.empty() ? FieldType::text : FieldType::integer;
  const bool has_mark = strip_prefix(text, ".") || (decimal_comma && strip_prefix(text, ","));
  if (has_mark ? take_while(text, is_digit).empty() : whole.empty()) return FieldType::text;
  if (strip_prefix(text, "e") || strip_prefix(text, "E")) {
    if (!strip_prefix(text, "-")) strip_prefix(text, "+");
    if (take_while(text, is_digit).empty()) return FieldType::text;
  }
  return text.empty() ? FieldType::real : FieldType::text;
}

FieldType common_type(FieldType a, FieldType b) {
  if (a == FieldType::null || a == b) return b;
  const auto is_number = [](FieldType type) { return type == FieldType::integer || type == FieldType::real; };
  return is_number(a) && is_number(b) ? FieldType::real : FieldType::text;
}

void give_type(Field& field, FieldType type) {
  if (field.text.empty() || (type != FieldType::text && is_missing_value(field.text))) {
    field.type = FieldType::null;
    field.text.clear();
    return;
  }
  field.type = type;
  if (type == FieldType::boolean) field.text = to_lower(field.text);
  if (type == FieldType::real) std::replace(field.text.begin(), field.text.end(), ',', '.');
}

}  // namespace

bool is_null_text(std::string_view text) { return text.empty() || text == "\\N"; }

bool is_missing_value(std::string_view text) { return is_one_of(text, std::array{"na", "nan", "null", "none"}); }

void infer_column_types(Map& rows, bool decimal_comma) {
  std::vector<FieldType> types(rows.empty() ? 0 : rows[0].fields.size(), FieldType::null);
  for (const Feature& row : rows) {
    for (std::size_t i = 0; i < types.size(); ++i) {
      const std::string& text = row.fields[i].text;
      if (types[i] == FieldType::text || text.empty() || is_missing_value(text)) continue;
      types[i] = common_type(types[i], type_of_text(text, decimal_comma));
    }
  }
  std::replace(types.begin(), types.end(), FieldType::null, FieldType::text);
  for (Feature& row : rows) {
    for (std::size_t i = 0; i < types.size(); ++i) give_type(row.fields[i], types[i]);
  }
}

}  // namespace geomlib::io
