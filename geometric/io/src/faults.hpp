#pragma once

// Code that sees only a piece of text throws InvalidArgument or LimitExceeded with the bare cause. The reader that
// knows the file and the line catches it and calls `rethrow_at`.

#include <string>
#include <string_view>
#include <vector>

#include "geomlib/io/read_error.hpp"
#include "geomlib/io/read_options.hpp"
#include "read_limits.hpp"

namespace geomlib::io {

/// Throws the Error that is being handled again, with its place in front and `note` behind.
[[noreturn]] void rethrow_at(const std::string& file, std::size_t line, const std::string& note = {});

/// Throws LimitExceeded with its place in front.
[[noreturn]] void throw_limit(const std::string& file, std::size_t line, const std::string& cause);

/// Passes a warning on, if somebody listens.
void warn(const ReadOptions& options, const std::string& file, const std::string& message);

/// The start of some input, in quotes and safe to print.
std::string excerpt(std::string_view text);

/// The first few names, in quotes and joined by commas.
std::string listing(const std::vector<std::string>& names);

/// Such as "1 row" and "2 rows".
std::string counted(std::size_t count, const std::string& noun);

}  // namespace geomlib::io
