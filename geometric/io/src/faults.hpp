#pragma once

// Code that sees only a piece of text throws InvalidArgument, Fault or LimitExceeded with the bare cause. The reader
// that knows the file and the line catches it and calls `rethrow_at`.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "geomlib/io/detail/text.hpp"
#include "geomlib/io/read_error.hpp"
#include "geomlib/io/read_options.hpp"
#include "read_limits.hpp"

namespace geomlib::io {

/// A cause, and perhaps the option that settles it. The hint in words follows the cause after a blank, so the cause
/// then ends in ";" or in a condition such as "; if it has another encoding,".
struct Cause {
  Cause(std::string cause, ReadHint option = {}) : text(std::move(cause)), hint(std::move(option)) {}
  Cause(const char* cause) : text(cause) {}

  /// With the hint as the options word it.
  std::string worded(const ReadOptions& options) const;

  std::string text;
  ReadHint hint;
};

/// A cause with a hint, on its way to the reader that knows its place.
class Fault : public InvalidArgument {
 public:
  Fault(std::string text, ReadHint hint) : Fault(Cause(std::move(text), std::move(hint))) {}
  explicit Fault(Cause cause) : InvalidArgument(cause.worded({})), cause_(std::move(cause)) {}
  const Cause& cause() const { return cause_; }

 private:
  Cause cause_;
};

/// The cause of any error, after a prefix.
Cause cause_of(const Error& error, const std::string& prefix = {});

ReadError read_error(const ReadOptions& options, const std::string& file, std::size_t line, const Cause& cause);

/// Throws the Error that is being handled again, with its place in front and `note` behind.
[[noreturn]] void rethrow_at(const ReadOptions& options, const std::string& file, std::size_t line,
                             const std::string& note = {});

/// Throws LimitExceeded with its place in front.
[[noreturn]] void throw_limit(const std::string& file, std::size_t line, const std::string& cause);

/// Throws LimitExceeded if so many bytes of gzip or ZIP give too many.
void check_expansion(std::uintmax_t packed, std::uintmax_t unpacked);

/// Passes a warning on, if somebody listens.
void warn(const ReadOptions& options, const std::string& file, const Cause& cause);

/// The start of some input, in quotes and safe to print.
std::string excerpt(std::string_view text, std::size_t most = 40);

using detail::listing;

/// Such as "1 row" and "2 rows".
std::string counted(std::size_t count, const std::string& noun);

}  // namespace geomlib::io
