#pragma once

#include <charconv>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/geometric/map.hpp"
#include "geomlib/io/read_options.hpp"

namespace geomlib::io {

/// A finite number as it was read.
class Number {
 public:
  Number(double value = 0) : rounded_(value + 0.0) {}  // the sum turns -0 into 0
  /// Throws LimitExceeded beyond the range of doubles.
  explicit Number(const Rational& value);

  bool is_double() const { return !fraction_; }
  double rounded() const { return rounded_; }
  Rational exact() const { return fraction_ ? *fraction_ : Rational(rounded_); }

 private:
  double rounded_;
  std::optional<Rational> fraction_;
};

AnyPoint make_point(const Number& x, const Number& y);
void append_point(PointList& points, const Number& x, const Number& y);
/// Appends from[i].
void append_point(PointList& points, const PointList& from, std::size_t i);

/// The common case, in which std::from_chars takes the whole text.
inline bool parse_double_quickly(std::string_view text, double& value) {
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  return fault == std::errc() && end == text.data() + text.size() && std::isfinite(value);
}

/// Reads a number as programs write it: 12, -1.5e3 or, if exact, 7/10. Throws InvalidArgument or LimitExceeded.
Number parse_number(std::string_view text, Numbers numbers);

/// What is known of the way that a file writes numbers.
struct NumberStyle {
  Numbers numbers = Numbers::nearest_double;
  char decimal = 0;     ///< The decimal mark, or 0 if unknown.
  bool stated = false;  ///< The user gave the mark, so the other one can only group thousands.
};

/// Reads a number as people write it: also with blanks round it, a decimal comma, grouped thousands, a typographic
/// minus or a degree sign. Throws InvalidArgument where the style does not settle one such as 1,234.
Number parse_written_number(std::string_view text, const NumberStyle& style);

/// Whether the text is a number in any style, finite or not.
bool looks_numeric(std::string_view text);

/// Integer or real for a number as programs write it, finite or not; else text.
FieldType type_of_number(std::string_view text);

/// The decimal mark that the number proves its file to have, or 0.
char proven_decimal_mark(std::string_view text);

/// The exact value, as a decimal if it has one and else as p/q.
std::string exact_text(const Rational& value);

}  // namespace geomlib::io
