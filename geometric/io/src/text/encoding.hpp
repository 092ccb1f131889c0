#pragma once

#include <iconv.h>

#include <optional>
#include <string>
#include <string_view>

#include "geomlib/io/read_options.hpp"

namespace geomlib::io {

/// The code page of text that says nothing about itself and is not UTF-8.
inline constexpr const char* default_encoding = "Windows-1252";

/// The length of the longest prefix that is ASCII.
std::size_t ascii_prefix(std::string_view bytes);
bool is_utf8(std::string_view bytes);
/// Without the first bytes of a UTF-8 character at the end.
std::string_view without_cut_character(std::string_view bytes);

/// What can be told of text that does not say how it is encoded.
enum class EncodingGuess {
  utf8,     ///< Perhaps with some damage: as a code page, most of its characters beyond ASCII would be wrong.
  western,  ///< Accented letters stand among plain ones, as in the default encoding.
  other     ///< Whole words lie beyond ASCII, as in the code pages of other scripts.
};
EncodingGuess guess_encoding(std::string_view bytes);

/// The encoding that the first bytes of a file show, or an empty string. Removes any byte-order mark.
std::string take_marked_encoding(std::string_view& bytes);

/// Turns one encoding into UTF-8.
class Decoder {
 public:
  /// Throws InvalidArgument if iconv does not know the name.
  explicit Decoder(const std::string& encoding);
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder();

  const std::string& encoding() const { return encoding_; }

  /// Moves whole characters from `bytes` to `text`. What stays is a character that is cut off, or else has an
  /// invalid one on its first line, and then the result is false.
  bool decode(std::string_view& bytes, std::string& text);
  /// Appends a last character that was held back in case an accent followed.
  void finish(std::string& text);

 private:
  std::string encoding_;
  bool is_utf8_;
  iconv_t converter_{};
};

/// Decodes the values of a binary table one by one.
class ValueDecoder {
 public:
  /// The `encoding` is what the file names, if anything, and yields to the options. Unless it `is_certain`, a value
  /// that is valid UTF-8 is taken as it is.
  ValueDecoder(const std::string& encoding, bool is_certain, std::string file, ReadOptions options);

  /// Throws ReadError, which calls the value `place`.
  std::string decode(std::string_view bytes, const std::string& place);

 private:
  std::string file_;
  ReadOptions options_;
  std::optional<Decoder> decoder_;
  bool is_certain_;
  bool guessed_;  // and not yet reported
};

}  // namespace geomlib::io
