#include "encoding.hpp"

#include <simdjson.h>

#include <array>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <cstring>
#include <utility>

#include "ascii.hpp"
#include "faults.hpp"

namespace geomlib::io {

bool is_utf8(std::string_view bytes) { return simdjson::validate_utf8(bytes.data(), bytes.size()); }

std::string_view without_cut_character(std::string_view bytes) {
  for (std::size_t back = 1; back <= std::min<std::size_t>(bytes.size(), 3); ++back) {
    const auto byte = static_cast<unsigned char>(bytes[bytes.size() - back]);
    if ((byte & 0xC0) == 0x80) continue;
    const bool is_cut = byte >= 0xC2 && byte <= 0xF4 && static_cast<std::size_t>(std::countl_one(byte)) > back;
    return is_cut ? bytes.substr(0, bytes.size() - back) : bytes;
  }
  return bytes;
}

std::size_t ascii_prefix(std::string_view bytes) {
  std::size_t i = 0;
  for (std::array<std::uint64_t, 4> words{}; i + sizeof words <= bytes.size(); i += sizeof words) {
    std::memcpy(words.data(), bytes.data() + i, sizeof words);
    if (((words[0] | words[1] | words[2] | words[3]) & 0x8080808080808080) != 0) break;
  }
  while (i < bytes.size() && (bytes[i] & 0x80) == 0) ++i;
  return i;
}

EncodingGuess guess_encoding(std::string_view bytes) {
  std::size_t valid = 0, invalid = 0, in_words = 0, beyond_ascii = 0;
  for (bytes.remove_prefix(ascii_prefix(bytes)); !bytes.empty(); bytes.remove_prefix(ascii_prefix(bytes))) {
    const std::string_view run = take_while(bytes, [](char c) { return (c & 0x80) != 0; });
    ++(is_utf8(run) ? valid : invalid);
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
    throw Fault("the encoding " + excerpt(encoding) + " is unknown; take a name from `iconv -l`, and",
                {ReadOption::encoding});
  }
}

Decoder::~Decoder() {
  if (!is_utf8_) iconv_close(converter_);
}

bool Decoder::decode(std::string_view& bytes, std::string& text) {
  if (is_utf8_) {
    std::size_t length = without_cut_character(bytes).size();
    const bool valid = is_utf8(bytes.substr(0, length));
    if (!valid) {  // the lines before the fault are taken, so that it gets its place
      length = 0;
      for (std::size_t end = 0; (end = bytes.find_first_of("\r\n", length)) != std::string_view::npos;
           length = end + 1) {
        if (!is_utf8(bytes.substr(length, end - length))) break;
      }
    }
    text.append(bytes.substr(0, length));
    bytes.remove_prefix(length);
    return valid;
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

ValueDecoder::ValueDecoder(const std::string& encoding, bool is_certain, std::string file, ReadOptions options)
    : file_(std::move(file)),
      options_(std::move(options)),
      is_certain_(is_certain && options_.encoding.empty()),
      guessed_(encoding.empty() && options_.encoding.empty()) {
  try {
    decoder_.emplace(guessed_ ? default_encoding : options_.encoding.empty() ? encoding : options_.encoding);
  } catch (const Error&) {
    rethrow_at(options_, file_, 0);
  }
}

std::string ValueDecoder::decode(std::string_view bytes, const std::string& place) {
  // Programs that write UTF-8 often leave the mark of a code page as it was.
  if (!is_certain_ && is_utf8(bytes)) return std::string(bytes);
  if (guessed_ && guess_encoding(bytes) == EncodingGuess::other) {
    throw read_error(options_, file_, 0,
                     {place + " is in a code page that no .cpg file or other mark names;", {ReadOption::encoding}});
  }
  if (std::exchange(guessed_, false)) {
    warn(options_, file_,
         {"not UTF-8 and without a .cpg file, so read as " + decoder_->encoding() + "; for another encoding,",
          {ReadOption::encoding}});
  }
  std::string text;
  // A last character that the width of the field has cut in two is left out.
  if (!decoder_->decode(bytes, text)) {
    throw read_error(
        options_, file_, 0,
        {place + " is not valid " + decoder_->encoding() + "; if it has another encoding,", {ReadOption::encoding}});
  }
  decoder_->finish(text);
  return text;
}

}  // namespace geomlib::io
