#include "geomlib/geometric/map.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace geomlib {
namespace {

template <class Value>
std::optional<Value> whole_text_as(const std::string& text) {
  Value value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  return fault == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

}  // namespace

Field Field::real(std::string name, double value) {
  // Left to itself, std::to_chars writes 100000 as 1e+05.
  const bool plain = std::abs(value) >= 1e-4 && std::abs(value) < 1e16;
  std::array<char, 40> text;
  char* const last = text.data() + text.size();
  char* const end = plain ? std::to_chars(text.data(), last, value, std::chars_format::fixed).ptr
                          : std::to_chars(text.data(), last, value).ptr;
  return {std::move(name), FieldType::real, {text.data(), end}};
}

std::optional<std::int64_t> Field::as_integer() const {
  return type == FieldType::integer ? whole_text_as<std::int64_t>(text) : std::nullopt;
}

std::optional<double> Field::as_real() const {
  return type == FieldType::integer || type == FieldType::real ? whole_text_as<double>(text) : std::nullopt;
}

const Field* Feature::field(std::string_view name) const {
  for (const Field& each : fields) {
    if (each.name == name) return &each;
  }
  return nullptr;
}

}  // namespace geomlib
