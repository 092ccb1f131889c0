#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace geomlib::io {

/// The bytes of a file, of standard input or of memory, unpacked on the way if they are in the format of gzip. Faults
/// are thrown as bare causes.
class ByteInput {
 public:
  /// Takes an open file, and closes it unless it is standard input.
  explicit ByteInput(std::FILE* file);
  /// The bytes must outlive it.
  explicit ByteInput(std::string_view bytes);
  ~ByteInput();

  bool is_file() const { return file_ && file_.get() != stdin; }
  /// Known after the first `read`.
  bool is_compressed() const { return inflater_ != nullptr; }

  /// Appends so many bytes, or fewer and then returns false at the end.
  bool read(std::size_t size, std::string& bytes);

 private:
  class Inflater;
  struct Closer {
    void operator()(std::FILE* file) const;
  };

  bool read_packed(std::size_t size, std::string& bytes);

  std::unique_ptr<std::FILE, Closer> file_;
  std::string_view memory_;
  std::unique_ptr<Inflater> inflater_;
  bool started_ = false;
};

}  // namespace geomlib::io
