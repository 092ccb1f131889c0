#pragma once

#include <exception>
#include <memory>
#include <ostream>
#include <string>
#include <vector>

#include "command.hpp"
#include "geomlib/io/coordinate_system.hpp"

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

/// The extension of the output's name in lower case. Throws UsageError unless it is one of these, or there is none.
std::string require_extension(const std::string& path, const std::vector<std::string>& extensions);

/// Warns if a name promises another format than the CSV that is written under it.
void warn_unless_named_csv(const std::string& path);

/// Keeps a declared system in a .prj file beside a finished output whose format has no place for it. It replaces no
/// file, and warns if the system is lost or an old .prj file contradicts it.
void keep_system_beside(const std::string& path, const CoordinateSystem& system);

/// Removes the unfinished file, if there is one. Safe in a signal handler.
void discard_unfinished_output();

}  // namespace geomlib::cli
