#pragma once

#include <cstddef>

/// Past these, a reader throws LimitExceeded.
namespace geomlib::io::read_limits {

inline constexpr std::size_t nesting = 200;           ///< Levels of brackets in JSON, WKT and WKB.
inline constexpr std::size_t line_bytes = 64U << 20;  ///< A row of a table, or a line of the text and mesh formats.
inline constexpr std::size_t columns = 20'000;        ///< Fields in such a row or line.
inline constexpr std::size_t digits = 2000;           ///< Digits in an exact number.
inline constexpr int exponent = 1000;                 ///< The size of an exact number's exponent.
inline constexpr std::size_t expansion = 200;  ///< Bytes that each byte of gzip or ZIP may give, beyond the free ones.
inline constexpr std::size_t free_expansion = 64U << 20;  ///< Bytes that any such file may give.

}  // namespace geomlib::io::read_limits
