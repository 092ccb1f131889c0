#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "byte_input.hpp"
#include "encoding.hpp"
#include "faults.hpp"

namespace geomlib::io {

/// The file beside this one with another extension, in any letter case, if there is one.
std::optional<std::filesystem::path> sibling(const std::filesystem::path& path, const std::string& extension);

/// A file of text in any encoding, seen as UTF-8 through a window that slides forward. All text comes in this way.
class TextInput {
 public:
  /// A file, or standard input for "-".
  TextInput(const std::filesystem::path& path, ReadOptions options);
  /// Bytes, which must outlive it.
  TextInput(std::string_view bytes, std::string name, ReadOptions options);
  /// Bytes that it keeps.
  static std::unique_ptr<TextInput> owning(std::string bytes, std::string name, ReadOptions options);

  const std::string& name() const { return name_; }
  const ReadOptions& options() const { return options_; }
  /// Whether the name is a path, so that other files may lie beside it.
  bool is_file() const { return source_.is_file(); }
  /// Whether another reader would find the same bytes under that path. Known after `raw_start`.
  bool is_plain_file() const;
  /// That of the name, in lower case and before any .gz.
  std::string extension() const;

  /// The first bytes, unpacked but not decoded. Only before any text is read.
  std::string_view raw_start();
  /// All bytes, likewise.
  std::string take_raw();

  /// What has been read and not consumed. It is valid until the window is widened.
  std::string_view window() const { return std::string_view(text_).substr(start_); }
  /// The line on which the window starts.
  std::size_t line() const { return line_; }
  /// Whether the window reaches the end of the file.
  bool at_end() const { return at_end_; }

  /// Widens the window to at least this size, or to the end of the file.
  std::string_view widen(std::size_t size);
  /// Doubles a window in which the first line does not end. Throws LimitExceeded if it is already too long.
  void widen_for_line();
  /// Drops the start of the window, which must not end between CR and LF.
  void consume(std::size_t size);
  /// Takes all the rest.
  std::string take_all();
  /// The same, but throws LimitExceeded as soon as a line is too long.
  std::string take_all_lines();

 private:
  void fetch_bytes();
  void read_piece();
  void choose_encoding(std::string_view bytes);
  void use_encoding(const std::string& encoding);
  [[noreturn]] void fail_at_end(const Cause& cause) const;

  std::string name_;
  ReadOptions options_;
  std::unique_ptr<std::string> owned_;
  ByteInput source_;
  std::string bytes_;               // not yet decoded
  std::optional<Decoder> decoder_;  // none while all has been ASCII
  std::string text_;
  std::size_t start_ = 0, line_ = 1;
  bool source_ended_ = false, started_ = false, at_end_ = false;
};

}  // namespace geomlib::io
