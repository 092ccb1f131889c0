#pragma once

#include <exception>
#include <memory>
#include <ostream>
#include <string>

#include "command.hpp"

namespace geomlib::cli {

/// Whoever read the output has gone. The program ends without a message.
class ClosedPipe : public std::exception {};

/// Where results go. A file is written under another name and takes its own only at `commit`, so a failure or an
/// interrupt leaves what was there. One may exist at a time.
///
///     Output output(path);
///     output.stream() << text;
///     output.commit();
class Output {
 public:
  /// An empty path, or "-", is standard output.
  explicit Output(const std::string& path = {});
  ~Output();

  /// A write that fails throws Error or ClosedPipe.
  std::ostream& stream() { return stream_; }
  /// Writes what is left, and puts the file in its place.
  void commit();

 private:
  class File;
  std::unique_ptr<File> file_;
  std::ostream stream_;
};

/// Declares -o, which is optional.
void declare_output(Arguments& arguments, std::string& path);

/// Removes the unfinished file, if there is one. Safe in a signal handler.
void discard_unfinished_output();

}  // namespace geomlib::cli
