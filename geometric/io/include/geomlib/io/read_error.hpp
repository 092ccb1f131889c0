#pragma once

#include <cstddef>
#include <string>

#include "geomlib/combinatorial/error.hpp"

namespace geomlib {

/// A file that cannot be read or understood. `what()` has the form "file:line: cause".
class ReadError : public Error {
 public:
  /// Line 0 stands for the whole file.
  ReadError(const std::string& file, std::size_t line, const std::string& cause);
  /// The line, counted from 1, or 0 if the fault has none.
  std::size_t line() const { return line_; }

 private:
  std::size_t line_;
};

}  // namespace geomlib
