#include "number.hpp"

#include <array>
#include <cmath>
#include <cstdlib>

#include "ascii.hpp"
#include "faults.hpp"
#include "geomlib/geometric/exact_point.hpp"
#include "geomlib/io/read_map.hpp"

namespace geomlib {
namespace io {
namespace {

/// The parts of [sign] whole [. fraction] [e exponent].
struct Decimal {
  bool negative = false;
  std::string_view whole, fraction;
  long long exponent = 0;  // saturates, far beyond the length of any text
};

bool take_sign(std::string_view& text) { return !strip_prefix(text, "+") && strip_prefix(text, "-"); }

std::optional<Decimal> split_decimal(std::string_view text) {
  Decimal decimal;
  decimal.negative = take_sign(text);
  decimal.whole = take_while(text, is_digit);
  if (strip_prefix(text, ".")) decimal.fraction = take_while(text, is_digit);
  if (decimal.whole.empty() && decimal.fraction.empty()) return std::nullopt;
  if (strip_prefix(text, "e") || strip_prefix(text, "E")) {
    const bool negative = take_sign(text);
    const std::string_view digits = take_while(text, is_digit);
    if (digits.empty()) return std::nullopt;
    for (const char c : digits) decimal.exponent = std::min(decimal.exponent * 10 + (c - '0'), 1LL << 50);
    if (negative) decimal.exponent = -decimal.exponent;
  }
  return text.empty() ? std::optional(decimal) : std::nullopt;
}

bool names_non_finite(std::string_view text) {
  take_sign(text);
  return is_one_of(text, std::array{"nan", "inf", "infinity"});
}

bool is_fraction(std::string_view text) {
  const std::size_t slash = text.find('/');
  return slash != std::string_view::npos && split_decimal(text.substr(0, slash)) &&
         split_decimal(text.substr(slash + 1));
}

[[noreturn]] void throw_not_a_number(std::string_view text) {
  if (text.empty() || text == "\\N") throw InvalidArgument("a number is missing");
  if (names_non_finite(text)) throw InvalidArgument(excerpt(text) + " is not a finite number");
  if (is_fraction(text)) throw Fault(excerpt(text) + " is a fraction; to read it,", {ReadOption::numbers, {"exact"}});
  throw InvalidArgument(excerpt(text) + " is not a number");
}

double parse_double(std::string_view text) {
  double value = 0;
  if (parse_double_quickly(text, value)) return value;
  const auto decimal = split_decimal(text);
  if (!decimal) throw_not_a_number(text);
  if (text[0] == '+' && parse_double_quickly(text.substr(1), value)) return value;
  // It is out of range, so it rounds either to zero or to infinity.
  const std::string digits = std::string(decimal->whole).append(decimal->fraction);
  const auto zeros = static_cast<long long>(std::min(digits.find_first_not_of('0'), digits.size()));
  if (static_cast<long long>(decimal->whole.size()) - zeros + decimal->exponent < 0) return 0;
  throw InvalidArgument(excerpt(text) + " is too large: the limit is about 1.8e308");
}

Integer power_of_ten(unsigned long exponent) {
  Integer power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

Rational parse_exact_decimal(std::string_view text) {
  const auto decimal = split_decimal(text);
  if (!decimal) throw_not_a_number(text);
  if (decimal->whole.size() + decimal->fraction.size() > read_limits::digits) {
    throw LimitExceeded(excerpt(text) + " is past the limit of " + counted(read_limits::digits, "digit"));
  }
  if (std::llabs(decimal->exponent) > read_limits::exponent) {
    throw LimitExceeded("the exponent of " + excerpt(text) + " is past the limit of " +
                        std::to_string(read_limits::exponent));
  }
  Rational value(Integer(std::string(decimal->whole).append(decimal->fraction), 10));
  const long long shift = decimal->exponent - static_cast<long long>(decimal->fraction.size());
  (shift < 0 ? value.get_den() : value.get_num()) *= power_of_ten(static_cast<unsigned long>(std::llabs(shift)));
  value.canonicalize();
  if (decimal->negative) value = -value;
  return value;
}

/// A number without its decoration.
struct Written {
  std::string plain;       // for parse_number
  char mark = 0;           // the decimal mark that it has or implies
  bool ambiguous = false;  // as in 1,234: `mark` could also group thousands
  bool doubtful = false;   // as in 48.856.613, which is also what a spreadsheet makes of 48.856613
};

/// Removes blanks and signs that people add, and writes every kind of space or apostrophe between digits as '.
std::string undecorated(std::string_view text) {
  constexpr std::array<std::string_view, 6> gaps{" ", "'", "\u00A0", "\u2009", "\u202F", "\u2019"};
  std::string plain;
  for (text = trim(text); !text.empty();) {
    if (std::any_of(gaps.begin(), gaps.end(), [&](std::string_view gap) { return strip_prefix(text, gap); })) {
      if (!plain.empty()) plain += '\'';
    } else if (strip_prefix(text, "\u2212")) {
      plain += '-';
    } else if (text == "\u00B0") {
      break;
    } else {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
  while (plain.ends_with('\'')) plain.pop_back();
  return plain;
}

/// Whether digits are grouped as in 1,234,567 by this separator alone.
bool groups_thousands(std::string_view text, char separator) {
  const std::string_view first = take_while(text, is_digit);
  if (first.empty() || first.size() > 3 || first[0] == '0') return false;
  while (strip_prefix(text, {&separator, 1})) {
    if (take_while(text, is_digit).size() != 3) return false;
  }
  return text.empty();
}

std::optional<Written> read_written(std::string_view text) {
  const std::string bare = undecorated(text);
  std::string_view rest = bare;
  Written written{take_sign(rest) ? "-" : ""};
  std::string_view whole = take_while(rest, [](char c) { return is_digit(c) || c == '.' || c == ',' || c == '\''; });
  if (whole.empty()) return names_non_finite(bare) ? std::optional(Written{bare}) : std::nullopt;
  std::string_view fraction;
  const std::size_t last = whole.find_last_of(".,");
  if (last != std::string_view::npos && whole.find(whole[last]) == last) {
    written.mark = whole[last];
    written.ambiguous = rest.empty() && groups_thousands(whole, written.mark);
    fraction = whole.substr(last + 1);
    whole = whole.substr(0, last);
    if (written.mark == ',' && (fraction.empty() || whole.empty())) return std::nullopt;
  }
  if (const std::size_t gap = whole.find_first_of(".,'"); gap != std::string_view::npos) {
    if (!groups_thousands(whole, whole[gap])) return std::nullopt;
    written.doubtful = whole[gap] != '\'' && written.mark == 0;
    if (whole[gap] != '\'') written.mark = whole[gap] == '.' ? ',' : '.';
  }
  std::copy_if(whole.begin(), whole.end(), std::back_inserter(written.plain), is_digit);
  if (!fraction.empty()) written.plain.append(".").append(fraction);
  written.plain += rest;
  if (!split_decimal(written.plain) && !is_fraction(written.plain)) return std::nullopt;
  return written;
}

}  // namespace

Number::Number(const Rational& value) {
  const Interval range = enclose(value);
  if (!range.is_bounded()) {
    throw LimitExceeded("a number is too large: the limit is about 1.8e308");
  }
  rounded_ = range.lo + 0.0;
  if (!range.is_exact()) fraction_ = value;
}

AnyPoint make_point(const Number& x, const Number& y) {
  if (x.is_double() && y.is_double()) return DoublePoint2D(x.rounded(), y.rounded());
  return ExactPoint2D(x.exact(), y.exact());
}

void append_point(PointList& points, const Number& x, const Number& y) {
  if (x.is_double() && y.is_double()) return points.push_back(XY{x.rounded(), y.rounded()});
  points.push_back(make_point(x, y));
}

void append_point(PointList& points, const PointList& from, std::size_t i) {
  if (from.all_doubles()) return points.push_back(from.coordinates()[i]);
  points.push_back(from[i]);
}

Number parse_number(std::string_view text, Numbers numbers) {
  if (numbers == Numbers::nearest_double) return parse_double(text);
  if (!is_fraction(text)) return Number(parse_exact_decimal(text));
  const std::size_t slash = text.find('/');
  const Rational divisor = parse_exact_decimal(text.substr(slash + 1));
  if (divisor == 0) throw InvalidArgument(excerpt(text) + " divides by zero");
  return Number(Rational(parse_exact_decimal(text.substr(0, slash)) / divisor));
}

Number parse_written_number(std::string_view text, const NumberStyle& style) {
  double value = 0;
  if (style.numbers == Numbers::nearest_double && style.decimal != ',' && parse_double_quickly(text, value)) {
    return value;
  }
  std::optional<Written> written = read_written(text);
  if (!written) throw_not_a_number(trim(text));
  if (written->doubtful && written->mark != style.decimal) {
    throw Fault(excerpt(trim(text)) + " may have lost its decimal mark; if it is grouped in thousands,",
                {ReadOption::decimal, {std::string(1, written->mark)}});
  }
  if (written->mark != 0 && written->mark != (style.decimal == 0 ? '.' : style.decimal)) {
    if (written->ambiguous && style.stated) {
      std::erase(written->plain, '.');
    } else if (written->ambiguous) {
      throw Fault("in " + excerpt(trim(text)) + " the '" + written->mark + "' may mark decimals or thousands;",
                  {ReadOption::decimal, {",", "."}});
    } else if (style.stated) {
      throw InvalidArgument(excerpt(trim(text)) + " does not have the decimal mark that was given");
    }
  }
  return parse_number(written->plain, style.numbers);
}

bool looks_numeric(std::string_view text) {
  // This spares a long geometry the copy that read_written makes.
  if (text.substr(0, 100).find_first_of("({") != std::string_view::npos) return false;
  return read_written(text).has_value();
}

FieldType type_of_number(std::string_view text) {
  if (text.starts_with('+') || !(split_decimal(text) || names_non_finite(text))) return FieldType::text;
  strip_prefix(text, "-");
  return std::all_of(text.begin(), text.end(), is_digit) ? FieldType::integer : FieldType::real;
}

char proven_decimal_mark(std::string_view text) {
  const auto written = read_written(text);
  return written && !written->ambiguous && !written->doubtful ? written->mark : '\0';
}

std::string exact_text(const Rational& value) {
  Integer rest = value.get_den();
  const auto remove = [&](int factor) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(factor).get_mpz_t());
  };
  const std::size_t places = std::max(remove(2), remove(5));
  if (rest != 1 || places == 0) return value.get_str();
  std::string digits = Integer(abs(value.get_num()) * power_of_ten(places) / value.get_den()).get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  return value < 0 ? "-" + digits : digits;
}

}  // namespace io

AnyPoint parse_point(std::string_view x, std::string_view y, Numbers numbers) {
  return io::make_point(io::parse_number(io::trim(x), numbers), io::parse_number(io::trim(y), numbers));
}

}  // namespace geomlib
