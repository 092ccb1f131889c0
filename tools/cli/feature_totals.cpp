#include "feature_totals.hpp"

#include <strings.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "command.hpp"

namespace geomlib::cli {
namespace {

Integer power_of_ten(unsigned exponent) {
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

/// A field of a comma-separated row, without the quotes and blanks round it.
std::string_view field_at(std::string_view row, std::size_t place) {
  std::size_t start = 0, end = 0;
  for (bool is_quoted = false; end < row.size(); ++end) {
    is_quoted = is_quoted != (row[end] == '"');
    if (row[end] != ',' || is_quoted) continue;
    if (place-- == 0) break;
    start = end + 1;
  }
  row = row.substr(start, end - start);
  row.remove_prefix(std::min(row.size(), row.find_first_not_of("\" \t")));
  return row.substr(0, row.find_last_not_of("\" \t") + 1);
}

bool is_null_word(const std::string& field) {
  return std::ranges::any_of(std::array{"", "\\N", "NA", "N/A", "NaN", "null"},
                             [&](const char* word) { return strcasecmp(word, field.c_str()) == 0; });
}

}  // namespace

std::optional<Decimal> Decimal::parse(std::string_view text, char mark) {
  constexpr int limit = 400;
  int exponent = 0;
  if (const std::size_t e = text.find_first_of("eE"); e != std::string_view::npos) {
    const std::string_view power = text.substr(text.substr(e + 1).starts_with('+') ? e + 2 : e + 1);
    const auto [end, fault] = std::from_chars(power.begin(), power.end(), exponent);
    if (text.substr(e + 1).starts_with("+-") || fault != std::errc() || end != power.end() || exponent < -limit ||
        exponent > limit)
      return std::nullopt;
    text = text.substr(0, e);
  }
  const bool is_negative = text.starts_with('-');
  std::string digits(text.substr(is_negative || text.starts_with('+') ? 1 : 0));
  if (digits.size() > limit) return std::nullopt;
  if (const std::size_t point = digits.find(mark); point != std::string::npos) {
    exponent -= static_cast<int>(digits.erase(point, 1).size() - point);
  }
  if (digits.empty() || digits.find_first_not_of("0123456789") != std::string::npos) return std::nullopt;
  Decimal number;
  number.digits_.set_str(digits, 10);
  if (is_negative) number.digits_ = -number.digits_;
  if (exponent > 0) number.digits_ *= power_of_ten(static_cast<unsigned>(exponent));
  number.places_ = static_cast<unsigned>(std::max(0, -exponent));
  return number;
}

Decimal& Decimal::operator+=(const Decimal& other) {
  if (other.places_ > places_) digits_ *= power_of_ten(other.places_ - places_);
  places_ = std::max(places_, other.places_);
  if (other.places_ == places_) {
    digits_ += other.digits_;
  } else {
    digits_ += other.digits_ * power_of_ten(places_ - other.places_);
  }
  return *this;
}

std::string Decimal::text() const {
  std::string digits = Integer(abs(digits_)).get_str();
  if (digits.size() <= places_) digits.insert(0, places_ + 1 - digits.size(), '0');
  if (places_ > 0) digits.insert(digits.size() - places_, 1, '.');
  return digits_ < 0 ? '-' + digits : digits;
}

FeatureTotals::FeatureTotals(std::size_t features, const std::vector<std::string>& summed,
                             const std::vector<std::string>& columns, char decimal_mark)
    : decimal_mark_(decimal_mark), counts_(features), sums_(features * summed.size()) {
  for (const std::string& name : summed) {
    places_.push_back(find_name("--sum", "column", name, columns));
    names_.push_back(columns[places_.back()]);
  }
}

std::string FeatureTotals::read_terms(std::string_view row, std::vector<Decimal>& terms) const {
  std::string fault;
  for (std::size_t i = 0; i < places_.size(); ++i) {
    const std::string_view field = field_at(row, places_[i]);
    std::optional<Decimal> term = Decimal::parse(field, decimal_mark_);
    if (!term && !is_null_word(std::string(field)) && fault.empty()) {
      fault = "'" + std::string(field.substr(0, 40)) + "' in the column " + names_[i] + " is not a number";
      if (decimal_mark_ == '.' && Decimal::parse(field, ','))
        fault += "; if its comma is the decimal mark, give --decimal comma";
    }
    terms.push_back(std::move(term).value_or(Decimal()));
  }
  return fault;
}

void FeatureTotals::add(Index feature, std::span<const Decimal> terms) {
  ++counts_[feature];
  for (std::size_t i = 0; i < terms.size(); ++i) sums_[feature * terms.size() + i] += terms[i];
}

}  // namespace geomlib::cli
