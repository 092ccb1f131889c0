#include "read_flags.hpp"

#include <algorithm>
#include <cctype>

#include "command.hpp"
#include "geomlib/io/coordinate_system.hpp"
#include "geomlib/io/detail/text.hpp"

namespace geomlib::cli {
namespace {

/// In quotes, if a shell needs them.
std::string as_argument(const std::string& value) {
  const auto is_plain = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == ':' || c == '.'; };
  return !value.empty() && std::ranges::all_of(value, is_plain) ? value : detail::listing({value});
}

}  // namespace

std::string ReadFlags::operator()(const ReadHint& hint) const {
  const std::vector<std::string>& values = hint.values;
  const auto give = [&](const std::string& flag) {
    if (values.empty()) return "give " + flag;
    return "give " + flag + (values.size() == 1 ? " " + as_argument(values[0]) : " one of " + detail::listing(values));
  };
  const bool of_columns = hint.option == ReadOption::x || hint.option == ReadOption::y ||
                          hint.option == ReadOption::x_and_y || hint.option == ReadOption::geometry;
  if (of_columns && columns.empty()) return "keep only the columns of the geometry in that file";
  switch (hint.option) {
    case ReadOption::none:
      break;
    case ReadOption::numbers:
      return give("--numbers");
    case ReadOption::label:
      return give("--label");
    case ReadOption::layer:
      return give(layer);
    case ReadOption::x:
      return give(columns + "x");
    case ReadOption::y:
      return give(columns + "y");
    case ReadOption::x_and_y:
      if (values.size() != 2) return "give " + columns + "x and " + columns + "y a name or a number";
      return "give " + columns + "x " + as_argument(values[0]) + " " + columns + "y " + as_argument(values[1]);
    case ReadOption::geometry:
      return give(columns + "geometry");
    case ReadOption::encoding:
      return give("--encoding");
    case ReadOption::decimal:
      if (values.size() != 1) return "give --decimal comma or --decimal point";
      return values[0] == "," ? "give --decimal comma" : "give --decimal point";
    case ReadOption::crs:
      return give(crs);
    case ReadOption::map_crs:
      return give(map_crs);
  }
  return {};
}

std::string checked_crs(const std::string& flag, const std::string& value) {
  try {
    static_cast<void>(CoordinateSystem(value));
  } catch (const InvalidArgument& error) {
    throw UsageError(flag + ": " + error.what());
  }
  return value;
}

}  // namespace geomlib::cli
