#pragma once

#include <concepts>
#include <exception>
#include <string>

#include "geomlib/algorithms/checking/verdict.hpp"
#include "geomlib/geometric/exact_point.hpp"

namespace geomlib::checking {

/// The words for a part of a message.
inline std::string text(const char* words) { return words; }
inline std::string text(const std::string& words) { return words; }
std::string text(std::integral auto number) { return std::to_string(number); }
std::string text(Cell cell);
std::string text(Vertex v);
std::string text(Edge e);
std::string text(Face f);
std::string text(Dart d);
/// Such as "1/3" or "0.5": exact unless it is irrational.
std::string text(const Real& value);
std::string text(const Point2D& point);
inline std::string text(Sign sign) { return std::to_string(static_cast<int>(sign)); }
/// Such as "[0, 0.5]".
std::string text(Interval range);
std::string text(const Box& box);

/// Carries the first fault out of a check.
struct Fault {
  Verdict verdict;
};

/// Throws a Fault whose message is the parts, joined. The first part that is a cell or a dart says where.
template <class... Parts>
[[noreturn]] void fail(const Parts&... parts) {
  Fault fault;
  const auto add = [&]<class Part>(const Part& part) {
    fault.verdict.message += text(part);
    if (fault.verdict.where) return;
    if constexpr (std::is_same_v<Part, Dart>) {
      if (part) fault.verdict.where = edge_of(part);
    } else if constexpr (std::is_convertible_v<Part, Cell>) {
      if (part) fault.verdict.where = part;
    }
  };
  (add(parts), ...);
  throw fault;  // NOLINT(misc-throw-by-value-catch-by-reference)
}

template <class... Parts>
void require(bool holds, const Parts&... parts) {
  if (!holds) fail(parts...);
}

inline void require(const Verdict& verdict) {
  if (!verdict) throw Fault{verdict};
}

/// Runs a check that reports by `fail`.
template <class Check>
Verdict verdict_of(Check check) {
  try {
    check();
    return {};
  } catch (const Fault& fault) {
    return fault.verdict;
  } catch (const std::exception& error) {
    return {std::string("unexpected exception: ") + error.what()};
  }
}

}  // namespace geomlib::checking
