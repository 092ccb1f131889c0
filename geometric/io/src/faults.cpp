#include "faults.hpp"

#include <algorithm>
#include <array>

namespace geomlib {
namespace {

std::string with_place(const std::string& file, std::size_t line, const std::string& cause) {
  return (line == 0 ? file : file + ":" + std::to_string(line)) + ": " + cause;
}

}  // namespace

ReadError::ReadError(const std::string& file, std::size_t line, const std::string& cause, ReadHint hint)
    : Error(with_place(file, line, cause)), line_(line), hint_(std::move(hint)) {}

std::string to_string(const ReadHint& hint) {
  const std::vector<std::string>& values = hint.values;
  const auto set = [&](const std::string& member) {
    return "set ReadOptions::" + member +
           (values.empty() ? "" : (values.size() == 1 ? " to " : " to one of ") + io::listing(values));
  };
  switch (hint.option) {
    case ReadOption::none:
      break;
    case ReadOption::numbers:
      return "set ReadOptions::numbers to Numbers::exact";
    case ReadOption::label:
      return set("label");
    case ReadOption::layer:
      return set("layer");
    case ReadOption::x:
      return set("x");
    case ReadOption::y:
      return set("y");
    case ReadOption::x_and_y:
      return "set ReadOptions::x and ReadOptions::y to " +
             (values.size() == 2 ? io::excerpt(values[0]) + " and " + io::excerpt(values[1]) : "a name or a number");
    case ReadOption::geometry:
      return set("geometry");
    case ReadOption::encoding:
      return set("encoding");
    case ReadOption::decimal:
      return set("decimal");
    case ReadOption::crs:
      return set("crs");
    case ReadOption::map_crs:
      return set("crs") + " for the map";
  }
  return {};
}

std::string detail::listing(const std::vector<std::string>& names) {
  constexpr std::size_t most = 30;
  std::string text;
  for (std::size_t i = 0; i < std::min(names.size(), most); ++i)
    text.append(i == 0 ? "" : ", ").append(io::excerpt(names[i], 120));
  return names.size() > most ? text + " and more" : text;
}

namespace io {

std::string Cause::worded(const ReadOptions& options) const {
  if (hint.option == ReadOption::none) return text;
  return text + ' ' + (options.describe_hint ? options.describe_hint(hint) : to_string(hint));
}

Cause cause_of(const Error& error, const std::string& prefix) {
  const auto* fault = dynamic_cast<const Fault*>(&error);
  return fault == nullptr ? Cause(prefix + error.what()) : Cause(prefix + fault->cause().text, fault->cause().hint);
}

ReadError read_error(const ReadOptions& options, const std::string& file, std::size_t line, const Cause& cause) {
  return {file, line, cause.worded(options), cause.hint};
}

void rethrow_at(const ReadOptions& options, const std::string& file, std::size_t line, const std::string& note) {
  try {
    throw;
  } catch (const ReadError&) {
    throw;
  } catch (const LimitExceeded& error) {
    throw_limit(file, line, error.what() + note);
  } catch (const Error& error) {
    const Cause cause = cause_of(error);
    throw ReadError(file, line, cause.worded(options) + note, cause.hint);
  }
}

void throw_limit(const std::string& file, std::size_t line, const std::string& cause) {
  throw LimitExceeded(with_place(file, line, cause));
}

void check_expansion(std::uintmax_t packed, std::uintmax_t unpacked) {
  if (unpacked <= read_limits::free_expansion + read_limits::expansion * packed) return;
  throw LimitExceeded("it expands past the limit of " + std::to_string(read_limits::free_expansion >> 20) +
                      " MiB and " + std::to_string(read_limits::expansion) +
                      " times its size; if that is as it should be, unpack it first");
}

void warn(const ReadOptions& options, const std::string& file, const Cause& cause) {
  if (options.warn) options.warn(with_place(file, 0, cause.worded(options)));
}

std::string excerpt(std::string_view text, std::size_t most) {
  std::size_t length = std::min(text.size(), most);
  while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
  std::string shown = "'";
  for (const char c : text.substr(0, length)) shown += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
  return shown + (length < text.size() ? "...'" : "'");
}

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace io
}  // namespace geomlib
