#include "encoding.hpp"

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>

#include "ascii.hpp"
#include "faults.hpp"

namespace geomlib::io {
namespace {

/// The length of the UTF-8 character that starts with a byte beyond ASCII, as far as the bytes go; 0 if it is invalid.
std::size_t utf8_length(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  // The range of the second byte rules out overlong forms, surrogates and what lies beyond U+10FFFF.
  unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (std::size_t i = 1; i < std::min(length, bytes.size()); ++i, low = 0x80, high = 0xBF) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    if (byte < low || byte > high) return 0;
  }
  return length;
}

}  // namespace

std::size_t ascii_prefix(std::string_view bytes) {
  std::size_t i = 0;
  for (std::array<std::uint64_t, 4> words{}; i + sizeof words <= bytes.size(); i += sizeof words) {
    std::memcpy(words.data(), bytes.data() + i, sizeof words);
    if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) != 0) break;
  }
  while (i < bytes.size() && (bytes[i] & 0x80) == 0) ++i;
  return i;
}

std::size_t utf8_prefix(std::string_view bytes) {
  for (std::size_t i = 0;;) {
    i += ascii_prefix(bytes.substr(i));
    const std::size_t length = i < bytes.size() ? utf8_length(bytes.substr(i)) : 0;
    if (length == 0 || i + length > bytes.size()) return i;
    i += length;
  }
}

EncodingGuess guess_encoding(std::string_view bytes) {
  std::size_t valid = 0, invalid = 0, in_words = 0, beyond_ascii = 0;
  for (bytes.remove_prefix(ascii_prefix(bytes)); !bytes.empty(); bytes.remove_prefix(ascii_prefix(bytes))) {
    const std::string_view run = take_while(bytes, [](char c) { return (c & 0x80) != 0; });
    ++(utf8_prefix(run) == run.size() ? valid : invalid);
    beyond_ascii += run.size();
    in_words += run.size() >= 4 ? run.size() : 0;
  }
  if (valid >= invalid) return EncodingGuess::utf8;
  return 2 * in_words > beyond_ascii ? EncodingGuess::other : EncodingGuess::western;
}

std::string take_marked_encoding(std::string_view& bytes) {
  using namespace std::string_view_literals;
  if (strip_prefix(bytes, "\xEF\xBB\xBF")) return "UTF-8";
  if (strip_prefix(bytes, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (strip_prefix(bytes, "\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (strip_prefix(bytes, "\xFF\xFE")) return "UTF-16LE";
  if (strip_prefix(bytes, "\xFE\xFF")) return "UTF-16BE";
  // Without a mark, UTF-16 shows by the zero half of each digit, separator and line end.
  const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 2000);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < 2 * units; ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  if (4 * zeros[1] > units && 8 * zeros[0] < zeros[1]) return "UTF-16LE";
  if (4 * zeros[0] > units && 8 * zeros[1] < zeros[0]) return "UTF-16BE";
  return {};
}

Decoder::Decoder(const std::string& encoding)
    : encoding_(encoding), is_utf8_(is_one_of(encoding, std::array{"utf-8", "utf8"})) {
  if (is_utf8_) return;
  converter_ = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
    throw InvalidArgument("the encoding " + excerpt(encoding) + " is unknown; give --encoding a name from `iconv -l`");
  }
}

Decoder::~Decoder() {
  if (!is_utf8_) iconv_close(converter_);
}

bool Decoder::decode(std::string_view& bytes, std::string& text) {
  if (is_utf8_) {
    const std::size_t valid = utf8_prefix(bytes);
    text.append(bytes.substr(0, valid));
    bytes.remove_prefix(valid);
    return bytes.empty() || utf8_length(bytes) != 0;
  }
  while (!bytes.empty()) {
    std::array<char, 4096> piece;
    char* in = const_cast<char*>(bytes.data());  // iconv does not write there
    char* out = piece.data();
    std::size_t in_left = bytes.size(), out_left = piece.size();
    const int fault = iconv(converter_, &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1) ? errno : 0;
    text.append(piece.data(), out);
    bytes.remove_prefix(bytes.size() - in_left);
    if (fault != 0 && fault != E2BIG) return fault == EINVAL;
  }
  return true;
}

void Decoder::finish(std::string& text) {
  if (is_utf8_) return;
  std::array<char, 16> piece;
  char* out = piece.data();
  std::size_t out_left = piece.size();
  iconv(converter_, nullptr, nullptr, &out, &out_left);
  text.append(piece.data(), out);
}

}  // namespace geomlib::io
