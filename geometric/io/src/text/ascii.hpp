#pragma once

// What <cctype> offers, but the same in every locale.

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>

namespace geomlib::io {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }
constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_space(char c) { return is_blank(c) || is_line_end(c); }

inline std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = to_lower(c);
  return lower;
}

/// Equal but for letter case.
inline bool same_word(std::string_view a, std::string_view b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](char p, char q) { return to_lower(p) == to_lower(q); });
}

template <class Words>
bool is_one_of(std::string_view word, const Words& words) {
  return std::any_of(std::begin(words), std::end(words), [&](std::string_view w) { return same_word(word, w); });
}

/// Removes the prefix if it is there.
inline bool strip_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Removes and returns the leading characters that pass the test. It is inlined so that a test which is passed as a
/// function is not called through a pointer for each character.
template <class Test>
[[gnu::always_inline]] inline std::string_view take_while(std::string_view& text, Test test) {
  std::size_t n = 0;
  while (n < text.size() && test(text[n])) ++n;
  const std::string_view taken = text.substr(0, n);
  text.remove_prefix(n);
  return taken;
}

inline std::string_view trim(std::string_view text) {
  take_while(text, is_space);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

/// The value, if the whole text is an integer that fits.
template <class Integral>
std::optional<Integral> to_integer(std::string_view text) {
  Integral value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

/// The number of line ends: LF, CR LF or CR.
inline std::size_t count_line_ends(std::string_view text) {
  if (text.empty()) return 0;
  const auto ends_line = [](const char* c) { return (c[0] == '\n') | ((c[0] == '\r') & (c[1] != '\n')); };
  constexpr std::size_t run = 64;  // a fixed length, which compilers vectorise
  std::size_t count = 0, i = 0;
  for (; i + run < text.size(); i += run) {
    unsigned char in_run = 0;
    for (std::size_t k = 0; k < run; ++k) in_run += ends_line(text.data() + i + k);
    count += in_run;
  }
  for (; i + 1 < text.size(); ++i) count += ends_line(text.data() + i);
  return count + (is_line_end(text.back()) ? 1 : 0);
}

}  // namespace geomlib::io
