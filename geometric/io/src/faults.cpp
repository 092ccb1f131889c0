#include "faults.hpp"

#include <algorithm>

namespace geomlib {
namespace {

std::string with_place(const std::string& file, std::size_t line, const std::string& cause) {
  return (line == 0 ? file : file + ":" + std::to_string(line)) + ": " + cause;
}

}  // namespace

ReadError::ReadError(const std::string& file, std::size_t line, const std::string& cause)
    : Error(with_place(file, line, cause)), line_(line) {}

namespace io {

void rethrow_at(const std::string& file, std::size_t line, const std::string& note) {
  try {
    throw;
  } catch (const ReadError&) {
    throw;
  } catch (const LimitExceeded& error) {
    throw_limit(file, line, error.what() + note);
  } catch (const Error& error) {
    throw ReadError(file, line, error.what() + note);
  }
}

void throw_limit(const std::string& file, std::size_t line, const std::string& cause) {
  throw LimitExceeded(with_place(file, line, cause));
}

void warn(const ReadOptions& options, const std::string& file, const std::string& message) {
  if (options.warn) options.warn(with_place(file, 0, message));
}

std::string excerpt(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 40);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
  std::string shown = "'";
  for (const char c : text.substr(0, length)) shown += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  return shown + (length < text.size() ? "...'" : "'");
}

std::string listing(const std::vector<std::string>& names) {
  constexpr std::size_t most = 30;
  std::string text;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i)
    text.append(i == 0 ? "" : ", ").append(excerpt(names[i]));
  return names.size() > most ? text + " and more" : text;
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace io
}  // namespace geomlib
