#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/arithmetic/rational.hpp"
#include "geomlib/combinatorial/handle.hpp"

namespace geomlib::cli {

/// An exact decimal. Sums of these do not depend on their order, and so not on the number of threads.
class Decimal {
 public:
  /// Nothing unless the text is a number with this decimal mark, up to 400 digits and an exponent of up to 400.
  static std::optional<Decimal> parse(std::string_view text, char mark);

  Decimal& operator+=(const Decimal& other);
  /// Without an exponent, and with as many places as the longest term had.
  std::string text() const;

 private:
  Integer digits_;
  unsigned places_ = 0;
};

/// What `join --count` and `--sum` add up for each feature.
class FeatureTotals {
 public:
  /// Finds each of the summed columns by name, or by number from 1. Throws UsageError.
  FeatureTotals(std::size_t features, const std::vector<std::string>& summed, const std::vector<std::string>& columns,
                char decimal_mark);

  /// The names of the summed columns, as the file has them.
  const std::vector<std::string>& names() const { return names_; }
  /// Appends a row's terms, one for each summed column. An empty or null field is 0, and so is one that is no number.
  /// Returns what is wrong with the first of those, if any.
  std::string read_terms(std::string_view row, std::vector<Decimal>& terms) const;

  /// Must be held while adding.
  std::mutex& mutex() { return mutex_; }
  void add(Index feature, std::span<const Decimal> terms);

  std::uint64_t count(Index feature) const { return counts_[feature]; }
  std::span<const Decimal> sums(Index feature) const {
    return std::span(sums_).subspan(feature * names_.size(), names_.size());
  }

 private:
  std::vector<std::string> names_;
  std::vector<std::size_t> places_;
  char decimal_mark_;
  std::mutex mutex_;
  std::vector<std::uint64_t> counts_;
  std::vector<Decimal> sums_;
};

}  // namespace geomlib::cli
