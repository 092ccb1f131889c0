#pragma once

#include <cstddef>
#include <string>

#include "geomlib/combinatorial/error.hpp"
#include "geomlib/io/read_hint.hpp"

namespace geomlib {

/// A file that cannot be read or understood. `what()` has the form "file:line: cause", and ends with the hint in words.
class ReadError : public Error {
 public:
  /// Line 0 stands for the whole file.
  ReadError(const std::string& file, std::size_t line, const std::string& cause, ReadHint hint = {});
  /// The line, counted from 1, or 0 if the fault has none.
  std::size_t line() const { return line_; }
  /// The option that would settle it, if there is one.
  const ReadHint& hint() const { return hint_; }

 private:
  std::size_t line_;
  ReadHint hint_;
};

}  // namespace geomlib
