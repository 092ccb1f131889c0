#include "command.hpp"

#include <strings.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>

namespace geomlib::cli {

std::vector<CommandEntry>& commands() {
  static std::vector<CommandEntry> entries;
  return entries;
}

void warn(const std::string& message) { std::fprintf(stderr, "geomlib: warning: %s\n", message.c_str()); }

std::vector<std::string> split_at_commas(const std::string& text) {
  std::vector<std::string> parts(text.empty() ? 0 : 1);
  for (const char c : text) {
    if (c == ',') {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return parts;
}

std::vector<std::string> names_in(const std::string& text, const std::vector<std::string>& known) {
  return !text.empty() && std::ranges::count(known, text) > 0 ? std::vector{text} : split_at_commas(text);
}

std::size_t find_name(const std::string& option, const std::string& what, const std::string& name,
                      const std::vector<std::string>& known) {
  auto found = std::ranges::find(known, name);
  if (found == known.end()) {
    found = std::ranges::find_if(
        known, [&](const std::string& other) { return strcasecmp(other.c_str(), name.c_str()) == 0; });
  }
  if (found != known.end()) return static_cast<std::size_t>(found - known.begin());
  std::string all;
  for (std::size_t i = 0; i < known.size(); ++i) {
    if (name == std::to_string(i + 1)) return i;
    if (i <= 40) all += (i == 0 ? "" : ", ") + (i == 40 ? "..." : known[i]);
  }
  throw UsageError(option + ": there is no " + what + " '" + name + "'; there are " + (all.empty() ? "none" : all));
}

double non_negative(const std::string& option, const std::string& text) {
  double value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size() || !std::isfinite(value) || value < 0) {
    throw UsageError(option + " takes a number that is not negative, not '" + text + "'");
  }
  return value;
}

}  // namespace geomlib::cli
